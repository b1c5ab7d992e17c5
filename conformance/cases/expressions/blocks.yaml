- name: statements-run-in-order-and-then-the-tail
  expect: run-pass
  spec: [expr.block.sequential-evaluation, expr.block.evaluation, expr.block.result]
  source: |
    fn step(number: u8) -> u8 {
        println!("step {}", number);
        number
    }
    fn main() {
        let last = {
            step(1);
            fn never_called() {
                step(9);
            }
            let _ = step(2);
            step(3)
        };
        println!("{}", last);
    }
  stdout: |
    step 1
    step 2
    step 3
    3

- name: block-has-the-type-of-its-tail
  expect: compile-fail
  spec: [expr.block.value-trailing-expr]
  source: |
    fn main() {
        let _nested: char = { { 1u8; { 'x' } } };
        let _wrong: char = { 'x'; 1u8 }; //~ ERROR E0308
    }

- name: items-are-visible-before-their-declaration-and-variables-are-not
  expect: compile-fail
  spec: [expr.block.namespace]
  source: |
    fn main() {
        let _ = EARLY;
        let _ = late; //~ ERROR E0425
        const EARLY: u8 = 1;
        let late = 2;
    }

- name: stray-semicolons-change-nothing
  expect: run-pass
  spec: [expr.block.null-statement, statement.syntax]
  source: |
    fn main() {
        ;;
        let value = { ; let half = 2;;; half * 2 };
        struct Local {};
        ;
        println!("{}", value);;
    }
  stdout: |
    4

- name: items-and-control-flow-need-no-semicolon
  expect: run-pass
  spec: [expr.block.statements, statement.expr.syntax]
  source: |
    fn main() {
        enum Local { Only }
        let mut total = 0;
        if total == 0 { total += 1 }
        match Local::Only { Local::Only => total += 2 }
        while total < 5 { total += 4 }
        unsafe { total += 8 }
        println!("{}", total)
    }
  stdout: |
    15

- name: call-statement-needs-a-semicolon
  expect: compile-fail
  spec: [expr.block.statements, expr.block.syntax]
  source: |
    fn tick() {}
    fn main() {
        tick() //~ ERROR
        tick()
    }

- name: borrowed-block-is-a-copy
  expect: run-pass
  spec: [expr.block.value, expr.place-value.value-expr-kinds]
  source: |
    fn main() {
        let mut count = 1;
        *&mut { count } += 10;
        *&mut (count) += 100;
        println!("{}", count);
    }
  stdout: |
    101

- name: block-is-not-assigned-to
  expect: compile-fail
  spec: [expr.block.value]
  source: |
    fn main() {
        let mut count = 1;
        ({ count }) = 2; //~ ERROR E0070
    }

- name: inner-attributes-in-every-permitted-block
  expect: check-pass
  spec: [expr.block.attributes.inner-attributes, expr.block.inner-attributes]
  source: |
    fn main() {
        #![allow(unused)]
        for _ in 0..1 {
            #![allow(unused)]
        }
        while false {
            #![allow(unused)]
        }
        {
            #![allow(unused)]
        }
        let _ = [{ #![allow(unused)] 1 }];
        let _ = Some({ #![allow(unused)] 1 });
        let _ = { { #![allow(unused)] 1 } };
    }

- name: inner-attribute-in-an-if-body
  expect: compile-fail
  spec: [expr.block.attributes.inner-attributes]
  source: |
    fn main() {
        if true {
            #![allow(unused)] //~ ERROR
        }
    }

- name: inner-attribute-after-a-statement
  expect: compile-fail
  spec: [expr.block.inner-attributes]
  source: |
    fn main() {
        let _first = 1;
        #![allow(unused)] //~ ERROR
        let _second = 2;
    }

- name: cfg-chooses-the-tail-block
  expect: run-pass
  spec: [expr.block.attributes.valid]
  source: |
    fn chosen() -> u8 {
        #[cfg(all())]
        { 1 }
        #[cfg(any())]
        { 2 }
    }
    fn main() {
        {
            #![cfg(any())]
            println!("removed");
        }
        println!("{}", chosen());
    }
  stdout: |
    1

- name: unsafe-block-yields-a-value
  expect: run-pass
  spec: [expr.block.unsafe.intro, expr.block.unsafe.syntax]
  source: |
    unsafe fn secret() -> u8 {
        20
    }
    fn main() {
        let total = unsafe { secret() } + unsafe { (|| secret())() };
        println!("{}", total);
    }
  stdout: |
    40

- name: unsafe-needs-braces
  expect: compile-fail
  spec: [expr.block.unsafe.syntax]
  source: |
    unsafe fn risky() {}
    fn main() {
        let _ = unsafe risky(); //~ ERROR
    }

- name: unsafe-does-not-reach-a-nested-function
  expect: compile-fail
  spec: [expr.block.unsafe.intro]
  source: |
    unsafe fn risky() {}
    fn main() {
        unsafe {
            risky();
            fn nested() {
                risky(); //~ ERROR E0133
            }
        }
    }

- name: const-block-as-operand-and-receiver
  expect: run-pass
  since: "1.79"
  spec: [expr.block.const.syntax]
  source: |
    fn main() {
        let sum = const { 2 * 3 } + const { let base = 2u8; base }.pow(3);
        const { assert!(u8::BITS == 8) }
        println!("{}", sum);
    }
  stdout: |
    14

- name: const-needs-braces
  expect: compile-fail
  spec: [expr.block.const.syntax]
  source: |
    fn main() {
        let _ = const 6; //~ ERROR
    }
