- name: managed-function-type
  expect: compile-fail
  edition: 2021
  source: |
    #[cfg(any())]
    type Callback = fn@(u8); //~ ERROR
    //~^ ERROR
    fn main() {}

- name: class-keyword
  expect: compile-fail
  edition: 2021
  source: |
    #[cfg(any())]
    class Cat { lives: u8 } //~ ERROR
    fn main() {}

- name: swap-operator
  expect: compile-fail
  edition: 2021
  source: |
    #[cfg(any())]
    fn exchange() {
        left <-> right; //~ ERROR
        //~^ ERROR
    }
    fn main() {}

- name: repeat-with-two-dots
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        let _zeros = [0u8, ..4]; //~ ERROR E0308
    }

- name: by-reference-parameter-mode
  expect: compile-fail
  edition: 2021
  source: |
    fn show(&&value: u8) {} //~ ERROR E0308
    fn main() {}

- name: machine-sized-type-names
  expect: compile-fail
  edition: 2021
  source: |
    fn signed(_: int) {} //~ ERROR E0425
    fn unsigned(_: uint) {} //~ ERROR E0425
    fn real(_: float) {} //~ ERROR E0425
    fn main() {}

- name: short-literal-suffixes
  expect: compile-fail
  edition: 2021
  spec: [expr.literal.int.suffix]
  source: |
    fn main() {
        let _ = 1i; //~ ERROR
        let _ = 1u; //~ ERROR
        let _ = 1f; //~ ERROR
        let _ = 1is; //~ ERROR
        let _ = 1us; //~ ERROR
    }

- name: subslice-with-trailing-dots
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        let [_first, rest..] = [1, 2]; //~ ERROR E0425
        //~^ ERROR E0658
    }

- name: box-pattern
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        let box _inner = Box::new(1); //~ ERROR E0658
    }

- name: impl-for-two-dots
  expect: compile-fail
  edition: 2021
  source: |
    trait Marker {}
    impl Marker for .. {} //~ ERROR
    fn main() {}

- name: lifetime-after-a-type-parameter
  expect: compile-fail
  edition: 2021
  source: |
    fn borrow<T, 'a>(_: &'a T) {} //~ ERROR
    fn main() {}

- name: removed-macros
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        fail!("stop"); //~ ERROR
        fmt!("%d", 1); //~ ERROR
        condition! { missing: u8 -> u8; } //~ ERROR
        concat_idents!(ma, in); //~ ERROR
    }

- name: removed-attributes
  expect: compile-fail
  edition: 2021
  source: |
    #[deriving(Clone)] //~ ERROR
    struct Old;
    #[phase(plugin)] //~ ERROR
    extern crate core;
    #[unsafe_destructor] //~ ERROR
    impl Drop for Old {
        fn drop(&mut self) {}
    }
    fn main() {}

- name: removed-modules
  expect: compile-fail
  edition: 2021
  source: |
    use std::old_io; //~ ERROR E0432
    use std::condition; //~ ERROR E0432
    use std::finally; //~ ERROR E0432
    use std::raw; //~ ERROR E0432
    fn main() {}

- name: removed-names-inside-a-disabled-module
  expect: check-pass
  edition: 2021
  since: "1.67"
  source: |
    #[cfg(any())]
    mod retired {
        use std::{condition, finally, old_io, raw};
        #[phase(plugin)]
        extern crate log;
        #[deriving(Clone)]
        struct Ratio(float);
        #[unsafe_destructor]
        impl Drop for Ratio {}
        condition! { missing: u8 -> u8; }
        fn describe() {
            fmt!("%d", concat_idents!(ma, in));
            (1u, 1f, 1is);
        }
    }
    fn main() {}
