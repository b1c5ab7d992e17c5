- name: take-and-replace-drop-nothing
  expect: run-pass
  source: |
    use std::mem;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut slot = Some(Loud(1));
        let first = mem::take(&mut slot);
        let none = mem::replace(&mut slot, Some(Loud(2)));
        println!("{:?} {:?} {:?}", first, none, slot);
    }
  stdout: |
    Some(Loud(1)) None Some(Loud(2))
    drop 1
    drop 2

- name: forget-skips-nested-destructors
  expect: run-pass
  source: |
    use std::mem;
    use std::rc::Rc;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        mem::forget((Loud(1), vec![Loud(2)]));
        let shared = Rc::new(Loud(3));
        mem::forget(shared.clone());
        println!("{:?}", Rc::strong_count(&shared));
    }
  stdout: |
    2

- name: manually-drop-chooses-the-moment
  expect: run-pass
  source: |
    use std::mem::ManuallyDrop;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut a = ManuallyDrop::new(Loud(1));
        let b = ManuallyDrop::new(Loud(2));
        let mut c = ManuallyDrop::new(Loud(3));
        let _never = ManuallyDrop::new(Loud(4));
        let _taken = unsafe { ManuallyDrop::take(&mut c) };
        unsafe { ManuallyDrop::drop(&mut a) };
        ManuallyDrop::into_inner(b);
        println!("end");
    }
  stdout: |
    drop 1
    drop 2
    end
    drop 3

- name: discriminants-ignore-fields
  expect: run-pass
  source: |
    use std::collections::HashSet;
    use std::mem;

    fn main() {
        let kinds: HashSet<_> = [Some(1), None, Some(2)].iter().map(mem::discriminant).collect();
        println!("{:?} {:?}", kinds.len(), mem::discriminant(&Ok::<u8, u8>(1)) == mem::discriminant(&Err(1)));
    }
  stdout: |
    2 false

- name: sizes-of-unsized-values
  expect: run-pass
  since: "1.80"
  source: |
    use std::any::Any;

    fn main() {
        let object: &dyn Any = &[0u32; 3];
        println!(
            "{:?} {:?} {:?} {:?}",
            size_of_val("né"),
            size_of_val(&[0u16; 5][..]),
            size_of_val(object),
            align_of_val(object)
        );
    }
  stdout: |
    3 10 12 4

- name: options-of-pointers-take-no-more-room
  expect: run-pass
  since: "1.80"
  source: |
    use std::mem::MaybeUninit;
    use std::num::NonZero;

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            size_of::<Option<Box<u8>>>() == size_of::<usize>(),
            size_of::<Option<NonZero<u16>>>(),
            size_of::<Option<fn()>>() == size_of::<fn()>(),
            size_of::<MaybeUninit<u32>>()
        );
    }
  stdout: |
    true 2 true 4

- name: writing-maybe-uninit-forgets-the-old-value
  expect: run-pass
  source: |
    use std::mem::MaybeUninit;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut slot = MaybeUninit::new(Loud(1));
        slot.write(Loud(2)).0 += 1;
        unsafe {
            println!("{:?}", slot.assume_init_ref());
            slot.assume_init_drop();
        }
    }
  stdout: |
    Loud(3)
    drop 3

- name: offsets-follow-the-alignment-of-a-generic-field
  expect: run-pass
  since: "1.77"
  source: |
    use std::mem;

    #[repr(C)]
    struct Packet<T: ?Sized> {
        kind: u8,
        length: u16,
        body: T,
    }

    fn main() {
        println!("{:?} {:?}", mem::offset_of!(Packet<[u8; 3]>, length), mem::offset_of!(Packet<u64>, body));
    }
  stdout: |
    2 8

- name: swap-needs-two-places
  expect: compile-fail
  source: |
    use std::mem;

    fn main() {
        let mut v = vec![1, 2];
        mem::swap(&mut v[0], &mut v[1]); //~ ERROR E0499
    }
