- name: aggregates-and-their-fields
  expect: run-pass
  spec: [const-eval.const-expr.tuple, const-eval.const-expr.array, const-eval.const-expr.field, const-eval.const-expr.group]
  source: |
    struct Page { sizes: (usize, [usize; 2]) }
    const PAGE: Page = Page { sizes: (1, [2, 3]) };
    fn main() {
        println!("{:?}", [0; (PAGE.sizes.0 + PAGE.sizes.1[0]) * 2]);
    }
  stdout: |
    [0, 0, 0, 0, 0, 0]

- name: literals-and-ranges
  expect: run-pass
  spec: [const-eval.const-expr.literal, const-eval.const-expr.range]
  source: |
    use std::ops::{Range, RangeFrom, RangeInclusive};
    const RANGES: (Range<f32>, RangeInclusive<char>, RangeFrom<&str>) = (0.5..1.5, 'a'..='c', "m"..);
    fn main() {
        println!("{RANGES:?}");
    }
  stdout: |
    (0.5..1.5, 'a'..='c', "m"..)

- name: length-is-evaluated-though-never-used
  expect: compile-fail
  spec: [const-eval.const-expr.evaluation]
  source: |
    const fn half(n: usize) -> usize { n / (n - 2) }
    fn unused(_: [u8; half(2)]) {} //~ ERROR E0080
    fn main() {}

- name: constant-call-may-wait-for-run-time
  expect: run-fail
  spec: [const-eval.const-expr.runtime-context]
  source: |
    const fn share(total: u8, people: u8) -> u8 { total / people }
    fn main() {
        println!("started");
        share(6, 0);
    }
  stdout: |
    started

- name: constructors-are-const-functions
  expect: run-pass
  spec: [const-eval.const-fn.intro]
  source: |
    #[derive(Debug)]
    struct Grams(u8);
    const fn double(n: u8) -> u8 { n * 2 }
    const WEIGHT: Option<Grams> = Some(Grams(double(4)));
    fn main() {
        println!("{WEIGHT:?}");
    }
  stdout: |
    Some(Grams(8))

- name: parameter-that-needs-dropping
  expect: compile-fail
  spec: [const-eval.const-fn.type-restrictions]
  source: |
    const fn discard(_text: String) {} //~ ERROR E0493
    fn main() {}

- name: repeat-count-through-self-with-a-lifetime
  expect: run-pass
  source: |
    struct Window<'a>(&'a [u8]);
    impl<'a> Window<'a> {
        const WIDTH: usize = 2;
        fn blank() -> usize { [0u8; Self::WIDTH].len() }
    }
    fn main() {
        println!("{}", Window::blank());
    }
  stdout: |
    2

- name: repeat-count-that-does-not-need-its-parameters
  expect: run-pass
  source: |
    use std::mem::size_of;
    struct Pool<T>(Vec<T>);
    impl<T> Pool<T> {
        const SPARE: usize = 2;
        fn slots() -> usize {
            [0u8; Self::SPARE + size_of::<*const T>() / size_of::<usize>()].len()
        }
    }
    fn main() {
        println!("{}", Pool::<String>::slots());
    }
  stdout: |
    3

- name: repeat-count-needs-a-parameter-through-a-constant
  expect: compile-fail
  source: |
    struct Grid<const SIDE: usize>;
    impl<const SIDE: usize> Grid<SIDE> {
        const AREA: usize = SIDE * SIDE;
        fn clear() {
            let _cells = [false; Self::AREA]; //~ ERROR
        }
    }
    fn main() {}

- name: repeat-count-needs-the-width-of-a-pointer
  expect: compile-fail
  source: |
    fn scratch<T: ?Sized>() {
        let _bytes = [0u8; std::mem::size_of::<&T>()]; //~ ERROR
    }
    fn main() {}
