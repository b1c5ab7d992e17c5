- name: pointers-are-values
  expect: run-pass
  spec: [type.pointer.intro, type.name.pointer]
  source: |
    struct Handles<'a> { shared: &'a u8, raw: *const u8, call: fn(u8) -> u8 }
    fn handles(level: &u8) -> Handles<'_> {
        Handles { shared: level, raw: level, call: |n| n + 1 }
    }
    fn main() {
        let Handles { shared, raw, call } = handles(&4);
        println!("{shared} {}", call(unsafe { *raw }));
    }
  stdout: |
    4 5

- name: lifetime-comes-before-mut
  expect: compile-fail
  spec: [type.pointer.reference.syntax]
  source: |
    fn bump<'a>(_: &mut 'a u8) {} //~ ERROR
    fn main() {}

- name: references-own-nothing
  expect: run-pass
  spec: [type.pointer.reference.shared.intro, type.pointer.reference.mut.intro, type.pointer.raw.copy]
  source: |
    struct Loud;
    impl Drop for Loud {
        fn drop(&mut self) { println!("dropped"); }
    }
    fn main() {
        let mut owner = Loud;
        drop(&owner);
        drop(&mut owner);
        let raw: *mut Loud = &mut owner;
        drop([raw, raw]);
        println!("end");
    }
  stdout: |
    end
    dropped

- name: raw-pointer-says-const-or-mut
  expect: compile-fail
  spec: [type.pointer.raw.syntax]
  source: |
    fn read(_: *u8) {} //~ ERROR
    fn main() {}

- name: raw-pointer-may-outlive-its-target
  expect: check-pass
  spec: [type.pointer.raw.intro]
  source: |
    fn stale() -> *const u8 {
        let level = 1;
        &level
    }
    fn main() {}

- name: reborrowing-a-raw-pointer-is-unsafe
  expect: compile-fail
  spec: [type.pointer.raw.safety]
  source: |
    fn view<'a>(address: *const u8) -> &'a u8 {
        &*address //~ ERROR E0133
    }
    fn main() {}

- name: raw-pointers-compare-address-and-length
  expect: run-pass
  spec: [type.pointer.raw.cmp]
  source: |
    fn main() {
        let row = [7, 7];
        let (first, second): (*const i32, *const i32) = (&row[0], &row[1]);
        let (short, long): (*const [i32], *const [i32]) = (&row[..1], &row[..]);
        println!("{} {} {}", first == second, first == long as *const i32, short == long);
    }
  stdout: |
    false true false

- name: raw-borrows-have-their-mutability
  expect: compile-fail
  since: "1.82"
  spec: [type.pointer.raw.constructor]
  source: |
    fn main() {
        let mut level = 0u8;
        let _write: *mut u8 = &raw mut level;
        let _read: *mut u8 = &raw const level; //~ ERROR E0308
    }

- name: integer-transmutes-to-a-thin-pointer
  expect: run-pass
  spec: [type.pointer.validity.raw]
  source: |
    const ODD: *const u64 = unsafe { std::mem::transmute(3usize) };
    fn main() {
        println!("{}", ODD as usize);
    }
  stdout: |
    3

- name: function-pointer-is-chosen-at-run-time
  expect: run-pass
  spec: [type.fn-pointer.intro, type.fn-pointer.coercion]
  source: |
    fn double(n: u8) -> u8 { n * 2 }
    fn main() {
        let mut step: fn(u8) -> u8 = double;
        print!("{} ", step(5));
        step = |n| n - 1;
        println!("{}", step(5));
    }
  stdout: |
    10 4

- name: async-closure-is-no-function-pointer
  expect: compile-fail
  since: "1.85"
  spec: [type.fn-pointer.coercion]
  source: |
    fn main() {
        let _start: fn() -> _ = async || {}; //~ ERROR E0308
    }

- name: variadic-pointer-with-the-rust-abi
  expect: compile-fail
  spec: [type.fn-pointer.constraint-variadic]
  source: |
    fn log(_: fn(u8, ...)) {} //~ ERROR E0045
    fn main() {}

- name: cfg-removes-a-pointer-parameter
  expect: run-pass
  spec: [type.fn-pointer.attributes]
  source: |
    fn main() {
        let negate: fn(#[cfg(any())] char, bool) -> bool = |flag| !flag;
        println!("{}", negate(true));
    }
  stdout: |
    false

- name: each-instance-has-its-own-item-type
  expect: compile-fail
  spec: [type.fn-item.name]
  source: |
    fn reset<T>() {}
    fn main() {
        let mut action = reset::<u8>;
        action = reset::<i8>; //~ ERROR E0308
    }

- name: pointers-to-unsized-types-are-wide
  expect: run-pass
  spec: [dynamic-sized.pointer-types, layout.pointer.unsized]
  source: |
    use std::mem::size_of;
    fn main() {
        let thin = size_of::<&u8>();
        println!("{:?}", [size_of::<&str>(), size_of::<*mut [u8]>(), size_of::<Box<dyn Send>>()].map(|size| size / thin));
    }
  stdout: |
    [2, 2, 2]
