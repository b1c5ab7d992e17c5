- name: loops-matches-and-mutation
  expect: run-pass
  spec: [const-eval.const-expr.loop, const-eval.const-expr.if-match, const-eval.const-expr.block, const-eval.const-expr.const-fn]
  source: |
    const fn sum(mut items: &[u8]) -> u8 {
        let mut total = 0;
        while let [first, rest @ ..] = items {
            total += *first;
            items = rest;
        }
        total
    }
    const TOTAL: u8 = sum(&[1, 2, 3]);
    fn main() {
        println!("{TOTAL}");
    }
  stdout: |
    6

- name: ordinary-function
  expect: compile-fail
  spec: [const-eval.const-expr.const-fn, const-eval.const-fn.body-restriction]
  source: |
    fn one() -> u8 {
        1
    }
    const fn two() -> u8 {
        one() + 1 //~ ERROR E0015
    }
    fn main() {}

- name: call-that-never-runs
  expect: compile-fail
  spec: [const-eval.const-expr.const-context]
  source: |
    fn one() -> u8 {
        1
    }
    static NEVER: u8 = if false { one() } else { 0 }; //~ ERROR E0015
    fn main() {}

- name: inside-a-const-block
  expect: compile-fail
  since: "1.79"
  spec: [const-eval.const-context.block]
  source: |
    fn one() -> u8 {
        1
    }
    fn main() {
        let _value = const { one() }; //~ ERROR E0015
    }

- name: closure-body-is-not-constant-code
  expect: run-pass
  spec: [const-eval.const-expr.closure]
  source: |
    fn one() -> u8 {
        1
    }
    const LATER: fn() -> u8 = || one();
    fn main() {
        println!("{}", LATER());
    }
  stdout: |
    1

- name: overloaded-operator
  expect: compile-fail
  spec: [const-eval.const-expr.builtin-arith-logic]
  source: |
    struct Metres(u8);
    impl std::ops::Neg for Metres {
        type Output = u8;
        fn neg(self) -> u8 {
            self.0
        }
    }
    const BACK: u8 = -Metres(1); //~ ERROR E0015
    fn main() {}

- name: comparing-strings
  expect: compile-fail
  all-errors: true
  spec: [const-eval.const-expr.builtin-arith-logic]
  source: |
    const SAME: bool = "a" == "b"; //~ ERROR E0658
    //~| ERROR
    fn main() {}

- name: panic-with-a-number
  expect: compile-fail
  spec: [const-eval.const-expr.const-fn]
  source: |
    const fn stop(code: u8) {
        panic!("{}", code) //~ ERROR
    }
    fn main() {}

- name: async-block
  expect: compile-fail
  spec: [const-eval.const-expr.list]
  source: |
    const NOTHING: () = std::mem::forget(async {}); //~ ERROR E0658
    fn main() {}

- name: for-loop
  expect: compile-fail
  spec: [const-eval.const-expr.loop]
  source: |
    const NOTHING: () = for _ in 0..1 {}; //~ ERROR E0015
    fn main() {}

- name: function-pointer-call
  expect: compile-fail
  spec: [const-eval.const-expr.const-fn]
  source: |
    const fn run(action: fn()) {
        action() //~ ERROR
    }
    fn main() {}

- name: address-of-a-pointer
  expect: compile-fail
  spec: [const-eval.const-expr.cast]
  source: |
    const ADDRESS: usize = &1 as *const i32 as usize; //~ ERROR
    fn main() {}

- name: dropped-parameter
  expect: compile-fail
  spec: [const-eval.const-expr.list]
  source: |
    const fn ignore<T>(_value: T) {} //~ ERROR E0493
    fn main() {}

- name: moved-parameter
  expect: check-pass
  spec: [const-eval.const-expr.list]
  source: |
    const fn wrap<T>(value: T) -> Option<(T,)> {
        let moved = value;
        Some((moved,))
    }
    fn main() {}

- name: partly-moved-parameter
  expect: compile-fail
  spec: [const-eval.const-expr.list]
  source: |
    const fn first<T>(pair: (T, u8)) -> T { //~ ERROR E0493
        pair.0
    }
    fn main() {}

- name: dropped-none
  expect: check-pass
  spec: [const-eval.const-expr.list]
  source: |
    const NOTHING: () = {
        let _absent: Option<String> = None;
    };
    fn main() {}

- name: dropped-after-mutable-borrow
  expect: compile-fail
  since: "1.83"
  spec: [const-eval.const-expr.list]
  source: |
    const NOTHING: () = {
        let mut absent: Option<String> = None; //~ ERROR E0493
        let _alias = &mut absent;
    };
    fn main() {}

- name: overwritten-through-a-reference
  expect: compile-fail
  since: "1.83"
  spec: [const-eval.const-expr.list, expr.assign.drop-target]
  source: |
    const fn clear(slot: &mut Option<String>) {
        *slot = None; //~ ERROR E0493
    }
    fn main() {}

- name: lasting-mutable-borrow
  expect: compile-fail
  spec: [const-eval.const-expr.borrows]
  source: |
    const COUNTER: &mut u8 = &mut 0; //~ ERROR E0764
    fn main() {}

- name: lasting-mutable-borrow-of-an-empty-array
  expect: compile-fail
  spec: [const-eval.const-expr.borrows]
  source: |
    static NOTHING: &mut [u8] = &mut []; //~ ERROR E0764
    fn main() {}

- name: transient-mutable-borrow
  expect: run-pass
  since: "1.83"
  spec: [const-eval.const-expr.borrows, const-eval.const-expr.deref]
  source: |
    const COUNT: u8 = {
        let counter = &mut 0;
        *counter += 1;
        *counter
    };
    fn main() {
        println!("{COUNT}");
    }
  stdout: |
    1

- name: lasting-cell
  expect: compile-fail
  spec: [const-eval.const-expr.borrows]
  source: |
    const SHARED: &std::cell::Cell<u8> = &std::cell::Cell::new(0); //~ ERROR E0492
    fn main() {}

- name: lasting-absence-of-a-cell
  expect: check-pass
  spec: [const-eval.const-expr.borrows]
  source: |
    const SHARED: &Option<std::cell::Cell<u8>> = &{
        let absent = None;
        absent
    };
    fn main() {}

- name: function-that-is-const-only-on-nightly
  expect: compile-fail
  since: "1.91"
  source: |
    const SIZE: u8 = Some(1).unwrap_or(2); //~ ERROR E0658
    //~| ERROR
    fn main() {}
