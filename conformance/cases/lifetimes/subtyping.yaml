- name: subtyping-needs-no-coercion-site
  expect: check-pass
  since: "1.71"
  spec: [subtype.intro, subtyping.variance.covariant]
  source: |
    struct Label<T>(T);
    fn either<'a>(labels: (Label<&'static str>, Label<&'a str>)) -> [Label<&'a str>; 2] {
        labels.into()
    }
    fn main() {}

- name: coercible-types-are-no-subtypes
  expect: compile-fail
  spec: [subtype.kinds]
  source: |
    fn lifetimes<'a>(items: Vec<&'static u8>) -> Vec<&'a u8> { items }
    fn binders(items: Vec<for<'a> fn(&'a u8)>) -> Vec<fn(&'static u8)> { items }
    fn mutability(items: Vec<&mut u8>) -> Vec<&u8> { items } //~ ERROR E0308
    fn main() {}

- name: contravariance-turns-subtyping-round
  expect: compile-fail
  spec: [subtyping.variance.contravariant]
  source: |
    struct Sink<T>(fn(T));
    fn narrow<'a>(sink: Sink<&'a u8>) -> Sink<&'static u8> { sink }
    fn widen<'a>(sink: Sink<&'static u8>) -> Sink<&'a u8> { sink } //~ ERROR
    fn main() {}

- name: invariance-allows-neither-direction
  expect: compile-fail
  spec: [subtyping.variance.invariant]
  source: |
    struct Slot<T>(*mut T);
    fn lengthen<'a>(slot: Slot<&'a u8>) -> Slot<&'static u8> { slot } //~ ERROR
    fn shorten<'a>(slot: Slot<&'static u8>) -> Slot<&'a u8> { slot } //~ ERROR
    fn main() {}

- name: tuple-elements-vary-apart
  expect: check-pass
  spec: [subtyping.variance.builtin-composite-types]
  source: |
    fn shorten<'short, 'long: 'short>(pair: (&'long u8, *mut &'long u8)) -> (&'short u8, *mut &'long u8) {
        pair
    }
    fn main() {}

- name: bounds-on-a-lifetime-and-on-a-type
  expect: check-pass
  spec: [bound.lifetime.intro, items.generics.where.syntax]
  source: |
    fn hold<'short, 'long, T>(item: &'long T) -> Box<dyn Send + 'short>
    where
    'long: 'short,
    T: Sync + 'long,
    T:,
    {
        Box::new(item)
    }
    fn main() {}

- name: binder-with-none-or-several-lifetimes
  expect: run-pass
  spec: [bound.higher-ranked.syntax]
  source: |
    fn call(first: impl for<> Fn(), second: impl for<'a, 'b,> Fn(&'a u8, &'b u8) -> &'a u8) {
        first();
        println!("{}", second(&1, &2));
    }
    fn main() {
        call(|| {}, |left, _| left);
    }
  stdout: |
    1

- name: short-bound-forms-equal-where-clauses
  expect: check-pass
  spec: [bound.intro]
  source: |
    trait Short: Copy { type Part: Clone; }
    trait Long where Self: Copy, Self::Part: Clone { type Part; }
    fn short<T: Short>(whole: T, part: &T::Part) -> (T, T, T::Part) { (whole, whole, part.clone()) }
    fn long<T>(whole: T) -> (T, T) where T: Long { (whole, whole) }
    fn main() {}

- name: sized-bound-on-a-slice-fails-at-the-use
  expect: compile-fail
  spec: [bound.special]
  source: |
    struct Rows<T>(T) where [T]: Sized;
    fn count<T>(_: Rows<T>) {} //~ ERROR E0277
    fn main() {}

- name: opaque-type-names-a-bound-lifetime
  expect: compile-fail
  spec: [names.scopes.lifetimes.impl-trait]
  source: |
    trait Lend<'a> { type Loan; }
    impl<'a> Lend<'a> for () { type Loan = (); }
    fn lender() -> impl for<'a> Lend<'a, Loan = impl Sized + 'a> {} //~ ERROR E0657
    fn main() {}

- name: lifetimes-from-parameters-and-binders
  expect: compile-fail
  spec: [names.scopes.lifetimes]
  source: |
    fn apply<'a, F: for<'b> Fn(&'a u8, &'b u8)>(_: F) {
        let _inside: &'a u8;
        let _outside: &'b u8; //~ ERROR E0261
    }
    fn main() {}
