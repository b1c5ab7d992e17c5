- name: debug-for-each-shape
  expect: run-pass
  spec: [attributes.derive.built-in, attributes.derive.intro]
  source: |
    #[derive(Debug)]
    enum Shape { Dot, Line(u8, u8), Frame { r#type: char }, Hollow {} }
    fn main() {
        println!("{:?}", [Shape::Dot, Shape::Line(1, 2), Shape::Frame { r#type: 'x' }, Shape::Hollow {}]);
    }
  stdout: |
    [Dot, Line(1, 2), Frame { type: 'x' }, Hollow]

- name: order-by-discriminant-then-fields
  expect: run-pass
  since: "1.66"
  spec: [attributes.derive.built-in, attributes.derive.duplicates]
  source: |
    #[derive(PartialEq, Eq)]
    #[derive(PartialOrd, Ord)]
    #[repr(u8)]
    enum Card { Joker = 9, Pip(u8, char) = 1 }
    fn main() {
        println!("{:?}", Card::Joker.cmp(&Card::Pip(200, 'a')));
        println!("{} {}", Card::Pip(2, 'z') < Card::Pip(3, 'a'), Card::Pip(2, 'a') == Card::Pip(2, 'b'));
    }
  stdout: |
    Greater
    true false

- name: clone-copies-when-copy-is-derived-too
  expect: run-pass
  source: |
    #[derive(Copy)]
    struct Loud;
    impl Clone for Loud { fn clone(&self) -> Loud { println!("cloned"); Loud } }
    #[derive(Clone, Copy)]
    struct Plain(Loud);
    #[derive(Clone, Copy)]
    struct Generic<T>(T);
    fn main() {
        let _ = Plain(Loud).clone();
        println!("between");
        let _ = Generic(Loud).clone();
    }
  stdout: |
    between
    cloned

- name: type-parameters-are-bounded
  expect: compile-fail
  spec: [attributes.derive.behavior]
  source: |
    #[derive(Clone)]
    struct Handle<T>(*const T);
    struct Unique;
    fn duplicate<T: Clone>() {}
    fn main() {
        duplicate::<Handle<Unique>>(); //~ ERROR E0277
    }

- name: associated-types-are-bounded
  expect: check-pass
  spec: [attributes.derive.behavior]
  source: |
    trait Source { type Output; }
    #[derive(Clone, PartialEq)]
    struct Cache<S: Source, const N: usize = 1>([Option<S::Output>; N]);
    fn main() {}

- name: field-lacks-the-trait
  expect: compile-fail
  source: |
    struct Opaque;
    #[derive(Clone)]
    struct Holder {
        inner: Opaque, //~ ERROR E0277
    }
    fn main() {}

- name: eq-requires-eq-of-fields
  expect: compile-fail
  source: |
    #[derive(PartialEq, Eq)]
    struct Length(
        f32, //~ ERROR E0277
    );
    fn main() {}

- name: default-variant
  expect: run-pass
  spec: [attributes.derive.built-in]
  source: |
    #[derive(Default, Debug)]
    enum Gear<T> { Drive(T), #[default] Park }
    #[derive(Default, Debug)]
    struct Car { speed: u8, gear: Gear<&'static u8> }
    fn main() {
        println!("{:?}", Car::default());
    }
  stdout: |
    Car { speed: 0, gear: Park }

- name: enum-without-default-variant
  expect: compile-fail
  source: |
    #[derive(Default)] //~ ERROR E0665
    enum Gear { Park }
    fn main() {}

- name: default-variant-with-fields
  expect: compile-fail
  source: |
    #[derive(Default)]
    enum Gear { #[default] Drive(u8) } //~ ERROR
    fn main() {}

- name: packed-fields-are-copied
  expect: run-pass
  source: |
    #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
    #[repr(C, packed)]
    struct Wire { tag: u8, body: u32 }
    fn main() {
        let wire = Wire { tag: 1, body: 70000 };
        println!("{wire:?} {}", wire < Wire { tag: 1, body: 70001 });
    }
  stdout: |
    Wire { tag: 1, body: 70000 } true

- name: union-cannot-derive-debug
  expect: compile-fail
  source: |
    #[derive(Clone, Copy, Debug)] //~ ERROR
    union Bits { word: u32 }
    fn main() {}

- name: derive-on-a-function
  expect: compile-fail
  spec: [attributes.derive.allowed-positions]
  source: |
    #[derive(Clone)] //~ ERROR E0774
    fn task() {}
    fn main() {}

- name: derive-of-a-literal
  expect: compile-fail
  spec: [attributes.derive.syntax]
  source: |
    #[derive("Clone")] //~ ERROR E0777
    struct Unit;
    fn main() {}

- name: derive-by-path-and-rename
  expect: run-pass
  spec: [attributes.derive.stdlib, attributes.derive.syntax]
  source: |
    use std::fmt::Debug as Show;
    #[derive(Show, core::clone::Clone,)]
    struct Unit;
    fn main() {
        println!("{:?}", Unit.clone());
    }
  stdout: |
    Unit

- name: derive-sees-only-configured-fields
  expect: run-pass
  since: "1.88"
  spec: [cfg.attr.effect]
  source: |
    #[derive(Debug)]
    struct Pair(#[cfg(false)] Missing, u8);
    fn main() {
        println!("{:?}", Pair(4));
    }
  stdout: |
    Pair(4)

- name: generic-type-with-a-type-macro
  expect: compile-fail
  source: |
    macro_rules! byte { () => { u8 } }
    #[derive(Clone)]
    struct Tagged<T>(T, byte!()); //~ ERROR
    fn main() {}

- name: hash-feeds-the-discriminant-then-the-fields
  expect: run-pass
  since: "1.66"
  spec: [attributes.derive.built-in]
  source: |
    use std::hash::{Hash, Hasher};
    #[derive(Hash)]
    #[repr(u8)]
    enum Signal { _Off, Level(u8) = 5 }
    struct Echo;
    impl Hasher for Echo {
        fn finish(&self) -> u64 { 0 }
        fn write(&mut self, bytes: &[u8]) { println!("{bytes:?}"); }
    }
    fn main() {
        Signal::Level(9).hash(&mut Echo);
    }
  stdout: |
    [5]
    [9]

- name: equality-looks-at-scalar-fields-first
  expect: run-pass
  since: "1.89"
  source: |
    struct Noisy;
    impl PartialEq for Noisy {
        fn eq(&self, _: &Noisy) -> bool {
            println!("asked");
            true
        }
    }
    #[derive(PartialEq)]
    struct Entry(Noisy, u8);
    fn main() {
        println!("{}", Entry(Noisy, 1) == Entry(Noisy, 2));
        println!("{}", Entry(Noisy, 1) == Entry(Noisy, 1));
    }
  stdout: |
    false
    asked
    true

- name: derives-survive-a-type-called-bool
  expect: check-pass
  source: |
    struct bool;
    #[derive(PartialEq, Hash)]
    struct Holder<__H>(__H);
    fn main() {}

- name: derived-trait-takes-no-brackets
  expect: compile-fail
  source: |
    #[derive(Debug[])] //~ ERROR
    struct Marker;
    fn main() {}

- name: derived-trait-is-not-set-to-a-path
  expect: compile-fail
  source: |
    #[derive(Default = Debug)] //~ ERROR
    struct Marker;
    fn main() {}

- name: constants-do-not-capture-the-variables-of-a-derive
  expect: run-pass
  source: |
    const __state: u8 = 0;
    const __other: u8 = 0;
    struct __builder;
    #[derive(Debug, PartialEq, Hash)]
    struct Pair(u8, u8);
    fn main() {
        println!("{:?} {}", Pair(1, 2), Pair(1, 2) == Pair(1, 3));
    }
  stdout: |
    Pair(1, 2) false
