- name: unrelated-parameters
  expect: compile-fail
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    fn stretch<'a, 'b>(view: &'a u8) -> &'b u8 {
        view //~ ERROR
    }
    fn main() {
        let kept;
        {
            let brief = 1;
            kept = stretch(&brief);
        }
        let _seen = *kept;
    }

- name: declared-bound
  expect: run-pass
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    fn shrink<'a: 'b, 'b>(view: &'a u8) -> &'b u8 {
        view
    }
    fn main() {
        println!("{}", shrink(&2));
    }
  stdout: |
    2

- name: bounds-are-transitive
  expect: run-pass
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    fn shrink<'a: 'b, 'b: 'c, 'c>(view: &'a u8, _: &'b u8) -> &'c u8 {
        view
    }
    fn main() {
        println!("{}", shrink(&2, &3));
    }
  stdout: |
    2

- name: bound-in-the-wrong-direction
  expect: compile-fail
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    fn stretch<'a, 'b: 'a>(view: &'a u8) -> &'b u8 {
        view //~ ERROR
    }
    fn main() {}

- name: caller-must-meet-the-bound
  expect: compile-fail
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    fn shrink<'a: 'b, 'b>(view: &'a u8) -> &'b u8 {
        view
    }
    fn forward<'a, 'b>(view: &'a u8) -> &'b u8 {
        shrink(view) //~ ERROR
    }
    fn main() {}

- name: parameter-is-not-static
  expect: compile-fail
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    fn forever(view: &u8) -> &'static u8 {
        view //~ ERROR
    }
    fn main() {}

- name: elided-parameter-meets-named-result
  expect: compile-fail
  spec: [lifetime-elision.function.implicit-lifetime-parameters]
  source: |
    fn pick<'a>(_first: &'a u8, second: &u8) -> &'a u8 {
        second //~ ERROR E0621
    }
    fn main() {
        let kept;
        {
            let brief = 1;
            kept = pick(&0, &brief);
        }
        let _seen = *kept;
    }

- name: two-elided-parameters
  expect: compile-fail
  spec: [lifetime-elision.function.implicit-lifetime-parameters]
  source: |
    fn note(log: &mut Vec<&u8>, entry: &u8) {
        log.push(entry); //~ ERROR
    }
    fn main() {}

- name: argument-escapes-to-static
  expect: compile-fail
  source: |
    fn keep(_: &'static u8) {}
    fn forward(view: &u8) {
        keep(view); //~ ERROR E0521
    }
    fn main() {}

- name: implied-by-nested-reference
  expect: run-pass
  spec: [bound.implied.context]
  source: |
    fn shrink<'a, 'b>(_: &'a &'b u8, long: &'b u8) -> &'a u8 {
        long
    }
    fn main() {
        println!("{}", shrink(&&1, &2));
    }
  stdout: |
    2

- name: caller-proves-the-implied-bound
  expect: compile-fail
  spec: [bound.implied.intro]
  source: |
    fn shrink<'a, 'b>(_: Option<&'a &'b u8>, long: &'b u8) -> &'a u8 {
        long
    }
    fn stretch<'a, 'b>(view: &'b u8) -> &'a u8 {
        shrink(None, view) //~ ERROR
    }
    fn main() {}

- name: implied-by-impl-header
  expect: run-pass
  spec: [bound.implied.def]
  source: |
    struct Nested<'a, 'b>(&'a &'b u8);
    impl<'a, 'b> Nested<'a, 'b> {
        fn shrink(long: &'b u8) -> &'a u8 {
            long
        }
    }
    fn main() {
        println!("{}", Nested::shrink(&5));
    }
  stdout: |
    5

- name: type-parameter-for-static-object
  expect: compile-fail
  spec: [bound.lifetime.outlive-type]
  source: |
    trait Show {
        fn show(&self) -> u8;
    }
    impl Show for &u8 {
        fn show(&self) -> u8 {
            **self
        }
    }
    fn erase<T: Show>(value: T) -> Box<dyn Show> {
        Box::new(value) //~ ERROR E0310
    }
    fn main() {
        let object = erase(&*Box::new(1));
        object.show();
    }

- name: type-parameter-for-named-object
  expect: compile-fail
  spec: [bound.lifetime.outlive-type]
  source: |
    fn erase<'a, T: std::fmt::Debug>(value: T) -> Box<dyn std::fmt::Debug + 'a> {
        Box::new(value) //~ ERROR E0309
    }
    fn main() {
        let object = erase(&*Box::new(1));
        println!("{object:?}");
    }

- name: type-parameter-for-elided-object
  expect: compile-fail
  spec: [bound.lifetime.outlive-type]
  source: |
    fn erase<T: std::fmt::Debug>(_: &u8, value: T) -> Box<dyn std::fmt::Debug + '_> {
        Box::new(value) //~ ERROR E0311
    }
    fn main() {
        let object = erase(&0, &*Box::new(1));
        println!("{object:?}");
    }

- name: type-bound-implied-by-reference
  expect: run-pass
  spec: [bound.implied.context]
  source: |
    fn erase<'a, T: std::fmt::Debug>(value: &'a T) -> &'a (dyn std::fmt::Debug + 'a) {
        value
    }
    fn main() {
        println!("{:?}", erase(&Some(1)));
    }
  stdout: |
    Some(1)

- name: projection-outlives-through-its-arguments
  expect: check-pass
  spec: [bound.lifetime.outlive-type]
  source: |
    fn keep<'a, T: 'a>(_: T) {}
    fn forward<'a, I: Iterator + 'a>(item: I::Item) {
        keep::<'a, I::Item>(item);
    }
    fn main() {}

- name: projection-does-not-bound-its-arguments
  expect: compile-fail
  spec: [bound.lifetime.outlive-type]
  source: |
    fn keep<T: 'static>(_: T) {}
    fn forward<I: Iterator>(source: I) where I::Item: 'static {
        keep(source); //~ ERROR E0310
    }
    fn main() {}

- name: projection-bounded-by-its-trait
  expect: check-pass
  spec: [bound.lifetime.outlive-type]
  source: |
    trait Source {
        type Item: 'static;
    }
    fn keep<T: 'static>(_: T) {}
    fn forward<S: Source>(item: S::Item) {
        keep(item);
    }
    fn main() {}

- name: default-object-lifetime-is-static
  expect: compile-fail
  spec: [lifetime-elision.trait-object.default]
  source: |
    fn erase(view: &u8) -> Box<dyn std::fmt::Debug> {
        Box::new(view) //~ ERROR
    }
    fn main() {}

- name: impl-for-static-only
  expect: compile-fail
  source: |
    trait Lasting {}
    impl Lasting for &'static u8 {}
    fn need(_: impl Lasting) {}
    fn main() {
        let level = 1;
        need(&level); //~ ERROR E0597
    }

- name: copy-for-static-only
  expect: compile-fail
  source: |
    #[derive(Clone)]
    struct View<'a>(&'a u8);
    impl Copy for View<'static> {}
    fn twice<'a>(view: View<'a>) {
        let _first = view; //~ ERROR
    }
    fn main() {}
