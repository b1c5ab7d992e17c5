- name: set-drops-the-old-value-and-swap-drops-none
  expect: run-pass
  source: |
    use std::cell::Cell;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let (a, b) = (Cell::new(Loud(1)), Cell::new(Loud(2)));
        a.swap(&b);
        a.swap(&a);
        a.set(Loud(3));
        println!("{:?}", b.into_inner());
    }
  stdout: |
    drop 2
    Loud(1)
    drop 1
    drop 3

- name: a-slice-of-cells-allows-overlapping-writes
  expect: run-pass
  since: "1.88"
  source: |
    use std::cell::Cell;

    fn main() {
        let mut a = [1, 2, 3, 4];
        for pair in Cell::from_mut(&mut a[..]).as_slice_of_cells().windows(2) {
            pair[1].update(|n| n + pair[0].get());
        }
        println!("{:?}", a);
    }
  stdout: |
    [1, 3, 6, 10]

- name: a-split-borrow-ends-with-its-last-half
  expect: run-pass
  source: |
    use std::cell::{RefCell, RefMut};

    fn main() {
        let cell = RefCell::new((1, 2));
        let (mut a, b) = RefMut::map_split(cell.borrow_mut(), |p| (&mut p.0, &mut p.1));
        *a += *b;
        drop(a);
        println!("{:?}", cell.try_borrow().is_ok());
        drop(b);
        println!("{:?}", cell.try_borrow());
    }
  stdout: |
    false
    Ok((3, 2))

- name: a-forgotten-guard-locks-for-good
  expect: run-pass
  source: |
    use std::cell::RefCell;
    use std::mem;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let cell = RefCell::new(1);
        mem::forget(cell.borrow());
        println!("{:?} {:?}", panics(|| cell.replace(2)), *cell.borrow());
        println!("{:?}", cell.into_inner());
    }
  stdout: |
    true 1
    1

- name: unwinding-releases-a-borrow
  expect: run-pass
  source: |
    use std::cell::RefCell;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let cell = RefCell::new(1);
        println!(
            "{:?}",
            panics(|| {
                let mut n = cell.borrow_mut();
                *n = 2;
                cell.clone()
            })
        );
        println!("{:?}", cell.try_borrow_mut());
    }
  stdout: |
    true
    Ok(2)

- name: filter-map-hands-the-guard-back
  expect: run-pass
  source: |
    use std::cell::{Ref, RefCell};

    fn main() {
        let cell = RefCell::new(vec![1]);
        println!(
            "{:?} {:?}",
            Ref::filter_map(cell.borrow(), |v| v.get(3)),
            Ref::filter_map(cell.borrow(), |v| v.first())
        );
    }
  stdout: |
    Err([1]) Ok(1)

- name: a-failed-initialiser-leaves-a-once-cell-empty
  expect: run-pass
  since: "1.70"
  source: |
    use std::cell::OnceCell;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let cell = OnceCell::new();
        println!("{:?} {:?} {:?} {:?}", panics(|| cell.get_or_init(|| panic!())), cell.get(), cell.set(1), cell.set(2));
    }
  stdout: |
    true None Ok(()) Err(2)

- name: a-lazy-cell-runs-on-first-use
  expect: run-pass
  since: "1.80"
  source: |
    use std::cell::LazyCell;

    fn main() {
        let lazy = LazyCell::new(|| {
            println!("computing");
            6
        });
        println!("made");
        println!("{:?}", *lazy + *lazy);
    }
  stdout: |
    made
    computing
    12

- name: get-needs-copy
  expect: compile-fail
  source: |
    use std::cell::Cell;

    fn main() {
        Cell::new(String::new()).get(); //~ ERROR E0599
    }
