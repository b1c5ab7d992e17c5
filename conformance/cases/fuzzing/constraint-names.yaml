- name: constraint-prefers-the-traits-own-type
  expect: check-pass
  since: "1.79"
  source: |
    trait Shape { type Unit; }
    trait Solid: Shape { type Unit; }
    fn own<S: Solid<Unit = u8>>(unit: <S as Solid>::Unit) -> u8 { unit }
    fn bounded<S: Solid<Unit: Copy>>(unit: &<S as Solid>::Unit) -> <S as Solid>::Unit { *unit }
    fn main() {}

- name: constraint-is-ambiguous-between-inherited-types
  expect: compile-fail
  source: |
    trait Shape { type Unit; }
    trait Solid: Shape { type Unit; }
    trait Cube: Solid {}
    fn inherited<C: Cube<Unit = u8>>() {} //~ ERROR E0222
    fn main() {}
