- name: hidden-type-stays-hidden
  expect: compile-fail
  spec: [type.impl-trait.return.intro]
  source: |
    fn number() -> impl Sized { 1u8 }
    fn copy(_: impl Copy) {}
    fn main() {
        copy(number()); //~ ERROR E0277
    }

- name: declared-bound-is-visible
  expect: check-pass
  spec: [type.impl-trait.return.intro]
  source: |
    fn number() -> impl Copy { 1u8 }
    fn copy(_: impl Copy) {}
    fn main() {
        copy(number());
    }

- name: auto-trait-absence-leaks
  expect: compile-fail
  source: |
    fn handle() -> impl Sized { std::rc::Rc::new(1u8) }
    fn send(_: impl Send) {}
    fn main() {
        send(handle()); //~ ERROR E0277
    }

- name: auto-trait-leaks
  expect: check-pass
  source: |
    fn handle() -> impl Sized { Box::new(1u8) }
    fn send(_: impl Send) {}
    fn main() {
        send(handle());
    }

- name: lifetime-not-captured
  expect: compile-fail
  edition: 2021
  spec: [type.impl-trait.generic-capture.edition2024]
  source: |
    fn view(byte: &u8) -> impl Sized {
        byte //~ ERROR E0700
    }
    fn main() {}

- name: lifetime-named-in-bounds
  expect: check-pass
  edition: 2021
  spec: [type.impl-trait.generic-capture.edition2024]
  source: |
    fn view(byte: &u8) -> impl Sized + '_ {
        byte
    }
    fn main() {}

- name: lifetime-captured-automatically
  expect: compile-fail
  edition: 2024
  spec: [type.impl-trait.generic-capture.auto.intro]
  source: |
    fn copy(byte: &u8) -> impl Sized { *byte }
    fn main() {
        let mut byte = 1;
        let copied = copy(&byte);
        byte = 2; //~ ERROR E0506
        drop((copied, byte));
    }

- name: lifetime-left-out-of-use
  expect: check-pass
  since: "1.82"
  spec: [type.impl-trait.generic-capture.precise.use]
  source: |
    fn copy(byte: &u8) -> impl Sized + use<> { *byte }
    fn main() {
        let mut byte = 1;
        let copied = copy(&byte);
        byte = 2;
        drop((copied, byte));
    }

- name: use-omits-type
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.precise.constraint-single]
  source: |
    fn unit<T>() -> impl Sized + use<> {} //~ ERROR
    fn main() {}

- name: use-lists-type
  expect: check-pass
  since: "1.82"
  spec: [type.impl-trait.generic-capture.precise.constraint-single]
  source: |
    fn unit<T>() -> impl Sized + use<T> {}
    fn main() {}

- name: use-omits-lifetime-of-bound
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.precise.constraint-lifetime]
  source: |
    fn none<'a>() -> impl Iterator<Item = &'a u8> + use<> { None.into_iter() } //~ ERROR
    fn main() {}

- name: use-lists-lifetime-of-bound
  expect: check-pass
  since: "1.82"
  spec: [type.impl-trait.generic-capture.precise.constraint-lifetime]
  source: |
    fn none<'a>() -> impl Iterator<Item = &'a u8> + use<'a> { None.into_iter() }
    fn main() {}

- name: opaque-contains-itself
  expect: compile-fail
  source: |
    fn nest(depth: u8) -> impl Sized { //~ ERROR E0720
        (nest(depth - 1),)
    }
    fn main() {}

- name: async-awaits-itself
  expect: compile-fail
  source: |
    async fn count(depth: u8) { //~ ERROR E0733
        if depth > 0 { count(depth - 1).await }
    }
    fn main() {}

- name: async-awaits-itself-boxed
  expect: check-pass
  since: "1.77"
  source: |
    async fn count(depth: u8) {
        if depth > 0 { Box::pin(count(depth - 1)).await }
    }
    fn main() {}

- name: returned-type-breaks-bound
  expect: compile-fail
  since: "1.75"
  spec: [type.impl-trait.return-in-trait.desugaring]
  source: |
    trait Source { fn open(&self) -> impl Copy; }
    impl Source for () { fn open(&self) -> String { loop {} } } //~ ERROR E0277
    fn main() {}

- name: returned-type-refined
  expect: check-pass
  since: "1.75"
  spec: [type.impl-trait.return-in-trait.desugaring]
  source: |
    trait Source { fn open(&self) -> impl Copy; }
    impl Source for () { fn open(&self) -> u8 { loop {} } }
    fn main() {}

- name: each-impl-has-its-own-type
  expect: run-pass
  since: "1.75"
  spec: [type.impl-trait.return-in-trait.intro]
  source: |
    trait Digits {
        fn digits(&self) -> impl Iterator<Item = impl std::fmt::Display> { 0..2 }
    }
    impl Digits for () {}
    impl Digits for str {
        fn digits(&self) -> impl Iterator<Item = impl std::fmt::Display> { self.chars() }
    }
    fn show(source: &(impl Digits + ?Sized)) { for digit in source.digits() { print!("{digit} "); } }
    fn main() {
        show(&());
        show("ab");
        println!("end");
    }
  stdout: |
    0 1 a b end

- name: async-method-with-other-output
  expect: compile-fail
  since: "1.75"
  spec: [items.fn.async.desugar-brief]
  source: |
    trait Fetch { async fn fetch(&self) -> u8; }
    impl Fetch for () {
        async fn fetch(&self) -> u16 { 0 } //~ ERROR E0271
    }
    fn main() {}

- name: async-method-as-future
  expect: check-pass
  edition: 2024
  spec: [items.fn.async.desugar-brief]
  source: |
    trait Fetch { async fn fetch(&self) -> u8; }
    impl Fetch for () {
        fn fetch(&self) -> impl Future<Output = u8> { async { 0 } }
    }
    fn main() {}

- name: trait-future-not-known-send
  expect: compile-fail
  edition: 2024
  spec: [type.impl-trait.return-in-trait.desugaring]
  source: |
    trait Fetch { fn fetch() -> impl Future<Output = ()>; }
    fn send(_: impl Send) {}
    fn check<F: Fetch>() {
        send(F::fetch()); //~ ERROR E0277
    }
    fn main() {}

- name: trait-future-declared-send
  expect: check-pass
  edition: 2024
  spec: [type.impl-trait.return-in-trait.desugaring]
  source: |
    trait Fetch { fn fetch() -> impl Future<Output = ()> + Send; }
    fn send(_: impl Send) {}
    fn check<F: Fetch>() {
        send(F::fetch());
    }
    fn main() {}

- name: captures-higher-ranked-lifetime
  expect: compile-fail
  edition: 2024
  source: |
    trait Lend<'a> { type Loan; }
    impl Lend<'_> for () { type Loan = (); }
    fn lender() -> impl for<'a> Lend<'a, Loan = impl Sized> {} //~ ERROR E0657
    fn main() {}

- name: captures-nothing
  expect: check-pass
  since: "1.82"
  source: |
    trait Lend<'a> { type Loan; }
    impl Lend<'_> for () { type Loan = (); }
    fn lender() -> impl for<'a> Lend<'a, Loan = impl Sized + use<>> {}
    fn main() {}

- name: synchronous-for-async
  expect: compile-fail
  spec: [items.fn.async.desugar-brief]
  source: |
    trait Fetch { async fn fetch(); }
    impl Fetch for () { fn fetch() {} } //~ ERROR
    fn main() {}

- name: opaque-types-contain-each-other
  expect: compile-fail
  source: |
    fn ping() -> impl Sized { (pong(),) } //~ ERROR E0720
    fn pong() -> impl Sized { (ping(),) } //~ ERROR E0720
    fn main() {}
