- name: simple-path-has-no-arguments
  expect: compile-fail
  spec: [paths.simple.syntax]
  source: |
    use std::vec::Vec::<u8>; //~ ERROR
    fn main() {}

- name: generic-arguments-empty-or-with-a-last-comma
  expect: run-pass
  spec: [paths.expr.syntax]
  source: |
    fn zero() -> u8 { 0 }
    fn main() {
        println!("{} {:?}", zero::<>(), ::std::option::Option::<u8,>::None);
    }
  stdout: |
    0 None

- name: qualified-type-needs-a-segment
  expect: compile-fail
  spec: [paths.qualified.syntax]
  source: |
    type Same = <u8 as Copy>; //~ ERROR
    fn main() {}

- name: qualified-paths-nest
  expect: run-pass
  spec: [paths.qualified.syntax]
  source: |
    fn main() {
        let zero = <<Vec<u8> as IntoIterator>::Item as Default>::default();
        println!("{zero} {}", <[u8]>::len(&[1, 2]));
    }
  stdout: |
    0 2

- name: restriction-to-a-path-needs-in
  expect: compile-fail
  spec: [vis.syntax]
  source: |
    mod outer {
        pub(outer) fn open() {} //~ ERROR E0704
    }
    fn main() {}

- name: item-of-a-block-has-no-path
  expect: compile-fail
  spec: [paths.canonical.non-canonical]
  source: |
    mod tools {
        pub fn build() {
            pub struct Scaffold;
        }
    }
    fn main() {
        let _ = tools::build::Scaffold; //~ ERROR E0433
    }

- name: each-item-declares-its-name
  expect: check-pass
  since: "1.82"
  spec: [names.explicit.item-decl, items.kinds, items.syntax]
  source: |
    mod kit {
        pub extern crate std as library;
        pub use self::Mode::Fast;
        pub fn start() {}
        pub type Size = u8;
        pub struct Tool;
        pub enum Mode { Fast }
        pub union Bits { pub all: u8 }
        pub const LIMIT: u8 = 1;
        pub static TOTAL: u8 = 2;
        pub trait Usable {}
        impl Usable for Tool {}
        unsafe extern "C" { pub fn foreign(); }
    }
    use kit::{Bits, Fast, LIMIT, Mode, Size, TOTAL, Tool, Usable, foreign, library, start};
    fn main() {}

- name: self-type-is-shadowed-like-a-name
  expect: run-pass
  spec: [names.scopes.self.intro]
  source: |
    struct Outer;
    impl Outer {
        const NAME: &str = "outer";
        fn names() -> [&'static str; 2] {
            struct Inner;
            impl Inner {
                const NAME: &str = "inner";
                fn name() -> &'static str { Self::NAME }
            }
            [Self::NAME, Inner::name()]
        }
    }
    fn main() {
        println!("{:?}", Outer::names());
    }
  stdout: |
    ["outer", "inner"]

- name: derive-brings-its-helper
  expect: compile-fail
  spec: [names.implicit.derive-helpers, names.scopes.derive.scope]
  source: |
    #[derive(Default)]
    enum Gear { #[default] Low }
    enum Lane {
        #[default] //~ ERROR
        Left,
    }
    fn main() {}

- name: helper-shadows-an-imported-attribute
  expect: run-pass
  spec: [names.scopes.derive.shadow]
  source: |
    use std::prelude::v1::test as default;
    #[derive(Debug, Default)]
    enum Gear { Low, #[default] High }
    fn main() {
        println!("{:?}", Gear::default());
    }
  stdout: |
    High

- name: no-std-takes-no-value
  expect: compile-fail
  spec: [names.preludes.extern.no_std.syntax]
  source: |
    #![no_std = "yes"] //~ ERROR E0565
    extern crate std;
    fn main() {}

- name: no-std-on-a-module-removes-nothing
  expect: check-pass
  spec: [names.preludes.extern.no_std.allowed-positions]
  source: |
    mod inner {
        #![no_std]
        pub fn names() -> Vec<String> { std::vec::Vec::new() }
    }
    fn main() {}

- name: no-implicit-prelude-takes-no-list
  expect: compile-fail
  spec: [names.preludes.no_implicit_prelude.syntax]
  source: |
    #[no_implicit_prelude(all)] //~ ERROR E0565
    mod bare {}
    fn main() {}

- name: attribute-imported-as-cfg
  expect: compile-fail
  spec: [names.resolution.expansion.macros.reserved-names]
  source: |
    use std::prelude::v1::test as cfg; //~ ERROR
    fn main() {}

- name: import-through-a-glob-and-an-outer-name
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.intro]
  source: |
    mod store { pub mod shelf { pub struct Jar; } }
    mod shelf { pub struct Jar; }
    fn main() {
        use store::*;
        use shelf::Jar; //~ ERROR E0659
    }
