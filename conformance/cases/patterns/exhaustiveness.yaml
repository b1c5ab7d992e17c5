- name: missing-variant
  expect: compile-fail
  spec: [patterns.match]
  source: |
    enum Light {
        Red,
        Amber,
        Green,
    }
    fn main() {
        match Light::Red { //~ ERROR E0004
            Light::Red | Light::Green => {}
        }
    }

- name: missing-combination
  expect: compile-fail
  spec: [patterns.tuple.refutable]
  source: |
    fn main() {
        match (true, Some(false)) { //~ ERROR E0004
            (true, _) => {}
            (_, None) => {}
            (_, Some(true)) => {}
        }
    }

- name: all-combinations
  expect: check-pass
  spec: [patterns.constraints.exhaustiveness-or-pattern]
  source: |
    fn main() {
        match (true, Some(false)) {
            (true, _) => {}
            (_, None | Some(true)) => {}
            (false, Some(false)) => {}
        }
    }

- name: ranges-cover-an-integer
  expect: check-pass
  since: "1.80"
  spec: [patterns.range.refutable, patterns.range.refutable-integer]
  source: |
    fn main() {
        let (i8::MIN..0 | 0 | 1..=127) = 5i8;
        let 0..=u128::MAX = 5u128;
    }

- name: gap-of-one-between-ranges
  expect: compile-fail
  since: "1.80"
  spec: [patterns.range.refutable-integer, patterns.range.exclusive]
  source: |
    fn main() {
        match 5u8 { //~ ERROR E0004
            0..100 => {}
            101..=255 => {}
        }
    }

- name: chars-skip-the-surrogates
  expect: check-pass
  spec: [patterns.range.refutable-char]
  source: |
    fn main() {
        let ('\0'..='\u{D7FF}' | '\u{E000}'..='\u{10FFFF}') = 'a';
    }

- name: last-char-missing
  expect: compile-fail
  since: "1.80"
  spec: [patterns.range.refutable-char]
  source: |
    fn main() {
        let ..'\u{10FFFF}' = 'a'; //~ ERROR E0005
    }

- name: usize-has-no-fixed-end
  expect: compile-fail
  spec: [patterns.range.refutable]
  source: |
    fn main() {
        match 1usize { //~ ERROR E0004
            0..=usize::MAX => {}
        }
    }

- name: open-ranges-cover-pointer-sized-integers
  expect: check-pass
  since: "1.80"
  spec: [patterns.range.refutable, patterns.range.from]
  source: |
    fn main() {
        let 0.. = 1usize;
        let (..0 | 0..) = 1isize;
    }

- name: floats-need-a-wildcard
  expect: compile-fail
  since: "1.80"
  spec: [patterns.range.refutable]
  source: |
    fn main() {
        match 1.0 { //~ ERROR E0004
            ..0.0 | 0.0.. => {}
        }
    }

- name: strings-need-a-wildcard
  expect: compile-fail
  spec: [patterns.literal.refutable]
  source: |
    fn main() {
        match "a" { //~ ERROR E0004
            "a" => {}
            "" => {}
        }
    }

- name: slice-lengths-covered
  expect: check-pass
  spec: [patterns.slice.refutable-slice]
  source: |
    fn main() {
        let flags: &[bool] = &[];
        let [..] = flags;
        let [all @ ..] = flags;
        match flags {
            [] => {}
            [true, ..] => {}
            [.., false] => {}
            [false, .., true] => {}
        }
    }

- name: slice-length-missing
  expect: compile-fail
  spec: [patterns.slice.refutable-slice]
  source: |
    fn main() {
        let flags: &[bool] = &[];
        match flags { //~ ERROR E0004
            [] => {}
            [_, _, ..] => {}
        }
    }

- name: slice-ends-coincide-only-at-length-one
  expect: compile-fail
  spec: [patterns.slice.refutable-slice]
  source: |
    fn main() {
        let flags: &[bool] = &[];
        match flags { //~ ERROR E0004
            [] => {}
            [true, ..] => {}
            [.., false] => {}
        }
    }

- name: array-ends-coincide-at-length-one
  expect: check-pass
  spec: [patterns.slice.refutable-array]
  source: |
    fn main() {
        match [true] {
            [true, ..] => {}
            [.., false] => {}
        }
        let [_first, .., _last] = [0u8; 100_000];
    }

- name: long-array-ends-differ
  expect: compile-fail
  spec: [patterns.slice.refutable-array]
  source: |
    fn main() {
        match [true; 50] { //~ ERROR E0004
            [true, ..] => {}
            [.., false] => {}
        }
    }

- name: refutable-let
  expect: compile-fail
  spec: [patterns.let, patterns.refutable, patterns.tuple-struct.refutable, statement.let.constraint]
  source: |
    fn main() {
        let Some(_inner) = Some(1); //~ ERROR E0005
    }

- name: refutable-parameters
  expect: compile-fail
  since: "1.80"
  spec: [patterns.param, patterns.ident.refutable]
  source: |
    fn take(_small @ 0..10: u8) {} //~ ERROR E0005
    fn main() {
        let _closure = |(true, _): (bool, u8)| {}; //~ ERROR E0005
    }

- name: refutable-for
  expect: compile-fail
  spec: [patterns.for, expr.loop.for.condition]
  source: |
    fn main() {
        for Ok(_item) in [Ok::<u8, u8>(1)] {} //~ ERROR E0005
    }

- name: refutable-destructuring-assignment
  expect: compile-fail
  spec: [expr.assign.destructure.irrefutable]
  source: |
    fn main() {
        let (first, second);
        [first, second] = [1, 2][..]; //~ ERROR E0005
    }

- name: single-variant-enum-is-irrefutable
  expect: check-pass
  spec: [patterns.struct.refutable, patterns.path.refutable, patterns.wildcard.refutable, patterns.rest.refutable]
  source: |
    enum Only {
        Variant { field: u8 },
    }
    enum Unit {
        Variant,
    }
    fn main() {
        let Only::Variant { .. } = Only::Variant { field: 1 };
        let (Unit::Variant, _) = (Unit::Variant, 0);
    }

- name: empty-variant-may-be-left-out
  expect: run-pass
  since: "1.82"
  spec: [patterns.refutable]
  source: |
    enum Void {}
    fn main() {
        let Ok(number) = Ok::<u8, (u8, [Void; 1])>(1);
        println!("{number}");
    }
  stdout: |
    1

- name: empty-variant-behind-a-reference-may-not
  expect: compile-fail
  spec: [patterns.refutable]
  source: |
    enum Void {}
    fn open(result: &Result<u8, Void>) {
        match *result { //~ ERROR E0004
            Ok(_) => {}
        }
    }
    fn main() {}

- name: array-of-no-voids-has-a-value
  expect: compile-fail
  spec: [patterns.refutable]
  source: |
    enum Void {}
    fn main() {
        let Ok(_number) = Ok::<u8, [Void; 0]>(1); //~ ERROR E0005
    }

- name: private-field-hides-emptiness
  expect: compile-fail
  since: "1.82"
  spec: [patterns.refutable]
  source: |
    mod sealed {
        enum Void {}
        pub struct Secret(Void);
        fn inside(result: Result<u8, Secret>) {
            let Ok(_) = result;
        }
    }
    fn outside(result: Result<u8, sealed::Secret>) {
        let Ok(_) = result; //~ ERROR E0005
    }
    fn main() {}

- name: no-arms-for-no-values
  expect: check-pass
  since: "1.82"
  spec: [expr.match.empty]
  source: |
    enum Void {}
    fn by_value(pair: (u8, Void)) -> u8 {
        match pair {}
    }
    fn by_reference(void: &Void) -> u8 {
        match *void {}
    }
    fn main() {}

- name: reference-to-void-is-not-empty
  expect: compile-fail
  spec: [expr.match.empty]
  source: |
    enum Void {}
    fn by_reference(void: &Void) -> u8 {
        match void {} //~ ERROR E0004
    }
    fn main() {}

- name: own-non-exhaustive-enum-is-exhaustive
  expect: check-pass
  spec: [attributes.type-system.non_exhaustive.same-crate]
  source: |
    #[non_exhaustive]
    enum Mode {
        On,
        Off,
    }
    fn main() {
        match Mode::On {
            Mode::On | Mode::Off => {}
        }
    }

- name: foreign-non-exhaustive-enum-needs-a-wildcard
  expect: compile-fail
  spec: [attributes.type-system.non_exhaustive.match]
  source: |
    use std::num::IntErrorKind::*;
    fn main() {
        match Empty { //~ ERROR E0004
            Empty | InvalidDigit | PosOverflow | NegOverflow | Zero => {}
        }
    }

- name: static-may-hold-an-invalid-value
  expect: compile-fail
  source: |
    enum Void {}
    static SLOT: Option<Void> = None;
    fn main() {
        let None = SLOT; //~ ERROR E0005
    }
