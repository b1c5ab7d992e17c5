- name: raw-allocation-grows
  expect: run-pass
  spec: [layout.array]
  source: |
    use std::alloc::{Layout, alloc, dealloc, realloc};
    fn main() {
        let (two, five) = (Layout::new::<[u32; 2]>(), Layout::new::<[u32; 5]>());
        unsafe {
            let small = alloc(two) as *mut u32;
            small.add(1).write(11);
            let large = realloc(small as *mut u8, two, five.size()) as *mut u32;
            large.add(4).write(44);
            println!("{}", *large.add(1) + *large.add(4));
            dealloc(large as *mut u8, five);
        }
    }
  stdout: |
    55

- name: zeroed-allocation-holds-zeros
  expect: run-pass
  spec: [type.numeric.validity]
  source: |
    use std::alloc::{Layout, alloc_zeroed, dealloc};
    fn main() {
        let layout = Layout::new::<[i64; 3]>();
        unsafe {
            let row = alloc_zeroed(layout) as *mut i64;
            *row.add(2) -= 3;
            println!("{} {}", *row, *row.add(2));
            dealloc(row.cast(), layout);
        }
    }
  stdout: |
    0 -3

- name: offsets-in-a-c-struct
  expect: run-pass
  since: "1.77"
  spec: [layout.repr.c.struct.size-field-offset]
  source: |
    #[repr(C)]
    struct Entry {
        used: bool,
        key: u32,
        tags: [u8; 3],
        value: u16,
    }
    fn main() {
        println!("{} {}", std::mem::offset_of!(Entry, key), std::mem::offset_of!(Entry, value));
    }
  stdout: |
    4 12

- name: null-is-none
  expect: run-pass
  spec: [layout.pointer.thin]
  source: |
    fn main() {
        let absent: Option<&u8> = unsafe { std::mem::transmute(0usize) };
        let boxed: Option<Box<u8>> = unsafe { std::mem::zeroed() };
        println!("{absent:?} {boxed:?}");
    }
  stdout: |
    None None

- name: union-initialised-through-a-raw-borrow
  expect: run-pass
  since: "1.82"
  spec: [items.union.fields.offset, expr.borrow.raw.invalid-ref]
  source: |
    #[repr(C)]
    union Sample {
        level: u16,
        pair: [u8; 2],
    }
    fn main() {
        let mut slot = std::mem::MaybeUninit::<Sample>::uninit();
        unsafe {
            (&raw mut (*slot.as_mut_ptr()).pair).write([3, 4]);
            println!("{:?} {}", slot.assume_init().pair, std::mem::offset_of!(Sample, level));
        }
    }
  stdout: |
    [3, 4] 0
