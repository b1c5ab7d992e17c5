- name: aggregate-constant
  expect: run-pass
  spec: [patterns.const.aggregate, patterns.const.builtin-aggregate, patterns.const.ref, patterns.const.primitive]
  source: |
    #[derive(PartialEq)]
    struct Entry {
        key: &'static str,
        values: (&'static [u8], Option<char>),
    }
    const WANTED: Entry = Entry { key: "k", values: (&[1, 2], Some('x')) };
    fn main() {
        println!("{}", matches!(Entry { key: "k", values: (&[1, 2], Some('x')) }, WANTED));
        println!("{}", matches!(Entry { key: "k", values: (&[1], Some('x')) }, WANTED));
    }
  stdout: |
    true
    false

- name: constants-count-for-exhaustiveness
  expect: check-pass
  spec: [patterns.const.translation]
  source: |
    const YES: Option<bool> = Some(true);
    const EMPTY: &[u8] = &[];
    fn main() {
        match YES {
            YES | Some(false) | None => {}
        }
        match EMPTY {
            EMPTY | [_, ..] => {}
        }
    }

- name: constant-in-let-is-not-a-binding
  expect: compile-fail
  spec: [patterns.ident.precedent, patterns.path.refutable]
  source: |
    const LIMIT: u8 = 3;
    fn main() {
        let LIMIT = 4; //~ ERROR E0005
    }

- name: manual-equality
  expect: compile-fail
  spec: [patterns.const.structural-equality, patterns.const.aggregate]
  source: |
    struct Loose(u8);
    impl PartialEq for Loose {
        fn eq(&self, _: &Self) -> bool {
            true
        }
    }
    const SOME: Option<Loose> = Some(Loose(0));
    fn main() {
        if let SOME = None {} //~ ERROR
    }

- name: only-the-variant-present-counts
  expect: run-pass
  spec: [patterns.const.aggregate]
  source: |
    struct Loose(u8);
    impl PartialEq for Loose {
        fn eq(&self, _: &Self) -> bool {
            true
        }
    }
    const NONE: Option<Loose> = None;
    fn main() {
        if let NONE = None {
            println!("none");
        }
    }
  stdout: |
    none

- name: type-must-have-equality
  expect: compile-fail
  spec: [patterns.const.partial-eq]
  source: |
    struct Plain;
    const NONE: Option<Plain> = None;
    fn main() {
        if let NONE = None {} //~ ERROR
    }

- name: nan
  expect: compile-fail
  since: "1.78"
  spec: [patterns.const.float, patterns.range.float-restriction]
  source: |
    fn main() {
        if let f32::NAN = 1.0 {} //~ ERROR
        if let 0.0..=f64::NAN = 1.0 {} //~ ERROR
    }

- name: c-string
  expect: compile-fail
  since: "1.77"
  spec: [patterns.const.exhaustive]
  source: |
    fn main() {
        if let c"a" = c"b" {} //~ ERROR
    }

- name: null-pointer
  expect: run-pass
  spec: [patterns.const.pointer]
  source: |
    const NULL: *const u8 = std::ptr::null();
    fn main() {
        println!("{}", matches!(std::ptr::null(), NULL));
        println!("{}", matches!(&1u8 as *const u8, NULL));
    }
  stdout: |
    true
    false

- name: pointer-to-memory
  expect: compile-fail
  since: "1.80"
  spec: [patterns.const.pointer]
  source: |
    const SOMEWHERE: *const u8 = &1;
    fn main() {
        if let SOMEWHERE = std::ptr::null() {} //~ ERROR
    }

- name: function-pointer
  expect: compile-fail
  since: "1.80"
  spec: [patterns.const.exhaustive]
  source: |
    const ENTRY: fn() = main;
    fn main() {
        if let ENTRY = ENTRY {} //~ ERROR
    }

- name: constant-of-a-type-parameter
  expect: compile-fail
  spec: [patterns.const.generic]
  source: |
    trait Limit {
        const FULL: u8;
    }
    fn is_full<T: Limit>(level: u8) -> bool {
        match level {
            T::FULL => true, //~ ERROR E0158
            _ => false,
        }
    }
    fn main() {}

- name: const-parameter
  expect: compile-fail
  spec: [patterns.const.generic]
  source: |
    fn is_full<const FULL: u8>(level: u8) -> bool {
        match level {
            FULL => true, //~ ERROR E0158
            _ => false,
        }
    }
    fn main() {}

- name: reference-to-mutable-static
  expect: compile-fail
  spec: [patterns.const.immutable]
  source: |
    static mut LEVEL: u8 = 0;
    const CURRENT: &u8 = unsafe { &LEVEL };
    fn main() {
        if let CURRENT = &0 {} //~ ERROR
    }

- name: reversed-range
  expect: compile-fail
  spec: [patterns.range.constraint-nonempty]
  source: |
    fn main() {
        if let 5..=4 = 1 {} //~ ERROR E0030
        if let 1.0..=-1.0 = 1.0 {} //~ ERROR E0030
    }

- name: empty-exclusive-range
  expect: compile-fail
  since: "1.80"
  spec: [patterns.range.constraint-nonempty]
  source: |
    fn main() {
        if let 'a'..'a' = 'b' {} //~ ERROR E0579
        if let ..0u8 = 1 {} //~ ERROR E0579
    }

- name: bound-that-does-not-fit
  expect: compile-fail
  spec: [patterns.range.constraint-nonempty]
  source: |
    fn main() {
        if let 200..=256 = 1u8 {} //~ ERROR
    }

- name: range-of-one-value
  expect: run-pass
  since: "1.80"
  spec: [patterns.range.constraint-nonempty]
  source: |
    fn main() {
        println!("{} {}", matches!(4, 4..=4), matches!(4, 4..5));
    }
  stdout: |
    true true

- name: manually-drop-constant-is-compared-by-its-contents
  expect: run-pass
  divergence: manually-drop-constant-is-no-pattern
  stdout: |
    other
    same
  source: |
    use std::mem::ManuallyDrop;
    const WANTED: ManuallyDrop<(u8, char)> = ManuallyDrop::new((4, 'k'));
    fn main() {
        for letter in ['j', 'k'] {
            match ManuallyDrop::new((4, letter)) {
                WANTED => println!("same"),
                _ => println!("other"),
            }
        }
    }

- name: wide-raw-pointer-constant
  expect: compile-fail
  since: "1.79"
  source: |
    const NOWHERE: *const [u8] = std::ptr::slice_from_raw_parts(std::ptr::null(), 0);
    fn is_nowhere(bytes: *const [u8]) -> bool {
        matches!(bytes, NOWHERE) //~ ERROR
    }
    fn main() {}

- name: constant-of-a-generic-impl-that-ignores-its-parameter
  expect: run-pass
  source: |
    trait Tagged { const TAG: u8; }
    impl<T> Tagged for Vec<T> { const TAG: u8 = 9; }
    fn is_list<T>(tag: u8) -> bool {
        matches!(tag, <Vec<T> as Tagged>::TAG)
    }
    fn main() {
        println!("{} {}", is_list::<char>(9), is_list::<()>(1));
    }
  stdout: |
    true false
