- name: every-value-sits-at-a-multiple-of-its-alignment
  expect: run-pass
  since: "1.82"
  spec: [layout.properties.align, layout.repr.alignment.intro]
  source: |
    #[repr(align(64))]
    struct Line(u8);
    fn main() {
        let (local, boxed) = (Line(1), Box::new(Line(2)));
        println!("{} {}", &raw const local as usize % 64, &raw const *boxed as usize % 64);
    }
  stdout: |
    0 0

- name: size-is-the-stride-of-an-array
  expect: run-pass
  since: "1.82"
  spec: [layout.properties.size]
  source: |
    #[repr(C)]
    struct Entry(u16, u8);
    fn main() {
        let row = [Entry(1, 2), Entry(3, 4)];
        let stride = &raw const row[1] as usize - &raw const row[0] as usize;
        println!("{stride} {}", std::mem::size_of::<Entry>());
    }
  stdout: |
    4 4

- name: unsized-values-have-a-size-and-an-alignment
  expect: run-pass
  spec: [layout.properties, layout.slice]
  source: |
    use std::mem::{align_of_val, size_of_val};
    fn main() {
        let view = &[0u16; 5][1..4];
        println!("{} {}", size_of_val(view), align_of_val(view));
    }
  stdout: |
    6 2

- name: sized-types-are-measured-at-compile-time
  expect: compile-fail
  spec: [layout.properties.sized]
  source: |
    use std::mem::{align_of, size_of};
    const KNOWN: [u8; size_of::<u32>() + align_of::<u8>()] = [0; 5];
    const UNKNOWN: usize = align_of::<dyn Send>(); //~ ERROR E0277
    fn main() {}

- name: signed-and-unsigned-align-alike
  expect: run-pass
  spec: [layout.primitive.align]
  source: |
    use std::mem::align_of;
    fn main() {
        assert_eq!(align_of::<i32>(), align_of::<u32>());
        assert_eq!(align_of::<i128>(), align_of::<u128>());
        assert!(align_of::<u64>() <= 8);
    }

- name: pointers-and-references-are-alike
  expect: run-pass
  spec: [layout.pointer.intro]
  source: |
    fn layout<T>() -> (usize, usize) { (std::mem::size_of::<T>(), std::mem::align_of::<T>()) }
    fn main() {
        assert_eq!([layout::<&mut u8>(), layout::<*const u8>(), layout::<*mut u8>()], [layout::<&u8>(); 3]);
        assert_eq!(layout::<*mut str>(), layout::<&str>());
    }

- name: object-has-the-layout-of-its-value
  expect: run-pass
  spec: [layout.trait-object]
  source: |
    #[repr(align(16))]
    struct Block([u8; 17]);
    fn main() {
        let object: &dyn Send = &Block([0; 17]);
        println!("{} {}", std::mem::size_of_val(object), std::mem::align_of_val(object));
    }
  stdout: |
    32 16

- name: default-fields-are-aligned-and-apart
  expect: run-pass
  since: "1.77"
  spec: [layout.repr.rust.layout, layout.repr.rust.alignment, layout.repr.rust.field-storage]
  source: |
    use std::mem::{align_of, offset_of};
    struct Mixed { small: u8, wide: u32 }
    fn main() {
        let (small, wide) = (offset_of!(Mixed, small), offset_of!(Mixed, wide));
        assert_eq!(wide % align_of::<u32>(), 0);
        assert!(small < wide || small >= wide + 4);
        assert!(align_of::<Mixed>() >= align_of::<u32>());
    }

- name: tuple-fields-are-aligned
  expect: run-pass
  since: "1.82"
  spec: [layout.tuple.def]
  source: |
    fn main() {
        let entry = (1u8, 2u32, 3u8);
        assert_eq!(&raw const entry.1 as usize % std::mem::align_of::<u32>(), 0);
    }

- name: explicit-rust-representation
  expect: check-pass
  since: "1.74"
  spec: [layout.repr.rust.intro]
  source: |
    #[repr(Rust)]
    struct Explicit(u8, u16);
    #[repr(Rust)]
    enum Choice { Left(u8), Right }
    fn main() {}
