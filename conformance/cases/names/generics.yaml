- name: parameters-are-in-scope-before-their-declaration
  expect: check-pass
  spec: [names.scopes.generic-parameters.order-independent, names.scopes.generic-parameters.param-list, names.scopes.generic-parameters.bounds, names.explicit.generics]
  source: |
    fn convert<'a: 'b, 'b, A: Into<B> + 'a, B>(value: A) -> B where B: 'b { value.into() }
    fn main() {}

- name: parameter-in-a-nested-item
  expect: compile-fail
  spec: [names.scopes.generic-parameters.inner-items, names.scopes.lifetimes.generic]
  source: |
    fn outer<'a, T, const N: usize>() {
        fn by_type(_: T) {} //~ ERROR E0401
        const SIZE: usize = N; //~ ERROR E0401
        struct Held(&'a u8); //~ ERROR E0401
    }
    fn main() {}

- name: nested-item-may-reuse-a-name
  expect: check-pass
  spec: [names.scopes.generic-parameters.shadow]
  source: |
    fn outer<'a, T>(_: &'a T) {
        fn inner<'a, T>(_: &'a T) {}
    }
    fn main() {}

- name: method-may-not-reuse-a-name
  expect: compile-fail
  spec: [names.scopes.generic-parameters.shadow]
  source: |
    struct Held<'a, T>(&'a T);
    impl<'a, T> Held<'a, T> {
        fn by_type<T>() {} //~ ERROR E0403
        fn by_lifetime<'a>() {} //~ ERROR E0496
    }
    fn main() {}

- name: duplicate-parameters
  expect: compile-fail
  spec: [items.generics.syntax.duplicate-params]
  source: |
    fn lifetimes<'a, 'a>() {} //~ ERROR E0403
    fn mixed<N, const N: usize>() {} //~ ERROR E0403
    fn main() {}

- name: special-lifetimes-cannot-be-declared
  expect: compile-fail
  spec: [names.scopes.lifetimes.special, items.generics.invalid-lifetimes]
  source: |
    fn forever<'static>() {} //~ ERROR E0262
    fn anonymous<'_>() {} //~ ERROR E0637
    fn main() {}

- name: undeclared-lifetime
  expect: compile-fail
  spec: [names.scopes.lifetimes.generic, names.implicit.lifetime-static]
  source: |
    struct Fine(&'static u8);
    struct Held(&'a u8); //~ ERROR E0261
    fn main() {}

- name: associated-const-sees-the-impl-lifetime
  expect: check-pass
  spec: [names.scopes.lifetimes.generic]
  source: |
    struct Held<'a>(&'a u8);
    impl<'a> Held<'a> {
        const NOTHING: Option<&'a u8> = None;
    }
    fn main() {}

- name: binder-on-a-predicate-covers-both-sides
  expect: check-pass
  spec: [names.scopes.lifetimes.higher-ranked, names.explicit.higher-ranked-bounds]
  source: |
    fn walk<T>() where for<'a> &'a T: IntoIterator<Item = &'a u8> {}
    fn main() {}

- name: binder-on-a-bound-covers-that-bound
  expect: compile-fail
  spec: [names.scopes.lifetimes.higher-ranked]
  source: |
    trait Sees<'a> {}
    fn look<T: for<'a> Sees<'a> + Sees<'a>>() {} //~ ERROR E0261
    fn main() {}

- name: nested-binders
  expect: compile-fail
  spec: [items.generics.where.higher-ranked-lifetimes]
  source: |
    trait Sees<'a, 'b> {}
    fn look<T>() where for<'a> T: for<'b> Sees<'a, 'b> {} //~ ERROR E0316
    fn main() {}

- name: default-mentions-a-later-parameter
  expect: compile-fail
  source: |
    struct Pair<A = B, B = u8>(A, B); //~ ERROR E0128
    fn main() {}

- name: default-mentions-self
  expect: compile-fail
  source: |
    struct Link<Next = Box<Self>>(Next); //~ ERROR E0735
    fn main() {}

- name: const-parameter-must-stand-alone
  expect: compile-fail
  spec: [items.generics.const.standalone]
  source: |
    fn fine<const N: usize>(_: [u8; N], _: [u8; { N }]) {}
    fn grown<const N: usize>(_: [u8; N + 1]) {} //~ ERROR
    fn main() {}

- name: const-parameter-type-is-closed
  expect: compile-fail
  spec: [items.generics.const.allowed-types]
  source: |
    fn sized<T, const N: T>() {} //~ ERROR E0770
    fn main() {}

- name: self-in-an-array-length
  expect: compile-fail
  spec: [const-eval.const-context.outer-generics]
  source: |
    struct Plain;
    impl Plain {
        const SIZE: usize = 2;
        fn fine(_: [u8; Self::SIZE]) {}
    }
    struct Generic<T>(T);
    impl<T> Generic<T> {
        const SIZE: usize = 2;
        fn open(_: [u8; Self::SIZE]) {} //~ ERROR
    }
    fn main() {}

- name: self-in-the-type-of-its-impl
  expect: compile-fail
  spec: [paths.qualifiers.type-self.impl]
  source: |
    struct Wrap<T>(T);
    impl Wrap<Self> {} //~ ERROR
    fn main() {}

- name: lifetime-in-a-repeat-count
  expect: compile-fail
  spec: [names.scopes.lifetimes.generic]
  source: |
    fn fill<'a>() {
        let _ = [0; size_of::<&'a u8>()]; //~ ERROR
    }
    fn main() {}

- name: impl-trait-in-the-bound-of-a-parameter
  expect: check-pass
  source: |
    fn drain<T: IntoIterator<Item = impl Copy>>(_: T) {}
    fn main() {
        drain(Some(1));
    }

- name: misplaced-impl-trait
  expect: compile-fail
  spec: [type.impl-trait.constraint]
  source: |
    struct Held(impl Copy); //~ ERROR E0562
    fn pointer(_: fn(impl Copy)) {} //~ ERROR E0562
    fn main() {
        let _: impl Copy = 1; //~ ERROR E0562
    }

- name: captured-placeholder-that-means-static
  expect: compile-fail
  since: "1.82"
  source: |
    fn label(_: &'static str) -> impl Sized + use<'_> {} //~ ERROR
    fn main() {}
