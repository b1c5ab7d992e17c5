- name: plus-under-a-reference
  expect: compile-fail
  spec: [type.name.parenthesized.intro]
  source: |
    fn show(_: &dyn std::fmt::Debug + Send) {} //~ ERROR
    fn main() {}

- name: parentheses-keep-the-bounds-together
  expect: run-pass
  spec: [type.name.grouped, type.name.parenthesized.intro, bound.trait-object]
  source: |
    fn show<'a>(item: &(dyn std::fmt::Debug + Send + 'a)) {
        println!("{item:?}");
    }
    fn main() {
        show(&'q');
    }
  stdout: |
    'q'

- name: object-bounds-in-any-order-and-in-parentheses
  expect: check-pass
  spec: [type.trait-object.syntax, type.trait-object.name, bound.syntax]
  source: |
    type Task = dyn 'static + (Send) + (for<'a> Fn(&'a u8)) +;
    fn same(task: &Task) -> &(dyn Fn(&u8) + Send + 'static) { task }
    fn main() {}

- name: object-hides-its-concrete-type
  expect: compile-fail
  spec: [type.trait-object.intro, type.name.trait]
  source: |
    struct Dog;
    trait Pet {}
    impl Pet for Dog {}
    impl Dog { fn bark(&self) {} }
    fn main() {
        let pet: &dyn Pet = &Dog;
        pet.bark(); //~ ERROR E0599
    }

- name: dyn-before-a-global-path-is-a-path
  expect: compile-fail
  edition: 2015
  spec: [type.trait-object.syntax-edition2018]
  source: |
    fn show(_: &dyn ::std::fmt::Debug) {} //~ ERROR E0433
    fn main() {}

- name: dyn-before-a-global-path-is-a-keyword
  expect: check-pass
  edition: 2018
  spec: [type.trait-object.syntax-edition2018]
  source: |
    fn show(_: &dyn ::std::fmt::Debug) {}
    fn main() {}

- name: objects-without-dyn
  expect: check-pass
  edition: 2018
  spec: [type.trait-object.syntax]
  source: |
    trait Pet {}
    fn feed(_: &Pet, _: Box<Pet + Send>, _: &for<'a> Fn(&'a u8)) {}
    fn main() {}

- name: object-by-value
  expect: compile-fail
  spec: [type.trait-object.unsized]
  source: |
    trait Pet {}
    fn adopt(_pet: dyn Pet) {} //~ ERROR E0277
    fn main() {}

- name: object-may-not-outlive-its-bound
  expect: compile-fail
  spec: [type.trait-object.lifetime-bounds]
  source: |
    fn keep<'a>(item: Box<dyn Send + 'a>) -> Box<dyn Send + 'static> {
        item //~ ERROR
    }
    fn main() {}

- name: object-with-two-lifetimes
  expect: compile-fail
  spec: [type.trait-object.constraint]
  source: |
    fn keep<'a, 'b>(_: Box<dyn Send + 'a + 'b>) {} //~ ERROR E0226
    fn main() {}

- name: object-with-only-a-lifetime
  expect: compile-fail
  spec: [type.trait-object.syntax]
  source: |
    type Bare = dyn 'static +; //~ ERROR E0224
    fn main() {}

- name: impl-with-only-a-lifetime
  expect: compile-fail
  source: |
    fn keep(_: impl 'static +) {} //~ ERROR
    fn main() {}

- name: impl-trait-in-both-positions
  expect: run-pass
  spec: [type.impl-trait.intro, type.impl-trait.syntax]
  source: |
    use std::fmt::Debug;
    fn twice(item: impl Debug + Copy +) -> impl (Debug) + Copy { [item; 2] }
    fn main() {
        println!("{:?}", twice(twice(1)));
    }
  stdout: |
    [[1, 1], [1, 1]]

- name: anonymous-parameter-offers-only-its-bounds
  expect: compile-fail
  spec: [type.impl-trait.param.intro]
  source: |
    fn copy(item: impl Send) {
        item.clone(); //~ ERROR E0599
    }
    fn main() {
        copy(1);
    }

- name: capture-list-beside-an-anonymous-parameter
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.precise.constraint-param-impl-trait]
  source: |
    fn count(_: impl Send) -> impl Sized + use<> {} //~ ERROR
    fn main() {}

- name: capture-list-in-a-trait-omits-self
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.precise.constraint-in-trait]
  source: |
    trait Source {
        fn next() -> impl Sized + use<>; //~ ERROR
    }
    fn main() {}

- name: empty-capture-list-frees-the-argument
  expect: run-pass
  edition: 2024
  spec: [bound.use]
  source: |
    fn length(text: &str) -> impl std::fmt::Debug + use<> { text.len() }
    fn main() {
        let text = String::from("four");
        let measured = length(&text);
        drop(text);
        println!("{measured:?}");
    }
  stdout: |
    4

- name: twin-closures-differ-in-type
  expect: compile-fail
  spec: [type.closure.intro, expr.closure.unique-type]
  source: |
    fn both<T>(_: T, _: T) {}
    fn main() {
        let (first, second) = (|| 1, || 1);
        both(first, second); //~ ERROR E0308
    }

- name: capture-path-of-several-projections
  expect: run-pass
  spec: [type.closure.capture.precision.capture-path, type.closure.capture.precision.place-projection]
  source: |
    struct House { rooms: (u8, u8) }
    fn main() {
        let house = &mut House { rooms: (1, 2) };
        let mut heat = || house.rooms.0 += 10;
        house.rooms.1 += 1;
        heat();
        println!("{:?}", house.rooms);
    }
  stdout: |
    (11, 3)

- name: reading-a-discriminant-borrows-the-place
  expect: compile-fail
  spec: [type.closure.capture.precision.discriminants.reads]
  source: |
    fn main() {
        let mut slot = Some(1);
        let filled = || matches!(slot, Some(_));
        slot = None; //~ ERROR E0506
        filled();
    }

- name: non-exhaustive-single-variant-is-read
  expect: compile-fail
  since: "1.95"
  spec: [type.closure.capture.precision.discriminants.non_exhaustive]
  source: |
    #[non_exhaustive]
    enum Kind { Only(u8) }
    fn main() {
        let mut kind = Kind::Only(1);
        let look = || match kind { Kind::Only(_) => {} };
        kind = Kind::Only(2); //~ ERROR E0506
        look();
    }

- name: box-contents-are-captured-by-field
  expect: run-pass
  spec: [type.closure.capture.precision.box-deref]
  source: |
    fn main() {
        let mut boxed = Box::new((1, 2));
        let mut bump = || boxed.0 += 1;
        boxed.1 = 7;
        bump();
        println!("{boxed:?}");
    }
  stdout: |
    (2, 7)

- name: closure-has-the-traits-of-its-captures
  expect: compile-fail
  spec: [type.closure.traits.intro]
  source: |
    fn plain(_: impl Sized + Copy + Send + Sync) {}
    fn main() {
        let (number, text) = (1, String::new());
        plain(move || number);
        plain(move || text.len()); //~ ERROR E0277
    }
