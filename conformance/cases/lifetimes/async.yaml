- name: result-from-the-wrong-parameter
  expect: compile-fail
  source: |
    async fn pick<'a, 'b>(_first: &'a u8, second: &'b u8) -> &'a u8 {
        second //~ ERROR
    }
    fn main() {}

- name: result-from-an-elided-parameter
  expect: compile-fail
  source: |
    async fn pick<'a>(_first: &'a u8, second: &u8) -> &'a u8 {
        second //~ ERROR E0621
    }
    fn main() {}

- name: result-from-a-local
  expect: compile-fail
  source: |
    async fn dangle<'a>() -> &'a u8 {
        let level = 1;
        &level //~ ERROR E0515
    }
    fn main() {}

- name: several-unrelated-parameters
  expect: check-pass
  spec: [items.fn.async.lifetime-capture]
  source: |
    async fn add<'a>(total: &mut &'a u8, _label: &str, next: &'a u8) -> &'a u8 {
        std::mem::replace(total, next)
    }
    async fn caller() -> u8 {
        let (first, second) = (1, 2);
        let mut total = &first;
        *add(&mut total, &String::new(), &second).await + *total
    }
    fn main() {}

- name: future-is-not-static
  expect: compile-fail
  edition: 2024
  spec: [items.fn.async.lifetime-capture]
  source: |
    async fn read(_: &u8) {}
    fn spawn(_: impl Future + 'static) {}
    fn main() {
        let level = 1;
        spawn(read(&level)); //~ ERROR E0597
    }

- name: moved-block-is-static
  expect: check-pass
  edition: 2024
  spec: [expr.block.async.capture]
  source: |
    async fn read(_: &u8) {}
    fn spawn(_: impl Future + 'static) {}
    fn main() {
        let level = 1;
        spawn(async move { read(&level).await });
    }

- name: block-moves-once
  expect: compile-fail
  spec: [expr.block.async.capture]
  source: |
    fn main() {
        let name = String::new();
        let _first = async { drop(name) };
        let _second = async { drop(name) }; //~ ERROR E0382
    }

- name: awaiting-consumes-the-future
  expect: compile-fail
  edition: 2024
  source: |
    async fn twice(task: impl Future) {
        task.await;
        task.await; //~ ERROR E0382
    }
    fn main() {}

- name: parameter-is-immutable-inside
  expect: compile-fail
  spec: [variable.param-mut]
  source: |
    async fn bump(level: u8) {
        level = 2; //~ ERROR E0384
    }
    fn main() {}

- name: unpolled-future-keeps-its-loan
  expect: compile-fail
  spec: [items.fn.async.lifetime-capture]
  source: |
    async fn set(_: &mut u8) {}
    fn main() {
        let mut level = 1;
        let _task = set(&mut level);
        let _seen = level; //~ ERROR E0503
    }

- name: async-closure-lends-its-argument
  expect: check-pass
  since: "1.85"
  source: |
    async fn apply(read: impl AsyncFn(&str) -> usize) -> usize {
        read(&String::from("abc")).await + read("d").await
    }
    async fn caller() -> usize {
        let extra = vec![1];
        apply(async |text| text.len() + extra.len()).await
    }
    fn main() {}

- name: plain-closure-cannot-lend-to-its-future
  expect: compile-fail
  source: |
    fn main() {
        let _read = |text: &str| async move { text.len() }; //~ ERROR
    }

- name: method-with-generic-self
  expect: check-pass
  spec: [items.fn.async.lifetime-capture]
  source: |
    struct Store<'a, T>(&'a [T]);
    impl<'a, T: Clone> Store<'a, T> {
        async fn first(&self, fallback: &'a T) -> &'a T {
            self.0.first().unwrap_or(fallback)
        }
        async fn owned(&mut self) -> T {
            self.first(&self.0[0]).await.clone()
        }
    }
    fn main() {}

- name: async-function-returns-an-object
  expect: compile-fail
  source: |
    trait Shape {}
    async fn make() -> dyn Shape { //~ ERROR E0746
        loop {}
    }
    fn main() {}

- name: output-of-an-async-call-trait-is-unstable
  expect: compile-fail
  since: "1.85"
  source: |
    fn result<F: AsyncFn()>(_: F) -> Option<F::Output> { //~ ERROR E0658
        None
    }
    fn main() {}

- name: call-is-blamed-rather-than-the-parameter
  expect: compile-fail
  source: |
    async fn remember(seen: &mut Vec<&u8>, item: &u8) {
        seen.push(item); //~ ERROR
    }
    fn main() {}

- name: coercion-of-the-result-is-blamed-rather-than-the-body
  expect: compile-fail
  source: |
    async fn erase(item: &u8) -> Box<dyn Send> {
        Box::new(item) //~ ERROR
    }
    fn main() {}
