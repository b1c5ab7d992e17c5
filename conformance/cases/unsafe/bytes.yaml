- name: integer-as-little-endian-bytes
  expect: run-pass
  spec: [type.numeric.validity]
  source: |
    fn main() {
        let bytes: [u8; 4] = unsafe { std::mem::transmute(0x0102_03f4u32) };
        let halves: [i16; 2] = unsafe { std::mem::transmute([0xffu8, 0xff, 1, 1]) };
        println!("{bytes:?} {halves:?}");
    }
  stdout: |
    [244, 3, 2, 1] [-1, 257]

- name: float-as-bits
  expect: run-pass
  spec: [type.numeric.validity, type.numeric.float]
  source: |
    fn main() {
        unsafe {
            println!(
                "{:x} {}",
                std::mem::transmute::<f32, u32>(-1.5),
                std::mem::transmute::<u64, f64>(0x4009 << 48)
            );
        }
    }
  stdout: |
    bfc00000 3.125

- name: valid-bool-char-and-enum
  expect: run-pass
  spec: [type.bool.repr, type.char.value, layout.repr.primitive.enum]
  source: |
    use std::mem::transmute;
    #[derive(Debug)]
    #[repr(u8)]
    enum Suit {
        Club = 3,
        Heart = 9,
    }
    fn main() {
        unsafe {
            println!(
                "{} {} {:?}",
                transmute::<u8, bool>(1),
                transmute::<u32, char>(0x3b1),
                transmute::<u8, Suit>(9)
            );
        }
    }
  stdout: |
    true α Heart

- name: c-struct-from-bytes
  expect: run-pass
  spec: [layout.repr.c.struct.size-field-offset]
  source: |
    #[derive(Debug)]
    #[repr(C)]
    struct Header {
        kind: u8,
        length: u16,
        check: u8,
    }
    fn main() {
        let header: Header = unsafe { std::mem::transmute([1u8, 99, 2, 1, 3, 99]) };
        println!("{header:?}");
    }
  stdout: |
    Header { kind: 1, length: 258, check: 3 }

- name: union-fields-share-their-bytes
  expect: run-pass
  spec: [items.union.common-storage, items.union.fields.read]
  source: |
    #[repr(C)]
    union Word {
        whole: u32,
        bytes: [u8; 4],
    }
    fn main() {
        let mut word = Word { whole: 0x0a0b_0c0d };
        unsafe {
            word.bytes[0] = 1;
            println!("{:?} {:x}", word.bytes, word.whole);
        }
    }
  stdout: |
    [1, 12, 11, 10] a0b0c01

- name: narrow-write-keeps-the-other-bytes
  expect: run-pass
  spec: [items.union.common-storage, items.union.fields.write-safety]
  source: |
    #[repr(C)]
    union Register {
        wide: u64,
        low: u8,
    }
    fn main() {
        let mut register = Register { wide: u64::MAX };
        register.low = 0;
        println!("{:x}", unsafe { register.wide });
    }
  stdout: |
    ffffffffffffff00

- name: match-on-a-union
  expect: run-pass
  spec: [items.union.pattern.one-field]
  source: |
    #[repr(C)]
    union Number {
        bits: u32,
        real: f32,
    }
    fn main() {
        for number in [Number { real: 0.0 }, Number { bits: 0x4000_0000 }] {
            unsafe {
                match number {
                    Number { bits: 0 } => println!("zero"),
                    Number { real } => println!("{real}"),
                }
            }
        }
    }
  stdout: |
    zero
    2

- name: union-never-drops-its-fields
  expect: run-pass
  spec: [items.union.drop, items.union.field-manually-drop]
  source: |
    use std::mem::ManuallyDrop;
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    union Slot {
        full: ManuallyDrop<Loud>,
        empty: (),
    }
    fn main() {
        let _forgotten = Slot { full: ManuallyDrop::new(Loud(1)) };
        let mut slot = Slot { empty: () };
        slot.full = ManuallyDrop::new(Loud(2));
        let _taken = ManuallyDrop::into_inner(unsafe { slot.full });
    }
  stdout: |
    drop 2

- name: sizes-of-primitives
  expect: run-pass
  spec: [layout.primitive.size, layout.pointer.thin, layout.tuple.unit, layout.array]
  source: |
    use std::mem::size_of;
    fn main() {
        println!(
            "{:?}",
            [
                size_of::<bool>(),
                size_of::<char>(),
                size_of::<i128>(),
                size_of::<&u8>(),
                size_of::<()>(),
                size_of::<[u16; 5]>()
            ]
        );
    }
  stdout: |
    [1, 4, 16, 8, 0, 10]

- name: sizes-of-c-types
  expect: run-pass
  spec: [layout.repr.c.struct.size-field-offset, layout.repr.c.union.size-align]
  source: |
    use std::mem::{align_of, size_of};
    #[repr(C)]
    struct Padded(u8, u32, u8);
    #[repr(C)]
    union Either {
        few: [u8; 5],
        one: u16,
    }
    #[repr(C)]
    enum Tagged {
        Small(u8),
        Large(u64),
    }
    #[repr(u8)]
    enum Tight {
        Small(u8),
        Large(u8, u16),
    }
    fn main() {
        println!(
            "{} {} {} {} {}",
            size_of::<Padded>(),
            align_of::<Padded>(),
            size_of::<Either>(),
            size_of::<Tagged>(),
            size_of::<Tight>()
        );
    }
  stdout: |
    12 4 6 16 4

- name: packed-and-aligned
  expect: run-pass
  spec: [layout.repr.alignment.align]
  source: |
    use std::mem::{align_of, size_of};
    #[repr(C, packed(2))]
    struct Squeezed(u8, u64);
    #[repr(C, align(32))]
    struct Spread(u8);
    fn main() {
        println!(
            "{} {} {} {}",
            size_of::<Squeezed>(),
            align_of::<Squeezed>(),
            size_of::<Spread>(),
            align_of::<Spread>()
        );
    }
  stdout: |
    10 2 32 32

- name: words-changed-through-their-bytes
  expect: run-pass
  source: |
    fn main() {
        let mut words = vec![1u32, 2];
        unsafe { *(words.as_mut_ptr() as *mut u8).add(5) = 1 };
        words.extend([3, 4, 5]);
        println!("{words:?}");
        let bytes = unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr() as *mut u8, 8) };
        bytes.reverse();
        println!("{words:x?}");
    }
  stdout: |
    [1, 258, 3, 4, 5]
    [2010000, 1000000, 3, 4, 5]

- name: one-cell-at-two-types
  expect: run-pass
  source: |
    use std::cell::Cell;
    fn main() {
        let whole = Cell::new(1u16);
        let halves: &Cell<[u8; 2]> = unsafe { std::mem::transmute(&whole) };
        halves.set([2, 1]);
        println!("{}", whole.get());
        whole.set(5);
        println!("{:?} {}", halves.get(), halves.as_ptr() as *const u16 == whole.as_ptr());
    }
  stdout: |
    258
    [5, 0] true

- name: box-freed-at-another-type
  expect: run-pass
  source: |
    fn main() {
        let signed: Box<i32> = unsafe { std::mem::transmute(Box::new(u32::MAX)) };
        println!("{signed}");
    }
  stdout: |
    -1

- name: unaligned-word-written-into-bytes
  expect: run-pass
  source: |
    fn main() {
        let mut buffer = [0u8; 6];
        unsafe { (buffer.as_mut_ptr().add(1) as *mut u32).write_unaligned(0x0102_0304) };
        println!("{buffer:?}");
    }
  stdout: |
    [0, 4, 3, 2, 1, 0]

- name: field-reached-by-its-byte-offset
  expect: run-pass
  since: "1.75"
  source: |
    #[repr(C)]
    struct Header { kind: u8, length: u32, ports: [u16; 2] }
    fn main() {
        let mut header = Header { kind: 1, length: 2, ports: [3, 4] };
        let whole: *mut Header = &mut header;
        unsafe {
            let ports = whole.byte_add(8) as *mut u16;
            *ports.add(1) = 9;
            (*(ports.byte_sub(8) as *mut Header)).length += 1;
            println!("{}", ports.byte_offset_from(whole));
        }
        println!("{} {} {:?}", header.kind, header.length, header.ports);
    }
  stdout: |
    8
    1 3 [3, 9]
