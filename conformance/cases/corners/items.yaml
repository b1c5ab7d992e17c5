- name: binder-defers-a-false-bound
  expect: check-pass
  source: |
    fn twice(text: String) where for<'a> String: Copy {
        drop(text);
        drop(text);
    }
    fn main() {}

- name: self-constructor-in-a-nested-function
  expect: run-pass
  source: |
    struct Count(u8);
    impl Count {
        fn show() {
            fn inner() -> u8 {
                Self(4).0
            }
            println!("{}", inner());
        }
    }
    fn main() {
        Count::show();
    }
  stdout: |
    4

- name: shared-reference-never-dereferences-mutably
  expect: compile-fail
  source: |
    struct Local;
    impl std::ops::DerefMut for &Local { //~ ERROR E0751
        fn deref_mut(&mut self) -> &mut Local {
            unimplemented!()
        }
    }
    fn main() {}

- name: private-glob-makes-a-public-one-ambiguous
  expect: compile-fail
  source: |
    mod left {
        pub struct Item;
    }
    mod right {
        pub struct Item;
    }
    mod both {
        pub use crate::left::*;
        use crate::right::*;
    }
    use both::*;
    fn take(_: Item) {} //~ ERROR E0659
    fn main() {}

- name: caller-location-in-a-macro-is-the-call
  expect: run-pass
  source: |
    macro_rules! here {
        () => {
            std::panic::Location::caller().line()
        };
    }
    fn main() {
        assert_eq!(here!(), line!());
    }

- name: module-hides-a-tool
  expect: compile-fail
  source: |
    mod rustfmt {}
    #[rustfmt::skip] //~ ERROR E0433
    fn main() {}

- name: do-yeet-is-unstable
  expect: compile-fail
  source: |
    fn give_up() -> Option<u8> {
        do yeet //~ ERROR E0658
    }
    fn main() {}
