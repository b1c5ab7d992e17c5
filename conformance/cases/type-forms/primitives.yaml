- name: bool-has-two-values
  expect: run-pass
  spec: [type.bool.intro, type.bool.literal]
  source: |
    fn name(flag: bool) -> &'static str {
        match flag {
            true => "on",
            false => "off",
        }
    }
    fn main() {
        println!("{} {}", name(1 == 1), name(false));
    }
  stdout: |
    on off

- name: bool-needs-no-library-prelude
  expect: check-pass
  spec: [type.bool.namespace]
  source: |
    #[no_implicit_prelude]
    mod bare {
        pub const READY: bool = true;
    }
    fn main() {}

- name: bool-is-one-initialised-byte
  expect: run-pass
  spec: [type.bool.layout, type.bool.validity]
  source: |
    use std::mem::{align_of, size_of, transmute};
    const BYTES: [u8; 2] = unsafe { transmute([false, true]) };
    fn main() {
        println!("{} {} {BYTES:?}", size_of::<bool>(), align_of::<bool>());
    }
  stdout: |
    1 1 [0, 1]

- name: only-bool-is-a-condition
  expect: compile-fail
  spec: [type.bool.usage-condition]
  source: |
    fn main() {
        if 1u8 {} //~ ERROR E0308
        while Some(true) {} //~ ERROR E0308
    }

- name: only-bool-is-a-lazy-operand
  expect: compile-fail
  spec: [type.bool.usage-lazy-operator]
  source: |
    fn main() {
        let _ = true && 1u8; //~ ERROR E0308
        let _ = 0u8 || false; //~ ERROR E0308
    }

- name: traits-of-bool
  expect: check-pass
  spec: [type.bool.traits]
  source: |
    fn plain<T: Clone + Copy + Sized + Send + Sync>() {}
    fn main() {
        plain::<bool>();
    }

- name: bool-equality
  expect: run-pass
  spec: [type.bool.expr.cmp.eq, type.bool.expr.cmp.not-eq]
  source: |
    fn main() {
        for (a, b) in [(false, false), (false, true), (true, false), (true, true)] {
            println!("{} {}", a == b, a != b);
        }
    }
  stdout: |
    true false
    false true
    false true
    true false

- name: bool-order
  expect: run-pass
  spec: [type.bool.expr.cmp.greater-eq, type.bool.expr.cmp.less, type.bool.expr.cmp.less-eq]
  source: |
    fn main() {
        for (a, b) in [(false, false), (false, true), (true, false), (true, true)] {
            println!("{} {} {}", a >= b, a < b, a <= b);
        }
    }
  stdout: |
    true false true
    false true true
    true false false
    true false true

- name: usize-is-as-wide-as-a-pointer
  expect: run-pass
  spec: [type.numeric.int.size.usize, layout.primitive.size-int]
  source: |
    fn main() {
        assert_eq!(usize::BITS as usize, 8 * std::mem::size_of::<*const u8>());
        assert_eq!(usize::MIN, 0);
    }

- name: isize-is-the-signed-usize
  expect: run-pass
  spec: [type.numeric.int.size.isize]
  source: |
    fn main() {
        assert_eq!(isize::BITS, usize::BITS);
        assert_eq!(-1isize as usize, usize::MAX);
        assert_eq!(isize::MAX as usize, usize::MAX / 2);
    }

- name: sizes-hold-sixteen-bits
  expect: run-pass
  spec: [type.numeric.int.size.minimum]
  source: |
    fn main() {
        println!("{} {}", u16::MAX as usize, i16::MIN as isize);
    }
  stdout: |
    65535 -32768

- name: chars-are-the-scalar-values
  expect: run-pass
  spec: [type.char.intro]
  source: |
    fn plane(letter: char) -> u8 {
        match letter {
            '\0'..='\u{D7FF}' => 0,
            '\u{E000}'..='\u{10FFFF}' => 1,
        }
    }
    fn main() {
        println!("{} {}", plane('\u{D7FF}'), plane(char::MAX));
    }
  stdout: |
    0 1

- name: char-is-laid-out-as-u32
  expect: run-pass
  spec: [type.char.layout, type.char.validity]
  source: |
    use std::mem::{align_of, transmute};
    const BYTES: [u8; 4] = unsafe { transmute('é') };
    fn main() {
        assert_eq!(align_of::<char>(), align_of::<u32>());
        assert_eq!(u32::from_ne_bytes(BYTES), 0xE9);
    }

- name: str-is-its-bytes
  expect: run-pass
  spec: [type.str.value, type.str.intro]
  source: |
    fn main() {
        let word: &str = "né";
        let bytes = unsafe { &*(word as *const str as *const [u8]) };
        println!("{bytes:?} {}", word.chars().count());
    }
  stdout: |
    [110, 195, 169] 2

- name: str-is-no-variable
  expect: compile-fail
  spec: [type.str.unsized, dynamic-sized.intro]
  source: |
    fn main() {
        let _word: str = *"word"; //~ ERROR E0277
    }

- name: never-returning-function-has-no-end
  expect: compile-fail
  spec: [type.never.intro, type.name.never]
  source: |
    fn halt() -> ! {} //~ ERROR E0308
    fn main() {}

- name: never-as-a-return-type
  expect: check-pass
  spec: [type.never.syntax, divergence.intro]
  source: |
    fn halt() -> ! { loop {} }
    fn count() -> u8 {
        let stop: fn() -> ! = halt;
        stop();
    }
    fn main() {}
