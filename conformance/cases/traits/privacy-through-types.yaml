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
