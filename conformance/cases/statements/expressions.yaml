- name: result-of-any-type-is-ignored
  expect: run-pass
  spec: [statement.expr.intro]
  source: |
    fn effect(name: &str) -> Result<u8, ()> {
        println!("{}", name);
        Err(())
    }
    fn main() {
        effect("call");
        [effect("element")];
        effect("operand").is_ok() || effect("second operand").is_ok();
    }
  stdout: |
    call
    element
    operand
    second operand

- name: block-statement-then-parentheses-is-no-call
  expect: run-pass
  spec: [statement.expr.syntax, statement.expr.restriction-semicolon]
  source: |
    fn pair() -> (u8, u8) {
        if true {} (1, 2)
    }
    fn row() -> [u8; 1] {
        match () { () => {} } [3]
    }
    fn main() {
        println!("{:?} {:?}", pair(), row());
    }
  stdout: |
    (1, 2) [3]

- name: macro-statement-needs-a-semicolon-unless-braced
  expect: compile-fail
  spec: [statement.syntax]
  source: |
    fn main() {
        println! { "braces" }
        println!["brackets"] //~ ERROR
        println!("parentheses");
    }

- name: cfg-removes-each-kind-of-statement
  expect: run-pass
  spec: [statement.attribute]
  source: |
    fn main() {
        let name = "kept";
        #[cfg(any())]
        let name = "let";
        #[cfg(any())]
        fn drop() {}
        #[cfg(any())]
        panic!("macro");
        #[cfg(any())]
        undefined();
        drop(1);
        println!("{}", name);
    }
  stdout: |
    kept

- name: lint-level-covers-one-statement
  expect: compile-fail
  lints: true
  spec: [statement.attribute]
  source: |
    #[deny(unused_variables)]
    fn main() {
        #[allow(unused_variables)]
        let excused = 1;
        let blamed = 2; //~ ERROR unused_variables
    }

- name: attribute-without-a-statement
  expect: compile-fail
  spec: [statement.attribute]
  source: |
    fn main() {
        let _first = 1;
        #[allow(unused)] //~ ERROR
    }
