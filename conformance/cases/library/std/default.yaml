- name: scalars-and-tuples
  expect: run-pass
  source: |
    fn main() {
        println!("{:?} {:?}", <(u8, f32, bool, char, (), &str, &[u8])>::default(), <[i8; 3]>::default());
    }
  stdout: |
    (0, 0.0, false, '\0', (), "", []) [0, 0, 0]

- name: owners-start-empty
  expect: run-pass
  since: "1.80"
  source: |
    use std::cell::Cell;
    use std::collections::{BTreeMap, VecDeque};
    use std::rc::Rc;
    use std::sync::Arc;
    use std::time::Duration;

    fn main() {
        println!("{:?}", <(Box<str>, Rc<[u8]>, Arc<u8>, VecDeque<u8>, BTreeMap<u8, u8>, Cell<u8>, Duration, std::ops::Range<u8>)>::default());
    }
  stdout: |
    ("", [], 0, [], {}, Cell { value: 0 }, 0ns, 0..0)

- name: an-array-calls-default-for-each-element
  expect: run-pass
  source: |
    use std::sync::atomic::AtomicU32;
    use std::sync::atomic::Ordering::SeqCst;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    static NEXT: AtomicU32 = AtomicU32::new(0);
    #[derive(Debug)]
    struct Serial(u32);
    impl Default for Serial {
        fn default() -> Self {
            Serial(NEXT.fetch_add(1, SeqCst))
        }
    }

    fn main() {
        println!("{:?} {:?}", <[Serial; 3]>::default(), <[Loud; 0]>::default());
    }
  stdout: |
    [Serial(0), Serial(1), Serial(2)] []

- name: iterators-start-exhausted
  expect: run-pass
  since: "1.70"
  source: |
    use std::iter;
    use std::slice;

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            slice::Iter::<u8>::default().len(),
            std::vec::IntoIter::<u8>::default().next(),
            iter::Rev::<slice::IterMut<u8>>::default().count(),
            std::collections::btree_map::Keys::<u8, u8>::default().next()
        );
    }
  stdout: |
    0 None 0 None

- name: result-has-no-default
  expect: compile-fail
  source: |
    fn main() {
        let _: Result<u8, u8> = Default::default(); //~ ERROR E0277
    }
