- name: c-struct-aligns-as-its-most-aligned-field
  expect: run-pass
  since: "1.77"
  spec: [layout.repr.c.struct.align, items.struct.layout]
  source: |
    use std::mem::{align_of, offset_of};
    #[repr(C)]
    struct Header { kind: u8, length: u32, flags: u16 }
    fn main() {
        println!("{} {}", align_of::<Header>(), offset_of!(Header, flags));
    }
  stdout: |
    4 8

- name: c-union-is-rounded-up
  expect: run-pass
  spec: [layout.repr.c.union.intro]
  source: |
    #[repr(C)]
    union Cell { text: [u8; 5], number: u16 }
    fn main() {
        println!("{} {}", std::mem::size_of::<Cell>(), std::mem::align_of::<Cell>());
    }
  stdout: |
    6 2

- name: c-enum-without-variants
  expect: compile-fail
  spec: [layout.repr.c.constraint]
  source: |
    #[repr(C)] //~ ERROR E0084
    enum Void {}
    fn main() {}

- name: c-enum-is-a-c-int
  expect: run-pass
  since: "1.64"
  spec: [layout.repr.c.enum]
  source: |
    #[repr(C)]
    enum Switch { Off, On }
    fn main() {
        assert_eq!(std::mem::size_of::<Switch>(), std::mem::size_of::<std::ffi::c_int>());
    }

- name: c-enum-with-fields-is-a-tag-and-a-union
  expect: run-pass
  since: "1.64"
  spec: [layout.repr.c.adt.intro, layout.repr.c.adt.tag, layout.repr.c.adt.fields]
  source: |
    #[repr(C)]
    enum Value { Nothing, Word(u32), Bytes(u8, u8) }
    #[repr(C)]
    struct Parts { tag: std::ffi::c_int, bytes: [u8; 2] }
    fn main() {
        let parts: Parts = unsafe { std::mem::transmute(Value::Bytes(7, 8)) };
        println!("{} {:?}", parts.tag, parts.bytes);
    }
  stdout: |
    2 [7, 8]

- name: c-with-a-primitive-tag
  expect: run-pass
  spec: [layout.repr.primitive-c]
  source: |
    #[repr(C, u8)]
    enum Tagged { Wide(u32), Narrow([u8; 5]) }
    #[repr(u8)]
    enum Overlaid { Wide(u32), Narrow([u8; 5]) }
    fn main() {
        println!("{} {}", std::mem::size_of::<Tagged>(), std::mem::size_of::<Overlaid>());
    }
  stdout: |
    12 8

- name: primitive-representations
  expect: run-pass
  spec: [layout.repr.primitive.intro]
  source: |
    #[repr(i16)]
    enum Short { Only }
    #[repr(u64)]
    enum Long { Only }
    fn main() {
        println!("{} {}", std::mem::size_of::<Short>(), std::mem::size_of::<Long>());
    }
  stdout: |
    2 8

- name: modifiers-raise-and-lower-alignment
  expect: run-pass
  spec: [layout.repr.align-packed]
  source: |
    use std::mem::align_of;
    #[repr(align(8))]
    struct Raised(u8);
    #[repr(packed(2))]
    union Lowered { bits: u32 }
    fn main() {
        println!("{} {}", align_of::<Raised>(), align_of::<Lowered>());
    }
  stdout: |
    8 2

- name: packing-leaves-inner-padding
  expect: run-pass
  spec: [layout.repr.inter-field]
  source: |
    #[repr(C)]
    struct Padded(u8, u32);
    #[repr(C, packed)]
    struct Tight(u8, Padded);
    fn main() {
        println!("{}", std::mem::size_of::<Tight>());
    }
  stdout: |
    9

- name: packed-fields-take-the-smaller-alignment
  expect: run-pass
  since: "1.77"
  spec: [layout.repr.alignment.packed-fields, layout.repr.alignment.packed-padding]
  source: |
    use std::mem::offset_of;
    #[repr(C, packed(2))]
    struct Record(u8, u8, u8, u64);
    fn main() {
        println!("{} {}", offset_of!(Record, 1), offset_of!(Record, 3));
    }
  stdout: |
    1 4

- name: aligned-enum
  expect: run-pass
  spec: [layout.repr.alignment.enum]
  source: |
    #[repr(align(32))]
    enum Lane { Left, Right }
    fn main() {
        println!("{} {}", std::mem::align_of::<Lane>(), std::mem::size_of::<Lane>());
    }
  stdout: |
    32 32

- name: packing-above-the-alignment-changes-nothing
  expect: run-pass
  spec: [layout.repr.alignment.packed]
  source: |
    #[repr(C, packed(16))]
    struct Loose(u8, u16);
    fn main() {
        println!("{} {}", std::mem::size_of::<Loose>(), std::mem::align_of::<Loose>());
    }
  stdout: |
    4 2

- name: transparent-beside-enums-and-packed-types-of-no-size
  expect: check-pass
  source: |
    enum Void {}
    #[repr(packed)]
    struct Squeezed([u64; 0]);
    #[repr(transparent)]
    struct Id(u32, Option<Void>, Result<(), Void>, Squeezed);
    fn main() {}

- name: transparent-beside-no-elements-with-a-wide-tag
  expect: compile-fail
  since: "1.93"
  source: |
    #[repr(u16)]
    enum Port { Http = 80 }
    #[repr(transparent)]
    struct Id(u32, [Port; 0]); //~ ERROR E0690
    fn main() {}

- name: packed-enum-whose-discriminant-widens-its-tag
  expect: compile-fail
  since: "1.69"
  source: |
    enum Status { Fine = 200, Missing = 404 }
    #[repr(packed)]
    struct Reply(u8, Status);
    fn status(reply: &Reply) -> &Status {
        &reply.1 //~ ERROR E0793
    }
    fn main() {}

- name: guard-borrows-a-packed-field-that-is-bound-by-value
  expect: compile-fail
  since: "1.69"
  source: |
    #[repr(packed)]
    struct Frame { kind: u8, length: u32 }
    fn is_long(frame: Frame) -> bool {
        match frame {
            Frame { kind, .. } if kind == 0 => false,
            Frame { length, .. } if length > 99 => true, //~ ERROR E0793
            Frame { length, .. } => length > 999,
        }
    }
    fn main() {}

- name: packed-field-of-an-opaque-type-is-aligned-as-its-hidden-type
  expect: check-pass
  source: |
    #[repr(packed)]
    struct Tight<T>(u16, T);
    fn flag() -> impl Copy { true }
    fn main() {
        let tight = Tight(1, flag());
        let _flag = &tight.1;
    }
