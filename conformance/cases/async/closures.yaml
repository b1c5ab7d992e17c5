- name: body-is-not-coerced-to-the-return-type
  expect: compile-fail
  since: "1.85"
  source: |
    fn main() {
        let _digits = async || -> &[u8] { &[1u8, 2] }; //~ ERROR E0308
    }

- name: body-is-not-coerced-to-the-expected-output
  expect: compile-fail
  since: "1.85"
  source: |
    fn take(_: impl AsyncFn() -> Box<dyn Send>) {}
    fn main() {
        take(async || Box::new(1u8)); //~ ERROR E0308
    }

- name: return-type-is-unknown-inside-the-body
  expect: compile-fail
  since: "1.85"
  source: |
    fn main() {
        let _square = async |early: bool| -> u8 {
            let base = Default::default(); //~ ERROR E0282
            if early {
                return base;
            }
            base.pow(2)
        };
    }

- name: returned-while-it-borrows-a-local
  expect: compile-fail
  since: "1.85"
  source: |
    fn constant(value: u8) -> impl AsyncFn() -> u8 {
        async || value //~ ERROR E0597
    }
    fn main() {}
