- name: addition-overflows
  expect: compile-fail
  since: "1.66"
  spec: [const-eval.const-expr.error, items.const.eval]
  source: |
    const LEVEL: u8 = 200;
    const LOUDER: u8 = LEVEL + 56; //~ ERROR E0080
    fn main() {}

- name: addition-just-fits
  expect: run-pass
  spec: [const-eval.const-expr.builtin-arith-logic]
  source: |
    const LEVEL: u8 = 200;
    const LOUDER: u8 = LEVEL + 55;
    fn main() {
        println!("{LOUDER}");
    }
  stdout: |
    255

- name: division-by-zero
  expect: compile-fail
  since: "1.66"
  spec: [const-eval.const-expr.error]
  source: |
    const GUESTS: u32 = 0;
    const SHARE: u32 = 12 / GUESTS; //~ ERROR E0080
    fn main() {}

- name: index-out-of-bounds
  expect: compile-fail
  since: "1.66"
  spec: [const-eval.const-expr.error, const-eval.const-expr.index]
  source: |
    const KEYS: [u8; 3] = [4, 5, 6];
    const LAST: u8 = KEYS[KEYS.len()]; //~ ERROR E0080
    fn main() {}

- name: assertion-in-an-unnamed-constant
  expect: compile-fail
  spec: [items.const.eval, items.const.unnamed.intro]
  source: |
    const SLOTS: usize = 12;
    const _: () = assert!(SLOTS % 8 == 0, "slots come in eights"); //~ ERROR E0080
    fn main() {}

- name: constant-in-an-uncalled-function
  expect: compile-fail
  since: "1.66"
  spec: [items.const.eval]
  source: |
    fn never_called() {
        const BAD: i8 = -i8::MIN; //~ ERROR E0080
    }
    fn main() {}

- name: failure-inside-a-called-function
  expect: compile-fail
  since: "1.66"
  spec: [const-eval.const-fn.const-context]
  source: |
    const fn before(day: u8) -> u8 { day - 1 }
    const EVE: u8 = before(0); //~ ERROR E0080
    fn main() {}

- name: array-length-underflows
  expect: compile-fail
  spec: [const-eval.const-context.array-length, const-eval.const-expr.error]
  source: |
    const USED: usize = 5;
    struct Spare([u8; 4 - USED]); //~ ERROR E0080
    fn main() {}

- name: shift-by-the-width
  expect: compile-fail
  spec: [const-eval.const-expr.error, expr.operator.int-overflow.shift]
  source: |
    const WIDTH: u32 = 16;
    static MASK: u16 = 1 << WIDTH; //~ ERROR E0080
    fn main() {}

- name: constants-in-a-circle
  expect: compile-fail
  spec: [const-eval.const-expr.path-item]
  source: |
    const EGG: u8 = HEN; //~ ERROR E0391
    const HEN: u8 = EGG;
    fn main() {}

- name: endless-recursion
  expect: compile-fail
  since: "1.66"
  source: |
    const fn climb(height: u64) -> u64 { climb(height + 1) }
    const TOP: u64 = climb(0); //~ ERROR E0080
    fn main() {}

- name: invalid-bool
  expect: compile-fail
  spec: [undefined.validity.bool, const-eval.const-expr.error]
  source: |
    const MAYBE: bool = unsafe { std::mem::transmute(2u8) }; //~ ERROR E0080
    fn main() {}

- name: null-reference
  expect: compile-fail
  spec: [undefined.validity.reference-box]
  source: |
    const NOTHING: &u8 = unsafe { std::mem::transmute(0usize) }; //~ ERROR E0080
    fn main() {}

- name: pointer-as-integer
  expect: compile-fail
  since: "1.66"
  spec: [undefined.validity.const-provenance]
  source: |
    const WHERE: usize = unsafe { std::mem::transmute::<&u8, usize>(&1) } + 1; //~ ERROR E0080
    fn main() {}

- name: read-past-an-array
  expect: compile-fail
  spec: [undefined.pointer-access]
  source: |
    const BEYOND: u8 = unsafe { *[1u8, 2].as_ptr().add(2) }; //~ ERROR E0080
    fn main() {}

- name: unreferenced-associated-constant-is-not-evaluated
  expect: run-pass
  spec: [items.associated.const.eval]
  source: |
    struct Gauge;
    impl Gauge {
        const BROKEN: u8 = panic!();
        const FINE: u8 = 3;
    }
    fn main() {
        println!("{}", Gauge::FINE);
    }
  stdout: |
    3

- name: referenced-associated-constant-is-evaluated
  expect: compile-fail
  spec: [items.associated.const.eval]
  source: |
    struct Gauge;
    impl Gauge {
        const BROKEN: u8 = 255 + 1; //~ ERROR E0080
    }
    fn main() { let _reading = Gauge::BROKEN; }

- name: generic-constant-fails-for-one-instance
  expect: compile-fail
  spec: [items.associated.const.eval]
  source: |
    struct Ring<const N: usize>;
    impl<const N: usize> Ring<N> {
        const LAST: usize = N - 1; //~ ERROR E0080
    }
    fn main() { println!("{} {}", Ring::<4>::LAST, Ring::<0>::LAST); }

- name: generic-constant-holds-for-every-instance-used
  expect: run-pass
  spec: [items.associated.const.eval]
  source: |
    struct Ring<const N: usize>;
    impl<const N: usize> Ring<N> {
        const LAST: usize = N - 1;
    }
    fn last<const N: usize>() -> usize {
        Ring::<N>::LAST
    }
    fn main() {
        println!("{} {}", last::<4>(), last::<1>());
    }
  stdout: |
    3 0

- name: const-block-fails-after-monomorphisation
  expect: compile-fail
  since: "1.79"
  spec: [expr.block.const.evaluation, expr.block.const.generic-params]
  source: |
    fn halve<const N: usize>() -> usize {
        const { assert!(N % 2 == 0) }; //~ ERROR E0080
        N / 2
    }
    fn main() { halve::<3>(); }

- name: length-calls-an-ill-formed-function
  expect: compile-fail
  source: |
    const fn width() -> usize {
        let unset: usize;
        unset //~ ERROR E0381
    }
    fn fill(_: [u8; width()]) {}
    fn main() {}

- name: length-names-a-constant-that-the-impl-lacks
  expect: compile-fail
  source: |
    trait Wide {
        const WIDTH: usize;
    }
    impl Wide for u8 {} //~ ERROR E0046
    trait Row {}
    impl Row for [u8; <u8 as Wide>::WIDTH] {}
    impl Row for [u8; 1] {}
    fn main() {}

- name: c-string-constant-is-no-pattern
  expect: compile-fail
  since: "1.77"
  source: |
    const NAME: &std::ffi::CStr = c"name";
    fn main() {
        if let NAME = NAME {} //~ ERROR
    }

- name: location-constant-is-no-pattern
  expect: compile-fail
  since: "1.79"
  source: |
    use std::panic::Location;
    const HERE: &Location<'static> = Location::caller();
    fn main() {
        if let HERE = HERE {} //~ ERROR
    }

- name: empty-slice-of-a-local-that-is-gone
  expect: compile-fail
  since: "1.64"
  source: |
    const NOTHING: &[u16] = unsafe { //~ ERROR E0080
        let row = [7u16; 3];
        std::slice::from_raw_parts(row.as_ptr(), 0)
    };
    fn main() {}
