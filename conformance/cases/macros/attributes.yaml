- name: macro-use-on-a-function-exports-nothing
  expect: compile-fail
  spec: [macro.decl.scope.macro_use.allowed-positions]
  source: |
    #[macro_use]
    fn define() {
        macro_rules! local { () => {} }
    }
    fn main() {
        local!(); //~ ERROR
    }

- name: macro-use-of-this-crate
  expect: compile-fail
  spec: [macro.decl.scope.macro_use.extern-crate-self]
  source: |
    #[macro_use] //~ ERROR
    extern crate self as this;
    fn main() {}

- name: macro-use-lists-add-up
  expect: run-pass
  spec: [macro.decl.scope.macro_use.duplicates]
  source: |
    #![no_std]
    #[macro_use(vec)]
    #[macro_use(println)]
    extern crate std;
    fn main() {
        println!("{:?}", vec![1, 2]);
    }
  stdout: |
    [1, 2]

- name: macro-use-list-with-a-value
  expect: compile-fail
  spec: [macro.decl.scope.macro_use.syntax]
  source: |
    #[macro_use(vec = "list")] //~ ERROR E0565
    extern crate std as library;
    fn main() {}

- name: macro-export-with-a-value
  expect: compile-fail
  spec: [macro.decl.scope.macro_export.syntax]
  source: |
    #[macro_export = "all"] //~ ERROR E0539
    macro_rules! shared { () => {} }
    fn main() {}

- name: macro-export-on-a-module-exports-nothing
  expect: compile-fail
  spec: [macro.decl.scope.macro_export.allowed-positions]
  source: |
    #[macro_export]
    mod kit {
        macro_rules! tool { () => {} }
    }
    fn main() {
        crate::tool!(); //~ ERROR E0433
    }

- name: second-macro-export-has-no-effect
  expect: run-pass
  divergence: last-macro-export-wins
  spec: [macro.decl.scope.macro_export.duplicates]
  source: |
    macro_rules! helper { () => { 7 } }
    #[macro_export]
    #[macro_export(local_inner_macros)]
    macro_rules! shared { () => { helper!() } }
    fn main() {
        println!("{}", shared!());
    }
  stdout: |
    7

- name: macro-use-brings-exported-macros
  expect: run-pass
  spec: [macro.decl.scope.macro_export.macro_use]
  source: |
    #![no_std]
    extern crate std;
    #[macro_use]
    extern crate alloc;
    fn main() {
        std::println!("{}", format!("{:?}", vec![0; 2]));
    }
  stdout: |
    [0, 0]

- name: doc-comment-reaches-a-macro-as-an-attribute
  expect: run-pass
  spec: [macro.proc.token.doc-comment]
  source: |
    macro_rules! text { (#[doc = $text:literal]) => { $text } }
    fn main() {
        let text = text! {
            /// a \n note
        };
        println!("{text:?}");
    }
  stdout: |
    " a \\n note"

- name: what-one-token-tree-is
  expect: run-pass
  spec: [macro.proc.token.macro_rules]
  source: |
    macro_rules! count { ($($tree:tt)*) => { [$(stringify!($tree)),*].len() } }
    fn main() {
        println!("{} {} {} {}", count!(<<=), count!('a), count!(-1), count!((a b)));
    }
  stdout: |
    1 1 2 1

- name: procedural-macro-in-a-binary
  expect: compile-fail
  spec: [macro.proc.def]
  source: |
    extern crate proc_macro;
    #[proc_macro] //~ ERROR
    pub fn same(input: proc_macro::TokenStream) -> proc_macro::TokenStream { input }
    fn main() {}

- name: macro-use-list-with-a-path
  expect: compile-fail
  spec: [macro.decl.scope.macro_use.syntax]
  source: |
    #[macro_use(macros::vec)] //~ ERROR E0539
    extern crate std as library;
    fn main() {}
