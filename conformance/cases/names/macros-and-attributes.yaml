- name: lookup-order-of-macros
  expect: run-pass
  spec: [names.resolution.expansion.macros.intro, names.resolution.expansion.macros.visitation-order]
  source: |
    macro_rules! by_path { () => { "path" }; }
    use by_path as line;
    fn before() -> &'static str { line!() }
    macro_rules! line { () => { "textual" }; }
    mod other {
        pub fn prelude() -> bool { column!() > 0 }
    }
    fn main() {
        println!("{} {} {}", before(), line!(), other::prelude());
    }
  stdout: |
    path textual true

- name: call-waits-for-the-macro-that-makes-its-module
  expect: run-pass
  spec: [names.resolution.expansion.expansion-order-stability, names.resolution.expansion.intro]
  source: |
    fn main() {
        println!("{}", made::answer!());
    }
    macro_rules! make {
        () => {
            mod made {
                macro_rules! answer { () => { 8 }; }
                pub(crate) use answer;
            }
        };
    }
    make!();
  stdout: |
    8

- name: import-from-a-later-expansion-wins-over-the-prelude
  expect: run-pass
  spec: [names.resolution.expansion.expansion-order-stability]
  source: |
    use made::stringify;
    fn main() {
        println!("{}", stringify!());
    }
    macro_rules! make {
        () => {
            mod made {
                macro_rules! own { () => { "own" }; }
                pub(crate) use own as stringify;
            }
        };
    }
    make!();
  stdout: |
    own

- name: expansion-may-not-shadow-the-macro-that-made-it
  expect: compile-fail
  spec: [names.resolution.expansion.speculation]
  source: |
    mod tools {
        macro_rules! grow { () => { mod tools { pub(crate) use crate::tools::grow; } }; }
        pub(crate) use grow;
    }
    fn main() {
        tools::grow!(); //~ ERROR E0659
    }

- name: call-of-a-textual-macro-under-an-import
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.path-vs-textual-macro]
  source: |
    macro_rules! first { () => {}; }
    macro_rules! second { () => {}; }
    mod inner {
        use second as first;
        first!(); //~ ERROR E0659
    }
    fn main() {}

- name: glob-of-core-beside-the-prelude-panic
  expect: check-pass
  spec: [names.resolution.expansion.imports.ambiguity.panic-hack]
  source: |
    use core::prelude::v1::*;
    fn fail() { panic!("plain") }
    fn main() {}

- name: derive-can-be-renamed
  expect: check-pass
  spec: [names.implicit.prelude]
  source: |
    use std::clone::Clone as Duplicate;
    #[derive(Duplicate)]
    struct Sheet;
    fn copy(sheet: &Sheet) -> Sheet { sheet.clone() }
    fn main() {}

- name: function-like-macro-is-no-derive
  expect: compile-fail
  spec: [names.namespaces.sub-namespaces.intro]
  source: |
    #[derive(stringify)] //~ ERROR
    struct Sheet;
    fn main() {}

- name: tools-and-built-in-attributes-need-no-import
  expect: check-pass
  spec: [names.preludes.tool.intro, names.implicit.tool-attributes, names.implicit.builtin-attributes, names.implicit.lints]
  source: |
    #[rustfmt::skip]
    #[allow(dead_code, clippy::all)]
    #[inline]
    fn tidy() {}
    fn main() {}

- name: no-implicit-prelude-may-repeat
  expect: compile-fail
  spec: [names.preludes.no_implicit_prelude.duplicates]
  source: |
    #[no_implicit_prelude]
    #[no_implicit_prelude]
    mod bare {
        type Maybe = Option<u8>; //~ ERROR E0425
    }
    fn main() {}

- name: no-implicit-prelude-on-a-function-does-nothing
  expect: check-pass
  spec: [names.preludes.no_implicit_prelude.allowed-positions]
  source: |
    #[no_implicit_prelude]
    fn wrap() -> Option<u8> { Some(1) }
    fn main() {}

- name: receiver-is-hygienic
  expect: compile-fail
  spec: [macro.decl.hygiene.intro, paths.qualifiers.self-pat]
  source: |
    macro_rules! own_field {
        () => { self.0 }; //~ ERROR E0424
    }
    struct Cell(u8);
    impl Cell {
        fn get(&self) -> u8 { own_field!() }
    }
    fn main() {}

- name: parameters-of-one-name-from-two-contexts
  expect: run-pass
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! subtract { ($given:ident) => { fn subtract($given: u8, value: u8) -> u8 { $given - value } }; }
    subtract!(value);
    fn main() {
        println!("{}", subtract(5, 2));
    }
  stdout: |
    3

- name: generic-parameters-are-not-hygienic
  expect: check-pass
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! identity { ($type:ty) => { fn identity<T>(value: $type) -> T { value } }; }
    identity!(T);
    fn main() {}
