- name: too-many-arguments
  expect: compile-fail
  source: |
    struct Pair<A>(A);
    fn take(_: Pair<u8, u16>) {} //~ ERROR E0107
    fn main() {}

- name: default-overridden
  expect: check-pass
  source: |
    struct Pair<A, B = A>(A, B);
    fn take(_: Pair<u8, u16>) {}
    fn main() {}

- name: too-few-arguments
  expect: compile-fail
  source: |
    struct Pair<A, B>(A, B);
    fn take(_: Pair<u8>) {} //~ ERROR E0107
    fn main() {}

- name: default-filled-in
  expect: check-pass
  source: |
    struct Pair<A, B = A>(A, B);
    fn take(_: Pair<u8>) {}
    fn main() {}

- name: argument-for-impl-trait
  expect: compile-fail
  spec: [paths.expr.impl-trait-params]
  source: |
    fn take<T>(_: impl Copy) {}
    fn main() {
        take::<u8, u8>(1u8); //~ ERROR E0107
    }

- name: argument-beside-impl-trait
  expect: check-pass
  spec: [paths.expr.impl-trait-params]
  source: |
    fn take<T>(_: impl Copy) {}
    fn main() {
        take::<u8>(1u8);
    }

- name: late-bound-argument
  expect: compile-fail
  source: |
    fn take<'a>(_: &'a u8) {}
    fn main() {
        take::<'static>(&1); //~ ERROR E0794
    }

- name: early-bound-argument
  expect: check-pass
  source: |
    fn take<'a: 'a>(_: &'a u8) {}
    fn main() {
        take::<'static>(&1);
    }

- name: type-for-constant
  expect: compile-fail
  spec: [items.generics.const.argument.const-expr]
  source: |
    struct Row<const N: usize>;
    type WIDTH = u8;
    fn take(_: Row<WIDTH>) {} //~ ERROR E0747
    fn main() {}

- name: constant-for-constant
  expect: check-pass
  spec: [items.generics.const.argument.const-expr]
  source: |
    struct Row<const N: usize>;
    const WIDTH: usize = 2;
    fn take(_: Row<WIDTH>) {}
    fn main() {}

- name: argument-on-parameter
  expect: compile-fail
  source: |
    fn take<T>(_: T<u8>) {} //~ ERROR E0109
    fn main() {}

- name: placeholder-in-signature
  expect: compile-fail
  spec: [type.inferred.constraint]
  source: |
    fn take(_: Option<_>) {} //~ ERROR E0121
    fn main() {}

- name: float-const-parameter
  expect: compile-fail
  spec: [items.generics.const.allowed-types]
  source: |
    struct Tag<const V: f32>; //~ ERROR
    fn main() {}

- name: char-const-parameter
  expect: check-pass
  spec: [items.generics.const.allowed-types]
  source: |
    struct Tag<const V: char>;
    fn main() {}

- name: const-parameter-of-other-type
  expect: compile-fail
  spec: [items.generics.const.argument]
  source: |
    fn row<const N: u8>(_: [u8; N]) {} //~ ERROR
    fn main() {}

- name: const-parameter-of-same-type
  expect: check-pass
  spec: [items.generics.const.argument]
  source: |
    fn row<const N: usize>(_: [u8; N]) {}
    fn main() {}

- name: both-values-are-not-all-values
  expect: compile-fail
  spec: [items.generics.const.exhaustiveness]
  source: |
    struct Flag<const ON: bool>;
    trait Known {}
    impl Known for Flag<true> {}
    impl Known for Flag<false> {}
    fn known(_: impl Known) {}
    fn check<const ON: bool>() {
        known(Flag::<ON>); //~ ERROR E0277
    }
    fn main() {}

- name: blanket-over-values
  expect: check-pass
  spec: [items.generics.const.exhaustiveness]
  source: |
    struct Flag<const ON: bool>;
    trait Known {}
    impl<const ON: bool> Known for Flag<ON> {}
    fn known(_: impl Known) {}
    fn check<const ON: bool>() {
        known(Flag::<ON>);
    }
    fn main() {}

- name: repeat-count-depends-on-type
  expect: compile-fail
  since: "1.80"
  spec: [const-eval.const-context.outer-generics]
  source: |
    fn zeros<T>() {
        let _ = [0u8; size_of::<T>()]; //~ ERROR
    }
    fn main() {}

- name: repeat-count-is-concrete
  expect: check-pass
  since: "1.80"
  spec: [const-eval.const-context.repeat-length]
  source: |
    fn zeros<T>() {
        let _ = [0u8; size_of::<u32>()];
    }
    fn main() {}

- name: const-arguments-select-impls
  expect: run-pass
  spec: [items.generics.const.argument]
  source: |
    struct Offset<const BY: i8 = -1>;
    trait Name { fn name() -> &'static str; }
    impl Name for Offset { fn name() -> &'static str { "back" } }
    impl Name for Offset<{ 3 - 2 }> { fn name() -> &'static str { "on" } }
    fn main() { println!("{} {}", Offset::<-1>::name(), Offset::<1>::name()); }
  stdout: |
    back on

- name: pointer-output-lifetime-open
  expect: compile-fail
  source: |
    type Source = for<'a> fn() -> &'a u8; //~ ERROR E0581
    fn main() {}

- name: pointer-output-lifetime-determined
  expect: check-pass
  source: |
    type Source = for<'a> fn(&'a u8) -> &'a u8;
    fn main() {}

- name: relaxing-another-trait
  expect: compile-fail
  spec: [bound.sized]
  source: |
    fn take<T: ?Copy>(_: &T) {} //~ ERROR
    fn main() {}

- name: relaxing-sized
  expect: check-pass
  spec: [bound.sized]
  source: |
    fn take<T: ?Sized>(_: &T) {}
    fn main() {}

- name: call-trait-in-angle-brackets
  expect: compile-fail
  source: |
    fn call<F: Fn<(u8,)>>(_: F) {} //~ ERROR E0658
    fn main() {}

- name: call-trait-in-parentheses
  expect: check-pass
  source: |
    fn call<F: Fn(u8)>(_: F) {}
    fn main() {}

- name: relaxed-twice
  expect: compile-fail
  source: |
    fn take<T: ?Sized>(_: &T) where T: ?Sized {} //~ ERROR E0203
    fn main() {}

- name: repeat-count-computes-with-parameter
  expect: compile-fail
  spec: [items.generics.const.standalone]
  source: |
    fn zeros<const N: usize>() {
        let _ = [0u8; N + 1]; //~ ERROR
    }
    fn main() {}

- name: repeat-count-is-parameter
  expect: check-pass
  spec: [items.generics.const.standalone]
  source: |
    fn zeros<const N: usize>() {
        let _ = [0u8; N];
    }
    fn main() {}

- name: name-of-a-type-and-a-constant-means-the-type
  expect: compile-fail
  spec: [items.generics.const.type-ambiguity]
  source: |
    struct Row<const N: usize>;
    type WIDTH = u8;
    const WIDTH: usize = 2;
    fn braced(_: Row<{ WIDTH }>) {}
    fn bare(_: Row<WIDTH>) {} //~ ERROR E0747
    fn main() {}

- name: relaxed-bound-with-an-argument
  expect: compile-fail
  source: |
    fn measure<T: ?Sized<u8>>(_: &T) {} //~ ERROR E0107
    fn main() {}
