- name: glob-brings-a-rival-of-its-own-source
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-outer]
  source: |
    enum Signal { Signal, Noise }
    fn main() {
        use Signal::*; //~ ERROR E0659
    }

- name: glob-brings-a-rival-of-its-globbed-source
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-glob]
  source: |
    mod outer {
        pub mod layer {
            pub mod layer {}
        }
    }
    use outer::*;
    use self::layer::*; //~ ERROR E0659
    fn main() {}

- name: deriving-item-is-expanded-and-may-not-shadow-the-prelude
  expect: compile-fail
  source: |
    #[derive(Clone)]
    enum Result { Won, Lost }
    use Result::Won; //~ ERROR E0659
    fn main() {}

- name: deriving-item-that-shadows-the-prelude-is-imported-through-self
  expect: run-pass
  source: |
    #[derive(Debug)]
    enum Result { Won, Lost }
    use self::Result::Lost;
    fn main() {
        println!("{:?} {:?}", Result::Won, Lost);
    }
  stdout: |
    Won Lost

- name: macro-under-a-tool-attribute-may-not-shadow
  expect: compile-fail
  source: |
    macro_rules! depth { () => { 1 }; }
    #[rustfmt::skip]
    macro_rules! depth { () => { 2 }; }
    fn main() {
        depth!(); //~ ERROR E0659
    }

- name: import-of-a-macro-that-an-expansion-shadows
  expect: compile-fail
  spec: [names.resolution.expansion.macros.ambiguity.more-expanded-vs-outer]
  source: |
    macro_rules! pick { () => {}; }
    macro_rules! redefine { () => { macro_rules! pick { () => {}; } }; }
    redefine!();
    use pick as picked; //~ ERROR E0659
    fn main() {}

- name: expanded-extern-crate-shadows-the-standard-prelude
  expect: compile-fail
  source: |
    macro_rules! link { () => { extern crate core as Box; }; }
    link!();
    mod inner {
        fn stop() { Box::todo!() } //~ ERROR E0659
    }
    fn main() {}

- name: import-starts-at-a-type-parameter
  expect: compile-fail
  spec: [items.use.path.disallowed]
  source: |
    mod Shape { pub struct Round; }
    fn draw<Shape>() {
        use Shape::Round; //~ ERROR
    }
    fn main() {}

- name: import-names-a-variable-behind-an-item
  expect: compile-fail
  spec: [items.use.path.disallowed]
  source: |
    fn main() {
        let total = 1;
        {
            fn total() {}
            use {total as sum}; //~ ERROR
        }
    }

- name: import-passes-a-variable-named-like-its-prefix
  expect: run-pass
  source: |
    mod tally { pub fn next(n: u8) -> u8 { n + 1 } }
    fn main() {
        use tally::next as early;
        let tally = 4;
        use tally::next;
        println!("{}", next(early(tally)));
    }
  stdout: |
    6

- name: empty-braces-after-a-type
  expect: check-pass
  source: |
    struct Plain;
    type Alias = Plain;
    use {Alias::{}, Plain::{}, u16::{}};
    fn main() {}

- name: binding-named-like-two-globbed-functions
  expect: compile-fail
  spec: [names.resolution.expansion.imports.ambiguity.glob-vs-glob]
  source: |
    mod left { pub fn width() {} }
    mod right { pub fn width() {} }
    use left::*;
    use right::*;
    fn main() {
        let width = 3; //~ ERROR E0659
    }

- name: inner-item-binds-the-name-of-an-outer-const-parameter
  expect: run-pass
  source: |
    fn outer<const N: usize>() -> usize {
        fn doubled(N: usize) -> usize { N * 2 }
        doubled(N)
    }
    fn main() {
        println!("{}", outer::<4>());
    }
  stdout: |
    8

- name: tools-and-builtin-attributes-can-be-imported
  expect: check-pass
  spec: [names.preludes.tool.intro]
  source: |
    pub use cold as chilly;
    use clippy as linter;
    use inline;
    #[inline]
    fn main() {}

- name: builtin-attribute-used-through-an-import
  expect: compile-fail
  source: |
    use cold as chilly;
    #[chilly] //~ ERROR
    fn main() {}

- name: tool-used-through-an-import
  expect: compile-fail
  source: |
    use rustfmt as tidy;
    #[tidy::skip] //~ ERROR
    fn main() {}

- name: tool-is-out-of-scope-without-the-prelude
  expect: compile-fail
  spec: [attributes.tool.prelude]
  source: |
    #[no_implicit_prelude]
    mod bare {
        #[rustfmt::skip] //~ ERROR E0433
        fn kept() {}
    }
    fn main() {}

- name: builtin-attribute-as-a-value
  expect: compile-fail
  source: |
    fn main() {
        drop(path); //~ ERROR E0423
    }

- name: derives-are-known-by-meaning-not-by-name
  expect: run-pass
  source: |
    use std::clone::Clone as Copy;
    use std::default::Default as Usual;
    #[derive(Copy, Usual, Debug)]
    enum Note { Text(String), #[default] Blank }
    fn main() {
        println!("{:?} {:?}", Note::Text("a".into()).clone(), Note::default());
    }
  stdout: |
    Text("a") Blank

- name: import-of-an-expanded-macro-that-shadows-the-prelude
  expect: compile-fail
  spec: [names.resolution.expansion.macros.ambiguity.more-expanded-vs-outer]
  source: |
    macro_rules! define { () => { macro_rules! matches { () => {}; } }; }
    define!();
    use matches as own; //~ ERROR E0659
    fn main() {}
