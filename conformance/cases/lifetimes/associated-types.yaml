- name: lending-iterator-holds-its-source
  expect: compile-fail
  since: "1.65"
  spec: [items.associated.type.generic]
  source: |
    trait Lend {
        type Item<'a> where Self: 'a;
        fn lend(&mut self) -> Self::Item<'_>;
    }
    fn both<L: Lend>(source: &mut L) {
        let first = source.lend();
        let _second = source.lend(); //~ ERROR E0499
        drop(first);
    }
    fn main() {}

- name: lent-item-may-have-a-destructor
  expect: compile-fail
  since: "1.65"
  spec: [items.associated.type.generic]
  source: |
    trait Lend {
        type Item<'a> where Self: 'a;
        fn lend(&mut self) -> Self::Item<'_>;
    }
    fn both<L: Lend>(source: &mut L) {
        let _first = source.lend();
        source.lend(); //~ ERROR E0499
    }
    fn main() {}

- name: known-item-holds-nothing
  expect: run-pass
  since: "1.65"
  source: |
    trait Lend {
        type Item<'a> where Self: 'a;
        fn lend(&mut self) -> Self::Item<'_>;
    }
    impl Lend for u8 {
        type Item<'a> = u8;
        fn lend(&mut self) -> u8 {
            *self += 1;
            *self
        }
    }
    fn main() {
        let mut source = 0u8;
        let (first, second) = (source.lend(), source.lend());
        println!("{first} {second}");
    }
  stdout: |
    1 2

- name: ordinary-iterator-items-coexist
  expect: run-pass
  source: |
    fn two<'a, I: Iterator<Item = &'a mut u8>>(mut source: I) -> (&'a mut u8, &'a mut u8) {
        (source.next().unwrap(), source.next().unwrap())
    }
    fn main() {
        let mut row = [1, 2];
        let (first, second) = two(row.iter_mut());
        std::mem::swap(first, second);
        println!("{row:?}");
    }
  stdout: |
    [2, 1]

- name: normalised-field-carries-the-loan
  expect: compile-fail
  source: |
    trait Pick {
        type Out;
    }
    impl<'a> Pick for &'a u8 {
        type Out = &'a u8;
    }
    struct Holder<T: Pick>(T::Out);
    fn main() {
        let mut level = 1;
        let holder: Holder<&u8> = Holder(&level);
        level = 2; //~ ERROR E0506
        let _seen = *holder.0;
    }

- name: constraint-fixes-the-item-lifetime
  expect: compile-fail
  source: |
    fn keep(_: impl Iterator<Item = &'static u8>) {}
    fn main() {
        let row = [1];
        keep(row.iter()); //~ ERROR E0597
    }

- name: annotation-through-a-projection
  expect: compile-fail
  source: |
    trait Pick {
        type Out;
    }
    impl Pick for () {
        type Out = &'static u8;
    }
    fn main() {
        let level = 1;
        let _view: <() as Pick>::Out = &level; //~ ERROR E0597
    }

- name: higher-ranked-lending-bound-implies-static
  expect: compile-fail
  since: "1.65"
  source: |
    trait Lend {
        type Item<'a> where Self: 'a;
    }
    impl<'s> Lend for &'s u8 {
        type Item<'a> = &'a u8 where Self: 'a;
    }
    fn shown<L: Lend>(_: L) where for<'a> L::Item<'a>: std::fmt::Debug {}
    fn main() {
        let level = 1;
        shown(&level); //~ ERROR E0597
    }

- name: associated-constant-of-a-lifetime
  expect: compile-fail
  source: |
    trait Blank<'a> {
        const BLANK: &'a u8;
    }
    fn lasting<'a, T: Blank<'a>>() -> &'static u8 {
        T::BLANK //~ ERROR
    }
    fn main() {}

- name: where-clause-for-another-lifetime
  expect: compile-fail
  source: |
    trait Read<'a> {
        fn read(view: &'a u8) {}
    }
    fn other<'a, 'b, T: Read<'a>>(view: &'b u8) {
        <T as Read<'b>>::read(view) //~ ERROR
        //~^ ERROR
    }
    fn main() {}

- name: supertrait-gives-static
  expect: check-pass
  spec: [bound.lifetime.outlive-type]
  source: |
    trait Lasting: 'static {}
    fn erase<T: Lasting>(value: T) -> Box<dyn std::any::Any> {
        Box::new(value)
    }
    fn main() {}

- name: outlives-for-every-lifetime-is-static
  expect: check-pass
  spec: [bound.lifetime.outlive-type]
  source: |
    fn keep<T: 'static>(_: T) {}
    fn forward<T>(value: T) where for<'a> T: 'a {
        keep(value)
    }
    fn main() {}

- name: trait-method-opaque-captures-self
  expect: compile-fail
  since: "1.75"
  source: |
    trait Source {
        fn count(&self) -> impl Sized;
    }
    fn clash<S: Source>(source: S) {
        let counted = source.count();
        drop(source); //~ ERROR E0505
        drop(counted);
    }
    fn main() {}

- name: default-body-with-opaque-result
  expect: run-pass
  since: "1.75"
  source: |
    trait Source {
        fn items(&self) -> &[u8];
        fn doubled(&self) -> impl Iterator<Item = u8> {
            self.items().iter().map(|item| item * 2)
        }
    }
    impl Source for [u8; 2] {
        fn items(&self) -> &[u8] {
            self
        }
    }
    fn main() {
        println!("{:?}", [1, 2].doubled().collect::<Vec<_>>());
    }
  stdout: |
    [2, 4]
