- name: null-function-pointer
  expect: compile-fail
  spec: [undefined.validity.fn-pointer]
  source: |
    const NOWHERE: fn() = unsafe { std::mem::transmute(0usize) }; //~ ERROR E0080
    fn main() {}

- name: surrogate-or-too-large-char
  expect: compile-fail
  spec: [undefined.validity.char, undefined.invalid]
  source: |
    const SURROGATE: char = unsafe { std::mem::transmute(0xDFFFu32) }; //~ ERROR E0080
    const BEYOND: char = unsafe { std::mem::transmute(0x110000u32) }; //~ ERROR E0080
    fn main() {}

- name: value-of-an-empty-type
  expect: compile-fail
  spec: [undefined.validity.enum]
  source: |
    enum Void {}
    const IMPOSSIBLE: Void = unsafe { std::mem::transmute(()) }; //~ ERROR E0080
    fn main() {}

- name: uninitialised-integer
  expect: compile-fail
  spec: [undefined.validity.scalar, memory.bytes.uninit]
  source: |
    union Slot { nothing: (), number: u32 }
    const GARBAGE: u32 = unsafe { Slot { nothing: () }.number }; //~ ERROR E0080
    fn main() {}

- name: uninitialised-text
  expect: compile-fail
  spec: [undefined.validity.str]
  source: |
    const BYTES: &[std::mem::MaybeUninit<u8>] = &[std::mem::MaybeUninit::uninit()];
    const TEXT: &str = unsafe { std::mem::transmute(BYTES) }; //~ ERROR E0080
    fn main() {}

- name: unknown-discriminant
  expect: compile-fail
  spec: [undefined.validity.enum]
  source: |
    #[repr(u8)]
    enum Switch { Off, On }
    const BROKEN: Switch = unsafe { std::mem::transmute(2u8) }; //~ ERROR E0080
    fn main() {}

- name: slice-longer-than-its-memory
  expect: compile-fail
  since: "1.64"
  spec: [undefined.dangling.dynamic-size]
  source: |
    const VIEW: &[u8] = unsafe { std::slice::from_raw_parts([1u8, 2].as_ptr(), 3) }; //~ ERROR E0080
    fn main() {}

- name: object-without-a-vtable
  expect: compile-fail
  spec: [undefined.validity.wide]
  source: |
    const OBJECT: &dyn Send = unsafe { std::mem::transmute([&1u8, &2u8]) }; //~ ERROR E0080
    fn main() {}

- name: zero-as-non-zero
  expect: compile-fail
  spec: [undefined.validity.valid-range]
  source: |
    const ZERO: std::num::NonZeroU8 = unsafe { std::mem::transmute(0u8) }; //~ ERROR E0080
    fn main() {}

- name: padding-and-unions-may-be-uninitialised
  expect: compile-fail
  spec: [undefined.validity.undef]
  source: |
    use std::mem::MaybeUninit;
    const BLANK: MaybeUninit<bool> = MaybeUninit::uninit();
    const READ: bool = unsafe { BLANK.assume_init() }; //~ ERROR E0080
    fn main() {}

- name: misaligned-place-is-only-addressed
  expect: run-pass
  since: "1.82"
  spec: [undefined.misaligned.raw, undefined.misaligned.load-store]
  source: |
    const WORDS: [u32; 2] = [0x07070707; 2];
    const READ: u32 = unsafe {
        let words = WORDS;
        let odd = (words.as_ptr() as *const u8).add(1) as *const u32;
        let _ = *odd;
        (&raw const *odd).read_unaligned()
    };
    fn main() {
        println!("{READ:x}");
    }
  stdout: |
    7070707

- name: load-through-a-misaligned-pointer
  expect: compile-fail
  since: "1.83"
  spec: [undefined.misaligned.ptr, undefined.misaligned.load-store]
  source: |
    #[repr(C)]
    struct Header { length: u32, kind: u8 }
    static WORDS: [u32; 4] = [0; 4];
    const KIND: u8 = unsafe { (*((WORDS.as_ptr() as *const u8).add(1) as *const Header)).kind }; //~ ERROR E0080
    fn main() {}

- name: unreachable-hint-is-reached
  expect: compile-fail
  spec: [undefined.intrinsic]
  source: |
    const NEVER: u8 = unsafe { std::hint::unreachable_unchecked() }; //~ ERROR E0080
    fn main() {}

- name: bytes-keep-a-pointer-whole
  expect: run-pass
  spec: [memory.bytes.init]
  source: |
    use std::mem::{MaybeUninit, size_of, transmute};
    const BYTES: [MaybeUninit<u8>; size_of::<&u8>()] = unsafe { transmute(&9u8) };
    const BACK: &u8 = unsafe { transmute(BYTES) };
    fn main() {
        println!("{BACK}");
    }
  stdout: |
    9

- name: pointer-as-bytes
  expect: compile-fail
  since: "1.80"
  spec: [type.pointer.validity.pointer-fragment]
  source: |
    const BYTES: [u8; size_of::<&u8>()] = unsafe { std::mem::transmute(&9u8) }; //~ ERROR E0080
    fn main() {}

- name: reference-to-a-dead-local
  expect: compile-fail
  since: "1.82"
  spec: [undefined.validity.reference-box]
  source: |
    const GONE: &u8 = unsafe { let level = 1u8; &*(&raw const level) }; //~ ERROR E0080
    fn main() {}

- name: mutable-reference-to-an-immutable-static
  expect: compile-fail
  since: "1.82"
  spec: [undefined.immutable]
  source: |
    static FIXED: u8 = 1;
    static mut VIEW: &mut u8 = unsafe { &mut *(&raw const FIXED as *mut u8) }; //~ ERROR E0080
    fn main() {}

- name: raw-pointer-to-a-dead-local
  expect: compile-fail
  since: "1.82"
  source: |
    const GONE: *const u8 = { let level = 1u8; &raw const level }; //~ ERROR
    fn main() {}

- name: reading-through-a-pointer-with-too-little-alignment
  expect: compile-fail
  since: "1.75"
  spec: [undefined.misaligned.ptr]
  source: |
    const WORD: u32 = unsafe { *([0u8; 8].as_ptr() as *const u32) }; //~ ERROR E0080
    fn main() {}

- name: misaligned-reference-to-nothing
  expect: compile-fail
  spec: [undefined.validity.reference-box]
  source: |
    const NONE: &[u16; 0] = unsafe { std::mem::transmute(1usize) }; //~ ERROR E0080
    fn main() {}

- name: box-of-a-promoted-value
  expect: compile-fail
  source: |
    const OWNED: Box<u8> = unsafe { std::mem::transmute(&1u8) }; //~ ERROR E0080
    fn main() {}

- name: cell-over-an-immutable-static
  expect: compile-fail
  since: "1.78"
  source: |
    static FIXED: u8 = 0;
    const LOOSE: &std::cell::Cell<u8> = unsafe { std::mem::transmute(&FIXED) }; //~ ERROR E0080
    fn main() {}

- name: dangling-reference-on-the-way-is-not-seen
  expect: run-pass
  since: "1.64"
  source: |
    const fn of_dead_local() -> &'static u8 {
        let local = 1u8;
        unsafe { &*(&local as *const u8) }
    }
    const fn ignore(_: &u8) -> u8 {
        4
    }
    const PASSED: u8 = ignore(of_dead_local());
    const DISCARDED: u8 = {
        let _nowhere = unsafe { &*(8 as *const u8) };
        5
    };
    fn main() {
        println!("{} {}", PASSED, DISCARDED);
    }
  stdout: |
    4 5

- name: numbers-are-written-by-the-byte
  expect: run-pass
  since: "1.83"
  source: |
    const MASK: [u16; 2] = {
        let mut words = [0u16; 2];
        let bytes = words.as_mut_ptr().cast::<u8>();
        unsafe { bytes.add(1).write_bytes(0xff, 2) };
        words
    };
    fn main() {
        println!("{:x?}", MASK.map(u16::to_le));
    }
  stdout: |
    [ff00, ff]

- name: reference-to-the-bytes-of-a-number
  expect: run-pass
  since: "1.64"
  source: |
    const WORDS: &[u16] = &[0x0101, 0x0202];
    const BYTES: &[u8] = unsafe { std::slice::from_raw_parts(WORDS.as_ptr().cast(), 4) };
    fn main() {
        println!("{BYTES:?} {WORDS:?}");
    }
  stdout: |
    [1, 1, 2, 2] [257, 514]

- name: reference-shows-a-byte-as-no-bool
  expect: compile-fail
  source: |
    const FLAGS: &[bool; 2] = unsafe { std::mem::transmute(&[1u8, 2]) }; //~ ERROR E0080
    fn main() {}

- name: null-reference-of-no-size
  expect: compile-fail
  since: "1.77"
  source: |
    const NOTHING: &() = unsafe { &*std::ptr::null() }; //~ ERROR E0080
    fn main() {}

- name: vtable-of-another-trait
  expect: compile-fail
  since: "1.80"
  source: |
    use std::fmt::{Debug, Display};
    const SHOWN: &dyn Display = unsafe { std::mem::transmute(&5u8 as &dyn Debug) }; //~ ERROR E0080
    fn main() {}

- name: no-copies-of-a-cell-are-immutable
  expect: check-pass
  since: "1.79"
  source: |
    use std::cell::Cell;
    const FRESH: Cell<u8> = Cell::new(0);
    const NONE: &[Cell<u8>] = &[FRESH; 0];
    fn none() -> &'static [Cell<u8>] {
        &[FRESH; 0]
    }
    fn main() {}
