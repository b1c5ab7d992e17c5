- name: numeric-shorthand-is-no-pattern-fragment
  expect: compile-fail
  divergence: numeric-shorthand-parses
  spec: [patterns.struct.syntax]
  source: |
    macro_rules! discard { ($pattern:pat) => {}; }
    discard!(Pair { 0, ref mut 1, mut 2, .. }); //~ ERROR
    fn main() {}

- name: numeric-shorthand-does-not-parse-where-it-is-configured-out
  expect: compile-fail
  divergence: numeric-shorthand-parses
  spec: [patterns.struct.syntax]
  source: |
    #[cfg(any())]
    fn absent(Pair { ref 0 }: Pair) {} //~ ERROR
    fn main() {}

- name: numeric-shorthand-on-a-tuple-struct
  expect: compile-fail
  divergence: numeric-shorthand-parses
  source: |
    struct Metres(u8);
    fn main() {
        let Metres { 0 } = Metres(4); //~ ERROR
    }

- name: numeric-shorthand-on-named-fields
  expect: compile-fail
  divergence: numeric-shorthand-parses
  source: |
    struct Length { metres: u8 }
    fn main() {
        let Length { 0, .. } = Length { metres: 4 }; //~ ERROR
    }
