- name: trait-not-in-scope
  expect: compile-fail
  spec: [expr.method.candidate-search]
  source: |
    mod audio {
        pub trait Loud {
            fn shout(&self) {}
        }
        impl Loud for u8 {}
    }
    fn main() {
        1u8.shout(); //~ ERROR E0599
    }

- name: trait-in-scope
  expect: check-pass
  spec: [expr.method.candidate-search]
  source: |
    mod audio {
        pub trait Loud {
            fn shout(&self) {}
        }
        impl Loud for u8 {}
    }
    use audio::Loud;
    fn main() {
        1u8.shout();
    }

- name: parameter-without-the-bound
  expect: compile-fail
  spec: [expr.method.candidate-search]
  source: |
    mod audio {
        pub trait Loud {
            fn shout(&self) {}
        }
    }
    fn call<T>(value: T) {
        value.shout(); //~ ERROR E0599
    }

    fn main() {}

- name: bound-needs-no-import
  expect: check-pass
  spec: [expr.method.candidate-search]
  source: |
    mod audio {
        pub trait Loud {
            fn shout(&self) {}
        }
    }
    fn call<T: audio::Loud>(value: T) {
        value.shout();
    }

    fn main() {}

- name: impl-whose-bound-fails
  expect: compile-fail
  spec: [expr.method.candidate-search]
  source: |
    struct Slot<T>(T);
    impl<T: Copy> Slot<T> {
        fn peek(&self) {}
    }
    fn main() {
        Slot(String::new()).peek(); //~ ERROR E0599
    }

- name: impl-whose-bound-holds
  expect: check-pass
  spec: [expr.method.candidate-search]
  source: |
    struct Slot<T>(T);
    impl<T: Copy> Slot<T> {
        fn peek(&self) {}
    }
    fn main() {
        Slot(1).peek();
    }

- name: associated-function-as-a-method
  expect: compile-fail
  spec: [expr.method.target]
  source: |
    struct Clock;
    impl Clock {
        fn tick() {}
    }
    fn main() {
        Clock.tick(); //~ ERROR E0599
    }

- name: method-with-a-receiver
  expect: check-pass
  spec: [expr.method.target]
  source: |
    struct Clock;
    impl Clock {
        fn tick(&self) {}
    }
    fn main() {
        Clock.tick();
    }

- name: two-traits-at-one-step
  expect: compile-fail
  spec: [expr.method.ambiguous-target, expr.method.ambiguous-search]
  source: |
    trait Left {
        fn go(&self) {}
    }
    trait Right {
        fn go(&self) {}
    }
    struct Cart;
    impl Left for Cart {}
    impl Right for Cart {}
    fn main() {
        Cart.go(); //~ ERROR E0034
    }

- name: two-traits-at-different-steps
  expect: check-pass
  spec: [expr.method.candidate-search]
  source: |
    trait Left {
        fn go(&self) {}
    }
    trait Right {
        fn go(&mut self) {}
    }
    struct Cart;
    impl Left for Cart {}
    impl Right for Cart {}
    fn main() {
        Cart.go();
    }

- name: two-inherent-impls-for-an-unknown-argument
  expect: compile-fail
  spec: [expr.call.desugar.ambiguity]
  source: |
    struct Slot<T>(T);
    impl Slot<u8> {
        fn make() {}
    }
    impl Slot<u16> {
        fn make() {}
    }
    fn main() {
        Slot::make(); //~ ERROR E0034
    }

- name: two-inherent-impls-for-a-known-argument
  expect: check-pass
  spec: [expr.call.desugar.ambiguity]
  source: |
    struct Slot<T>(T);
    impl Slot<u8> {
        fn make() {}
    }
    impl Slot<u16> {
        fn make() {}
    }
    fn main() {
        Slot::<u8>::make();
    }

- name: private-method
  expect: compile-fail
  spec: [expr.method.candidate-search, vis.access]
  source: |
    mod bank {
        pub struct Vault;
        impl Vault {
            fn open(&self) {}
        }
    }
    fn main() {
        bank::Vault.open(); //~ ERROR E0624
    }

- name: public-method
  expect: check-pass
  spec: [expr.method.candidate-search, vis.access]
  source: |
    mod bank {
        pub struct Vault;
        impl Vault {
            pub fn open(&self) {}
        }
    }
    fn main() {
        bank::Vault.open();
    }

- name: private-inherent-method-yields-to-a-trait
  expect: run-pass
  spec: [expr.method.candidate-search]
  source: |
    mod bank {
        pub struct Vault;
        impl Vault {
            fn open(&self) -> u8 {
                1
            }
        }
    }
    trait Pick {
        fn open(&self) -> u8 {
            2
        }
    }
    impl Pick for bank::Vault {}
    fn main() {
        println!("{}", bank::Vault.open());
    }
  stdout: |
    2

- name: inherent-before-trait
  expect: run-pass
  spec: [expr.method.candidate-search]
  source: |
    struct Lamp;
    impl Lamp {
        fn name(&self) -> &str {
            "inherent"
        }
    }
    trait Named {
        fn name(&self) -> &str {
            "trait"
        }
    }
    impl Named for Lamp {}
    fn main() {
        println!("{} {}", Lamp.name(), Named::name(&Lamp));
    }
  stdout: |
    inherent trait

- name: by-value-trait-method-before-borrowing-inherent
  expect: run-pass
  spec: [expr.method.candidate-receivers-refs]
  source: |
    struct Lamp;
    impl Lamp {
        fn name(&self) -> &'static str {
            "inherent"
        }
    }
    trait Named: Sized {
        fn name(self) -> &'static str {
            "trait"
        }
    }
    impl Named for Lamp {}
    fn main() {
        println!("{} {}", Lamp.name(), (&Lamp).name());
    }
  stdout: |
    trait inherent

- name: outer-type-before-its-target
  expect: run-pass
  spec: [expr.method.candidate-receivers, expr.method.autoref-deref]
  source: |
    struct Inner;
    struct Outer(Inner);
    impl std::ops::Deref for Outer {
        type Target = Inner;
        fn deref(&self) -> &Inner {
            &self.0
        }
    }
    impl Inner {
        fn depth(&self) -> u8 {
            2
        }
        fn only(&self) -> u8 {
            3
        }
    }
    impl Outer {
        fn depth(&mut self) -> u8 {
            1
        }
    }
    fn main() {
        let mut outer = Outer(Inner);
        println!("{} {} {}", outer.depth(), (*outer).depth(), outer.only());
    }
  stdout: |
    1 2 3

- name: array-is-unsized-last
  expect: run-pass
  spec: [expr.method.candidate-receivers]
  source: |
    trait Kind {
        fn kind(&self) -> &'static str;
    }
    impl Kind for [u8] {
        fn kind(&self) -> &'static str {
            "slice"
        }
    }
    impl Kind for [u8; 2] {
        fn kind(&self) -> &'static str {
            "pair"
        }
    }
    fn main() {
        println!("{} {}", [0u8; 2].kind(), Box::new([0u8; 3]).kind());
    }
  stdout: |
    pair slice

- name: clone-of-a-reference-to-a-non-clone-type
  expect: compile-fail
  spec: [expr.method.candidate-receivers-refs]
  source: |
    struct Key;
    fn copy(key: &Key) -> Key {
        key.clone() //~ ERROR E0308
    }

    fn main() {}

- name: clone-through-a-reference
  expect: check-pass
  spec: [expr.method.candidate-receivers-refs]
  source: |
    #[derive(Clone)]
    struct Key;
    fn copy(key: &Key) -> Key {
        key.clone()
    }

    fn main() {}

- name: search-ignores-mutability
  expect: compile-fail
  spec: [expr.method.receiver-constraints]
  source: |
    struct Lamp;
    impl Lamp {
        fn toggle(&mut self) {}
    }
    fn main() {
        let lamp = Lamp;
        lamp.toggle(); //~ ERROR E0596
    }

- name: mutable-receiver
  expect: check-pass
  spec: [expr.method.receiver-constraints]
  source: |
    struct Lamp;
    impl Lamp {
        fn toggle(&mut self) {}
    }
    fn main() {
        let mut lamp = Lamp;
        lamp.toggle();
    }

- name: no-automatic-boxing
  expect: compile-fail
  spec: [expr.method.autoref-deref]
  source: |
    struct Task;
    impl Task {
        fn finish(self: Box<Self>) {}
    }
    fn main() {
        Task.finish(); //~ ERROR E0599
    }

- name: boxed-receiver
  expect: check-pass
  spec: [expr.method.autoref-deref]
  source: |
    struct Task;
    impl Task {
        fn finish(self: Box<Self>) {}
    }
    fn main() {
        Box::new(Task).finish();
    }

- name: counted-and-pinned-receivers
  expect: run-pass
  spec: [expr.method.candidate-receivers]
  source: |
    use std::pin::Pin;
    use std::rc::Rc;
    struct Task(u8);
    impl Task {
        fn shared(self: &Rc<Self>) -> u8 {
            self.0
        }
        fn pinned(self: Pin<&mut Self>) -> u8 {
            self.0 + 1
        }
    }
    fn main() {
        println!("{} {}", Rc::new(Task(1)).shared(), Pin::new(&mut Task(1)).pinned());
    }
  stdout: |
    1 2

- name: no-deref-of-a-raw-pointer
  expect: compile-fail
  spec: [expr.method.candidate-receivers]
  source: |
    struct Lamp;
    impl Lamp {
        fn toggle(&self) {}
    }
    fn flip(lamp: *const Lamp) {
        unsafe { lamp.toggle() } //~ ERROR E0599
    }

    fn main() {}

- name: explicit-deref-of-a-raw-pointer
  expect: check-pass
  spec: [expr.method.candidate-receivers]
  source: |
    struct Lamp;
    impl Lamp {
        fn toggle(&self) {}
    }
    fn flip(lamp: *const Lamp) {
        unsafe { (*lamp).toggle() }
    }

    fn main() {}

- name: array-into-iter-borrows-in-2018
  expect: compile-fail
  edition: 2018
  spec: [expr.method.edition2021]
  source: |
    fn main() {
        let _first: Option<u8> = [1u8, 2].into_iter().next(); //~ ERROR E0308
    }

- name: array-into-iter-moves-in-2021
  expect: check-pass
  edition: 2021
  spec: [expr.method.edition2021]
  source: |
    fn main() {
        let _first: Option<u8> = [1u8, 2].into_iter().next();
    }

- name: boxed-slice-into-iter-borrows-in-2021
  expect: compile-fail
  edition: 2021
  source: |
    fn first(items: Box<[u8]>) {
        let _first: Option<u8> = items.into_iter().next(); //~ ERROR E0308
    }

    fn main() {}

- name: boxed-slice-into-iter-moves-in-2024
  expect: check-pass
  edition: 2024
  source: |
    fn first(items: Box<[u8]>) {
        let _first: Option<u8> = items.into_iter().next();
    }

    fn main() {}

- name: sized-method-on-an-object
  expect: compile-fail
  spec: [expr.method.candidate-search]
  source: |
    trait Base {
        fn act(&self)
        where
            Self: Sized,
        {
        }
    }
    trait Derived: Base {}
    fn call(object: &dyn Derived) {
        object.act(); //~ ERROR
    }

    fn main() {}

- name: supertrait-method-on-an-object
  expect: check-pass
  spec: [expr.method.candidate-search]
  source: |
    trait Base {
        fn act(&self) {}
    }
    trait Derived: Base {}
    fn call(object: &dyn Derived) {
        object.act();
    }

    fn main() {}

- name: inherent-method-of-an-undecided-integer
  expect: compile-fail
  source: |
    fn main() {
        let base = 2;
        base.pow(3); //~ ERROR E0689
    }

- name: inherent-method-of-a-suffixed-integer
  expect: check-pass
  spec: [expr.literal.int.suffix]
  source: |
    fn main() {
        let base = 2u32;
        base.pow(3);
    }

- name: receiver-decided-too-late
  expect: compile-fail
  source: |
    fn main() {
        let mut names = Vec::new(); //~ ERROR E0282
        if let Some(name) = names.pop() {
            name.len();
        }
        names.push("b");
    }

- name: receiver-decided-in-time
  expect: check-pass
  source: |
    fn main() {
        let mut names = Vec::new();
        names.push("a");
        if let Some(name) = names.pop() {
            name.len();
        }
        names.push("b");
    }

- name: calling-the-destructor
  expect: compile-fail
  source: |
    struct Guard;
    impl Drop for Guard {
        fn drop(&mut self) {}
    }
    fn main() {
        let mut guard = Guard;
        guard.drop(); //~ ERROR E0040
    }

- name: calling-the-drop-function
  expect: check-pass
  source: |
    struct Guard;
    impl Drop for Guard {
        fn drop(&mut self) {}
    }
    fn main() {
        let mut guard = Guard;
        drop(guard);
    }

- name: method-with-too-many-type-arguments
  expect: compile-fail
  spec: [paths.expr.turbofish]
  source: |
    struct Maker;
    impl Maker {
        fn make<T>(&self) {}
    }
    fn main() {
        Maker.make::<u8, u8>(); //~ ERROR E0107
    }

- name: method-with-its-type-argument
  expect: check-pass
  spec: [paths.expr.turbofish]
  source: |
    struct Maker;
    impl Maker {
        fn make<T>(&self) {}
    }
    fn main() {
        Maker.make::<u8>();
    }

- name: trait-function-without-an-implementor
  expect: compile-fail
  spec: [expr.call.desugar.explicit-path]
  source: |
    trait Seed {
        fn seed() -> u8 {
            0
        }
    }
    impl Seed for () {}
    fn main() {
        Seed::seed(); //~ ERROR E0790
    }

- name: trait-function-with-an-implementor
  expect: check-pass
  spec: [expr.call.desugar.explicit-path]
  source: |
    trait Seed {
        fn seed() -> u8 {
            0
        }
    }
    impl Seed for () {}
    fn main() {
        <() as Seed>::seed();
    }

- name: unknown-variant
  expect: compile-fail
  source: |
    enum Side {
        Left,
    }
    type Hand = Side;
    fn main() {
        let _ = Hand::Right; //~ ERROR E0599
    }

- name: variant-through-an-alias
  expect: check-pass
  source: |
    enum Side {
        Left,
    }
    type Hand = Side;
    fn main() {
        let _ = Hand::Left;
    }

- name: struct-variant-as-a-value
  expect: compile-fail
  source: |
    enum Side {
        Left {},
    }
    impl Side {
        fn left() {
            let _ = Self::Left; //~ ERROR E0533
        }
    }

    fn main() {}

- name: unit-variant-through-self
  expect: check-pass
  spec: [paths.qualifiers.type-self.impl]
  source: |
    enum Side {
        Left,
    }
    impl Side {
        fn left() {
            let _ = Self::Left;
        }
    }

    fn main() {}

- name: self-as-constructor-of-named-fields
  expect: compile-fail
  spec: [paths.qualifiers.type-self.impl]
  source: |
    struct Width {
        value: u8,
    }
    impl Width {
        fn one() -> Self {
            Self(1) //~ ERROR
        }
    }

    fn main() {}

- name: self-as-constructor-of-a-tuple-struct
  expect: check-pass
  spec: [paths.qualifiers.type-self.impl]
  source: |
    struct Width(u8);
    impl Width {
        fn one() -> Self {
            Self(1)
        }
    }

    fn main() {}

- name: unstable-call-method
  expect: compile-fail
  source: |
    fn main() {
        main.call(()); //~ ERROR E0658
    }

- name: trait-method-named-like-an-unstable-one
  expect: check-pass
  source: |
    trait Handler {
        fn call(&self, _: ()) {}
    }
    impl<F: Fn()> Handler for F {}
    fn main() {
        main.call(());
    }

- name: pointer-to-an-unknown-type-in-2018
  expect: compile-fail
  edition: 2018
  source: |
    fn main() {
        let address = std::ptr::null(); //~ ERROR E0282
        address.is_null();
        let _: *const u8 = address;
    }

- name: pointer-to-an-unknown-type-in-2015
  expect: check-pass
  edition: 2015
  source: |
    fn main() {
        let address = std::ptr::null();
        address.is_null();
        let _: *const u8 = address;
    }

- name: default-without-the-impl
  expect: compile-fail
  spec: [expr.call.desugar.fully-qualified]
  source: |
    struct Blank;
    fn main() {
        Blank::default(); //~ ERROR E0599
    }

- name: default-with-the-impl
  expect: check-pass
  spec: [expr.call.desugar.fully-qualified]
  source: |
    #[derive(Default)]
    struct Blank;
    fn main() {
        Blank::default();
    }
