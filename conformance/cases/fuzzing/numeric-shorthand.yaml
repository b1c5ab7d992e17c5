- name: numeric-shorthand-parses
  expect: check-pass
  source: |
    macro_rules! discard { ($pattern:pat) => {}; }
    discard!(Pair { 0, ref mut 1, mut 2, .. });
    #[cfg(any())]
    fn absent(Pair { ref 0 }: Pair) {}
    fn main() {}

- name: numeric-shorthand-on-a-tuple-struct
  expect: compile-fail
  source: |
    struct Metres(u8);
    fn main() {
        let Metres { 0 } = Metres(4); //~ ERROR E0769
    }

- name: numeric-shorthand-on-named-fields
  expect: compile-fail
  source: |
    struct Length { metres: u8 }
    fn main() {
        let Length { 0, .. } = Length { metres: 4 }; //~ ERROR E0026
    }
