- name: empty-braces-on-unit-and-empty-structs
  expect: run-pass
  edition: 2021
  spec: [expr.struct.syntax]
  source: |
    #[derive(Debug)]
    struct Unit;
    #[derive(Debug)]
    struct Empty {}
    fn main() {
        let Unit {} = Unit;
        println!("{:?} {:?}", Unit {}, Empty {});
    }
  stdout: |
    Unit Empty

- name: constant-pattern-matches-by-value
  expect: run-pass
  edition: 2021
  spec: [patterns.ident.precedent]
  source: |
    const limit: u8 = 3;
    fn main() {
        for tries in [2, 3] {
            match tries {
                limit => println!("at the limit"),
                other => println!("{}", other),
            }
        }
    }
  stdout: |
    2
    at the limit

- name: constant-in-a-let-is-refutable
  expect: compile-fail
  edition: 2021
  spec: [patterns.ident.precedent, statement.let.constraint]
  source: |
    const limit: u8 = 3;
    fn main() {
        let limit = 4; //~ ERROR E0005
    }

- name: static-is-no-pattern
  expect: compile-fail
  edition: 2021
  source: |
    static LIMIT: u8 = 3;
    fn main() {
        match 4 {
            LIMIT => {} //~ ERROR E0530
            _ => {}
        }
    }

- name: unimported-variant-as-a-pattern-is-denied
  expect: compile-fail
  edition: 2021
  lints: true
  since: "1.69"
  source: |
    #![allow(dead_code, unused_variables, non_snake_case)]
    enum Door {
        Open,
        Shut,
    }
    fn main() {
        match Door::Shut {
            Open => {} //~ ERROR E0170
        }
    }

- name: name-bound-twice-in-a-pattern
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        let [end, _, end] = [1, 2, 1]; //~ ERROR E0416
    }

- name: parameter-named-twice
  expect: compile-fail
  edition: 2021
  source: |
    fn area(side: u32, side: u32) {} //~ ERROR E0415
    fn main() {}

- name: use-after-a-statement
  expect: run-pass
  edition: 2021
  spec: [statement.item.intro]
  source: |
    fn main() {
        let larger = max(1, 2);
        use std::cmp::max;
        println!("{}", max(larger, 0));
    }
  stdout: |
    2

- name: type-named-like-a-primitive
  expect: run-pass
  edition: 2021
  source: |
    struct u8(&'static str);
    fn main() {
        let shadow: u8 = u8("mine");
        let byte: std::primitive::u8 = 7u8;
        println!("{} {}", shadow.0, byte);
    }
  stdout: |
    mine 7

- name: two-extern-crates-share-a-name
  expect: compile-fail
  edition: 2021
  source: |
    extern crate core as base;
    extern crate std as base; //~ ERROR E0259
    fn main() {}

- name: extern-crate-and-item-share-a-name
  expect: compile-fail
  edition: 2021
  source: |
    extern crate core as base;
    struct base {} //~ ERROR E0260
    fn main() {}

- name: no-implicit-prelude-reaches-nested-modules
  expect: compile-fail
  edition: 2021
  source: |
    #[no_implicit_prelude]
    mod bare {
        mod deeper {
            fn wrap() {
                let _ = Some(1); //~ ERROR E0425
            }
        }
    }
    fn main() {}

- name: allow-beneath-forbid
  expect: compile-fail
  edition: 2021
  lints: true
  spec: [attributes.diagnostics.lint.override]
  source: |
    #[forbid(unused_variables)]
    fn main() {
        #[allow(unused_variables)] //~ ERROR E0453
        let _spare = 1;
    }

- name: tt-followed-by-a-repetition
  expect: run-pass
  edition: 2021
  source: |
    macro_rules! count {
        () => { 0 };
        ($head:tt $($tail:tt)*) => { 1 + count!($($tail)*) };
    }
    fn main() {
        println!("{}", count!(a (b c) + 'd));
    }
  stdout: |
    4

- name: macro-expands-to-a-whole-arm
  expect: compile-fail
  edition: 2021
  source: |
    macro_rules! fallback {
        () => { _ => 0 }; //~ ERROR
    }
    fn main() {
        match 1 { 1 => 1, fallback!() }; //~ ERROR
    }

- name: question-mark-in-a-unit-main
  expect: compile-fail
  edition: 2021
  spec: [expr.try.restricted-types]
  source: |
    fn main() {
        let _count = "12".parse::<u8>()?; //~ ERROR E0277
    }

- name: read-at-end-of-input
  expect: run-pass
  edition: 2021
  source: |
    use std::io::Read;
    fn main() {
        let mut input: &[u8] = b"abc";
        let mut buffer = [0; 8];
        println!("{:?}", input.read(&mut buffer));
        println!("{:?}", input.read(&mut buffer));
    }
  stdout: |
    Ok(3)
    Ok(0)

- name: write-on-an-io-result
  expect: compile-fail
  edition: 2021
  source: |
    use std::io::Write;
    fn open() -> std::io::Result<Vec<u8>> {
        Ok(Vec::new())
    }
    fn main() {
        open().write(b"line"); //~ ERROR E0599
    }

- name: slice-inside-a-character
  expect: run-fail
  edition: 2021
  source: |
    fn main() {
        let word = "añb";
        println!("{}", &word[..3]);
        println!("{}", &word[..2]);
    }
  stdout: |
    añ
