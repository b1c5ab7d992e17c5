- name: write-does-not-drop-and-replace-returns
  expect: run-pass
  since: "1.82"
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut slot = Loud(1);
        let p = &raw mut slot;
        unsafe {
            p.write(Loud(2));
            let old = p.replace(Loud(3));
            println!("{:?}", old);
            *p = Loud(4);
        }
    }
  stdout: |
    Loud(2)
    drop 3
    drop 2
    drop 4

- name: copy-allows-overlap
  expect: run-pass
  source: |
    use std::ptr;

    fn main() {
        let mut a = [1, 2, 3, 4, 5];
        let p = a.as_mut_ptr();
        unsafe {
            ptr::copy(p, p.add(1), 3);
            p.copy_from(p.add(3), 2);
        }
        println!("{:?}", a);
    }
  stdout: |
    [3, 5, 2, 3, 5]

- name: swap-of-overlapping-ranges-favours-the-first
  expect: run-pass
  since: "1.87"
  source: |
    use std::ptr;

    fn main() {
        let mut a = *b"abcde";
        let p = a.as_mut_ptr();
        unsafe { ptr::swap(p.cast::<[u8; 3]>(), p.add(2).cast()) };
        println!("{:?}", str::from_utf8(&a));
    }
  stdout: |
    Ok("cdabc")

- name: wide-pointers-compare-their-lengths
  expect: run-pass
  since: "1.76"
  source: |
    use std::ptr;

    fn main() {
        let a = [1, 2, 3];
        println!(
            "{:?} {:?} {:?}",
            ptr::eq(&a[..2], &a[..]),
            ptr::addr_eq(&a[..2], &a[..]),
            ptr::eq(&a[1..][..1], &a[1..2])
        );
    }
  stdout: |
    false true true

- name: null-becomes-none
  expect: run-pass
  since: "1.76"
  source: |
    use std::ptr;
    use std::ptr::NonNull;

    fn main() {
        let n = 5;
        unsafe {
            println!(
                "{:?} {:?} {:?} {:?}",
                ptr::null::<u8>().as_ref(),
                ptr::from_ref(&n).as_ref(),
                NonNull::new(ptr::null_mut::<u8>()),
                NonNull::<u32>::dangling().as_ptr().is_null()
            );
        }
    }
  stdout: |
    None Some(5) None false

- name: drop-in-place-of-a-slice-goes-forwards
  expect: run-pass
  source: |
    use std::mem::ManuallyDrop;
    use std::ptr;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut a = ManuallyDrop::new([Loud(1), Loud(2), Loud(3)]);
        unsafe { ptr::slice_from_raw_parts_mut(a.as_mut_ptr().add(1), 2).drop_in_place() };
    }
  stdout: |
    drop 2
    drop 3

- name: distances-count-elements
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        let a = [0u32; 6];
        let range = a.as_ptr_range();
        unsafe {
            println!(
                "{:?} {:?} {:?}",
                range.start.offset_from(range.end),
                range.end.offset_from_unsigned(range.start.add(2)),
                range.start.wrapping_add(9).wrapping_sub(3) == range.end
            );
        }
    }
  stdout: |
    -6 4 true

- name: non-null-is-not-send
  expect: compile-fail
  source: |
    use std::ptr::NonNull;

    fn send<T: Send>() {}

    fn main() {
        send::<NonNull<u8>>(); //~ ERROR E0277
    }
