- name: function-like-macro-with-a-list
  expect: compile-fail
  spec: [macro.proc.proc_macro.syntax]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro(same)] //~ ERROR E0565
    pub fn same(input: TokenStream) -> TokenStream { input }

- name: function-like-macro-is-private
  expect: compile-fail
  spec: [macro.proc.proc_macro.allowed-positions]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro]
    fn same(input: TokenStream) -> TokenStream { input } //~ ERROR

- name: function-like-macro-marked-twice
  expect: compile-fail
  spec: [macro.proc.proc_macro.duplicates]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro] //~ ERROR
    #[proc_macro] //~ ERROR
    pub fn same(input: TokenStream) -> TokenStream { input }

- name: macro-is-not-used-in-its-own-crate
  expect: compile-fail
  spec: [macro.proc.def, macro.proc.proc_macro.namespace]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro]
    pub fn same(input: TokenStream) -> TokenStream { input }
    same!(); //~ ERROR

- name: derive-without-a-name
  expect: compile-fail
  spec: [macro.proc.derive.syntax]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro_derive] //~ ERROR E0539
    pub fn same(input: TokenStream) -> TokenStream { input }

- name: derive-below-the-root
  expect: compile-fail
  spec: [macro.proc.derive.allowed-positions]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    mod inner {
        use super::TokenStream;
        #[proc_macro_derive(Same)]
        pub fn same(input: TokenStream) -> TokenStream { input } //~ ERROR
    }

- name: derive-marked-twice
  expect: compile-fail
  spec: [macro.proc.derive.duplicates]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro_derive(Same)] //~ ERROR
    #[proc_macro_derive(Alike, attributes(note))] //~ ERROR
    pub fn same(input: TokenStream) -> TokenStream { input }

- name: derive-name-is-taken
  expect: compile-fail
  spec: [macro.proc.derive.namespace]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro]
    pub fn same(input: TokenStream) -> TokenStream { input }
    #[proc_macro_derive(same)] //~ ERROR E0428
    pub fn derive(input: TokenStream) -> TokenStream { input }

- name: attribute-macro-with-a-value
  expect: compile-fail
  spec: [macro.proc.attribute.syntax]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro_attribute = "keep"] //~ ERROR E0565
    pub fn keep(_: TokenStream, item: TokenStream) -> TokenStream { item }

- name: attribute-macro-with-one-parameter
  expect: compile-fail
  spec: [macro.proc.attribute.allowed-positions]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro_attribute]
    pub fn same(input: TokenStream) -> TokenStream { input } //~ ERROR

- name: attribute-macro-marked-twice
  expect: compile-fail
  spec: [macro.proc.attribute.duplicates]
  flags: --crate-type proc-macro
  source: |
    extern crate proc_macro;
    use proc_macro::TokenStream;
    #[proc_macro_attribute] //~ ERROR
    #[proc_macro_attribute] //~ ERROR
    pub fn keep(_: TokenStream, item: TokenStream) -> TokenStream { item }
