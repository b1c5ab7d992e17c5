- name: qualifiers-choose-the-module
  expect: run-pass
  spec: [paths.qualifiers.crate.intro, paths.qualifiers.super.intro, paths.qualifiers.super.repetition, paths.qualifiers.mod-self.intro, paths.intro]
  source: |
    const AT: u8 = 0;
    mod one {
        const AT: u8 = 1;
        pub mod two {
            const AT: u8 = 2;
            pub const ALL: [u8; 5] = [self::AT, super::AT, super::super::AT, self::super::AT, crate::AT];
        }
    }
    fn main() {
        println!("{:?}", one::two::ALL);
    }
  stdout: |
    [2, 1, 0, 1, 0]

- name: super-at-the-root
  expect: compile-fail
  spec: [paths.qualifiers.super.intro]
  source: |
    fn main() {
        super::main(); //~ ERROR E0433
    }

- name: super-in-the-middle
  expect: compile-fail
  spec: [paths.qualifiers.super.allowed-positions]
  source: |
    mod inner {}
    fn main() {
        inner::super::main(); //~ ERROR E0433
    }

- name: self-in-the-middle
  expect: compile-fail
  spec: [paths.qualifiers.mod-self.restriction]
  source: |
    fn main() {
        crate::self::main(); //~ ERROR E0433
    }

- name: crate-after-double-colon
  expect: compile-fail
  spec: [paths.qualifiers.crate.allowed-positions]
  source: |
    fn main() {
        ::crate::main(); //~ ERROR E0433
    }

- name: global-path-in-2015
  expect: check-pass
  edition: 2015
  spec: [paths.qualifiers.global-root.intro, paths.qualifiers.global-root.edition2018]
  source: |
    fn top() {}
    mod inner {
        fn call() { ::top() }
    }
    fn main() {}

- name: global-path-names-a-crate-in-2018
  expect: compile-fail
  edition: 2018
  spec: [paths.qualifiers.global-root.intro, paths.qualifiers.global-root.edition2018]
  source: |
    mod std {}
    mod own { pub struct Thing; }
    type Order = ::std::cmp::Ordering;
    type Thing = ::own::Thing; //~ ERROR E0433
    fn main() {}

- name: dollar-crate-ignores-the-call-site
  expect: run-pass
  spec: [paths.qualifiers.macro-crate.hygiene]
  source: |
    const ORIGIN: &str = "root";
    macro_rules! origins { () => { ($crate::ORIGIN, ORIGIN) }; }
    mod inner {
        const ORIGIN: &str = "inner";
        pub const BOTH: (&str, &str) = origins!();
    }
    fn main() {
        println!("{:?}", inner::BOTH);
    }
  stdout: |
    ("root", "inner")

- name: dollar-crate-in-the-middle
  expect: compile-fail
  spec: [paths.qualifiers.macro-crate.allowed-positions]
  source: |
    macro_rules! call {
        () => { self::$crate::main() }; //~ ERROR E0433
    }
    fn main() {
        call!();
    }

- name: self-type-in-each-definition
  expect: check-pass
  spec: [paths.qualifiers.type-self.intro, paths.qualifiers.type-self.trait, paths.qualifiers.type-self.impl, paths.qualifiers.type-self.type, names.scopes.self.def-scope, names.scopes.self.impl-scope]
  source: |
    struct Chain(Option<Box<Self>>);
    trait Start { fn start() -> Self; }
    impl Start for Chain {
        fn start() -> Self { Self(None) }
    }
    fn main() {}

- name: self-type-outside-an-impl
  expect: compile-fail
  spec: [paths.qualifiers.type-self.scope]
  source: |
    fn make(_: Self) {} //~ ERROR E0411
    fn main() {}

- name: self-type-in-a-nested-item
  expect: compile-fail
  spec: [paths.qualifiers.type-self.scope, names.scopes.self.def-scope]
  source: |
    struct Tray;
    impl Tray {
        fn outer() {
            fn inner(_: Self) {} //~ ERROR E0401
        }
    }
    fn main() {}

- name: self-type-in-the-middle
  expect: compile-fail
  spec: [paths.qualifiers.type-self.allowed-positions]
  source: |
    struct Tray;
    impl Tray {
        fn make(_: crate::Self) {} //~ ERROR E0433
    }
    fn main() {}

- name: self-type-takes-no-arguments
  expect: compile-fail
  spec: [paths.qualifiers.type-self.no-generics]
  source: |
    struct Tray<T>(T);
    impl<T> Tray<T> {
        fn make(_: Self<u8>) {} //~ ERROR E0109
    }
    fn main() {}

- name: self-value-without-a-receiver
  expect: compile-fail
  spec: [paths.qualifiers.self-pat]
  source: |
    struct Tray;
    impl Tray {
        fn with(self) -> Tray { self }
        fn without() -> Tray { self } //~ ERROR E0424
    }
    fn main() {}

- name: qualified-paths-choose-the-impl
  expect: run-pass
  spec: [paths.qualified.intro]
  source: |
    struct Bell;
    trait Ring { fn sound() -> &'static str { "ring" } }
    trait Toll { fn sound() -> &'static str { "toll" } }
    impl Ring for Bell {}
    impl Toll for Bell {}
    impl Bell { fn sound() -> &'static str { "own" } }
    fn main() {
        println!("{} {} {}", <Bell>::sound(), <Bell as Ring>::sound(), <Bell as Toll>::sound());
    }
  stdout: |
    own ring toll

- name: qualified-path-to-a-missing-item
  expect: compile-fail
  spec: [paths.qualified.intro]
  source: |
    trait Ring { fn sound() {} }
    type Pitch = <u8 as Ring>::Pitch; //~ ERROR E0576
    fn main() {}

- name: qualified-path-to-the-wrong-kind
  expect: compile-fail
  spec: [paths.qualified.intro]
  source: |
    trait Ring { fn sound() {} }
    type Pitch = <u8 as Ring>::sound; //~ ERROR E0575
    fn main() {}

- name: turbofish-is-optional-in-types
  expect: check-pass
  spec: [paths.type.turbofish, paths.expr.turbofish, paths.expr.intro, paths.type.intro]
  source: |
    fn same(list: Vec::<u8>) -> Vec<u8> { list }
    fn main() {
        same(Vec::<u8>::new());
    }

- name: lifetime-argument-after-a-type
  expect: compile-fail
  spec: [paths.expr.argument-order]
  source: |
    struct View<'a, T>(&'a T);
    fn take<'a>(_: View<u8, 'a>) {} //~ ERROR E0747
    fn main() {}

- name: arguments-on-a-module
  expect: compile-fail
  spec: [paths.expr.intro]
  source: |
    mod kit { pub fn saw() {} }
    fn main() {
        kit::<u8>::saw(); //~ ERROR E0109
    }

- name: parentheses-on-a-struct
  expect: compile-fail
  spec: [paths.type.syntax]
  source: |
    struct Wrap<T>(T);
    fn take(_: Wrap(u8)) {} //~ ERROR E0214
    fn main() {}

- name: impl-trait-parameter-takes-no-argument
  expect: compile-fail
  spec: [paths.expr.impl-trait-params]
  source: |
    fn pair<T>(_: T, _: impl Copy) {}
    fn main() {
        pair::<u8>(1, 'x');
        pair::<u8, char>(1, 'x'); //~ ERROR E0107
    }

- name: const-argument-forms
  expect: run-pass
  spec: [paths.expr.complex-const-params, items.generics.const.type-ambiguity]
  source: |
    const FOUR: usize = 4;
    fn size<const N: usize>() -> usize { N }
    fn main() {
        println!("{} {} {}", size::<3>(), size::<FOUR>(), size::<{ FOUR + 1 }>());
    }
  stdout: |
    3 4 5

- name: missing-names-by-position
  expect: compile-fail
  source: |
    fn types(_: Absent) {} //~ ERROR E0425
    fn bounds<T: Absent>() {} //~ ERROR E0405
    fn literals() { Absent {}; } //~ ERROR E0422
    fn patterns(Absent(_): u8) {} //~ ERROR E0531
    fn prefixes() { Absent::new(); } //~ ERROR E0433
    fn main() {}

- name: wrong-kinds-by-position
  expect: compile-fail
  spec: [names.namespaces.kinds]
  source: |
    struct Named { field: u8 }
    enum Choice { One }
    fn call() {}
    fn types(_: Choice::One) {} //~ ERROR E0573
    fn bounds<T: Named>() {} //~ ERROR E0404
    fn values() { Named; } //~ ERROR E0423
    fn literals() { Choice {}; } //~ ERROR E0574
    fn patterns(call(): u8) {} //~ ERROR E0532
    fn main() {}

- name: bare-trait-object-in-2018
  expect: check-pass
  edition: 2018
  spec: [type.trait-object.syntax-edition2021]
  source: |
    fn call(action: &Fn(&u8) -> &u8) { action(&1); }
    fn main() {}

- name: bare-trait-object-in-2021
  expect: compile-fail
  edition: 2021
  spec: [type.trait-object.syntax-edition2021]
  source: |
    trait Shape {}
    fn draw(_: &Shape) {} //~ ERROR E0782
    fn main() {}

- name: missing-macro
  expect: compile-fail
  spec: [names.resolution.expansion.unresolved-invocations]
  source: |
    fn main() {
        absent!(); //~ ERROR
    }

- name: macro-by-path-before-its-definition
  expect: run-pass
  spec: [names.explicit.macro_export, macro.decl.scope.macro_export.export, paths.simple.intro]
  source: |
    fn main() {
        println!("{}", crate::late!());
    }
    mod deep {
        #[macro_export]
        macro_rules! late { () => { 11 }; }
    }
  stdout: |
    11

- name: self-of-a-trait-is-no-struct
  expect: compile-fail
  source: |
    trait Blank: Sized {
        fn blank() -> Self {
            Self {} //~ ERROR E0071
        }
    }
    fn main() {}
