- name: write-through-a-raw-borrow
  expect: run-pass
  since: "1.82"
  spec: [expr.borrow.raw.result, expr.deref.mut]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let first = &raw mut pair.0;
        let again = first;
        unsafe {
            *first += 10;
            *again *= 2;
        }
        println!("{pair:?}");
    }
  stdout: |
    (22, 2)

- name: walk-an-array
  expect: run-pass
  spec: [undefined.place-projection, layout.array]
  source: |
    fn main() {
        let mut row = [1u32, 2, 3, 4];
        let mut at = row.as_mut_ptr();
        unsafe {
            let end = at.add(4);
            while at != end {
                *at *= 3;
                at = at.add(1);
            }
        }
        println!("{row:?}");
    }
  stdout: |
    [3, 6, 9, 12]

- name: nested-arrays-are-contiguous
  expect: run-pass
  spec: [layout.array, expr.as.pointer.sized]
  source: |
    fn main() {
        let grid = [[1u8, 2, 3], [4, 5, 6]];
        let flat = unsafe { std::slice::from_raw_parts(grid.as_ptr() as *const u8, 6) };
        println!("{flat:?}");
    }
  stdout: |
    [1, 2, 3, 4, 5, 6]

- name: erase-and-restore-a-type
  expect: run-pass
  since: "1.82"
  spec: [expr.as.pointer.sized]
  source: |
    fn shout(data: *mut ()) {
        unsafe { (*(data as *mut String)).push('!') }
    }
    fn main() {
        let mut text = String::from("go");
        shout(&raw mut text as *mut ());
        println!("{text}");
    }
  stdout: |
    go!

- name: thin-pointer-from-a-trait-object
  expect: run-pass
  spec: [expr.as.pointer.discard-metadata]
  source: |
    fn main() {
        let wide: *const dyn std::fmt::Debug = &(7u8, 'x');
        println!("{:?}", unsafe { *(wide as *const (u8, char)) });
    }
  stdout: |
    (7, 'x')

- name: slice-cast-keeps-the-length
  expect: run-pass
  spec: [expr.as.pointer.unsized.slice, layout.str]
  source: |
    fn main() {
        let bytes = unsafe { &*("né" as *const str as *const [u8]) };
        println!("{bytes:?}");
    }
  stdout: |
    [110, 195, 169]

- name: transparent-wrapper-of-a-slice
  expect: run-pass
  spec: [layout.repr.transparent.layout-abi, expr.as.pointer.unsized.compound]
  source: |
    #[repr(transparent)]
    struct Sorted([i32]);
    fn main() {
        let values: &[i32] = &[1, 4, 9];
        let sorted = unsafe { &*(values as *const [i32] as *const Sorted) };
        println!("{} {}", sorted.0.len(), sorted.0[2]);
    }
  stdout: |
    3 9

- name: first-field-of-a-c-struct
  expect: run-pass
  since: "1.82"
  spec: [layout.repr.c.struct.size-field-offset]
  source: |
    #[repr(C)]
    struct Record {
        id: u32,
        flag: bool,
    }
    fn main() {
        let mut record = Record { id: 1, flag: true };
        unsafe { *(&raw mut record as *mut u32) = 8 };
        println!("{} {}", record.id, record.flag);
    }
  stdout: |
    8 true

- name: address-round-trip
  expect: run-pass
  since: "1.82"
  spec: [expr.as.pointer-as-int, expr.as.int-as-pointer]
  source: |
    fn main() {
        let value = 31u16;
        let address = &raw const value as usize;
        assert_eq!(unsafe { *(address as *const u16) }, 31);
    }

- name: zero-sized-read-through-a-dangling-pointer
  expect: run-pass
  spec: [undefined.dangling.zero-size]
  source: |
    #[derive(Debug, Clone, Copy)]
    struct Nothing;
    fn main() {
        let nowhere = std::ptr::NonNull::<Nothing>::dangling().as_ptr();
        println!("{:?}", unsafe { *nowhere });
    }
  stdout: |
    Nothing

- name: box-through-a-raw-pointer
  expect: run-pass
  spec: [destructors.operation]
  source: |
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn main() {
        let raw = Box::into_raw(Box::new(Loud(1)));
        unsafe {
            (*raw).0 = 2;
            println!("before");
            drop(Box::from_raw(raw));
        }
        println!("after");
    }
  stdout: |
    before
    drop 2
    after

- name: write-does-not-drop-but-assignment-does
  expect: run-pass
  since: "1.82"
  spec: [expr.assign.drop-target]
  source: |
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn main() {
        let mut slot = Loud(1);
        let at = &raw mut slot;
        unsafe {
            at.write(Loud(2));
            *at = Loud(3);
        }
        println!("end");
    }
  stdout: |
    drop 2
    end
    drop 3

- name: unsafe-cell-allows-shared-writes
  expect: run-pass
  spec: [undefined.immutable, type.pointer.reference.shared.constraint-mutation]
  source: |
    use std::cell::UnsafeCell;
    fn both(first: &UnsafeCell<u8>, second: &UnsafeCell<u8>) {
        unsafe {
            *first.get() += 1;
            *second.get() *= 5;
        }
    }
    fn main() {
        let cell = UnsafeCell::new(1);
        both(&cell, &cell);
        println!("{}", cell.into_inner());
    }
  stdout: |
    10

- name: initialise-field-by-field
  expect: run-pass
  since: "1.82"
  spec: [expr.borrow.raw.invalid-ref, undefined.validity.struct]
  source: |
    use std::mem::MaybeUninit;
    #[derive(Debug)]
    struct User {
        name: String,
        age: u8,
    }
    fn main() {
        let mut slot = MaybeUninit::<User>::uninit();
        let at = slot.as_mut_ptr();
        let user = unsafe {
            (&raw mut (*at).name).write("ida".to_string());
            (&raw mut (*at).age).write(36);
            slot.assume_init()
        };
        println!("{user:?}");
    }
  stdout: |
    User { name: "ida", age: 36 }

- name: partly-filled-buffer-may-move
  expect: run-pass
  since: "1.79"
  spec: [undefined.validity.union]
  source: |
    use std::mem::MaybeUninit;
    struct Stack {
        items: [MaybeUninit<String>; 4],
        used: usize,
    }
    impl Drop for Stack {
        fn drop(&mut self) {
            for item in &mut self.items[..self.used] {
                println!("{}", unsafe { item.assume_init_read() });
            }
        }
    }
    fn main() {
        let mut stack = Stack { items: [const { MaybeUninit::uninit() }; 4], used: 1 };
        stack.items[0].write("only".to_string());
        let moved = stack;
        println!("{}", moved.used);
    }
  stdout: |
    1
    only

- name: manual-drop-order
  expect: run-pass
  spec: [destructors.manually-suppressing]
  source: |
    use std::mem::ManuallyDrop;
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn main() {
        let mut pair = (ManuallyDrop::new(Loud(1)), ManuallyDrop::new(Loud(2)));
        unsafe { ManuallyDrop::drop(&mut pair.1) };
        let _moved = pair;
        println!("end");
    }
  stdout: |
    drop 2
    end

- name: empty-vector-is-aligned
  expect: run-pass
  source: |
    fn main() {
        let empty = Vec::<u64>::new();
        let again = unsafe { std::slice::from_raw_parts(empty.as_ptr(), 0) };
        println!("{again:?} {}", empty.as_ptr() as usize % 8);
    }
  stdout: |
    [] 0

- name: raw-borrow-through-nested-unions-is-safe
  expect: check-pass
  since: "1.92"
  source: |
    #[derive(Clone, Copy)]
    union Half { byte: u8 }
    union Word { half: Half, whole: u16 }
    fn first_byte(word: &Word) -> *const u8 {
        &raw const word.half.byte
    }
    fn main() {}
