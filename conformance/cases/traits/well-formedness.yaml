- name: field-breaks-bound
  expect: compile-fail
  spec: [bound.satisfaction]
  source: |
    struct Cheap<T: Copy>(T);
    struct Pair<T>(Cheap<T>, u8); //~ ERROR E0277
    fn main() {}

- name: field-meets-bound
  expect: check-pass
  spec: [bound.satisfaction]
  source: |
    struct Cheap<T: Copy>(T);
    struct Pair<T: Copy>(Cheap<T>, u8);
    fn main() {}

- name: trait-bounds-are-not-implied
  expect: compile-fail
  spec: [bound.implied.trait]
  source: |
    struct Needs<'a, T: Copy>(&'a u8, T);
    fn take<'a, T>(_: Needs<'a, T>) {} //~ ERROR E0277
    fn main() {}

- name: lifetime-bounds-are-implied
  expect: check-pass
  spec: [bound.implied.context]
  source: |
    struct Needs<'a, T: 'a>(&'a u8, T);
    fn take<'a, T>(_: Needs<'a, T>) {}
    fn main() {}

- name: alias-is-unchecked
  expect: check-pass
  source: |
    struct Cheap<T: Copy>(T);
    type Never = Cheap<String>;
    fn main() {}

- name: unsized-field-first
  expect: compile-fail
  spec: [dynamic-sized.struct-field]
  source: |
    struct Packet {
        body: [u8], size: u8, //~ ERROR E0277
    }
    fn main() {}

- name: unsized-field-last
  expect: check-pass
  spec: [dynamic-sized.struct-field]
  source: |
    struct Packet {
        size: u8, body: [u8],
    }
    fn main() {}

- name: unsized-variant-field
  expect: compile-fail
  source: |
    enum Packet { Text(str) } //~ ERROR E0277
    fn main() {}

- name: unsized-argument
  expect: compile-fail
  spec: [dynamic-sized.question-sized]
  source: |
    struct Handle<T>(Box<T>);
    fn open(_: Handle<str>) {} //~ ERROR E0277
    fn main() {}

- name: relaxed-parameter
  expect: check-pass
  spec: [dynamic-sized.question-sized]
  source: |
    struct Handle<T: ?Sized>(Box<T>);
    fn open(_: Handle<str>) {}
    fn main() {}

- name: self-may-be-unsized
  expect: compile-fail
  spec: [dynamic-sized.trait-impl]
  source: |
    trait Parse { fn parse() -> Option<Self>; } //~ ERROR E0277
    fn main() {}

- name: self-declared-sized
  expect: check-pass
  spec: [dynamic-sized.trait-impl]
  source: |
    trait Parse: Sized { fn parse() -> Option<Self>; }
    fn main() {}

- name: slice-of-unsized
  expect: compile-fail
  source: |
    fn take(_: &[str]) {} //~ ERROR E0277
    fn main() {}

- name: static-reference-to-parameter
  expect: compile-fail
  spec: [bound.implied.def]
  source: |
    struct Keep<'a, T>(&'a u8, &'static T); //~ ERROR E0310
    fn main() {}

- name: named-reference-to-parameter
  expect: check-pass
  spec: [bound.implied.def]
  source: |
    struct Keep<'a, T>(&'a u8, &'a T);
    fn main() {}

- name: where-clause-implies-nothing
  expect: compile-fail
  spec: [bound.lifetime.outlive-type]
  source: |
    trait Within<'a>: 'a {}
    impl<'a, T> Within<'a> for Option<T> {} //~ ERROR E0309
    //~| ERROR E0309
    //~| ERROR E0309
    //~| ERROR E0309
    fn main() {}

- name: where-clause-with-outlives
  expect: check-pass
  spec: [bound.lifetime.outlive-type]
  source: |
    trait Within<'a>: 'a {}
    impl<'a, T: 'a> Within<'a> for Option<T> {}
    fn main() {}

- name: lifetime-bound-unmet
  expect: compile-fail
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    trait Nested<'long: 'short, 'short> {}
    impl<'a, 'b> Nested<'a, 'b> for () {} //~ ERROR E0478
    fn main() {}

- name: lifetime-bound-met
  expect: check-pass
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    trait Nested<'long: 'short, 'short> {}
    impl<'a: 'b, 'b> Nested<'a, 'b> for () {}
    fn main() {}

- name: reference-outlives-referent
  expect: compile-fail
  spec: [bound.implied.def]
  source: |
    trait Project { type Out; }
    impl<'a, 'b> Project for (&'a u8, &'b u8) {
        type Out = &'a &'b u8; //~ ERROR E0491
    }
    fn main() {}

- name: header-implies-bound
  expect: check-pass
  spec: [bound.implied.def]
  source: |
    trait Project { type Out; }
    impl<'a, 'b> Project for &'a &'b u8 {
        type Out = &'a &'b u8;
    }
    fn main() {}

- name: projection-may-not-outlive
  expect: compile-fail
  spec: [bound.lifetime.outlive-type]
  source: |
    trait Within<'a>: 'a {}
    struct Items<I: Iterator>(Option<I::Item>);
    trait Lend<'a> { type Loan; }
    impl<'a, I: Iterator> Lend<'a> for Items<I> {
        type Loan = &'a I::Item; //~ ERROR E0309
    }
    fn main() {}

- name: projection-outlives-by-arguments
  expect: check-pass
  source: |
    trait Within<'a>: 'a {}
    struct Items<I: Iterator>(Option<I::Item>);
    trait Lend<'a> { type Loan; }
    impl<'a, I: Iterator + 'a> Lend<'a> for Items<I> {
        type Loan = &'a I::Item;
    }
    fn main() {}

- name: false-global-bound
  expect: compile-fail
  spec: [bound.trivial]
  source: |
    fn check() where String: Copy {} //~ ERROR E0277
    fn main() {}

- name: true-global-bound
  expect: check-pass
  spec: [bound.trivial]
  source: |
    fn check() where u8: Copy {}
    fn main() {}

- name: false-higher-ranked-bound-waits
  expect: check-pass
  spec: [bound.trivial]
  source: |
    fn check() where for<'a> &'a mut u8: Copy {}
    fn main() {}

- name: default-breaks-bound
  expect: compile-fail
  source: |
    struct Cheap<T: Copy = String>(T); //~ ERROR E0277
    fn main() {}

- name: default-meets-bound
  expect: check-pass
  source: |
    struct Cheap<T: Copy = u8>(T);
    fn main() {}

- name: unused-type-parameter
  expect: compile-fail
  spec: [items.generics.const.variance]
  source: |
    struct Tag<T>(u8); //~ ERROR E0392
    fn main() {}

- name: phantom-type-parameter
  expect: check-pass
  spec: [items.generics.const.variance]
  source: |
    struct Tag<T>(std::marker::PhantomData<T>);
    fn main() {}

- name: unused-lifetime
  expect: compile-fail
  spec: [items.generics.const.variance]
  source: |
    struct Tag<'a>; //~ ERROR E0392
    fn main() {}

- name: unused-constant
  expect: check-pass
  spec: [items.generics.const.variance]
  source: |
    struct Tag<const N: usize>;
    fn main() {}

- name: parameter-used-by-constraint
  expect: check-pass
  source: |
    struct Drain<I: Iterator<Item = T>, T>(I);
    fn main() {}

- name: parameter-used-recursively
  expect: compile-fail
  source: |
    struct Chain<T>(Option<Box<Chain<T>>>); //~ ERROR
    fn main() {}

- name: alias-ignores-parameter
  expect: compile-fail
  source: |
    type Byte<T> = u8; //~ ERROR E0091
    fn main() {}

- name: holds-itself-through-option
  expect: compile-fail
  spec: [type.recursive.constraint]
  source: |
    struct Link(Option<(u8, Link)>); //~ ERROR E0072
    fn main() {}

- name: holds-itself-through-box
  expect: check-pass
  spec: [type.recursive.constraint]
  source: |
    struct Link(Option<Box<Link>>);
    fn main() {}

- name: alias-of-itself
  expect: compile-fail
  spec: [type.recursive.constraint]
  source: |
    type Tree = Vec<Tree>; //~ ERROR E0391
    fn main() {}

- name: supertrait-of-itself
  expect: compile-fail
  source: |
    trait Base<T: ?Sized> {}
    trait Loop: Loop {} //~ ERROR E0391
    fn main() {}

- name: argument-of-supertrait
  expect: check-pass
  source: |
    trait Base<T: ?Sized> {}
    trait Loop: Base<Self> {}
    fn main() {}

- name: static-cell
  expect: compile-fail
  spec: [items.static.sync]
  source: |
    use std::cell::Cell;
    static COUNT: Cell<u8> = Cell::new(0); //~ ERROR E0277
    fn main() {}

- name: mutable-static-cell
  expect: check-pass
  spec: [items.static.mut.sync]
  source: |
    use std::cell::Cell;
    static mut COUNT: Cell<u8> = Cell::new(0);
    fn main() {}

- name: union-field-with-drop
  expect: compile-fail
  spec: [items.union.field-restrictions]
  source: |
    union Raw { text: String } //~ ERROR E0740
    fn main() {}

- name: union-field-manually-dropped
  expect: check-pass
  spec: [items.union.field-manually-drop]
  source: |
    union Raw { text: std::mem::ManuallyDrop<String> }
    fn main() {}

- name: discriminant-beside-fields
  expect: compile-fail
  since: "1.66"
  spec: [items.enum.discriminant.explicit.primitive-repr]
  source: |
    enum Token { End = 3, Byte(u8) } //~ ERROR E0732
    fn main() {}

- name: discriminant-with-representation
  expect: check-pass
  since: "1.66"
  spec: [items.enum.discriminant.explicit.primitive-repr]
  source: |
    #[repr(u8)]
    enum Token { End = 3, Byte(u8) }
    fn main() {}

- name: transparent-with-aligned-empty-field
  expect: compile-fail
  spec: [layout.repr.transparent.constraint-field]
  source: |
    #[repr(transparent)]
    struct Meters(f32, [u16; 0]); //~ ERROR E0690
    fn main() {}

- name: transparent-with-trivial-field
  expect: check-pass
  spec: [layout.repr.transparent.constraint-field]
  source: |
    #[repr(transparent)]
    struct Meters(f32, [u8; 0]);
    fn main() {}

- name: packed-holds-aligned
  expect: compile-fail
  spec: [layout.repr.alignment.constraint-exclusive]
  source: |
    #[repr(align(8))]
    struct Wide(u8);
    struct Outer(Wide);
    #[repr(packed)]
    struct Tight(Outer); //~ ERROR E0588
    fn main() {}

- name: main-returns-number
  expect: compile-fail
  spec: [crate.main.restriction]
  source: |
    fn main() -> u8 { loop {} } //~ ERROR E0277

- name: main-returns-result
  expect: check-pass
  spec: [crate.main.restriction]
  source: |
    fn main() -> Result<(), u8> { loop {} }

- name: generic-main
  expect: compile-fail
  spec: [crate.main.restriction]
  source: |
    fn main<T>() {} //~ ERROR E0131

- name: bound-holds-ill-formed-reference
  expect: compile-fail
  source: |
    trait View<'a, 'b> {
        type Of: AsRef<&'a &'b u8>; //~ ERROR E0491
    }
    fn main() {}

- name: bound-holds-well-formed-reference
  expect: check-pass
  source: |
    trait View<'a, 'b: 'a> {
        type Of: AsRef<&'a &'b u8>;
    }
    fn main() {}

- name: repeated-field
  expect: compile-fail
  source: |
    struct Point { x: u8, x: u8 } //~ ERROR E0124
    fn main() {}

- name: elided-lifetime-needs-bound
  expect: compile-fail
  source: |
    trait Within<'a> {}
    impl<'a, T: 'a> Within<'a> for T {}
    struct Scoped<'a, T: Within<'a>>(T, &'a u8);
    fn take<T>(_: Scoped<'_, T>) {} //~ ERROR E0311
    fn main() {}

- name: parameter-lifetimes-unrelated
  expect: compile-fail
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    trait Covers<'long, 'short> {}
    impl<'long: 'short, 'short> Covers<'long, 'short> for () {}
    struct Span<'a, 'b>(&'a u8, &'b u8) where (): Covers<'a, 'b>;
    fn take<'a, 'b>(_: Span<'a, 'b>) {} //~ ERROR E0623
    fn main() {}

- name: parameter-lifetimes-related
  expect: check-pass
  spec: [bound.lifetime.outlive-lifetime]
  source: |
    trait Covers<'long, 'short> {}
    impl<'long: 'short, 'short> Covers<'long, 'short> for () {}
    struct Span<'a, 'b>(&'a u8, &'b u8) where (): Covers<'a, 'b>;
    fn take<'a: 'b, 'b>(_: Span<'a, 'b>) {}
    fn main() {}

- name: impl-only-for-static
  expect: compile-fail
  source: |
    trait Key {}
    impl Key for &'static str {}
    struct Table<K: Key>(K);
    fn take<'a>(_: Table<&'a str>) {} //~ ERROR
    fn main() {}

- name: impl-for-any-lifetime
  expect: check-pass
  source: |
    trait Key {}
    impl Key for &str {}
    struct Table<K: Key>(K);
    fn take<'a>(_: Table<&'a str>) {}
    fn main() {}

- name: supertrait-for-other-lifetime
  expect: compile-fail
  source: |
    trait Base<'a> {}
    trait Derived<'a>: Base<'a> {}
    impl<'a> Base<'a> for &'a u8 {}
    impl<'a, 'b> Derived<'a> for &'b u8 {} //~ ERROR E0803
    fn main() {}

- name: supertrait-for-same-lifetime
  expect: check-pass
  source: |
    trait Base<'a> {}
    trait Derived<'a>: Base<'a> {}
    impl<'a> Base<'a> for &'a u8 {}
    impl<'a, 'b> Derived<'a> for &'a u8 {}
    fn main() {}

- name: supertrait-not-general-enough
  expect: compile-fail
  spec: [bound.higher-ranked.intro]
  source: |
    trait Base<'a> {}
    trait Derived: for<'a> Base<'a> {}
    impl Base<'static> for u8 {}
    impl Derived for u8 {} //~ ERROR
    fn main() {}

- name: supertrait-for-all-lifetimes
  expect: check-pass
  spec: [bound.higher-ranked.intro]
  source: |
    trait Base<'a> {}
    trait Derived: for<'a> Base<'a> {}
    impl Base<'_> for u8 {}
    impl Derived for u8 {}
    fn main() {}

- name: main-with-where-clause
  expect: compile-fail
  spec: [crate.main.restriction]
  source: |
    fn main() where u8: Copy {} //~ ERROR E0646

- name: async-main
  expect: compile-fail
  source: |
    async fn main() {} //~ ERROR E0752

- name: main-with-parameter
  expect: compile-fail
  spec: [crate.main.restriction]
  source: |
    fn main(_count: u8) {} //~ ERROR E0580
