- name: modules-nest
  expect: run-pass
  spec: [items.mod.intro, items.mod.def, items.mod.nesting, names.scopes.items.module]
  source: |
    fn main() {
        println!("{}", a::b::c::depth());
    }
    mod a {
        pub mod b {
            pub mod c {
                pub fn depth() -> u8 { LATER }
                const LATER: u8 = 3;
            }
        }
    }
  stdout: |
    3

- name: outer-items-are-not-in-scope
  expect: compile-fail
  spec: [names.scopes.items.nested-modules]
  source: |
    fn helper() {}
    mod child {
        fn call() { helper() } //~ ERROR E0425
    }
    fn main() {}

- name: module-and-type-of-one-name
  expect: compile-fail
  spec: [items.mod.namespace, items.mod.multiple-items]
  source: |
    mod shape {}
    struct shape {} //~ ERROR E0428
    fn main() {}

- name: module-and-function-of-one-name
  expect: check-pass
  spec: [items.mod.namespace, names.namespaces.kinds]
  source: |
    mod shape { pub fn sides() {} }
    fn shape() { shape::sides() }
    fn main() {}

- name: unit-struct-and-function-of-one-name
  expect: compile-fail
  spec: [items.struct.unit, names.scopes.items.duplicate]
  source: |
    struct marker;
    fn marker() {} //~ ERROR E0428
    fn main() {}

- name: duplicate-in-a-block
  expect: compile-fail
  spec: [names.scopes.items.duplicate]
  source: |
    fn main() {
        const LIMIT: u8 = 1;
        static LIMIT: u8 = 2; //~ ERROR E0428
    }

- name: duplicate-variant
  expect: compile-fail
  spec: [names.scopes.items.duplicate]
  source: |
    enum Tide {
        High,
        High { metres: u8 }, //~ ERROR E0428
    }
    fn main() {}

- name: duplicate-trait-item
  expect: compile-fail
  spec: [names.scopes.associated-items.duplicate]
  source: |
    trait Gauge {
        const LEVEL: u8;
        fn LEVEL(); //~ ERROR E0428
    }
    fn main() {}

- name: duplicate-item-in-trait-impl
  expect: compile-fail
  spec: [names.scopes.associated-items.duplicate]
  source: |
    trait Gauge { fn read(); }
    impl Gauge for () {
        fn read() {}
        fn read() {} //~ ERROR E0201
    }
    fn main() {}

- name: impl-items-must-be-in-the-trait
  expect: compile-fail
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Empty {}
    impl Empty for () {
        fn extra() {} //~ ERROR E0407
        type Extra = (); //~ ERROR E0437
        const EXTRA: u8 = 0; //~ ERROR E0438
    }
    fn main() {}

- name: impl-item-of-the-wrong-kind
  expect: compile-fail
  spec: [items.impl.trait.def-requirement]
  source: |
    trait Gauge { fn level() {} }
    impl Gauge for () {
        const level: u8 = 0; //~ ERROR E0323
    }
    fn main() {}

- name: associated-items-are-not-in-scope
  expect: compile-fail
  spec: [names.scopes.associated-items.scope]
  source: |
    struct Dial;
    impl Dial {
        const STEPS: u8 = 4;
        fn steps() -> u8 { STEPS } //~ ERROR E0425
    }
    fn main() {}

- name: fields-are-not-in-scope
  expect: compile-fail
  spec: [names.namespaces.without.fields]
  source: |
    struct Dial { angle: u8 }
    impl Dial {
        fn read(&self) -> u8 { angle } //~ ERROR E0425
    }
    fn main() {}

- name: one-name-in-every-namespace
  expect: run-pass
  since: "1.65"
  spec: [names.namespaces.intro, names.namespaces.kinds]
  source: |
    struct echo { echo: u8 }
    macro_rules! echo { () => { 6 }; }
    fn echo<'echo>(echo: &'echo echo) -> u8 {
        'echo: { break 'echo echo.echo + echo!() }
    }
    fn main() {
        println!("{}", echo(&echo { echo: 1 }));
    }
  stdout: |
    7

- name: macro-and-derive-of-one-name
  expect: check-pass
  spec: [names.namespaces.sub-namespaces.intro]
  source: |
    macro_rules! Clone { () => { 1 }; }
    #[derive(Clone)]
    struct Pair(u8);
    fn main() {
        Pair(Clone!()).clone();
    }

- name: block-item-ends-with-its-block
  expect: compile-fail
  spec: [names.scopes.items.statement]
  source: |
    fn main() {
        {
            early();
            fn early() {}
        }
        early(); //~ ERROR E0425
    }

- name: self-in-a-block-means-the-module
  expect: run-pass
  spec: [paths.qualifiers.mod-self.intro]
  source: |
    fn place() -> &'static str { "module" }
    fn main() {
        fn place() -> &'static str { "block" }
        mod inside {
            pub fn parent() -> &'static str { super::place() }
        }
        println!("{} {} {}", place(), self::place(), inside::parent());
    }
  stdout: |
    block module module

- name: unsafe-module
  expect: compile-fail
  spec: [items.mod.unsafe]
  source: |
    unsafe mod risky {} //~ ERROR
    fn main() {}

- name: associated-items-made-by-macros
  expect: run-pass
  spec: [names.explicit.macro-invocation]
  source: |
    macro_rules! getter { ($name:ident $value:expr) => { fn $name() -> u8 { $value } }; }
    trait Measured {
        getter!(width 1);
        getter!(height 2);
    }
    struct Tile;
    impl Measured for Tile { getter!(height 3); }
    impl Tile { getter!(depth 4); }
    fn main() {
        println!("{} {} {}", Tile::width(), Tile::height(), Tile::depth());
    }
  stdout: |
    1 3 4

- name: module-takes-inner-and-outer-attributes
  expect: run-pass
  since: "1.88"
  spec: [items.mod.attributes.intro, items.mod.attributes.supported]
  source: |
    #[cfg(false)]
    mod choice { pub const PICK: u8 = 1; }
    mod choice {
        #![cfg(false)]
        pub const PICK: u8 = 2;
    }
    #[deprecated]
    mod choice {
        #![allow(unused)]
        pub const PICK: u8 = 3;
    }
    fn main() {
        println!("{}", choice::PICK);
    }
  stdout: |
    3

- name: missing-main
  expect: compile-fail
  spec: [crate.main.executable]
  source: |
    mod inner { pub fn main() {} } //~ ERROR E0601
