- name: macro-local-does-not-capture
  expect: run-pass
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! plus_ten { ($e:expr) => {{ let n = 10; n + $e }} }
    fn main() {
        let n = 1;
        println!("{}", plus_ten!(n));
    }
  stdout: |
    11

- name: local-is-found-at-the-definition
  expect: run-pass
  spec: [macro.decl.hygiene.intro]
  source: |
    fn main() {
        let shade = "early";
        macro_rules! look { () => { shade } }
        let shade = "late";
        println!("{} {}", look!(), shade);
    }
  stdout: |
    early late

- name: macro-local-is-hidden-from-the-caller
  expect: compile-fail
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! declare { () => { let secret = 1; } }
    fn main() {
        declare!();
        let _ = secret; //~ ERROR E0425
    }

- name: two-expansions-do-not-share-locals
  expect: compile-fail
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! store { (put) => { let slot = 1; }; (get) => { slot } } //~ ERROR E0425
    fn main() {
        store!(put);
        let _ = store!(get);
    }

- name: labels-are-hygienic
  expect: run-pass
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! once { ($body:expr) => { 'round: for _ in 0..1 { $body } } }
    fn main() {
        'round: for n in 0..3 {
            println!("{n}");
            once!(break 'round);
        }
    }
  stdout: |
    0

- name: items-are-found-at-the-call
  expect: run-pass
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! ask { () => { answer() } }
    fn answer() -> u8 { 1 }
    fn main() {
        fn answer() -> u8 { 2 }
        println!("{}", ask!());
    }
  stdout: |
    2

- name: dollar-crate-starts-at-the-root
  expect: run-pass
  spec: [macro.decl.hygiene.crate, macro.decl.meta.dollar-crate]
  source: |
    macro_rules! depth { () => { $crate::DEPTH } }
    const DEPTH: u8 = 0;
    mod cellar {
        pub const DEPTH: u8 = 1;
        pub fn both() -> (u8, u8) { (depth!(), DEPTH) }
    }
    fn main() {
        println!("{:?}", cellar::both());
    }
  stdout: |
    (0, 1)

- name: dollar-crate-grants-no-access
  expect: compile-fail
  spec: [macro.decl.hygiene.vis]
  source: |
    mod vault { fn open() {} }
    macro_rules! open { () => { $crate::vault::open() } } //~ ERROR E0603
    fn main() {
        open!();
    }

- name: self-is-hygienic
  expect: compile-fail
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! me { () => { self } } //~ ERROR E0424
    struct Unit;
    impl Unit {
        fn touch(&self) { let _ = me!(); }
    }
    fn main() {}

- name: same-name-from-two-expansions-in-one-pattern
  expect: run-pass
  spec: [macro.decl.hygiene.intro]
  source: |
    macro_rules! gather {
        ([] $($name:ident $value:literal)*) => {{ let ($($name,)*) = ($($value,)*); 0 $(+ $name)* }};
        ([$next:literal $($rest:tt)*] $($done:tt)*) => { gather!([$($rest)*] $($done)* x $next) };
    }
    fn main() {
        println!("{}", gather!([1 20 300]));
    }
  stdout: |
    321

- name: macro-defines-a-macro
  expect: run-pass
  spec: [macro.invocation.nested]
  source: |
    macro_rules! adder { ($name:ident $by:literal) => { macro_rules! $name { ($x:expr) => { $x + $by } } } }
    adder!(add_three 3);
    fn main() {
        println!("{}", add_three!(add_three!(1)));
    }
  stdout: |
    7

- name: std-macros-work-beside-lower-case-variants
  expect: run-pass
  source: |
    #[derive(Debug, PartialEq)]
    enum Side {
        left,
        right,
        text,
    }
    use Side::*;
    fn main() {
        assert_eq!(left, left);
        assert_ne!(left, right);
        println!("{}", format!("{:?}", text));
    }
  stdout: |
    text
