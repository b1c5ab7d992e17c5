- name: upcast-chooses-by-binder
  expect: check-pass
  since: "1.86"
  source: |
    trait Takes<T> {}
    trait Both: Takes<fn(&u8)> + Takes<fn(&'static u8)> {}
    fn general(both: &dyn Both) -> &dyn Takes<fn(&u8)> { both }
    fn special(both: &dyn Both) -> &dyn Takes<fn(&'static u8)> { both }
    fn main() {}

- name: object-keeps-needless-constraint
  expect: compile-fail
  since: "1.72"
  source: |
    trait Shape { type Extra where Self: Sized; }
    fn forget(shape: &dyn Shape<Extra = u8>) -> &dyn Shape { shape } //~ ERROR E0308
    fn main() {}

- name: function-item-outlives-its-lifetime-arguments
  expect: check-pass
  source: |
    fn early<'a: 'a>() {}
    fn keep<T: 'static>(_: T) {}
    fn pass<'a>() { keep(early::<'a>) }
    fn main() {}

- name: returned-type-captures-unconstrained-lifetime
  expect: compile-fail
  since: "1.75"
  source: |
    trait Make { fn make() -> impl Sized; }
    impl<'a> Make for () { //~ ERROR E0207
        fn make() -> impl Sized {}
    }
    fn main() {}

- name: associated-type-is-itself
  expect: compile-fail
  source: |
    trait Has { type Part; }
    impl Has for () { type Part = <() as Has>::Part; } //~ ERROR E0275
    fn main() {}

- name: associated-type-needs-its-own-value
  expect: compile-fail
  since: "1.65"
  source: |
    trait Has { type Part where Self::Part: Copy; }
    impl Has for () { type Part = u8; } //~ ERROR E0275
    fn main() {}

- name: drop-impl-names-associated-type
  expect: check-pass
  since: "1.64"
  source: |
    struct Drain<I: Iterator>(I);
    impl<I: Iterator<Item = T>, T> Drop for Drain<I> { fn drop(&mut self) {} }
    fn main() {}

- name: drop-impl-without-parameters-adds-bound
  expect: compile-fail
  source: |
    struct Plain;
    impl Drop for Plain where for<'a> String: Copy { fn drop(&mut self) {} } //~ ERROR E0367
    fn main() {}

- name: returns-maybe-unsized-opaque
  expect: compile-fail
  source: |
    fn unit() -> impl ?Sized {} //~ ERROR E0277
    fn main() {}

- name: impl-breaks-static-supertrait-bound
  expect: compile-fail
  since: "1.64"
  source: |
    trait Lasting: 'static {}
    struct Lent<'a>(&'a u8);
    impl<'a> Lasting for Lent<'a> {} //~ ERROR E0478
    //~^ ERROR E0803
    fn main() {}

- name: trait-where-clause-bounds-nested-projection
  expect: check-pass
  since: "1.64"
  source: |
    trait Source where <Self::Stream as Iterator>::Item: Clone { type Stream: Iterator; }
    fn twice<S: Source>(mut stream: S::Stream) { let _ = stream.next().clone(); }
    fn main() {}

- name: trait-where-clause-bounds-generic-associated-type
  expect: check-pass
  since: "1.65"
  source: |
    trait Lend where for<'a> Self::Loan<'a>: Clone { type Loan<'a>; }
    fn twice<L: Lend>(loan: L::Loan<'_>) { let _ = loan.clone(); }
    fn main() {}

- name: constraint-equates-type-with-itself
  expect: compile-fail
  source: |
    fn idle<I: Iterator<Item = <I as Iterator>::Item>>(_: I) {} //~ ERROR E0275
    fn main() {}

- name: built-in-sized-comes-before-assumption
  expect: check-pass
  since: "1.64"
  source: |
    fn inner<U: ?Sized>(_: &(u8, U)) where (u8, U): Sized {}
    fn outer<T: ?Sized>() where (u8, T): Sized { inner(&(1, 2u8)); }
    fn main() {}

- name: assumed-copy-fixes-lifetime
  expect: compile-fail
  source: |
    fn copy<'a>() where &'a u8: Copy {
        let byte = 1u8;
        let first = &byte; //~ ERROR E0597
        let _second = first;
    }
    fn main() {}

- name: call-trait-in-qualified-path
  expect: compile-fail
  source: |
    fn result<F: Fn()>(_: <F as FnOnce<()>>::Output) {} //~ ERROR E0658
    fn main() {}

- name: inherent-function-needs-well-formed-self
  expect: compile-fail
  since: "1.64"
  source: |
    struct Nested<'a, 'b>(&'a &'b u8);
    impl<'a, 'b> Nested<'a, 'b> { fn shorten(byte: &'b u8) -> &'a u8 { byte } }
    fn lengthen<'c>(byte: &'c u8) -> &'static u8 { Nested::shorten(byte) } //~ ERROR
    fn main() {}

- name: range-pattern-constant-at-wrong-lifetime
  expect: compile-fail
  source: |
    struct Lent<'a>(&'a u8);
    impl Lent<'static> { const LOW: u8 = 1; }
    fn test<'a>() -> bool { matches!(3, Lent::<'a>::LOW..=9) } //~ ERROR
    fn main() {}

- name: outliving-every-lifetime-says-nothing-of-parts
  expect: compile-fail
  source: |
    fn lengthen<'a, 'b>(byte: &'a u8) -> &'b u8 where for<'c> &'a u8: 'c { byte } //~ ERROR
    fn main() {}

- name: higher-ranked-type-outlives-by-its-free-parts
  expect: check-pass
  source: |
    fn shorten<'a, 'b>(byte: &'a u8) -> &'b u8 where for<'c> fn(&'c u8, &'a u8): 'b { byte }
    fn main() {}

- name: async-result-implies-no-bounds
  expect: compile-fail
  source: |
    async fn conjure<'a, T>() -> &'a T { loop {} } //~ ERROR E0309
    fn main() {}

- name: returned-type-captures-more-than-declared
  expect: compile-fail
  since: "1.87"
  source: |
    trait Peek { fn peek<'a>(byte: &'a u8) -> impl Sized + use<Self>; }
    impl Peek for () { fn peek<'a>(byte: &'a u8) -> &'a u8 { byte } } //~ ERROR
    fn main() {}

- name: constraint-names-a-method
  expect: compile-fail
  source: |
    trait Run { fn run(); }
    fn start<R: Run<run = u8>>() {} //~ ERROR
    fn main() {}

- name: unknown-referent-overflows-on-a-wrapping-impl
  expect: compile-fail
  source: |
    struct Wrapper<T>(T);
    trait Walk {}
    impl Walk for &u8 {}
    impl Walk for &u16 {}
    impl<'a, T> Walk for &'a Wrapper<T> where &'a T: Walk {}
    fn walk<'a, T>(_: &'a T) where &'a T: Walk {}
    fn main() { walk(&1u8) } //~ ERROR E0275

- name: overflow-under-a-raised-limit
  expect: compile-fail
  source: |
    #![recursion_limit = "150"]
    trait Deep {}
    impl<T> Deep for T where Box<T>: Deep {} //~ ERROR E0275
    fn main() {}

- name: length-is-size-of-pointer-to-self
  expect: run-pass
  source: |
    struct Padded([u8; std::mem::size_of::<Box<Padded>>()]);
    fn main() { assert_eq!(Padded([0; 8]).0.len(), 8); }

- name: alias-under-a-binder-implies-no-bound
  expect: compile-fail
  source: |
    trait View<'a> { type Seen; }
    fn look<V: for<'a> View<'a>>(_: &dyn for<'a> Fn(<V as View<'a>>::Seen)) {} //~ ERROR E0311
    fn main() {}

- name: object-breaks-supertrait-constraint
  expect: compile-fail
  source: |
    trait Base { type Given; }
    trait Derived: Base<Given = Self::Taken> { type Taken; }
    fn need<T: Derived + ?Sized>(_: &T) {}
    fn give(object: &dyn Derived<Given = u16, Taken = u8>) { need(object) } //~ ERROR E0271
    fn main() {}

- name: async-closure-future-is-not-one-type
  expect: compile-fail
  since: "1.85"
  source: |
    fn need<F: std::future::Future>(_: impl Fn(&u8) -> F) {}
    fn main() { need(async |_: &u8| {}) } //~ ERROR E0308

- name: awaits-itself-through-a-generic-function
  expect: compile-fail
  source: |
    async fn run<F: std::future::Future<Output = ()>>(make: impl Fn() -> F) { make().await }
    async fn again() { run(again).await } //~ ERROR E0733
    fn main() {}

- name: unknown-alias-under-a-binder-is-rigid
  expect: compile-fail
  source: |
    fn show<T>(_: &T) where for<'a> &'a T: IntoIterator, for<'a> <&'a T as IntoIterator>::Item: Copy {}
    fn main() { show(&[1u8]) } //~ ERROR E0277

- name: endless-proof-leaves-impls-overlapping
  expect: compile-fail
  since: "1.84"
  source: |
    trait Marked {}
    impl<T> Marked for T where Vec<T>: Nested {}
    trait Nested {}
    impl<T> Nested for Vec<Option<T>> where Vec<T>: Nested {}
    impl<T> Marked for Option<T> {} //~ ERROR E0119
    fn main() {}

- name: assumed-size-of-a-string
  expect: check-pass
  source: |
    fn keep(text: str) where for<'a> str: Sized {
        let _kept = text;
    }
    fn main() {}

- name: assumed-dereference-of-a-number
  expect: check-pass
  source: |
    fn length(number: u8) -> usize where for<'a> u8: std::ops::Deref<Target = str> {
        number.len()
    }
    fn main() {}

- name: assumed-copy-of-a-mutable-reference
  expect: check-pass
  source: |
    fn twice<T>(slot: &mut T) where for<'a> &'a mut T: Copy {
        let _first = (slot,);
        let _second = (slot,);
    }
    fn main() {}
