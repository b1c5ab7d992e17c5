- name: byte-literal-left-open
  expect: compile-fail
  source: |
    fn main() {
        let _letter = b'a; //~ ERROR E0763
    }

- name: byte-string-left-open
  expect: compile-fail
  source: |
    fn main() {
        let _word = b"ab; //~ ERROR E0766
    }

- name: character-left-open
  expect: compile-fail
  source: |
    fn main() {
        let _digit = '\n; //~ ERROR E0762
    }

- name: dots-inside-a-parameter-type
  expect: compile-fail
  spec: [items.fn.params.varargs]
  source: |
    fn log(_: u8, _: &...) {} //~ ERROR E0743
    fn main() {}

- name: compound-pattern-in-a-provided-method
  expect: compile-fail
  edition: 2015
  spec: [items.traits.params.restriction-patterns.edition2018]
  source: |
    trait Area {
        fn area((width, height): (u8, u8)) {} //~ ERROR E0642
    }
    fn main() {}

- name: typeof-in-a-field
  expect: compile-fail
  source: |
    struct Copycat { value: typeof(1) } //~ ERROR E0516
    fn main() {}

- name: unstable-syntax-under-a-false-cfg
  expect: compile-fail
  source: |
    #[cfg(any())]
    fn wait() {
        yield 1; //~ ERROR E0658
    }
    fn main() {}

- name: equality-in-a-where-clause
  expect: compile-fail
  spec: [items.generics.where.syntax]
  source: |
    fn same<A, B>() where A = B {} //~ ERROR
    fn main() {}

- name: argument-after-a-constraint
  expect: compile-fail
  spec: [paths.expr.argument-order]
  source: |
    fn add(_: impl std::ops::Add<Output = u8, u8>) {} //~ ERROR
    fn main() {}

- name: bound-on-a-bound-lifetime
  expect: compile-fail
  source: |
    type Pick = for<'a, 'b: 'a> fn(&'a u8, &'b u8); //~ ERROR
    fn main() {}

- name: binder-on-the-type-and-on-the-bound
  expect: compile-fail
  spec: [items.generics.where.higher-ranked-lifetimes]
  source: |
    fn compare<T>() where for<'a> &'a T: for<'b> PartialEq<&'b T> {} //~ ERROR E0316
    fn main() {}

- name: negative-inherent-impl
  expect: compile-fail
  spec: [items.impl.syntax]
  source: |
    struct Lock;
    impl !Lock {} //~ ERROR
    fn main() {}

- name: unsafe-negative-impl
  expect: compile-fail
  all-errors: true
  source: |
    struct Lock;
    unsafe impl !Send for Lock {} //~ ERROR E0198
    //~^ ERROR E0658
    fn main() {}

- name: integer-beyond-every-type
  expect: compile-fail
  spec: [expr.literal.int.u128-value]
  source: |
    fn main() {
        let _huge = 0x1_0000_0000_0000_0000_0000_0000_0000_0000u128; //~ ERROR
    }

- name: half-precision-literal
  expect: compile-fail
  source: |
    fn main() {
        let _half = 1.5f16; //~ ERROR E0658
    }

- name: generic-arguments-on-a-macro
  expect: compile-fail
  spec: [macro.invocation.syntax]
  source: |
    fn main() {
        vec::<u8>![1]; //~ ERROR
    }

- name: metavariable-expression
  expect: compile-fail
  source: |
    macro_rules! count { ($($item:tt)*) => { ${count($item)} } } //~ ERROR E0658
    fn main() {}

- name: attribute-rule-in-a-macro
  expect: compile-fail
  source: |
    macro_rules! marker { attr() ($item:item) => {}; } //~ ERROR E0658
    fn main() {}

- name: struct-update-without-a-base
  expect: compile-fail
  spec: [expr.struct.syntax]
  source: |
    struct Empty {}
    fn main() {
        let _ = Empty { .. }; //~ ERROR E0797
    }

- name: two-rests-in-an-assignee
  expect: compile-fail
  source: |
    fn main() {
        let middle;
        (.., middle, ..) = (1, 2, 3); //~ ERROR
    }

- name: static-closure
  expect: compile-fail
  source: |
    fn main() {
        let _ = static || {}; //~ ERROR E0697
        //~^ ERROR E0658
    }

- name: empty-statements-and-doc-comments
  expect: run-pass
  spec: [statement.syntax]
  source: |
    mod notes {
        //! Inner.
        /// Outer.
        pub fn first(pair: ((u8,),)) -> u8 { ;; pair.0. 0 }
    }
    fn main() {
        println!("{}", notes::first(((4,),)));
    }
  stdout: |
    4
