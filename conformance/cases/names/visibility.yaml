- name: items-are-private-by-default
  expect: compile-fail
  spec: [vis.default, vis.usage]
  source: |
    mod vault { fn open() {} }
    fn main() {
        vault::open(); //~ ERROR E0603
    }

- name: variants-and-trait-items-are-public
  expect: check-pass
  spec: [vis.default]
  source: |
    mod kit {
        pub enum Mode { Fast { level: u8 } }
        pub trait Named { const NAME: char = 'k'; }
        impl Named for Mode {}
    }
    fn main() {
        let _ = kit::Mode::Fast { level: 1 };
        let _ = <kit::Mode as kit::Named>::NAME;
    }

- name: every-module-on-the-way-must-be-visible
  expect: compile-fail
  spec: [vis.access]
  source: |
    mod outer {
        mod closed { pub fn open() {} }
    }
    fn main() {
        outer::closed::open(); //~ ERROR E0603
    }

- name: descendants-see-private-items
  expect: check-pass
  spec: [vis.access, vis.privacy]
  source: |
    mod outer {
        fn secret() {}
        mod sibling { pub fn shared() {} }
        mod child {
            mod grandchild {
                fn call() {
                    crate::outer::secret();
                    crate::outer::sibling::shared();
                }
            }
        }
    }
    fn main() {}

- name: private-item-cannot-be-imported
  expect: compile-fail
  spec: [vis.usage]
  source: |
    mod vault { struct Key; }
    use vault::Key; //~ ERROR E0603
    fn main() {}

- name: import-is-private
  expect: compile-fail
  spec: [items.use.visibility.intro]
  source: |
    mod middle { use std::cmp::Ordering; }
    type Order = middle::Ordering; //~ ERROR E0603
    fn main() {}

- name: reexport-opens-a-private-module
  expect: check-pass
  spec: [vis.reexports.intro, vis.reexports.private-item, items.use.visibility.intro]
  source: |
    mod facade {
        mod detail { pub fn work() {} }
        pub use self::detail::work;
    }
    fn main() {
        facade::work();
    }

- name: reexport-of-a-private-value
  expect: compile-fail
  spec: [items.use.visibility.intro]
  source: |
    mod inner { pub(crate) fn work() {} }
    pub use inner::work; //~ ERROR E0364
    fn main() {}

- name: reexport-of-a-private-module
  expect: compile-fail
  spec: [items.use.visibility.intro]
  source: |
    mod inner {}
    pub use inner as opened; //~ ERROR E0365
    fn main() {}

- name: reexport-of-an-unexported-macro
  expect: compile-fail
  spec: [macro.decl.scope.path-based.visibility]
  source: |
    macro_rules! local { () => {}; }
    pub use local as opened; //~ ERROR E0364
    fn main() {}

- name: restricted-visibilities
  expect: compile-fail
  spec: [vis.scoped.intro, vis.scoped.crate, vis.scoped.super, vis.scoped.self, vis.scoped.in]
  source: |
    mod a {
        pub mod b {
            pub mod c {
                pub(crate) fn to_crate() {}
                pub(in crate::a) fn to_a() {}
                pub(super) fn to_b() {}
                pub(self) fn to_c() {}
            }
            fn in_b() {
                c::to_b();
                c::to_c(); //~ ERROR E0603
            }
        }
        fn in_a() {
            b::c::to_a();
            b::c::to_b(); //~ ERROR E0603
        }
    }
    fn main() {
        a::b::c::to_crate();
        a::b::c::to_a(); //~ ERROR E0603
    }

- name: restriction-to-a-sibling
  expect: compile-fail
  spec: [vis.scoped.in]
  source: |
    mod sibling {}
    mod own {
        pub(in crate::sibling) fn work() {} //~ ERROR E0742
    }
    fn main() {}

- name: restriction-to-an-enum
  expect: compile-fail
  spec: [vis.scoped.in]
  source: |
    enum Place {}
    pub(in crate::Place) fn work() {} //~ ERROR E0577
    fn main() {}

- name: relative-restriction-in-2018
  expect: compile-fail
  edition: 2018
  spec: [vis.scoped.edition2018]
  source: |
    mod own {
        pub(in own) fn work() {} //~ ERROR
    }
    fn main() {}

- name: relative-restriction-in-2015
  expect: check-pass
  edition: 2015
  spec: [vis.scoped.edition2018]
  source: |
    mod own {
        pub mod deep {
            pub(in own) fn work() {}
        }
        fn call() { deep::work() }
    }
    fn main() {}

- name: private-field-hides-the-constructor
  expect: compile-fail
  spec: [vis.default]
  source: |
    mod bank { pub struct Coin(u8); }
    fn main() {
        bank::Coin(1); //~ ERROR E0603
    }

- name: import-leaves-a-private-constructor-behind
  expect: compile-fail
  spec: [vis.default, items.use.path.namespace]
  source: |
    mod bank { pub struct Coin(u8); }
    use bank::Coin;
    fn keep(coin: Coin) -> Coin { coin }
    fn mint() -> Coin { Coin(1) } //~ ERROR E0423
    fn main() {}

- name: private-type-as-associated-type
  expect: compile-fail
  source: |
    struct Hidden;
    pub struct Shown;
    pub trait Holds { type Held; }
    impl Holds for Hidden { type Held = Hidden; }
    impl Holds for Shown {
        type Held = Option<Hidden>; //~ ERROR E0446
    }
    fn main() {}

- name: private-alias-is-seen-through
  expect: check-pass
  source: |
    type Hidden = u8;
    pub struct Shown;
    pub trait Holds { type Held; }
    impl Holds for Shown { type Held = Hidden; }
    fn main() {}

- name: alias-does-not-lend-a-private-trait-to-a-field
  expect: compile-fail
  source: |
    mod inner {
        trait Hidden {}
        pub type Object = Box<dyn Hidden>;
    }
    struct Holder {
        object: inner::Object, //~ ERROR
    }
    fn main() {}

- name: projection-through-a-private-supertrait
  expect: compile-fail
  since: "1.74"
  source: |
    mod store {
        trait Sealed { type Key; }
        pub trait Table: Sealed {}
        pub trait Indexed { type By; }
        impl<T: Table> Indexed for [T] {
            type By = T::Key; //~ ERROR E0446
            //~| ERROR E0446
        }
    }
    fn main() {}
