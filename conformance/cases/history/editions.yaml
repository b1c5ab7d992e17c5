- name: try-macro-in-2015
  expect: run-pass
  edition: 2015
  source: |
    fn double(input: Result<u8, char>) -> Result<u8, char> {
        Ok(try!(input) * 2)
    }
    fn main() {
        println!("{:?} {:?}", double(Ok(4)), double(Err('x')));
    }
  stdout: |
    Ok(8) Err('x')

- name: try-macro-since-2018
  expect: compile-fail
  edition: 2018
  spec: [lex.keywords.reserved.edition2018]
  source: |
    fn double(input: Result<u8, char>) -> Result<u8, char> {
        Ok(try!(input) * 2) //~ ERROR
    }
    fn main() {}

- name: bare-trait-object-in-2018
  expect: run-pass
  edition: 2018
  source: |
    fn show(value: &std::fmt::Debug) {
        println!("{:?}", value);
    }
    fn main() {
        show(&'x');
    }
  stdout: |
    'x'

- name: bare-trait-object-since-2021
  expect: compile-fail
  edition: 2021
  source: |
    fn show(_: &std::fmt::Debug) {} //~ ERROR E0782
    fn main() {}

- name: extern-block-without-unsafe-in-2021
  expect: check-pass
  edition: 2021
  spec: [items.extern.edition2024]
  source: |
    extern "C" {
        fn abs(value: i32) -> i32;
    }
    fn main() {}

- name: extern-block-without-unsafe-in-2024
  expect: compile-fail
  edition: 2024
  spec: [items.extern.edition2024]
  source: |
    extern "C" { //~ ERROR
        fn abs(value: i32) -> i32;
    }
    fn main() {}

- name: reference-to-mutable-static-warns-in-2021
  expect: check-pass
  edition: 2021
  lints: true
  since: "1.78"
  source: |
    static mut LEVEL: u8 = 0;
    fn main() {
        let _level = unsafe { &LEVEL }; //~ WARN static_mut_refs
    }

- name: reference-to-mutable-static-is-denied-in-2024
  expect: compile-fail
  edition: 2024
  lints: true
  source: |
    static mut LEVEL: u8 = 0;
    fn main() {
        let _level = unsafe { &LEVEL }; //~ ERROR static_mut_refs
    }

- name: unreachable-with-a-literal-makes-a-string-before-2021
  expect: run-pass
  edition: 2018
  source: |
    fn main() {
        let payload = std::panic::catch_unwind(|| unreachable!("lost")).unwrap_err();
        println!("{}", payload.is::<String>());
    }
  stdout: |
    true
