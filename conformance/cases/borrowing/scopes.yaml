- name: variable-dies-first
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let view;
        {
            let brief = 1;
            view = &brief; //~ ERROR E0597
        }
        let _seen = *view;
    }

- name: dangling-but-never-used
  expect: run-pass
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut view;
        {
            let brief = 1;
            view = &brief;
            println!("{view}");
        }
        view = &2;
        println!("{view}");
    }
  stdout: |
    1
    2

- name: loop-variable-outlived
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn main() {
        let mut previous = &0;
        for turn in 1..3 {
            let _seen = *previous;
            previous = &turn; //~ ERROR E0597
        }
    }

- name: local-for-static
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn keep(_: &'static u8) {}
    fn main() {
        let level = 1;
        keep(&level); //~ ERROR E0597
    }

- name: local-for-caller-chosen-lifetime
  expect: compile-fail
  spec: [expr.operator.borrow.lifetime]
  source: |
    fn store<'a>(slot: &mut &'a u8) {
        let level = 1;
        *slot = &level; //~ ERROR E0597
    }
    fn main() {}

- name: local-for-static-in-endless-loop
  expect: compile-fail
  source: |
    fn keep(_: &'static u8) {}
    fn forever() -> ! {
        let level = 1;
        keep(&level); //~ ERROR E0597
        loop {}
    }
    fn main() {}

- name: returns-reference-to-local
  expect: compile-fail
  source: |
    fn dangling<'a>() -> &'a u8 {
        let level = 1;
        &level //~ ERROR E0515
    }
    fn main() {
        let _seen = *dangling();
    }

- name: returns-struct-holding-parameter
  expect: compile-fail
  source: |
    struct View<'a>(&'a u8);
    fn wrap<'a>(level: u8) -> View<'a> {
        let view = View(&level);
        view //~ ERROR E0515
    }
    fn main() {}

- name: returns-slice-of-temporary
  expect: compile-fail
  source: |
    fn word<'a>() -> &'a str {
        String::from(" a ").trim() //~ ERROR E0515
    }
    fn main() {}

- name: returns-through-local-box
  expect: compile-fail
  source: |
    fn peek<'a>(owner: Box<u8>) -> &'a u8 {
        &*owner //~ ERROR E0515
    }
    fn main() {}

- name: returns-through-local-box-of-reference
  expect: run-pass
  source: |
    fn peek<'a>(owner: Box<&'a mut u8>) -> &'a mut u8 {
        &mut **owner
    }
    fn main() {
        println!("{}", peek(Box::new(&mut 6)));
    }
  stdout: |
    6

- name: argument-temporary-dies-with-statement
  expect: compile-fail
  spec: [destructors.scope.temporary.enclosing]
  source: |
    fn same(view: &Box<u8>) -> &u8 {
        view
    }
    fn main() {
        let view = same(&Box::new(1)); //~ ERROR E0716
        let _seen = *view;
    }

- name: substrings-of-temporary-vector
  expect: compile-fail
  spec: [destructors.scope.temporary.enclosing]
  source: |
    fn arguments() -> Vec<String> {
        vec![String::from("a b")]
    }
    fn main() {
        let words: Vec<&str> = arguments()[0].split(' ').collect(); //~ ERROR E0716
        println!("{words:?}");
    }

- name: assignment-does-not-extend
  expect: compile-fail
  spec: [destructors.scope.lifetime-extension.let]
  source: |
    fn main() {
        let view;
        view = &Box::new(1); //~ ERROR E0716
        println!("{view}");
    }

- name: promoted-constant-expression
  expect: run-pass
  spec: [destructors.scope.const-promotion]
  source: |
    fn limits() -> &'static (i32, Option<u8>) {
        &(2 + 3, None)
    }
    fn main() {
        println!("{:?}", limits());
    }
  stdout: |
    (5, None)

- name: call-is-not-promoted
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    const fn five() -> i32 {
        5
    }
    fn main() {
        let _view: &'static i32 = &five(); //~ ERROR E0716
    }

- name: cell-is-not-promoted
  expect: compile-fail
  spec: [destructors.scope.const-promotion]
  source: |
    const COUNTER: std::cell::Cell<u8> = std::cell::Cell::new(0);
    fn main() {
        let _view: &'static _ = &COUNTER; //~ ERROR E0716
    }

- name: tail-temporary-outlives-locals
  expect: compile-fail
  edition: 2021
  spec: [destructors.scope.temporary.edition2024]
  source: |
    fn read() -> u8 {
        let cell = std::cell::RefCell::new(1);
        *cell.borrow() //~ ERROR E0597
    }
    fn main() {}

- name: tail-temporary-dies-first
  expect: run-pass
  edition: 2024
  spec: [destructors.scope.temporary.edition2024]
  source: |
    fn read() -> u8 {
        let cell = std::cell::RefCell::new(1);
        *cell.borrow()
    }
    fn main() {
        println!("{}", read());
    }
  stdout: |
    1
