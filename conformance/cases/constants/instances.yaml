- name: constant-repeated-no-times-is-not-evaluated
  expect: run-pass
  spec: [expr.array.repeat-evaluation-zero]
  source: |
    const NONE: [u8; 0] = [const { panic!() }; 0];
    fn main() {
        println!("{}", NONE.len());
    }
  stdout: |
    0

- name: failure-in-a-destructor-that-the-library-calls
  expect: compile-fail
  since: "1.79"
  spec: [items.associated.const.eval]
  source: |
    struct Lane<const WIDTH: u8>;
    impl<const WIDTH: u8> Drop for Lane<WIDTH> {
        fn drop(&mut self) {
            let _bits = const { WIDTH * 8 }; //~ ERROR E0080
        }
    }
    fn main() { let _lanes = vec![Lane::<32>]; }

- name: failure-in-a-method-of-a-vtable
  expect: compile-fail
  since: "1.79"
  spec: [items.associated.const.eval]
  source: |
    trait Slots { fn last(&self) -> usize; }
    impl<const N: usize> Slots for [u8; N] {
        fn last(&self) -> usize {
            const { N - 1 } //~ ERROR E0080
        }
    }
    fn main() { let _empty: &dyn Slots = &[0u8; 0]; }

- name: instances-without-end
  expect: compile-fail
  source: |
    fn repeat(action: impl Fn(), times: u8) {
        if times > 0 {
            repeat(&action, times - 1); //~ ERROR
        }
    }
    fn main() { repeat(|| {}, 2); }

- name: trait-object-ends-the-instances
  expect: run-pass
  source: |
    fn repeat(action: impl Fn(), times: u8) {
        action();
        if times > 0 {
            repeat(&action as &dyn Fn(), times - 1);
        }
    }
    fn main() {
        repeat(|| println!("again"), 2);
    }
  stdout: |
    again
    again
    again

- name: table-is-fresh-where-it-is-written
  expect: run-pass
  spec: [items.const.behavior]
  source: |
    const TABLE: [u8; 32] = [7; 32];
    fn main() {
        for index in 0..2 {
            TABLE[index] = 0;
            println!("{} {}", TABLE[0], TABLE[index]);
        }
    }
  stdout: |
    7 7
    7 7

- name: destructor-that-no-path-reaches
  expect: build-pass
  source: |
    struct Trap<T>(T);
    impl<T> Trap<T> { const SPRUNG: () = panic!(); }
    impl<T> Drop for Trap<T> { fn drop(&mut self) { Self::SPRUNG } }
    fn main() {
        std::mem::forget(Trap(1));
    }

- name: closure-that-is-never-called
  expect: build-pass
  source: |
    struct Trap<T>(T);
    impl<T> Trap<T> { const SPRUNG: () = panic!(); }
    fn set<T>() { let _idle = || Trap::<T>::SPRUNG; }
    fn main() {
        set::<u8>();
    }

- name: closure-that-is-called
  expect: build-fail
  source: |
    struct Trap<T>(T);
    impl<T> Trap<T> { const SPRUNG: () = panic!(); } //~ ERROR E0080
    fn set<T>() { None.map(|()| Trap::<T>::SPRUNG); }
    fn main() {
        set::<u8>();
    }

- name: padding-that-depends-on-a-pointer-to-its-own-struct
  expect: run-pass
  source: |
    struct Node { padding: [u8; 16 - std::mem::size_of::<*const Node>()] }
    fn main() {
        println!("{}", Node { padding: [0; 8] }.padding.len());
    }
  stdout: |
    8

- name: endless-instances-through-a-vtable
  expect: build-fail
  source: |
    trait Grow {
        fn grown(&self) -> Box<dyn Grow>;
    }
    struct Layer<T>(T);
    impl<T: Copy + 'static> Grow for Layer<T> {
        fn grown(&self) -> Box<dyn Grow> {
            Box::new(Layer((self.0,))) //~ ERROR
        }
    }
    fn main() {
        let _: &dyn Grow = &Layer(1);
    }

- name: endless-instances-through-a-blanket-vtable
  expect: build-fail
  source: |
    trait Nest {
        fn nest(&self);
    }
    impl<T: Copy> Nest for T {
        fn nest(&self) {
            let _: &dyn Nest = &(*self,); //~ ERROR
        }
    }
    fn main() {
        1u8.nest();
    }

- name: endless-instances-behind-a-constant
  expect: build-fail
  source: |
    fn deepen<T>() {
        deepen::<*const T>() //~ ERROR
    }
    const START: fn() = deepen::<u8>;
    fn main() {
        START();
    }

- name: endless-instances-from-an-exported-function
  expect: build-fail
  since: "1.82"
  source: |
    fn deepen<T>() {
        deepen::<[T; 1]>() //~ ERROR
    }
    #[unsafe(no_mangle)]
    fn entry() {
        deepen::<u8>()
    }
    fn main() {}

- name: closure-that-is-never-called-needs-no-instance
  expect: build-pass
  source: |
    fn deepen<T>() {
        let _later = || deepen::<(T,)>();
    }
    fn main() {
        deepen::<u8>();
    }

- name: vtable-in-a-constant-needs-its-methods
  expect: build-fail
  source: |
    struct Cell<T>(T);
    impl<T> Cell<T> {
        const SHARE: usize = 8 / std::mem::size_of::<T>(); //~ ERROR E0080
    }
    trait Share {
        fn share(&self) -> usize;
    }
    impl<T> Share for Cell<T> {
        fn share(&self) -> usize {
            Self::SHARE
        }
    }
    const EMPTY: &dyn Share = &Cell(());
    fn main() {
        let _object = EMPTY;
    }

- name: vtable-of-a-tail-needs-a-bounded-method
  expect: build-fail
  source: |
    struct Framed<T: ?Sized>(T);
    trait Spare {
        const SPARE: usize;
    }
    impl<T> Spare for T {
        const SPARE: usize = 1 - std::mem::size_of::<T>(); //~ ERROR E0080
    }
    trait Report {
        fn report(&self) -> usize where Self: Send;
    }
    impl<T> Report for T {
        fn report(&self) -> usize {
            T::SPARE
        }
    }
    fn main() {
        let _: &Framed<dyn Report> = &Framed(1u16);
    }

- name: static-needs-its-destructor
  expect: build-fail
  source: |
    struct Guard<const N: usize>;
    impl<const N: usize> Guard<N> {
        const LAST: usize = N - 1; //~ ERROR E0080
    }
    impl<const N: usize> Drop for Guard<N> {
        fn drop(&mut self) {
            let _last = Self::LAST;
        }
    }
    static GUARD: Guard<0> = Guard;
    fn main() {}

- name: code-that-is-only-named-needs-no-instance
  expect: build-pass
  source: |
    struct Width<const N: usize>;
    impl<const N: usize> Width<N> {
        const LAST: usize = N - 1;
    }
    const fn last<const N: usize>() -> usize {
        Width::<N>::LAST
    }
    static CHOSEN: usize = if true { 1 } else { last::<0>() };
    fn main() {
        let _item = last::<0>;
        let _future = async { last::<0>() };
    }

- name: evaluated-function-needs-the-constants-it-skips
  expect: build-fail
  source: |
    struct Width<const N: usize>;
    impl<const N: usize> Width<N> {
        const LAST: usize = N - 1; //~ ERROR E0080
    }
    const fn last<const N: usize>() -> usize {
        if N == 0 { 0 } else { Width::<N>::LAST }
    }
    const CHOSEN: usize = last::<0>();
    fn main() {}

- name: discriminant-needs-the-constants-it-skips
  expect: build-fail
  source: |
    struct Limits;
    impl Limits {
        const BROKEN: isize = isize::MAX + 1; //~ ERROR E0080
    }
    enum Level {
        Low = if true { 1 } else { Limits::BROKEN },
    }
    fn main() {}

- name: cloning-a-tuple-needs-each-clone
  expect: build-fail
  source: |
    struct Tag<const N: u8>;
    impl<const N: u8> Tag<N> {
        const NEXT: u8 = N + 1; //~ ERROR E0080
    }
    impl<const N: u8> Clone for Tag<N> {
        fn clone(&self) -> Self {
            let _next = Self::NEXT;
            Tag
        }
    }
    fn main() {
        let _twin = (Tag::<255>, 0).clone();
    }

- name: library-needs-what-its-public-function-calls
  expect: build-fail
  source: |
    #![crate_type = "lib"]
    fn deepen<T>() {
        deepen::<(T,)>() //~ ERROR
    }
    pub fn start() {
        deepen::<u8>()
    }

- name: constant-of-an-impl-that-does-not-exist
  expect: check-pass
  source: |
    trait Rated { const STARS: u8; }
    fn stars() -> u8 where for<'any> char: Rated {
        <char as Rated>::STARS
    }
    fn main() {}

- name: length-from-a-mistyped-impl-constant
  expect: compile-fail
  source: |
    trait Wide { const COLUMNS: usize; }
    fn row(_cells: [u8; <bool as Wide>::COLUMNS + 1]) {}
    impl Wide for bool {
        const COLUMNS: &'static str = "two"; //~ ERROR E0326
    }
    fn main() {}
