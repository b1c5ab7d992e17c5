- name: associated-type-of-a-sealed-supertrait
  expect: compile-fail
  source: |
    mod sealed {
        trait Inner { type Part; }
        pub trait Outer: Inner {}
    }
    fn take<T: sealed::Outer>(_: T::Part) {} //~ ERROR E0624
    fn main() {}

- name: alias-brings-private-type-into-a-field
  expect: compile-fail
  since: "1.74"
  source: |
    mod inner {
        struct Secret;
        pub type Secrets = Vec<Secret>;
    }
    struct Holder(inner::Secrets); //~ ERROR
    fn main() {}

- name: private-type-in-a-named-signature
  expect: compile-fail
  since: "1.74"
  source: |
    mod vault {
        struct Key;
        pub fn find() -> Option<Key> {
            None
        }
    }
    fn main() {
        let _ = vault::find; //~ ERROR
    }

- name: private-trait-in-an-opaque-result
  expect: compile-fail
  since: "1.74"
  source: |
    mod vault {
        trait Opens {}
        impl Opens for u8 {}
        pub fn key() -> impl Opens {
            1u8
        }
    }
    fn main() {
        vault::key(); //~ ERROR
    }

- name: private-type-before-a-constant
  expect: compile-fail
  since: "1.74"
  source: |
    mod vault {
        struct Key;
        impl Key {
            pub const TEETH: u8 = 5;
        }
        pub type Handle = Key;
    }
    fn main() {
        let _ = vault::Handle::TEETH; //~ ERROR
    }

- name: private-type-that-normalises-away
  expect: compile-fail
  since: "1.74"
  source: |
    mod vault {
        struct Key;
        pub type Handle = Key;
        impl Iterator for Key {
            type Item = u8;
            fn next(&mut self) -> Option<u8> {
                None
            }
        }
    }
    fn main() {
        let _: <vault::Handle as Iterator>::Item = 1; //~ ERROR
    }

- name: private-type-in-a-fieldless-struct-bound
  expect: compile-fail
  since: "1.74"
  source: |
    mod vault {
        struct Key;
        pub type Handle = Key;
    }
    struct Door where vault::Handle: Sized; //~ ERROR
    fn main() {}

- name: private-type-as-a-default-or-in-a-length
  expect: check-pass
  since: "1.74"
  source: |
    mod vault {
        struct Key;
        pub type Handle = Key;
    }
    struct Ring<T = vault::Handle>(T);
    fn blanks() -> [u8; std::mem::size_of::<vault::Handle>()] {
        []
    }
    fn main() {}

- name: private-bound-on-a-generic-associated-type
  expect: compile-fail
  since: "1.65"
  source: |
    mod vault {
        trait Opens {}
        pub trait Locks {
            type Lock<K: Opens>; //~ ERROR E0446
        }
    }
    fn main() {}
