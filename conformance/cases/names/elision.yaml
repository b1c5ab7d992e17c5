- name: sole-input-gives-the-output
  expect: check-pass
  spec: [lifetime-elision.function.output-lifetime, lifetime-elision.function.intro]
  source: |
    fn first(_count: usize, text: &str) -> (&str, &str) { (text, text) }
    fn named<'a>(text: &'a str) -> &str { text }
    fn forever(text: &'static str) -> &str { text }
    fn main() {}

- name: output-is-tied-to-the-input
  expect: compile-fail
  spec: [lifetime-elision.function.output-lifetime]
  source: |
    fn constant(_: &u8) -> &u8 { &0 }
    fn main() {
        let kept;
        {
            let brief = 1;
            kept = constant(&brief); //~ ERROR E0597
        }
        let _copy = *kept;
    }

- name: inputs-are-distinct
  expect: compile-fail
  spec: [lifetime-elision.function.implicit-lifetime-parameters]
  source: |
    fn store(slot: &mut &u8, value: &u8) {
        *slot = value; //~ ERROR
    }
    fn main() {}

- name: no-input
  expect: compile-fail
  spec: [lifetime-elision.function.lifetimes-not-inferred]
  source: |
    fn conjure() -> &u8 { &0 } //~ ERROR E0106
    fn main() {}

- name: two-inputs
  expect: compile-fail
  spec: [lifetime-elision.function.lifetimes-not-inferred]
  source: |
    fn either(left: &u8, _: &u8) -> &u8 { left } //~ ERROR E0106
    fn main() {}

- name: two-lifetimes-in-one-input
  expect: compile-fail
  spec: [lifetime-elision.function.output-lifetime]
  source: |
    fn inner(nested: &&u8) -> &u8 { nested } //~ ERROR E0106
    fn main() {}

- name: one-named-lifetime-in-two-inputs
  expect: compile-fail
  source: |
    fn either<'a>(left: &'a u8, _: &'a u8) -> &u8 { left } //~ ERROR E0106
    fn main() {}

- name: receiver-wins
  expect: check-pass
  spec: [lifetime-elision.function.receiver-lifetime]
  source: |
    struct Shelf(u8);
    impl Shelf {
        fn shared(&self, _: &u8) -> &u8 { &self.0 }
        fn unique(&mut self, _: &u8) -> &mut u8 { &mut self.0 }
        fn spelt(self: &Shelf, _: &u8) -> &u8 { &self.0 }
        fn boxed(self: &Box<Self>, _: &u8) -> &u8 { &self.0 }
    }
    fn main() {}

- name: other-input-does-not-flow-to-the-output
  expect: compile-fail
  spec: [lifetime-elision.function.receiver-lifetime]
  source: |
    struct Shelf;
    impl Shelf {
        fn pass(&self, other: &u8) -> &u8 { other } //~ ERROR
    }
    fn main() {}

- name: receiver-by-value-has-no-say
  expect: compile-fail
  spec: [lifetime-elision.function.receiver-lifetime]
  source: |
    struct View<'a>(&'a u8);
    impl<'a> View<'a> {
        fn other(self, other: &u8) -> &u8 { other }
        fn own(self) -> &u8 { self.0 } //~ ERROR E0106
    }
    fn main() {}

- name: placeholder-and-hidden-lifetimes
  expect: check-pass
  spec: [lifetime-elision.function.explicit-placeholder]
  source: |
    struct View<'a>(&'a u8);
    fn shown(value: &u8) -> View<'_> { View(value) }
    fn hidden(view: View) -> &u8 { view.0 }
    fn main() {}

- name: pointers-and-closure-traits-elide-by-themselves
  expect: check-pass
  spec: [lifetime-elision.function.intro]
  source: |
    fn apply(value: &u8, first: fn(&u8) -> &u8, second: impl Fn(&u8) -> &u8) -> &u8 { second(first(value)) }
    fn main() {}

- name: pointer-without-an-input
  expect: compile-fail
  spec: [lifetime-elision.function.intro, lifetime-elision.function.lifetimes-not-inferred]
  source: |
    type Source = fn() -> &u8; //~ ERROR E0106
    fn call<F: Fn(&u8, &u8) -> &u8>() {} //~ ERROR E0106
    fn main() {}

- name: no-elision-in-definitions
  expect: compile-fail
  spec: [lifetime-elision.function.lifetimes-not-inferred]
  source: |
    struct View<'a>(&'a u8);
    struct Field(&u8); //~ ERROR E0106
    enum Variant { Held(View) } //~ ERROR E0106
    type Alias = &'_ u8; //~ ERROR E0106
    fn main() {}

- name: no-elision-in-bounds-or-associated-types
  expect: compile-fail
  source: |
    fn bound<T: Into<&u8>>() {} //~ ERROR E0637
    fn clause<T>() where &'_ T: Copy {} //~ ERROR E0637
    trait Holds { type Held; }
    impl Holds for u8 { type Held = &'_ u8; } //~ ERROR E0637
    impl Holds for &u8 { type Held = &u8; } //~ ERROR
    fn main() {}

- name: impl-header-must-show-its-lifetimes
  expect: compile-fail
  source: |
    struct View<'a>(&'a u8);
    trait Mark {}
    impl Mark for &View<'_> {}
    impl Mark for View {} //~ ERROR E0726
    fn main() {}

- name: async-parameter-must-show-its-lifetimes
  expect: compile-fail
  source: |
    struct View<'a>(&'a u8);
    async fn shown(_: View<'_>) {}
    async fn hidden(_: View) {} //~ ERROR E0726
    fn main() {}

- name: no-elision-inside-impl-trait-parameter
  expect: compile-fail
  source: |
    async fn allowed(_: impl Iterator<Item = &u8>) {}
    fn refused(_: impl Iterator<Item = &u8>) {} //~ ERROR E0658
    fn main() {}

- name: constants-and-statics-are-static
  expect: check-pass
  spec: [lifetime-elision.const-static.implicit-static]
  source: |
    struct View<'a>(&'a u8);
    const WORDS: &[&str] = &["a"];
    static SEEN: View = View(&1);
    fn both() -> (&'static [&'static str], &'static View<'static>) { (WORDS, &SEEN) }
    fn main() {}

- name: function-types-in-constants-elide-first
  expect: check-pass
  spec: [lifetime-elision.const-static.fn-references]
  source: |
    const SAME: fn(&u8) -> &u8 = |value| value;
    fn main() {
        let brief = 1;
        SAME(&brief);
    }

- name: function-type-in-a-constant-does-not-fall-back
  expect: compile-fail
  spec: [lifetime-elision.const-static.fn-references]
  source: |
    const PICK: fn(&u8, &u8) -> &u8 = |_, _| &0; //~ ERROR E0106
    fn main() {}

- name: boxed-object-defaults-to-static
  expect: compile-fail
  spec: [lifetime-elision.trait-object.default]
  source: |
    trait Shape {}
    impl Shape for &u8 {}
    fn boxed(value: &u8) -> Box<dyn Shape> {
        Box::new(value) //~ ERROR
    }
    fn main() {}

- name: object-placeholder-follows-elision
  expect: check-pass
  spec: [lifetime-elision.trait-object.explicit-placeholder, lifetime-elision.trait-object.explicit-bound]
  source: |
    trait Shape {}
    impl Shape for &u8 {}
    fn boxed(value: &u8) -> Box<dyn Shape + '_> { Box::new(value) }
    fn main() {}

- name: object-takes-the-bound-of-its-container
  expect: check-pass
  spec: [lifetime-elision.trait-object.containing-type, lifetime-elision.trait-object.containing-type-unique]
  source: |
    trait Shape {}
    struct Frame<'a, T: ?Sized + 'a>(&'a mut T);
    fn reference<'a>(shape: &'a mut (dyn Shape + 'a)) -> &'a mut dyn Shape { shape }
    fn framed<'a>(frame: Frame<'a, dyn Shape + 'a>) -> Frame<'a, dyn Shape> { frame }
    fn main() {}

- name: container-with-two-bounds
  expect: compile-fail
  spec: [lifetime-elision.trait-object.containing-type-explicit]
  source: |
    trait Shape {}
    struct Frame<'a, 'b, T: ?Sized + 'a + 'b>(&'a T, &'b T);
    fn framed<'a, 'b>(_: Frame<'a, 'b, dyn Shape>) {} //~ ERROR E0228
    fn main() {}

- name: object-takes-the-bound-of-its-trait
  expect: check-pass
  spec: [lifetime-elision.trait-object.trait-bounds, lifetime-elision.trait-object.trait-unique, lifetime-elision.trait-object.static-lifetime]
  source: |
    trait Brief<'a>: 'a {}
    trait Lasting: 'static {}
    struct Holder<'a>(Box<dyn Brief<'a>>);
    fn brief<'a>(object: Box<dyn Brief<'a> + 'a>) -> Holder<'a> { Holder(object) }
    fn lasting<'a>(object: &'a dyn Lasting) -> &'a (dyn Lasting + 'static) { object }
    fn main() {}

- name: innermost-container-decides
  expect: check-pass
  spec: [lifetime-elision.trait-object.innermost-type]
  source: |
    trait Shape {}
    fn nested<'a>(boxed: &'a Box<dyn Shape>) -> &'a Box<dyn Shape + 'static> { boxed }
    fn main() {}

- name: constant-in-an-impl-with-lifetimes-elides-nothing
  expect: compile-fail
  source: |
    trait Named {
        const NAME: &'static str;
    }
    impl Named for &u8 {
        const NAME: &str = "byte"; //~ ERROR E0195
    }
    fn main() {}
