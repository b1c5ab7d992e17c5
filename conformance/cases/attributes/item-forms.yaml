- name: visibility-in-a-trait-impl
  expect: compile-fail
  spec: [items.traits.associated-visibility.intro]
  source: |
    trait Task { fn run(); }
    impl Task for u8 { pub fn run() {} } //~ ERROR E0449
    fn main() {}

- name: const-function-in-a-trait
  expect: compile-fail
  spec: [items.traits.const-fn]
  source: |
    trait Task { const fn run(); } //~ ERROR E0379
    fn main() {}

- name: unsafe-inherent-impl
  expect: compile-fail
  source: |
    struct Unit;
    unsafe impl Unit {} //~ ERROR E0197
    fn main() {}

- name: free-function-without-body
  expect: compile-fail
  spec: [items.fn.body.bodyless]
  source: |
    fn task(); //~ ERROR
    fn main() {}

- name: self-in-a-free-function
  expect: compile-fail
  spec: [items.fn.params.self-restriction]
  source: |
    fn task(&self) {} //~ ERROR
    fn main() {}

- name: pattern-in-a-foreign-function
  expect: compile-fail
  since: "1.82"
  spec: [items.extern.fn.param-patterns]
  source: |
    unsafe extern "C" { fn task(mut n: u8); } //~ ERROR E0130
    fn main() {}

- name: pattern-in-a-required-method
  expect: compile-fail
  spec: [items.traits.params.patterns-no-body]
  source: |
    trait Task { fn run((a, b): (u8, u8)); } //~ ERROR E0642
    fn main() {}

- name: pattern-in-a-function-pointer
  expect: compile-fail
  spec: [type.fn-pointer.syntax]
  source: |
    type Task = fn(mut n: u8); //~ ERROR E0561
    fn main() {}

- name: extern-block-needs-unsafe
  expect: compile-fail
  edition: 2024
  spec: [items.extern.edition2024, items.extern.unsafe-required, safety.unsafe-extern, unsafe.extern]
  source: |
    extern "C" {} //~ ERROR
    fn main() {}

- name: unknown-abi
  expect: compile-fail
  spec: [items.extern.abi.intro]
  source: |
    extern "Pascal" fn task() {} //~ ERROR E0703
    fn main() {}

- name: lifetime-after-type-parameter
  expect: compile-fail
  spec: [items.generics.syntax.decl-order]
  source: |
    struct Late<T, 'a>(&'a T); //~ ERROR
    fn main() {}

- name: relaxed-supertrait
  expect: compile-fail
  spec: [bound.sized]
  source: |
    trait Loose: ?Sized {} //~ ERROR
    fn main() {}

- name: nested-impl-trait
  expect: compile-fail
  source: |
    fn task(_: impl Into<impl Copy>) {} //~ ERROR E0666
    fn main() {}

- name: never-type-outside-a-return
  expect: compile-fail
  spec: [type.never.constraint]
  source: |
    fn task(_: !) {} //~ ERROR E0658
    fn main() {}

- name: two-rests-in-a-tuple
  expect: compile-fail
  spec: [patterns.rest.allowed-patterns]
  source: |
    fn task((.., _n, ..): (u8, u8)) {} //~ ERROR
    fn main() {}

- name: old-integer-suffix
  expect: compile-fail
  spec: [lex.token.literal.suffix.parse]
  source: |
    const SIZE: usize = 1us; //~ ERROR
    fn main() {}

- name: dotted-range-pattern-in-2021
  expect: compile-fail
  edition: 2021
  spec: [patterns.range.edition2021]
  source: |
    fn task(0...255: u8) {} //~ ERROR E0783
    fn main() {}
