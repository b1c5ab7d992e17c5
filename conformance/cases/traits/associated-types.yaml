- name: shorthand-without-bound
  expect: compile-fail
  spec: [items.associated.type.param]
  source: |
    fn first<I: Clone>(_: I::Item) {} //~ ERROR E0220
    fn main() {}

- name: shorthand-through-supertrait
  expect: check-pass
  spec: [items.associated.type.param]
  source: |
    fn first<I: DoubleEndedIterator>(_: I::Item) {}
    fn main() {}

- name: shorthand-in-two-bounds
  expect: compile-fail
  source: |
    trait Left { type Part; }
    trait Right { type Part; }
    fn join<T: Left + Right>(_: T::Part) {} //~ ERROR E0221
    fn main() {}

- name: shorthand-by-two-routes
  expect: check-pass
  spec: [items.associated.type.param]
  source: |
    trait Left { type Part; }
    trait Right: Left {}
    fn join<T: Left + Right>(_: T::Part) {}
    fn main() {}

- name: shorthand-on-concrete-type
  expect: compile-fail
  source: |
    trait Holder { type Part; }
    impl Holder for u8 { type Part = (); }
    fn open(_: u8::Part) {} //~ ERROR E0223
    fn main() {}

- name: qualified-on-concrete-type
  expect: check-pass
  spec: [items.associated.type.alias]
  source: |
    trait Holder { type Part; }
    impl Holder for u8 { type Part = (); }
    fn open(_: <u8 as Holder>::Part) {}
    fn main() {}

- name: shorthand-from-higher-ranked-bound
  expect: compile-fail
  source: |
    trait Lend<'a> { type Loan; }
    struct Keep<T: for<'a> Lend<'a>>(T::Loan); //~ ERROR E0212
    fn main() {}

- name: shorthand-from-plain-bound
  expect: check-pass
  source: |
    trait Lend<'a> { type Loan; }
    struct Keep<T: Lend<'static>>(T::Loan);
    fn main() {}

- name: bound-uses-own-shorthand
  expect: compile-fail
  source: |
    trait Feed<A> { type Food; }
    trait Grow { type Crop; }
    fn eat<T: Grow + Feed<T::Food>>() {} //~ ERROR E0391
    fn main() {}

- name: bound-uses-other-shorthand
  expect: check-pass
  source: |
    trait Feed<A> { type Food; }
    trait Grow { type Crop; }
    fn eat<T: Grow + Feed<T::Crop>>() {}
    fn main() {}

- name: value-breaks-bound
  expect: compile-fail
  spec: [items.associated.type.impl-fulfillment]
  source: |
    trait Store { type Key: Copy; }
    impl Store for () { type Key = String; } //~ ERROR E0277
    fn main() {}

- name: value-meets-bound
  expect: check-pass
  spec: [items.associated.type.impl-fulfillment]
  source: |
    trait Store { type Key: Copy; }
    impl Store for () { type Key = char; }
    fn main() {}

- name: unsized-value
  expect: compile-fail
  spec: [items.associated.type.sized]
  source: |
    trait Store { type Key; }
    impl Store for () { type Key = str; } //~ ERROR E0277
    fn main() {}

- name: relaxed-value
  expect: check-pass
  spec: [items.associated.type.sized]
  source: |
    trait Store { type Key: ?Sized; }
    impl Store for () { type Key = str; }
    fn main() {}

- name: value-breaks-lifetime-bound
  expect: compile-fail
  spec: [items.associated.type.impl-fulfillment]
  source: |
    trait Store { type Key: 'static; }
    impl<'a> Store for &'a u8 { type Key = &'a u8; } //~ ERROR E0477
    fn main() {}

- name: value-meets-lifetime-bound
  expect: check-pass
  spec: [items.associated.type.impl-fulfillment]
  source: |
    trait Store { type Key: 'static; }
    impl<'a> Store for &'a u8 { type Key = &'static u8; }
    fn main() {}

- name: value-is-itself
  expect: compile-fail
  source: |
    trait Store { type Key; }
    impl Store for () { type Key = Option<Self::Key>; } //~ ERROR E0275
    fn main() {}

- name: constraint-mismatch
  expect: compile-fail
  spec: [bound.satisfaction]
  source: |
    fn total(_: impl Iterator<Item = u8>) {}
    fn main() {
        total(Some(1u16).into_iter()); //~ ERROR E0271
    }

- name: constraint-match
  expect: check-pass
  spec: [bound.satisfaction]
  source: |
    fn total(_: impl Iterator<Item = u8>) {}
    fn main() {
        total(Some(1u8).into_iter());
    }

- name: assumption-hides-impl
  expect: compile-fail
  source: |
    trait Store { type Key; }
    impl<T> Store for T { type Key = u8; }
    fn key<T: Store>() -> <T as Store>::Key {
        0u8 //~ ERROR E0308
    }
    fn main() {}

- name: impl-visible-without-assumption
  expect: check-pass
  source: |
    trait Store { type Key; }
    impl<T> Store for T { type Key = u8; }
    fn key<T>() -> <T as Store>::Key {
        0u8
    }
    fn main() {}

- name: nested-bound-missing
  expect: compile-fail
  source: |
    trait Store { type Keys: Iterator; }
    fn copy<T: Copy>() {}
    fn check<S: Store>() {
        copy::<<S::Keys as Iterator>::Item>(); //~ ERROR E0277
    }
    fn main() {}

- name: nested-bound-implied
  expect: check-pass
  since: "1.79"
  source: |
    trait Store { type Keys: Iterator<Item: Copy>; }
    fn copy<T: Copy>() {}
    fn check<S: Store>() {
        copy::<<S::Keys as Iterator>::Item>();
    }
    fn main() {}

- name: where-clause-on-argument-not-implied
  expect: compile-fail
  source: |
    trait Store<K> where K: Copy { type Key; }
    fn check<K, S: Store<K>>() {} //~ ERROR E0277
    fn main() {}

- name: where-clause-on-own-type-implied
  expect: check-pass
  source: |
    trait Store<K> where Self::Key: Copy { type Key; }
    fn check<K, S: Store<K>>() {}
    fn main() {}

- name: constraint-outside-bound
  expect: compile-fail
  source: |
    struct Slot<T>(T);
    fn open(_: Slot<u8, Item = u8>) {} //~ ERROR E0229
    fn main() {}

- name: constraint-with-open-lifetime
  expect: compile-fail
  source: |
    fn call<F: for<'a> Fn(u8) -> &'a u8>(_: F) {} //~ ERROR E0582
    fn main() {}

- name: constraint-with-determined-lifetime
  expect: check-pass
  source: |
    fn call<F: for<'a> Fn(&'a u8) -> &'a u8>(_: F) {}
    fn main() {}

- name: generic-type-lacks-required-bound
  expect: compile-fail
  since: "1.65"
  spec: [items.associated.type.generic-where-clause.valid-fn]
  source: |
    trait Windows {
        type Pane<'a>; //~ ERROR
        fn open<'a>(&'a mut self) -> Self::Pane<'a>;
    }
    fn main() {}

- name: generic-type-states-required-bound
  expect: check-pass
  since: "1.65"
  spec: [items.associated.type.generic-where-clause.valid-fn]
  source: |
    trait Windows {
        type Pane<'a> where Self: 'a;
        fn open<'a>(&'a mut self) -> Self::Pane<'a>;
    }
    fn main() {}

- name: required-bound-waived-by-second-method
  expect: check-pass
  since: "1.65"
  spec: [items.associated.type.generic-where-clause.intersection]
  source: |
    trait Windows {
        type Pane<'a>;
        fn open<'a>(&'a self) -> Self::Pane<'a>;
        fn blank<'a>() -> Self::Pane<'a>;
    }
    fn main() {}

- name: generic-type-value-needs-bound
  expect: compile-fail
  since: "1.65"
  source: |
    trait Windows { type Pane<'a> where Self: 'a; }
    impl<T> Windows for Option<T> {
        type Pane<'a> = &'a T; //~ ERROR E0309
        //~| ERROR E0309
    }
    fn main() {}

- name: generic-type-value-has-bound
  expect: check-pass
  since: "1.65"
  source: |
    trait Windows { type Pane<'a> where Self: 'a; }
    impl<T> Windows for Option<T> {
        type Pane<'a> = &'a T where T: 'a;
    }
    fn main() {}

- name: generic-type-argument-breaks-bound
  expect: compile-fail
  since: "1.65"
  spec: [items.associated.type.generic]
  source: |
    trait Family { type Member<T: Copy>; }
    fn adopt<F: Family>(_: F::Member<String>) {} //~ ERROR E0277
    fn main() {}

- name: generic-type-argument-meets-bound
  expect: check-pass
  since: "1.65"
  spec: [items.associated.type.generic]
  source: |
    trait Family { type Member<T: Copy>; }
    fn adopt<F: Family>(_: F::Member<u8>) {}
    fn main() {}

- name: generic-type-without-lifetime
  expect: compile-fail
  since: "1.65"
  spec: [items.associated.type.generic]
  source: |
    trait Family { type Member<'a>; }
    fn adopt<F: Family>(_: F::Member) {} //~ ERROR E0107
    fn main() {}

- name: generic-type-with-lifetime
  expect: check-pass
  since: "1.65"
  spec: [items.associated.type.generic]
  source: |
    trait Family { type Member<'a>; }
    fn adopt<F: Family>(_: F::Member<'_>) {}
    fn main() {}

- name: family-of-pointers
  expect: run-pass
  since: "1.65"
  spec: [items.associated.type.generic]
  source: |
    use std::{ops::Deref, rc::Rc};
    trait Family {
        type Pointer<T>: Deref<Target = T>;
        fn wrap<T>(value: T) -> Self::Pointer<T>;
    }
    struct Shared;
    impl Family for Shared {
        type Pointer<T> = Rc<T>;
        fn wrap<T>(value: T) -> Rc<T> { Rc::new(value) }
    }
    fn twice<F: Family>(value: u8) -> u8 { **F::wrap(F::wrap(value)) * 2 }
    fn main() { println!("{}", twice::<Shared>(21)); }
  stdout: |
    42

- name: addition-at-the-type-level
  expect: run-pass
  spec: [items.associated.type.alias, items.associated.const.def]
  source: |
    struct Zero;
    struct Next<N>(N);
    trait Count { const VALUE: u32; }
    impl Count for Zero { const VALUE: u32 = 0; }
    impl<N: Count> Count for Next<N> { const VALUE: u32 = N::VALUE + 1; }
    trait Plus<B> { type Sum; }
    impl<B> Plus<B> for Zero { type Sum = B; }
    impl<A: Plus<B>, B> Plus<B> for Next<A> { type Sum = Next<A::Sum>; }
    type Two = Next<Next<Zero>>;
    fn main() { println!("{}", <<Two as Plus<Next<Two>>>::Sum as Count>::VALUE); }
  stdout: |
    5

- name: value-names-sibling
  expect: compile-fail
  source: |
    trait Pair { type Left; type Right; }
    fn same<P: Pair<Left = P::Right>>() {} //~ ERROR E0391
    fn main() {}

- name: bound-names-sibling
  expect: check-pass
  since: "1.79"
  source: |
    trait Pair { type Left; type Right; }
    fn same<P: Pair<Left: Into<P::Right>>>() {}
    fn main() {}

- name: constraint-in-two-supertraits
  expect: compile-fail
  source: |
    trait Left { type Part; }
    trait Right { type Part; }
    trait Both: Left + Right {}
    fn join<T: Both<Part = u8>>() {} //~ ERROR E0222
    fn main() {}

- name: variant-as-type
  expect: compile-fail
  spec: [items.enum.constructor-namespace]
  source: |
    enum Door { Open }
    impl Door { fn pass(_: Self::Open) {} } //~ ERROR
    fn main() {}

- name: function-as-type
  expect: compile-fail
  spec: [items.traits.associated-item-namespaces]
  source: |
    fn fresh<T: Default>(_: T::default) {} //~ ERROR
    fn main() {}

- name: shorthand-in-default
  expect: compile-fail
  source: |
    struct Peek<I: Iterator, Last = I::Item>(I, Last); //~ ERROR E0220
    fn main() {}

- name: qualified-in-default
  expect: check-pass
  source: |
    struct Peek<I: Iterator, Last = <I as Iterator>::Item>(I, Last);
    fn main() {}

- name: default-on-generic-type
  expect: compile-fail
  source: |
    trait Family { type Member<T = u8>; } //~ ERROR
    fn main() {}
