- name: literals-and-aggregates
  expect: check-pass
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    struct Point {
        x: i8,
        y: i8,
    }
    fn main() {
        forever(&1);
        forever(&[(1, "a"); 2]);
        forever(&Point { x: -1, y: 2 });
        forever(&Some(&0.5));
        forever(&(1..=2));
        forever(&main);
        forever(&|| 0);
    }

- name: arithmetic-and-casts
  expect: check-pass
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    const STEP: u32 = 4;
    fn main() {
        forever(&(STEP * 2 + 1));
        forever(&(9 / STEP));
        forever(&(!0u8 as i64));
        forever(&(1 < 2));
        forever(&[1, 2][1]);
    }

- name: promoted-value-outlives-its-frame
  expect: run-pass
  spec: [destructors.scope.const-promotion]
  source: |
    fn seven() -> &'static u8 {
        &(3 + 4)
    }
    fn pair() -> &'static [u8] {
        &[1, 2]
    }
    fn main() {
        println!("{} {:?}", seven(), pair());
    }
  stdout: |
    7 [1, 2]

- name: not-a-variable
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    fn main() {
        let one = 1;
        forever(&(one + 1)); //~ ERROR E0716
    }

- name: not-a-const-fn-call
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    const fn one() -> u8 {
        1
    }
    fn main() {
        forever(&one()); //~ ERROR E0716
    }

- name: const-block-makes-a-call-promotable
  expect: check-pass
  since: "1.79"
  spec: [destructors.scope.const-promotion, expr.block.const.intro]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    const fn one() -> u8 {
        1
    }
    fn main() {
        forever(&const { one() });
    }

- name: size-of-is-promoted
  expect: check-pass
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    fn main() {
        forever(&std::mem::size_of::<u32>());
    }

- name: not-a-division-by-a-computed-divisor
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    fn main() {
        forever(&(4 / (1 + 1))); //~ ERROR E0716
    }

- name: not-a-branch
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    fn main() {
        forever(&if true { 1 } else { 2 }); //~ ERROR E0716
        forever(&(true && false)); //~ ERROR E0716
    }

- name: the-only-branch-with-a-value
  expect: check-pass
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    fn main() {
        forever(&match 0 {
            _ => 1,
        });
        forever(&if true { 1 } else { return });
    }

- name: not-a-destructor
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn forever<T: ?Sized>(_: &'static T) {}
    fn main() {
        forever(&Some(Noisy("dropped"))); //~ ERROR E0716
    }

- name: none-has-no-destructor
  expect: check-pass
  spec: [destructors.scope.const-promotion]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn forever<T: ?Sized>(_: &'static T) {}
    fn main() {
        forever(&None::<Noisy>);
        forever(&None::<std::cell::Cell<u8>>);
    }

- name: constants-go-by-their-value
  expect: compile-fail
  spec: [destructors.scope.const-promotion, items.const.static-temporary]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    const ABSENT: Option<std::cell::Cell<u8>> = None;
    const PRESENT: Option<std::cell::Cell<u8>> = Some(std::cell::Cell::new(1));
    fn main() {
        forever(&ABSENT);
        forever(&PRESENT); //~ ERROR E0716
    }

- name: trait-constants-go-by-their-type
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    trait Empty {
        const VALUE: Option<String>;
    }
    impl Empty for u8 {
        const VALUE: Option<String> = None;
    }
    fn main() {
        forever(&u8::VALUE); //~ ERROR E0716
    }

- name: mutable-only-if-empty
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    fn main() {
        let _empty: &'static mut [u8] = &mut [];
        let _full: &'static mut [u8] = &mut [0]; //~ ERROR E0716
    }

- name: element-of-a-promoted-array
  expect: run-pass
  spec: [destructors.scope.const-promotion]
  source: |
    fn name(index: usize) -> &'static char {
        &['a', 'b'][index]
    }
    fn main() {
        println!("{}", name(1));
    }
  stdout: |
    b

- name: ref-binding-promotes
  expect: check-pass
  spec: [destructors.scope.const-promotion]
  source: |
    fn forever<T: ?Sized>(_: &'static T) {}
    fn main() {
        let ref one = 1;
        forever(one);
    }

- name: calls-are-promoted-in-a-constant
  expect: check-pass
  spec: [destructors.scope.const-promotion]
  source: |
    const fn one() -> u8 {
        1
    }
    const fn same(value: &u8) -> &u8 {
        value
    }
    const ONE: &u8 = same(&one());
    fn main() {}

- name: conditional-calls-are-not-promoted-in-a-constant
  expect: compile-fail
  since: "1.79"
  spec: [destructors.scope.const-promotion]
  source: |
    const fn one() -> u8 {
        1
    }
    const fn same(value: &u8) -> &u8 {
        value
    }
    const ONE: &u8 = if true { same(&one()) } else { &0 }; //~ ERROR E0716
    fn main() {}

- name: value-of-the-only-break
  expect: run-pass
  since: "1.65"
  source: |
    fn main() {
        let from_loop: &'static i32 = &loop { break 1 };
        let from_block: &'static i32 = &'early: { break 'early 2 };
        println!("{from_loop} {from_block}");
    }
  stdout: |
    1 2

- name: value-of-one-of-two-breaks
  expect: compile-fail
  source: |
    fn pick(first: bool) -> &'static i32 {
        &loop { if first { break 1 } break 2 } //~ ERROR E0515
    }
    fn main() {}

- name: repeated-no-times
  expect: run-pass
  source: |
    struct Loud;
    impl Drop for Loud { fn drop(&mut self) { println!("dropped"); } }
    fn main() {
        let none: &'static [Loud; 0] = &[Loud; 0];
        println!("{}", none.len());
    }
  stdout: |
    dropped
    0

- name: borrowed-in-one-arm-and-moved-in-another
  expect: run-pass
  source: |
    struct Token<'a>(&'a u8);
    fn pick(borrow: bool) -> &'static Token<'static> {
        match Some(Token(&7)) {
            Some(ref token) if borrow => token,
            whole => {
                drop(whole);
                &Token(&0)
            }
        }
    }
    fn main() { assert_eq!((*pick(true).0, *pick(false).0), (7, 0)); }

- name: waker-table-is-promoted
  expect: check-pass
  spec: [destructors.scope.const-promotion]
  source: |
    use std::task::{RawWaker, RawWakerVTable};
    fn copy<T>(data: *const ()) -> RawWaker { RawWaker::new(data, table::<T>()) }
    fn idle(_: *const ()) {}
    fn table<T>() -> &'static RawWakerVTable {
        &RawWakerVTable::new(copy::<T>, idle, idle, idle)
    }
    fn main() {}

- name: value-of-an-assignment-is-promoted
  expect: run-pass
  stdout: "3 ()\n"
  source: |
    fn main() {
        let mut total = 1;
        let unit: &'static () = &(total += 2);
        println!("{total} {unit:?}");
    }

- name: offset-of-is-promoted
  expect: run-pass
  since: "1.77"
  source: |
    #[repr(C)]
    struct Header { tag: u8, length: u32 }
    fn position() -> &'static usize {
        &std::mem::offset_of!(Header, length)
    }
    fn main() {
        println!("{}", position());
    }
  stdout: |
    4

- name: scrutinee-that-a-guard-borrows-is-promoted
  expect: run-pass
  stdout: "5 5\n"
  source: |
    fn main() {
        let mut seen: &'static u8 = &0;
        match (5, 1) {
            (first, _) if { seen = &first; true } => println!("{first} {seen}"),
            _ => {}
        }
    }
