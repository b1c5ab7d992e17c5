- name: unsafe-call
  expect: compile-fail
  spec: [safety.unsafe-call]
  source: |
    unsafe fn risky() {}
    fn main() {
        let pointer: unsafe fn() = risky;
        risky(); //~ ERROR E0133
        pointer(); //~ ERROR E0133
        unsafe { risky() }
    }

- name: closure-inherits-its-block
  expect: check-pass
  spec: [unsafe.block.intro]
  source: |
    unsafe fn risky() {}
    fn main() {
        let later = unsafe { || risky() };
        later();
    }

- name: nested-item-does-not
  expect: compile-fail
  spec: [unsafe.block.intro]
  source: |
    unsafe fn risky() {}
    fn main() {
        unsafe {
            fn inner() {
                risky() //~ ERROR E0133
            }
        }
    }

- name: unsafe-function-body
  expect: check-pass
  spec: [unsafe.block.fn-body]
  source: |
    unsafe fn read(pointer: *const u8) -> u8 {
        *pointer
    }
    fn main() {}

- name: dereference-even-if-ignored
  expect: compile-fail
  since: "1.82"
  spec: [safety.unsafe-deref]
  source: |
    fn main() {
        let pointer = &raw const *&1;
        let _ = *pointer; //~ ERROR E0133
    }

- name: mutable-static
  expect: compile-fail
  since: "1.82"
  spec: [safety.unsafe-static]
  source: |
    static mut COUNT: u8 = 0;
    fn main() {
        let _address = &raw mut COUNT;
        COUNT = 1; //~ ERROR E0133
    }

- name: foreign-statics
  expect: compile-fail
  since: "1.82"
  spec: [safety.unsafe-static]
  source: |
    unsafe extern "C" {
        safe static KNOWN: u8;
        static UNKNOWN: u8;
    }
    fn read() {
        let _known = KNOWN;
        let _unknown = UNKNOWN; //~ ERROR E0133
    }
    fn main() {}

- name: union-write-is-safe-but-update-is-not
  expect: compile-fail
  spec: [safety.unsafe-union-access, items.union.fields.write-safety]
  source: |
    union Bits {
        pair: (u8, u8),
        whole: u16,
    }
    fn main() {
        let mut bits = Bits { whole: 0 };
        bits.pair.0 = 1;
        bits.whole += 1; //~ ERROR E0133
    }

- name: union-pattern
  expect: compile-fail
  spec: [items.union.pattern.safety]
  source: |
    union Bits {
        whole: u16,
    }
    fn main() {
        let bits = Bits { whole: 0 };
        let Bits { whole: _ } = bits;
        let Bits { whole: _read } = bits; //~ ERROR E0133
    }

- name: packed-field-reference
  expect: compile-fail
  since: "1.82"
  spec: [undefined.misaligned.packed]
  source: |
    #[repr(packed)]
    struct Tight {
        tag: u8,
        value: u32,
    }
    fn main() {
        let tight = Tight { tag: 0, value: 1 };
        let _fine = (&tight.tag, tight.value, &raw const tight.value);
        let _borrowed = &tight.value; //~ ERROR E0793
        let Tight { ref value, .. } = tight; //~ ERROR E0793
    }

- name: packing-that-suffices
  expect: check-pass
  spec: [undefined.misaligned.packed]
  source: |
    #[repr(packed(2))]
    struct Tight {
        halves: [u16; 2],
        value: u32,
    }
    fn main() {
        let tight = Tight { halves: [0, 1], value: 1 };
        let _fine = &tight.halves[1];
    }

- name: packed-field-of-generic-layout
  expect: compile-fail
  since: "1.69"
  source: |
    #[repr(packed)]
    struct Inner<T>(T);
    #[repr(packed)]
    struct Outer<T>(u8, Inner<T>);
    fn inner<T>(outer: &Outer<T>) -> &Inner<T> {
        &outer.1 //~ ERROR E0793
    }
    fn main() {}
