- name: use-before-definition
  expect: compile-fail
  spec: [macro.decl.scope.textual.intro]
  source: |
    const N: u8 = later!(); //~ ERROR
    macro_rules! later { () => { 1 } }
    fn main() {}

- name: later-definition-shadows
  expect: run-pass
  spec: [macro.decl.scope.textual.shadow]
  source: |
    macro_rules! tone { () => { "low" } }
    fn main() {
        let first = tone!();
        let second = {
            macro_rules! tone { () => { "high" } }
            tone!()
        };
        println!("{first} {second} {}", tone!());
    }
  stdout: |
    low high low

- name: scope-ends-with-the-module
  expect: compile-fail
  spec: [macro.decl.scope.textual.intro]
  source: |
    mod inner { macro_rules! local { () => {} } }
    local!(); //~ ERROR
    fn main() {}

- name: macro-use-extends-the-scope
  expect: run-pass
  spec: [macro.decl.scope.macro_use.mod-decl, macro.decl.scope.macro_use.intro]
  source: |
    #[macro_use]
    mod outer {
        mod inner {
            #![macro_use]
            macro_rules! five { () => { 5 } }
        }
    }
    fn main() {
        println!("{}", five!());
    }
  stdout: |
    5

- name: macro-use-on-a-module-takes-no-names
  expect: compile-fail
  spec: [macro.decl.scope.macro_use.syntax]
  source: |
    #[macro_use(five)] //~ ERROR
    mod numbers {}
    fn main() {}

- name: exported-macro-lives-at-the-root
  expect: run-pass
  spec: [macro.decl.scope.macro_export.path-based, macro.decl.scope.macro_export.intro, macro.decl.scope.path-based.intro]
  source: |
    fn main() {
        println!("{} {}", nine!(), crate::nine!());
    }
    mod deep {
        #[macro_export]
        macro_rules! nine { () => { 9 } }
    }
  stdout: |
    9 9

- name: exported-macro-is-not-in-its-module
  expect: compile-fail
  spec: [macro.decl.scope.macro_export.path-based]
  source: |
    mod deep {
        #[macro_export]
        macro_rules! nine { () => { 9 } }
    }
    const N: u8 = deep::nine!(); //~ ERROR E0433
    fn main() {}

- name: two-exports-share-a-name
  expect: compile-fail
  spec: [macro.decl.scope.macro_export.path-based]
  source: |
    mod a { #[macro_export] macro_rules! twin { () => {} } }
    mod b { #[macro_export] macro_rules! twin { () => {} } } //~ ERROR E0428
    fn main() {}

- name: import-gives-a-path
  expect: run-pass
  spec: [macro.decl.scope.path.reexport, macro.decl.scope.intro]
  source: |
    fn main() {
        use tools::*;
        println!("{} {}", tools::half!(8), half!(6));
    }
    mod tools {
        macro_rules! halve { ($n:expr) => { $n / 2 } }
        pub(crate) use halve as half;
    }
  stdout: |
    4 3

- name: unexported-macro-cannot-be-public
  expect: compile-fail
  spec: [macro.decl.scope.path-based.visibility]
  source: |
    macro_rules! shy { () => {} }
    pub use shy as bold; //~ ERROR E0364
    fn main() {}

- name: textual-scope-comes-first
  expect: run-pass
  spec: [macro.decl.scope.unqualified, macro.decl.scope.textual.shadow.path-based]
  source: |
    mod store {
        macro_rules! by_path { () => { "path" } }
        pub(crate) use by_path;
    }
    use store::by_path as source;
    fn main() {
        let before = source!();
        macro_rules! source { () => { "text" } }
        println!("{before} {} {}", source!(), self::source!());
    }
  stdout: |
    path text path

- name: local-inner-macros
  expect: run-pass
  spec: [macro.decl.scope.macro_export.local_inner_macros]
  source: |
    #[macro_export]
    macro_rules! base { () => { 1 } }
    #[macro_export(local_inner_macros)]
    macro_rules! anchored { () => { base!() } }
    macro_rules! drifting { () => { base!() } }
    fn main() {
        macro_rules! base { () => { 2 } }
        println!("{} {}", anchored!(), drifting!());
    }
  stdout: |
    1 2

- name: expansion-supplies-a-path-used-earlier
  expect: run-pass
  spec: [macro.invocation.name-resolution, names.resolution.expansion.expansion-order-stability]
  source: |
    const N: u8 = made::eight!();
    macro_rules! make { () => { mod made { macro_rules! eight { () => { 8 } } pub(crate) use eight; } } }
    make!();
    fn main() {
        println!("{N}");
    }
  stdout: |
    8

- name: expanded-definition-may-not-shadow
  expect: compile-fail
  spec: [names.resolution.expansion.macros.ambiguity.more-expanded-vs-outer]
  source: |
    macro_rules! value { () => { 1 } }
    macro_rules! redefine { () => { macro_rules! value { () => { 2 } } } }
    redefine!();
    const N: u8 = value!(); //~ ERROR E0659
    fn main() {}

- name: macro-named-as-a-builtin-attribute-cannot-be-imported
  expect: compile-fail
  source: |
    macro_rules! warn {
        () => {};
    }
    use warn as caution; //~ ERROR E0659
    fn main() {}
