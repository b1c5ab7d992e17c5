- name: map-consumes-in-order
  expect: run-pass
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        println!("{:?}", [Loud(1), Loud(2), Loud(3)].map(|l| l.0 * 2));
    }
  stdout: |
    drop 1
    drop 2
    drop 3
    [2, 4, 6]

- name: a-panic-in-from-fn-drops-the-finished-elements
  expect: run-pass
  source: |
    use std::array;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        println!(
            "{:?}",
            panics(|| array::from_fn::<_, 4, _>(|i| {
                assert!(i < 2);
                Loud(i as u8)
            }))
        );
    }
  stdout: |
    drop 0
    drop 1
    true

- name: a-half-used-iterator-drops-the-middle
  expect: run-pass
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut items = [Loud(1), Loud(2), Loud(3), Loud(4)].into_iter();
        items.next_back();
        items.next();
        println!("{:?}", items.as_slice());
    }
  stdout: |
    drop 4
    drop 1
    [Loud(2), Loud(3)]
    drop 2
    drop 3

- name: each-ref-and-each-mut
  expect: run-pass
  since: "1.77"
  source: |
    use std::array;
    use std::mem;

    fn main() {
        let mut words = [String::from("a"), String::from("bc")];
        let [a, b] = words.each_mut();
        mem::swap(a, b);
        println!("{:?} {:?}", words.each_ref().map(String::len), array::from_ref(&1));
    }
  stdout: |
    [2, 1] [1]

- name: arrays-and-tuples-convert
  expect: run-pass
  since: "1.71"
  source: |
    fn main() {
        let (a, b, c) = [1, 2, 3].into();
        println!("{:?}", <[u8; 3]>::from((c, b, a)));
    }
  stdout: |
    [3, 2, 1]

- name: lengths-must-match-to-compare
  expect: compile-fail
  source: |
    fn main() {
        let _ = [1u8, 2] == [1u8, 2, 3]; //~ ERROR E0277
    }
