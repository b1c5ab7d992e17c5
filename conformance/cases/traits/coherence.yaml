- name: blanket-meets-concrete
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    #[derive(Clone)]
    struct Crate;
    impl<T: Clone> Label for T {}
    impl Label for Crate {} //~ ERROR E0119
    fn main() {}

- name: blanket-misses-local-type
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    struct Crate;
    impl<T: Clone> Label for T {}
    impl Label for Crate {}
    fn main() {}

- name: upstream-may-add-impl
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    struct Own;
    impl<T: Iterator> Label for T {}
    impl Label for u8 {} //~ ERROR E0119
    fn main() {}

- name: local-type-rules-impl-out
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    struct Own;
    impl<T: Iterator> Label for T {}
    impl Label for Own {}
    fn main() {}

- name: downstream-may-fill-reference
  expect: compile-fail
  spec: [items.impl.trait.fundamental]
  source: |
    trait Marker {}
    trait Label {}
    impl<T: Marker> Label for T {}
    impl<T> Label for &T {} //~ ERROR E0119
    fn main() {}

- name: downstream-cannot-fill-option
  expect: check-pass
  spec: [items.impl.trait.fundamental]
  source: |
    trait Marker {}
    trait Label {}
    impl<T: Marker> Label for T {}
    impl<T> Label for Option<T> {}
    fn main() {}

- name: downstream-may-fill-argument
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Marker<A> {}
    trait Label<A> {}
    impl<A, T: Marker<A>> Label<A> for T {}
    impl<A> Label<A> for bool {} //~ ERROR E0119
    fn main() {}

- name: argument-is-closed
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Marker<A> {}
    trait Label<A> {}
    impl<A, T: Marker<A>> Label<A> for T {}
    impl Label<u8> for bool {}
    fn main() {}

- name: option-of-local-is-not-local
  expect: compile-fail
  spec: [items.impl.trait.fundamental]
  source: |
    trait Label {}
    struct Own;
    impl<T: std::ops::Neg> Label for T {}
    impl Label for Option<Own> {} //~ ERROR E0119
    fn main() {}

- name: box-of-local-is-local
  expect: check-pass
  spec: [items.impl.trait.fundamental, lang-types.box.fundamental]
  source: |
    trait Label {}
    struct Own;
    impl<T: std::ops::Neg> Label for T {}
    impl Label for Box<Own> {}
    fn main() {}

- name: call-traits-are-fundamental
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Handler {}
    impl<F: Fn(u8)> Handler for F {}
    impl Handler for &str {}
    fn main() {}

- name: lifetimes-do-not-separate-impls
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    impl Label for fn(&'static u8) {}
    impl<T> Label for fn(T) {} //~ ERROR E0119
    fn main() {}

- name: binders-separate-impls
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    impl Label for for<'a> fn(&'a u8) {}
    impl<T> Label for fn(T) {}
    fn main() {}

- name: repeated-parameter-unifies
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    impl<T> Label for (T, T) {}
    impl<U> Label for (Option<U>, Option<u8>) {} //~ ERROR E0119
    fn main() {}

- name: occurs-check-separates
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    impl<T> Label for (T, T) {}
    impl<U> Label for (Option<U>, U) {}
    fn main() {}

- name: equal-lengths-overlap
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    impl Label for [u8; 4] {}
    impl Label for [u8; 2 + 2] {} //~ ERROR E0119
    fn main() {}

- name: different-lengths-do-not
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    impl Label for [u8; 4] {}
    impl Label for [u8; 2 + 3] {}
    fn main() {}

- name: associated-type-normalises-to-rival
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Pick { type Out; }
    impl Pick for () { type Out = u8; }
    trait Label {}
    impl Label for u8 {}
    impl Label for <() as Pick>::Out {} //~ ERROR E0119
    fn main() {}

- name: associated-type-normalises-elsewhere
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Pick { type Out; }
    impl Pick for () { type Out = u16; }
    trait Label {}
    impl Label for u8 {}
    impl Label for <() as Pick>::Out {}
    fn main() {}

- name: constraints-do-not-separate-blankets
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    trait Label {}
    impl<T: Iterator<Item = u8>> Label for T {}
    impl<T: Iterator<Item = u16>> Label for T {} //~ ERROR E0119
    fn main() {}

- name: reflexive-from-overlaps
  expect: compile-fail
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    struct Wrap<T>(T);
    impl<T> From<T> for Wrap<u8> { //~ ERROR E0119
        fn from(_: T) -> Self { Wrap(0) }
    }
    fn main() {}

- name: distinct-from-does-not
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping]
  source: |
    struct Wrap<T>(T);
    impl<T> From<Option<T>> for Wrap<u8> {
        fn from(_: Option<T>) -> Self { Wrap(0) }
    }
    fn main() {}

- name: unsized-type-escapes-blanket
  expect: check-pass
  spec: [items.impl.trait.coherence.overlapping, lang-types.sized.implicit-sized]
  source: |
    trait Label {}
    impl<T> Label for T {}
    impl Label for str {}
    fn main() {}

- name: foreign-trait-foreign-type
  expect: compile-fail
  spec: [items.impl.trait.orphan-rule.def]
  source: |
    struct Own;
    impl AsRef<()> for u8 { //~ ERROR E0117
        fn as_ref(&self) -> &() { loop {} }
    }
    fn main() {}

- name: local-argument-suffices
  expect: check-pass
  spec: [items.impl.trait.orphan-rule.def]
  source: |
    struct Own;
    impl AsRef<Own> for u8 {
        fn as_ref(&self) -> &Own { loop {} }
    }
    fn main() {}

- name: tuple-of-local-is-foreign
  expect: compile-fail
  spec: [items.impl.trait.fundamental]
  source: |
    struct Own;
    impl std::ops::Not for (Own,) { //~ ERROR E0117
        type Output = ();
        fn not(self) {}
    }
    fn main() {}

- name: reference-to-local-is-local
  expect: check-pass
  spec: [items.impl.trait.fundamental]
  source: |
    struct Own;
    impl std::ops::Not for &Own {
        type Output = ();
        fn not(self) {}
    }
    fn main() {}

- name: uncovered-before-local
  expect: compile-fail
  spec: [items.impl.trait.uncovered-param]
  source: |
    struct Own;
    impl<T> std::ops::Rem<Own> for Box<T> { //~ ERROR E0210
        type Output = ();
        fn rem(self, _: Own) {}
    }
    fn main() {}

- name: covered-before-local
  expect: check-pass
  spec: [items.impl.trait.uncovered-param]
  source: |
    struct Own;
    impl<T> std::ops::Rem<Own> for Option<T> {
        type Output = ();
        fn rem(self, _: Own) {}
    }
    fn main() {}

- name: auto-trait-for-reference
  expect: compile-fail
  source: |
    struct Own(*const u8);
    impl Unpin for dyn Shape {} //~ ERROR E0321
    trait Shape {}
    fn main() {}

- name: auto-trait-for-struct
  expect: check-pass
  source: |
    struct Own(*const u8);
    impl Unpin for Own {}
    trait Shape {}
    fn main() {}

- name: object-implements-supertrait
  expect: compile-fail
  spec: [type.trait-object.impls]
  source: |
    trait Base {}
    trait Shape: Base {}
    impl Base for dyn Shape {} //~ ERROR E0371
    fn main() {}

- name: object-takes-other-trait
  expect: check-pass
  source: |
    trait Base {}
    trait Shape {}
    impl Base for dyn Shape {}
    fn main() {}

- name: inherent-on-foreign-type
  expect: compile-fail
  spec: [items.impl.inherent.coherence]
  source: |
    struct Own<T>(T);
    impl Option<u8> {} //~ ERROR E0116
    fn main() {}

- name: inherent-on-local-type
  expect: check-pass
  spec: [items.impl.inherent.coherence]
  source: |
    struct Own<T>(T);
    impl Own<u8> {}
    fn main() {}

- name: inherent-on-reference
  expect: compile-fail
  spec: [items.impl.inherent.coherence]
  source: |
    trait Shape {}
    impl &dyn Shape {} //~ ERROR E0390
    fn main() {}

- name: inherent-on-object
  expect: check-pass
  spec: [items.impl.inherent.coherence]
  source: |
    trait Shape {}
    impl dyn Shape {}
    fn main() {}

- name: inherent-on-parameter
  expect: compile-fail
  spec: [items.impl.inherent.intro]
  source: |
    impl<T> T {} //~ ERROR E0118
    fn main() {}

- name: inherent-names-collide
  expect: compile-fail
  source: |
    struct Slot<T>(T);
    impl Slot<u8> { fn open() {} } //~ ERROR E0592
    impl<T: Copy> Slot<T> { fn open() {} }
    fn main() {}

- name: inherent-impls-are-disjoint
  expect: check-pass
  source: |
    struct Slot<T>(T);
    impl Slot<u8> { fn open() {} }
    impl Slot<u16> { fn open() {} }
    fn main() {}

- name: inherent-on-auto-object
  expect: compile-fail
  source: |
    impl dyn Send {} //~ ERROR E0785
    fn main() {}

- name: inherent-impls-that-differ-in-a-binder
  expect: compile-fail
  source: |
    struct Hook<F>(F);
    impl Hook<fn(&u8)> {
        fn fire() {} //~ ERROR E0592
    }
    impl Hook<fn(&'static u8)> {
        fn fire() {}
    }
    fn main() {}

- name: overlap-once-a-type-under-a-binder-is-known
  expect: compile-fail
  source: |
    trait View<'a> {
        type Seen;
    }
    impl<'a> View<'a> for u8 {
        type Seen = u8;
    }
    trait Handler {}
    impl<T: for<'a> View<'a>> Handler for (T, for<'a> fn(<T as View<'a>>::Seen)) {}
    impl Handler for (u8, fn(u8)) {} //~ ERROR E0119
    fn main() {}
