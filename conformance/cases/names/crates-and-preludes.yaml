- name: renamed-crate-joins-the-extern-prelude
  expect: check-pass
  spec: [items.extern-crate.as, items.extern-crate.extern-prelude, names.preludes.extern.intro, names.implicit.extern-prelude]
  source: |
    extern crate core as base;
    mod inner {
        pub const TOP: u8 = base::primitive::u8::MAX;
    }
    fn main() {}

- name: crate-below-the-root-stays-there
  expect: compile-fail
  spec: [items.extern-crate.namespace, items.extern-crate.extern-prelude]
  source: |
    mod inner {
        extern crate core as base;
        type Near = base::cmp::Ordering;
    }
    type Far = base::cmp::Ordering; //~ ERROR E0433
    fn main() {}

- name: alloc-needs-extern-crate
  expect: compile-fail
  spec: [names.preludes.extern.intro]
  source: |
    type Text = alloc::string::String; //~ ERROR E0433
    fn main() {}

- name: alloc-with-extern-crate
  expect: check-pass
  spec: [items.extern-crate.intro]
  source: |
    extern crate alloc;
    fn same(text: alloc::string::String) -> std::string::String { text }
    fn main() {}

- name: core-has-no-collections
  expect: compile-fail
  spec: [names.preludes.extern.core]
  source: |
    type Pair = core::option::Option<u8>;
    type List = core::vec::Vec<u8>; //~ ERROR E0433
    fn main() {}

- name: crate-self
  expect: check-pass
  spec: [items.extern-crate.self]
  source: |
    extern crate self as whole;
    fn top() {}
    mod inner {
        fn call() { whole::top() }
    }
    fn main() {}

- name: crate-self-needs-a-name
  expect: compile-fail
  spec: [items.extern-crate.self]
  source: |
    extern crate self; //~ ERROR
    fn main() {}

- name: crate-as-underscore
  expect: compile-fail
  spec: [items.extern-crate.underscore.intro]
  source: |
    extern crate alloc as _;
    type Text = alloc::string::String; //~ ERROR E0433
    fn main() {}

- name: unknown-crate
  expect: compile-fail
  spec: [items.extern-crate.lookup]
  source: |
    extern crate no_such_crate_anywhere; //~ ERROR E0463
    fn main() {}

- name: two-crates-of-one-name
  expect: compile-fail
  spec: [items.extern-crate.namespace]
  source: |
    extern crate core;
    extern crate alloc as core; //~ ERROR E0259
    fn main() {}

- name: crate-and-item-of-one-name
  expect: compile-fail
  spec: [items.extern-crate.namespace]
  source: |
    extern crate core;
    mod core {} //~ ERROR E0260
    fn main() {}

- name: crate-and-import-of-one-name
  expect: compile-fail
  spec: [items.extern-crate.namespace, items.use.restrictions.duplicate-name]
  source: |
    extern crate core;
    mod engine { pub mod core {} }
    use engine::core; //~ ERROR E0254
    fn main() {}

- name: core-cannot-be-imported-unannounced-in-2015
  expect: compile-fail
  edition: 2015
  spec: [names.preludes.extern.edition2018]
  source: |
    use core::cmp::Ordering; //~ ERROR E0433
    fn main() {}

- name: core-can-be-named-in-2015
  expect: check-pass
  edition: 2015
  spec: [names.preludes.extern.core, names.preludes.extern.std, names.implicit.stdlib]
  source: |
    mod inner {
        fn same(order: core::cmp::Ordering) -> std::cmp::Ordering { order }
    }
    fn main() {}

- name: std-is-a-member-of-the-root-in-2015
  expect: check-pass
  edition: 2015
  spec: [names.preludes.extern.no_std.edition2018]
  source: |
    type Order = crate::std::cmp::Ordering;
    fn main() {}

- name: std-is-no-member-of-the-root-in-2018
  expect: compile-fail
  edition: 2018
  spec: [names.preludes.extern.no_std.edition2018]
  source: |
    type Order = crate::std::cmp::Ordering; //~ ERROR E0433
    fn main() {}

- name: no-std-uses-the-core-prelude
  expect: compile-fail
  spec: [names.preludes.extern.no_std.intro, names.preludes.extern.no_std.module]
  source: |
    #![no_std]
    extern crate std;
    type Maybe = Option<u8>;
    type List = Vec<u8>; //~ ERROR E0425
    fn main() {}

- name: no-std-drops-the-macros-of-std
  expect: compile-fail
  spec: [names.preludes.macro_use.intro]
  source: |
    #![no_std]
    extern crate std;
    fn main() {
        assert_eq!(1, 1);
        println!(); //~ ERROR
    }

- name: macro-use-brings-them-back
  expect: run-pass
  spec: [names.preludes.macro_use.intro, names.explicit.macro_use, items.extern-crate.underscore.macro_use, names.preludes.extern.no_std.duplicates]
  source: |
    #![no_std]
    #![no_std]
    #[macro_use]
    extern crate std as _;
    fn main() {
        println!("linked");
    }
  stdout: |
    linked

- name: macro-use-below-the-root
  expect: compile-fail
  spec: [macro.decl.scope.macro_use.prelude]
  source: |
    mod inner {
        #[macro_use]
        extern crate core; //~ ERROR E0468
    }
    fn main() {}

- name: macro-use-of-a-missing-macro
  expect: compile-fail
  spec: [macro.decl.scope.macro_use.export]
  source: |
    #[macro_use(no_such_macro)] //~ ERROR E0469
    extern crate core;
    fn main() {}

- name: prelude-of-2018-lacks-try-from
  expect: compile-fail
  edition: 2018
  spec: [names.preludes.std.module]
  source: |
    fn narrow<T: TryFrom<u32>>() {} //~ ERROR E0405
    fn main() {}

- name: prelude-of-2021-has-try-from
  expect: check-pass
  edition: 2021
  spec: [names.preludes.std.module, names.preludes.std.intro, names.implicit.prelude]
  source: |
    fn narrow<T: TryFrom<u32>>() {}
    fn main() {}

- name: prelude-of-2021-lacks-future
  expect: compile-fail
  edition: 2021
  spec: [names.preludes.std.module]
  source: |
    fn wait<T: Future>() {} //~ ERROR E0405
    fn main() {}

- name: prelude-of-2024-has-future
  expect: check-pass
  edition: 2024
  spec: [names.preludes.std.module]
  source: |
    fn wait<T: Future + IntoFuture>() {}
    fn main() {}

- name: prelude-names-are-not-members
  expect: compile-fail
  spec: [names.preludes.intro, names.scopes.prelude.intro]
  source: |
    type Maybe = self::Option<u8>; //~ ERROR E0425
    fn main() {}

- name: item-shadows-the-prelude
  expect: run-pass
  spec: [names.scopes.items.shadow-prelude, names.scopes.prelude.shadow]
  source: |
    fn drop(amount: u8) -> u8 { amount - 1 }
    fn main() {
        struct bool(u8);
        let own: bool = bool(drop(3));
        println!("{}", own.0);
    }
  stdout: |
    2

- name: extern-prelude-shadows-std-prelude
  expect: check-pass
  spec: [names.scopes.prelude.layers]
  source: |
    extern crate core as Option;
    mod inner {
        type Order = Option::cmp::Ordering;
    }
    fn main() {}

- name: macro-may-not-replace-std
  expect: compile-fail
  source: |
    macro_rules! swap {
        () => { extern crate core as std; }; //~ ERROR
    }
    swap!();
    fn main() {}

- name: no-implicit-prelude-reaches-descendants
  expect: compile-fail
  spec: [names.preludes.no_implicit_prelude.intro, names.preludes.no_implicit_prelude.excluded-preludes]
  source: |
    #[no_implicit_prelude]
    mod bare {
        mod nested {
            fn wrap() { Some(1); } //~ ERROR E0425
            type Order = std::cmp::Ordering; //~ ERROR E0433
        }
    }
    fn main() {}

- name: no-implicit-prelude-keeps-primitives-and-global-paths
  expect: run-pass
  spec: [names.preludes.no_implicit_prelude.lang, names.preludes.lang.intro, names.implicit.primitive-types, names.preludes.no_implicit_prelude.implicitly-imported-macros]
  source: |
    #![no_implicit_prelude]
    fn main() {
        let flag: bool = true;
        assert!(flag);
        ::std::println!("{}", stringify!(kept));
    }
  stdout: |
    kept

- name: no-implicit-prelude-drops-macros
  expect: compile-fail
  edition: 2018
  spec: [names.preludes.no_implicit_prelude.edition2018]
  source: |
    #![no_implicit_prelude]
    fn main() {
        println!(); //~ ERROR
    }

- name: module-named-like-a-primitive
  expect: run-pass
  spec: [names.preludes.lang.entities]
  source: |
    mod u8 { pub const OWN: u8 = 1; }
    fn main() {
        let both: [u8; 2] = [u8::OWN, u8::MAX];
        println!("{both:?}");
    }
  stdout: |
    [1, 255]
