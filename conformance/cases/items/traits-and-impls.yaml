- name: trait-with-every-part
  expect: run-pass
  spec: [items.traits.syntax, items.traits.intro, items.associated.kinds, items.impl.syntax]
  source: |
    unsafe trait Store<K>: Sized + where K: Copy {
        #![allow(unused)]
        const SLOTS: usize;
        type Value;
        fn get(key: K) -> Self::Value;
    }
    unsafe impl<K> Store<K> for () where K: Copy {
        const SLOTS: usize = 1;
        type Value = [K; 2];
        fn get(key: K) -> [K; 2] { [key; 2] }
    }
    fn main() {
        println!("{} {:?}", <() as Store<char>>::SLOTS, <()>::get('k'));
    }
  stdout: |
    1 ['k', 'k']

- name: static-is-no-associated-item
  expect: compile-fail
  spec: [items.associated.syntax, items.associated.kinds]
  source: |
    trait Counted {
        static COUNT: u8; //~ ERROR
    }
    fn main() {}

- name: self-is-the-implementing-type
  expect: run-pass
  spec: [items.traits.self-param, items.impl.trait.implemented-trait, items.impl.trait.intro]
  source: |
    trait Twice: Copy + std::ops::Add<Output = Self> {
        fn twice(self) -> Self { self + self }
    }
    impl Twice for u8 {}
    impl Twice for f32 {}
    fn main() {
        println!("{} {}", 4u8.twice(), 0.75f32.twice());
    }
  stdout: |
    8 1.5

- name: inherent-method-implements-no-trait
  expect: compile-fail
  spec: [items.traits.impls, items.impl.kinds]
  source: |
    trait Ring { fn ring(&self); }
    struct Bell;
    impl Bell { fn ring(&self) {} }
    fn main() {
        Ring::ring(&Bell); //~ ERROR E0277
    }

- name: defaults-apply-unless-overridden
  expect: run-pass
  spec: [items.traits.associated-item-decls, items.associated.const.intro]
  source: |
    trait Animal {
        const LEGS: u8 = 4;
        fn sound() -> &'static str { "..." }
    }
    struct Cat;
    struct Hen;
    impl Animal for Cat { fn sound() -> &'static str { "mew" } }
    impl Animal for Hen { const LEGS: u8 = 2; }
    fn main() {
        println!("{} {} {} {}", Cat::LEGS, Cat::sound(), Hen::LEGS, Hen::sound());
    }
  stdout: |
    4 mew 2 ...

- name: declarations-need-definitions
  expect: compile-fail
  spec: [items.associated.decl-def, items.associated.fn.decl, items.associated.const.decl]
  source: |
    trait Animal {
        const LEGS: u8;
        fn sound();
    }
    impl Animal for () {
        const LEGS: u8; //~ ERROR
        fn sound(); //~ ERROR
    }
    fn main() {}

- name: async-call-trait-is-no-object
  expect: compile-fail
  since: "1.85"
  spec: [items.traits.dyn-compatible.async-traits, items.traits.dyn-compatible.intro]
  source: |
    fn start(_: &dyn AsyncFn()) {} //~ ERROR E0038
    fn main() {}

- name: unsafe-trait-is-safe-to-use-not-to-implement
  expect: compile-fail
  spec: [items.traits.safety.intro, unsafe.trait.safety, unsafe.impl, safety.unsafe-impl]
  source: |
    unsafe trait Zeroable { fn check() {} }
    unsafe impl Zeroable for u8 {}
    impl Zeroable for char {} //~ ERROR E0200
    fn main() {
        <u8 as Zeroable>::check();
    }

- name: provided-method-takes-irrefutable-patterns
  expect: compile-fail
  spec: [items.traits.params.patterns-with-body]
  source: |
    trait Measure {
        fn area((width, height): (u8, u8)) -> u8 { width * height }
        fn known(Some(size): Option<u8>) {} //~ ERROR E0005
    }
    fn main() {}

- name: inherent-items-by-any-path-to-the-type
  expect: run-pass
  spec: [items.impl.inherent.associated-items, items.impl.inherent.associated-items.allowed-items, items.impl.inherent.associated-item-path]
  source: |
    mod coins { pub struct Coin; }
    mod mint {
        impl super::coins::Coin {
            pub const VALUE: u8 = 5;
            pub fn worth(count: u8) -> u8 { count * Self::VALUE }
        }
    }
    type Money = coins::Coin;
    fn main() {
        println!("{} {}", coins::Coin::VALUE, Money::worth(2));
    }
  stdout: |
    5 10

- name: inherent-impl-needs-a-nominal-type
  expect: compile-fail
  spec: [items.impl.inherent.intro]
  source: |
    impl (u8, u8) {} //~ ERROR E0390
    fn main() {}

- name: inherent-associated-type
  expect: compile-fail
  spec: [items.impl.inherent.type-alias, items.associated.type.restrictions]
  source: |
    struct Coin;
    impl Coin {
        type Metal = u8; //~ ERROR E0658
    }
    fn main() {}

- name: associated-type-with-a-default
  expect: compile-fail
  spec: [items.type.associated-trait, items.associated.type.restrictions]
  source: |
    trait Coin {
        type Metal = u8; //~ ERROR E0658
    }
    fn main() {}

- name: associated-definition-with-a-bound
  expect: compile-fail
  spec: [items.type.associated-impl, items.associated.type.def.restriction]
  source: |
    trait Coin { type Metal; }
    impl Coin for () {
        type Metal: Copy = u8; //~ ERROR
    }
    fn main() {}

- name: where-clause-on-either-side-of-a-definition
  expect: check-pass
  since: "1.65"
  spec: [items.type.deprecated, items.associated.type.decl, items.associated.type.def]
  source: |
    trait Family {
        type Member<'a, T, const N: usize>: Copy where T: 'a;
    }
    impl Family for u8 {
        type Member<'a, T, const N: usize> = &'a [T; N] where T: 'a;
    }
    impl Family for i8 {
        type Member<'a, T, const N: usize> where T: 'a = &'a T;
    }
    fn same<'a>(row: <u8 as Family>::Member<'a, char, 2>) -> &'a [char; 2] { row }
    fn main() {}

- name: associated-type-is-an-alias
  expect: run-pass
  spec: [items.associated.type.intro, items.associated.type.name]
  source: |
    trait Pair { type Left; type Right; }
    impl Pair for () { type Right = char; type Left = bool; }
    fn main() {
        let both: (<() as Pair>::Left, <() as Pair>::Right) = (true, 'r');
        println!("{both:?}");
    }
  stdout: |
    (true, 'r')

- name: path-names-type-and-trait
  expect: run-pass
  spec: [items.impl.trait.associated-item-path, items.associated.fn.qualified-self, items.associated.fn.def]
  source: |
    trait Low { fn level() -> Self; }
    trait High { fn level() -> Self; }
    impl Low for u8 { fn level() -> u8 { 1 } }
    impl High for u8 { fn level() -> u8 { 9 } }
    fn main() {
        let inferred: u8 = High::level();
        println!("{} {inferred}", <u8 as Low>::level());
    }
  stdout: |
    1 9

- name: both-kinds-of-incoherence
  expect: compile-fail
  spec: [items.impl.trait.coherence.intro, items.impl.trait.orphan-rule.intro]
  source: |
    trait Local {}
    impl Local for u8 {}
    impl Local for u8 {} //~ ERROR E0119
    impl std::fmt::Write for Vec<char> { //~ ERROR E0117
        fn write_str(&mut self, _: &str) -> std::fmt::Result { Ok(()) }
    }
    fn main() {}

- name: impl-parameters-reach-its-items
  expect: run-pass
  spec: [items.impl.generics.intro, items.generics.const.intro, items.generics.const.usage]
  source: |
    struct Row<'a, T, const N: usize>(&'a [T; N]);
    impl<'a, T, const N: usize> Row<'a, T, N> {
        const LAST: usize = N - 1;
        fn last(&self) -> (&'a T, [bool; N]) { (&self.0[Self::LAST], [N > 2; N]) }
    }
    fn main() {
        println!("{:?} {:?}", Row(&['a', 'b']).last(), Row(&[1, 2, 3]).last());
    }
  stdout: |
    ('b', [false, false]) (3, [true, true, true])

- name: cfg-outside-and-inside-an-impl
  expect: run-pass
  spec: [items.impl.attributes]
  source: |
    struct Fan;
    #[cfg(any())]
    impl Fan { const SPEED: u8 = 1; }
    impl Fan {
        #![cfg(any())]
        const SPEED: u8 = 2;
    }
    impl Fan { const SPEED: u8 = 3; }
    fn main() {
        println!("{}", Fan::SPEED);
    }
  stdout: |
    3

- name: receiver-shorthands
  expect: check-pass
  spec: [associated.fn.method.self-pat-shorthands]
  source: |
    trait Visit {
        fn own(self: Self);
        fn view<'a>(self: &'a Self);
        fn edit<'a>(self: &'a mut Self);
    }
    impl Visit for u8 {
        fn own(self) {}
        fn view<'a>(&'a self) {}
        fn edit<'a>(&'a mut self) {}
    }
    fn main() {}

- name: mut-self-is-a-mutable-variable
  expect: compile-fail
  spec: [associated.fn.method.self-pat-mut]
  source: |
    struct Count(u8);
    impl Count {
        fn next(mut self) -> Self { self.0 += 1; self }
        fn skip(self) -> Self { self.0 += 2; self } //~ ERROR E0594
    }
    fn main() {}

- name: cfg-removes-a-receiver
  expect: run-pass
  spec: [items.associated.fn.param-attributes]
  source: |
    struct Clock;
    impl Clock {
        fn hour(#[cfg(any())] &self, #[cfg(all())] hour: u8) -> u8 { hour }
    }
    fn main() {
        println!("{}", Clock::hour(7));
    }
  stdout: |
    7

- name: required-bound-passes-through-another-type
  expect: compile-fail
  since: "1.65"
  spec: [items.associated.type.generic-where-clause.forward, items.associated.type.generic-where-clause.intro]
  source: |
    trait Shelf {
        type Book<'a>; //~ ERROR
        type Row<'a>: std::ops::Deref<Target = Self::Book<'a>> where Self: 'a;
        fn row<'a>(&'a self) -> Self::Row<'a>;
    }
    fn main() {}

- name: static-argument-requires-no-bound
  expect: check-pass
  since: "1.65"
  spec: [items.associated.type.generic-where-clause.static]
  source: |
    trait Archive {
        type Page<'a>;
        fn page(&'static self) -> Self::Page<'static>;
    }
    fn main() {}

- name: parameters-with-defaults-and-empty-lists
  expect: run-pass
  spec: [items.generics.syntax, items.generics.syntax.intro]
  source: |
    const THREE: usize = 3;
    struct Grid<'a:, T: = u8, const W: usize = THREE, const H: usize = { 1 + 1 }, const Z: i8 = -1,>(&'a T);
    impl<> Grid<'_> {}
    fn sizes<const W: usize, const H: usize, const Z: i8>(_: Grid<u8, W, H, Z>) { println!("{W} {H} {Z}"); }
    fn main() {
        let grid: Grid = Grid(&0);
        sizes(grid);
    }
  stdout: |
    3 2 -1

- name: parameter-is-not-seen-by-an-inner-item
  expect: compile-fail
  spec: [items.generics.syntax.scope]
  source: |
    fn outer<T>(_: T) {
        type Inner = T; //~ ERROR E0401
    }
    fn main() {}

- name: built-in-types-are-generic
  expect: run-pass
  spec: [items.generics.builtin-generic-types]
  source: |
    fn parts<'a, A, B, C, D, E, const N: usize>(_: (&'a [A], *const B, [C; N], fn(D) -> E)) -> usize { N }
    fn main() {
        println!("{}", parts((&[1][..], &'b' as *const char, [true; 4], drop as fn(u8))));
    }
  stdout: |
    4

- name: const-parameter-is-a-value
  expect: run-pass
  spec: [items.generics.const.namespace]
  source: |
    type N = u8;
    fn level<const N: N>() -> N { N }
    fn main() {
        println!("{}", level::<4>());
    }
  stdout: |
    4

- name: const-argument-needs-braces
  expect: compile-fail
  spec: [items.generics.const.argument.const-expr]
  source: |
    struct Row<const N: i8>;
    type Negative = Row<-1>;
    type Braced = Row<{ 1 + 1 }>;
    type Bare = Row<1 + 1>; //~ ERROR
    fn main() {}

- name: inferred-const-argument
  expect: run-pass
  spec: [items.generics.const.inferred]
  since: "1.89"
  source: |
    fn length<const N: usize>(_: [u8; N]) -> usize { N }
    fn main() {
        println!("{} {}", length::<_>([0; 2]), length::<((_))>([0; 3]));
    }
  stdout: |
    2 3

- name: inferred-const-in-a-signature
  expect: compile-fail
  spec: [items.generics.const.inferred.constraint]
  source: |
    fn length(_: [u8; _]) {} //~ ERROR E0121
    fn main() {}

- name: where-clause-on-a-compound-type
  expect: compile-fail
  spec: [items.generics.where.intro]
  source: |
    fn widen<T>(item: T) -> u32 where u32: From<T> { item.into() }
    fn main() {
        widen(1u8);
        widen(1u64); //~ ERROR E0277
    }

- name: cfg-removes-a-generic-parameter
  expect: run-pass
  spec: [items.generics.attributes]
  source: |
    fn size<#[cfg(any())] 'a, #[cfg(any())] Unused, #[allow(unused)] T>() -> usize { std::mem::size_of::<T>() }
    fn main() {
        println!("{}", size::<u16>());
    }
  stdout: |
    2

- name: inherent-impl-for-an-alias
  expect: run-pass
  source: |
    struct Grid<T>(T);
    type Bytes = Grid<u8>;
    type Same<T> = T;
    impl Bytes {
        const LIMIT: u8 = 9;
        fn from(cell: u16) -> Self { Grid(cell as u8) }
    }
    impl Same<Grid<bool>> {
        fn flipped(&self) -> bool { !self.0 }
    }
    trait Shape {}
    impl Shape for () {}
    type Object = dyn Shape;
    impl Object {
        fn sides(&self) -> u8 { 4 }
    }
    fn main() {
        let shape: &Object = &();
        println!("{} {} {} {}", Bytes::from(258u16).0, Grid::LIMIT, Grid(true).flipped(), shape.sides());
    }
  stdout: |
    2 9 false 4

- name: inherent-impl-for-an-alias-covers-no-other-instance
  expect: compile-fail
  source: |
    struct Grid<T>(T);
    type Bytes = Grid<u8>;
    impl Bytes {
        fn total(&self) {}
    }
    fn main() {
        Grid(1u16).total(); //~ ERROR E0599
    }
