- name: anonymous-lifetime-in-a-where-clause
  expect: compile-fail
  source: |
    fn show<T>() where &T: Send {} //~ ERROR E0637
    fn main() {}

- name: anonymous-lifetime-declared
  expect: compile-fail
  spec: [items.generics.invalid-lifetimes]
  source: |
    struct Tag;
    impl<'_> Tag {} //~ ERROR E0637
    fn main() {}

- name: static-lifetime-declared
  expect: compile-fail
  spec: [items.generics.invalid-lifetimes]
  source: |
    fn keep<'static>() {} //~ ERROR E0262
    fn main() {}

- name: lifetime-declared-again-inside
  expect: compile-fail
  spec: [names.scopes.generic-parameters.shadow]
  source: |
    trait View<'a> {
        fn narrow<'a>(); //~ ERROR E0496
    }
    fn main() {}

- name: capture-list-names-the-self-of-an-impl
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.precise.use]
  source: |
    struct Well;
    impl Well {
        fn draw() -> impl Sized + use<Self> {} //~ ERROR E0799
    }
    fn main() {}

- name: capture-list-names-nothing-in-scope
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.precise.use]
  source: |
    fn draw() -> impl Sized + use<Water> {} //~ ERROR E0800
    fn main() {}

- name: capture-list-puts-a-lifetime-last
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.precise.constraint-lifetime]
  source: |
    fn draw<'a, T>() -> impl Sized + use<T, 'a> {} //~ ERROR
    fn main() {}

- name: impl-has-an-extra-constant
  expect: compile-fail
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Shape {}
    impl Shape for u8 {
        const SIDES: u8 = 0; //~ ERROR E0438
    }
    fn main() {}

- name: impl-has-an-extra-function
  expect: compile-fail
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Shape {}
    impl Shape for u8 {
        fn sides() {} //~ ERROR E0407
    }
    fn main() {}

- name: impl-has-an-extra-type
  expect: compile-fail
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Shape {}
    impl Shape for u8 {
        type Side = u8; //~ ERROR E0437
    }
    fn main() {}

- name: function-for-a-constant
  expect: compile-fail
  source: |
    trait Shape { const SIDES: u8 = 0; }
    impl Shape for u8 {
        fn SIDES() {} //~ ERROR E0324
    }
    fn main() {}

- name: type-for-a-constant
  expect: compile-fail
  source: |
    trait Shape { const SIDES: u8 = 0; }
    impl Shape for u8 {
        type SIDES = u8; //~ ERROR E0325
    }
    fn main() {}

- name: constraint-on-a-primitive-type
  expect: compile-fail
  source: |
    fn take(_: u8<Item = u8>) {} //~ ERROR E0229
    fn main() {}

- name: continue-to-a-block
  expect: compile-fail
  since: "1.65"
  spec: [expr.loop.continue-label]
  source: |
    fn main() {
        'once: {
            continue 'once; //~ ERROR E0696
        }
    }

- name: unlabelled-break-in-a-labelled-block
  expect: compile-fail
  since: "1.65"
  spec: [expr.loop.block-labels.break]
  source: |
    fn main() {
        while true {
            'once: { break; } //~ ERROR E0695
        }
    }

- name: break-inside-a-closure
  expect: compile-fail
  source: |
    fn main() {
        let _stop = || break; //~ ERROR E0267
    }

- name: continue-with-no-loop
  expect: compile-fail
  spec: [expr.loop.continue.in-loop-only]
  source: |
    fn skip() {
        continue; //~ ERROR E0268
    }
    fn main() {}

- name: name-bound-twice-in-an-array
  expect: compile-fail
  spec: [patterns.ident.unique]
  source: |
    fn main() {
        let [side, side] = [1, 2]; //~ ERROR E0416
    }

- name: closure-parameters-share-a-name
  expect: compile-fail
  spec: [patterns.ident.unique]
  source: |
    fn main() {
        let _area = |side: u8, side: u8| (); //~ ERROR E0415
    }

- name: alternatives-bind-with-different-mutability
  expect: compile-fail
  spec: [patterns.constraints.pattern]
  source: |
    fn main() {
        let (Ok(mut code) | Err(code)) = Ok::<u8, u8>(1); //~ ERROR E0409
    }

- name: reference-in-an-associated-type
  expect: compile-fail
  source: |
    struct Words;
    impl std::ops::Not for Words {
        type Output = &str; //~ ERROR
        fn not(self) -> Self::Output { loop {} }
    }
    fn main() {}

- name: module-in-a-struct-expression
  expect: compile-fail
  source: |
    mod shapes {}
    fn main() {
        let _ = shapes {}; //~ ERROR E0574
    }

- name: struct-as-a-bound
  expect: compile-fail
  source: |
    fn take<T: String>() {} //~ ERROR E0404
    fn main() {}

- name: module-as-a-type
  expect: compile-fail
  source: |
    fn take(_: std::mem) {} //~ ERROR E0573
    fn main() {}

- name: function-path-as-a-pattern
  expect: compile-fail
  spec: [patterns.path.unqualified]
  source: |
    mod limits { pub fn top() {} }
    fn main() {
        let limits::top = (); //~ ERROR E0532
    }

- name: impl-trait-in-an-alias
  expect: compile-fail
  spec: [type.impl-trait.constraint]
  source: |
    trait Source { fn next() -> u8; }
    #[allow(unused)]
    type Hidden = impl Sized; //~ ERROR E0658
    //~^ ERROR
    fn main() {}

- name: unknown-struct-in-an-expression
  expect: compile-fail
  source: |
    fn main() {
        let _ = Ghost { age: 1 }; //~ ERROR E0422
    }

- name: unknown-tuple-struct-in-a-pattern
  expect: compile-fail
  source: |
    fn main() {
        let Ghost(_) = 1; //~ ERROR E0531
    }

- name: unknown-path-in-a-pattern
  expect: compile-fail
  source: |
    mod limits {}
    fn main() {
        let limits::TOP = 1; //~ ERROR E0531
    }

- name: variable-as-a-range-bound
  expect: compile-fail
  source: |
    fn within(level: u8, top: u8) -> bool {
        matches!(level, 0..=top) //~ ERROR E0080
    }
    fn main() {}
