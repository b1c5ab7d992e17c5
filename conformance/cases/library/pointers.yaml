- name: the-last-owner-drops
  expect: run-pass
  source: |
    use std::rc::Rc;
    fn main() {
        let first = Rc::new(Loud(1));
        let (second, weak) = (first.clone(), Rc::downgrade(&first));
        println!("{:?}", (Rc::strong_count(&first), Rc::weak_count(&first), Rc::ptr_eq(&first, &second)));
        drop(first);
        println!("one left");
        drop(second);
        println!("{:?}", weak.upgrade());
        println!("{:?}", weak.strong_count());
        println!("{:?}", weak.weak_count());
        println!("{:?}", std::rc::Weak::<u8>::new().upgrade());
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    (2, 1, true)
    one left
    drop 1
    None
    0
    0
    None

- name: unwrapping-a-shared-value
  expect: run-pass
  since: "1.70"
  source: |
    use std::rc::Rc;
    fn main() {
        let a = Rc::new(Loud(1));
        let b = a.clone();
        let a = Rc::try_unwrap(a).unwrap_err();
        println!("{:?}", Rc::into_inner(b));
        println!("{:?}", Rc::try_unwrap(a));
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    None
    Ok(Loud(1))
    drop 1

- name: make-mut-clones-only-when-shared
  expect: run-pass
  source: |
    use std::sync::Arc;
    fn main() {
        let mut a = Arc::new(Loud(1));
        let weak = Arc::downgrade(&a);
        println!("{:?}", Arc::get_mut(&mut a).is_some());
        Arc::make_mut(&mut a).0 = 2;
        let b = a.clone();
        Arc::make_mut(&mut a).0 += 1;
        println!("{:?}", (weak.upgrade(), &a, &b));
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    impl Clone for Loud {
        fn clone(&self) -> Self {
            println!("clone {}", self.0);
            Loud(self.0 + 100)
        }
    }
  stdout: |
    false
    clone 2
    (None, Loud(103), Loud(2))
    drop 2
    drop 103

- name: cyclic-construction
  expect: run-pass
  source: |
    use std::rc::Rc;
    struct Node {
        own: std::rc::Weak<Node>,
        tag: Loud,
    }
    fn main() {
        let node = Rc::new_cyclic(|own| {
            println!("{}", own.upgrade().is_none());
            Node { own: own.clone(), tag: Loud(1) }
        });
        println!("{:?}", node.own.upgrade().unwrap().tag);
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    true
    Loud(1)
    drop 1

- name: unsized-shared-values
  expect: run-pass
  source: |
    use std::any::Any;
    use std::cell::RefCell;
    use std::fmt;
    use std::rc::Rc;
    use std::sync::Arc;
    fn main() {
        let (text, slice): (Rc<str>, Arc<[Loud]>) = ("abc".into(), (1..3).map(Loud).collect());
        let object: Rc<dyn fmt::Debug> = Rc::from(Box::new(Loud(3)) as Box<dyn fmt::Debug>);
        let cell: Rc<RefCell<dyn fmt::Debug>> = Rc::new(RefCell::new(4));
        println!("{:?}", &text[1..]);
        println!("{:?}", &slice);
        println!("{:?}", &object);
        println!("{:?}", cell.borrow());
        println!("{:?}", Rc::<[u8]>::from(vec![]));
        println!("{:?}", (Rc::new(5u8) as Rc<dyn Any>).downcast::<u8>());
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    "bc"
    [Loud(1), Loud(2)]
    Loud(3)
    4
    []
    Ok(5)
    drop 3
    drop 1
    drop 2

- name: shared-values-through-raw-pointers
  expect: run-pass
  source: |
    use std::rc::Rc;
    fn main() {
        let raw = Rc::into_raw(Rc::new(Loud(1)));
        unsafe {
            Rc::increment_strong_count(raw);
            let back = Rc::from_raw(raw);
            println!("{} {}", Rc::strong_count(&back), (*raw).0);
            Rc::decrement_strong_count(raw);
        }
        println!("end");
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    2 1
    drop 1
    end

- name: boxed-closures
  expect: run-pass
  source: |
    fn main() {
        let captured = Loud(1);
        let once: Box<dyn FnOnce(u8) -> u8> = Box::new(move |n| {
            let held = captured;
            held.0 + n
        });
        let mut total = 0;
        let mut each: Box<dyn FnMut(u8)> = Box::new(|n| total += n);
        (1..4).for_each(&mut each);
        drop(each);
        println!("{:?}", (once(2), total));
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    drop 1
    (3, 6)

- name: boxes-through-raw-pointers
  expect: run-pass
  source: |
    fn main() {
        let raw = Box::into_raw(Box::new(Loud(1)));
        unsafe {
            (*raw).0 += 1;
            drop(Box::from_raw(raw));
        }
        let leaked: &'static mut [u8] = vec![1, 2].leak();
        leaked[0] = 9;
        println!("{:?}", (leaked, Box::<[u8]>::default(), Box::<str>::from("s").clone()));
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    drop 2
    ([9, 2], [], "s")

- name: cells
  expect: run-pass
  since: "1.88"
  source: |
    use std::cell::Cell;
    fn main() {
        let cell = Cell::new(1);
        cell.update(|n| n + 1);
        let text = Cell::new(String::from("a"));
        let mut numbers = [1, 2, 3];
        let cells = Cell::from_mut(&mut numbers[..]).as_slice_of_cells();
        cells[0].swap(&cells[2]);
        println!("{:?}", (cell.replace(5), cell.get(), text.take(), text.into_inner(), numbers));
    }
  stdout: |
    (2, 5, "a", "", [3, 2, 1])

- name: ref-cell-counts-borrows
  expect: run-pass
  source: |
    use std::cell::{Ref, RefCell, RefMut};
    fn main() {
        let cell = RefCell::new((1, 2));
        let first = Ref::map(cell.borrow(), |p| &p.0);
        let copy = Ref::clone(&first);
        drop(first);
        println!("{:?}", cell.try_borrow_mut().is_err());
        println!("{}", message_of(|| cell.borrow_mut().0));
        drop(copy);
        let (mut a, b) = RefMut::map_split(cell.borrow_mut(), |p| (&mut p.0, &mut p.1));
        *a += *b;
        drop(a);
        println!("{}", message_of(|| cell.borrow().0));
        drop(b);
        println!("{:?}", cell.take());
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    true
    RefCell already borrowed
    RefCell already mutably borrowed
    (3, 2)

- name: initialising-once
  expect: run-pass
  since: "1.80"
  source: |
    use std::cell::{LazyCell, OnceCell};
    use std::sync::LazyLock;
    static TABLE: LazyLock<Vec<u8>> = LazyLock::new(|| {
        println!("building");
        vec![1, 2]
    });
    fn main() {
        let (once, lazy) = (
            OnceCell::new(),
            LazyCell::new(|| {
                println!("forcing");
                5
            }),
        );
        println!("{:?}", (once.get_or_init(|| 1), once.set(2), &lazy));
        println!("{:?}", *lazy + *lazy);
        println!("{:?}", TABLE.len() + TABLE.len());
    }
  stdout: |
    (1, Err(2), LazyCell(<uninit>))
    forcing
    10
    building
    4

- name: raw-pointer-arithmetic
  expect: run-pass
  source: |
    use std::ptr;
    fn main() {
        let mut v = [1u16, 2, 3, 4];
        let start = v.as_mut_ptr();
        unsafe {
            ptr::copy(start, start.add(1), 2);
            start.add(3).write(9);
            ptr::swap(start, start.add(3));
            println!("{} {:?}", start.add(3).offset_from(start), ptr::null::<u8>().as_ref());
        }
        println!("{:?}", v);
        println!("{:?}", ptr::eq(&v[0], &v[1]));
        println!("{:?}", std::ptr::NonNull::new(ptr::null_mut::<u8>()).is_none());
    }
  stdout: |
    3 None
    [9, 1, 2, 1]
    false
    true

- name: maybe-uninit
  expect: run-pass
  since: "1.79"
  source: |
    use std::mem::MaybeUninit;
    fn main() {
        let mut slots = [const { MaybeUninit::<Loud>::uninit() }; 2];
        slots[0].write(Loud(1));
        slots[1].write(Loud(2));
        unsafe {
            println!("{:?}", slots[1].assume_init_ref());
            slots[0].assume_init_drop();
            println!("{}", MaybeUninit::<u32>::zeroed().assume_init());
        }
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    Loud(2)
    drop 1
    0

- name: manual-allocation
  expect: run-pass
  source: |
    use std::alloc::{Layout, alloc, dealloc, realloc};
    fn main() {
        let layout = Layout::array::<u32>(2).unwrap();
        unsafe {
            let start = alloc(layout) as *mut u32;
            start.write(1);
            start.add(1).write(2);
            let start = realloc(start.cast(), layout, 12) as *mut u32;
            start.add(2).write(3);
            println!("{:?}", std::slice::from_raw_parts(start, 3));
            dealloc(start.cast(), Layout::array::<u32>(3).unwrap());
        }
    }
  stdout: |
    [1, 2, 3]

- name: tag-in-the-low-bits-of-a-pointer
  expect: run-pass
  since: "1.84"
  source: |
    fn main() {
        let word = 7u32;
        let tagged = (&word as *const u32).map_addr(|address| address | 1);
        let plain = tagged.map_addr(|address| address & !1);
        println!("{} {} {}", tagged.addr() & 1, unsafe { *plain }, plain.align_offset(4));
    }
  stdout: |
    1 7 0

- name: wrapping-byte-offset-may-leave-the-allocation
  expect: run-pass
  since: "1.75"
  source: |
    fn main() {
        let bytes = [1u8, 2];
        let back = bytes.as_ptr().wrapping_byte_add(100).wrapping_byte_sub(99);
        println!("{}", unsafe { *back });
    }
  stdout: |
    2

- name: stepping-from-a-field-to-its-struct
  expect: run-pass
  since: "1.77"
  source: |
    use std::mem::offset_of;
    #[repr(C)]
    struct Job {
        name: &'static str,
        link: Option<Box<u8>>,
    }
    fn main() {
        let job = Job { name: "sweep", link: Some(Box::new(3)) };
        let whole: *const Job = &job;
        let link = unsafe { whole.cast::<u8>().add(offset_of!(Job, link)).cast::<Option<Box<u8>>>() };
        let back = unsafe { link.byte_sub(offset_of!(Job, link)).cast::<Job>() };
        println!("{:?} {}", unsafe { &*link }, unsafe { (*back).name });
    }
  stdout: |
    Some(3) sweep

- name: tagged-union-whose-variants-hold-wide-pointers
  expect: run-pass
  source: |
    #[repr(C)]
    #[derive(Clone, Copy)]
    struct Tagged<T> {
        tag: u8,
        value: T,
    }
    #[repr(C)]
    union Value {
        number: Tagged<u32>,
        text: Tagged<&'static str>,
    }
    fn main() {
        let value = Value { text: Tagged { tag: 2, value: "two" } };
        println!("{} {}", unsafe { value.number.tag }, unsafe { value.text.value });
    }
  stdout: |
    2 two

- name: words-aligned-to-bytes
  expect: run-pass
  source: |
    fn main() {
        let words = [0x0101u16, 0x0202];
        println!("{:?}", unsafe { words.align_to::<u8>() });
    }
  stdout: |
    ([], [1, 1, 2, 2], [])
