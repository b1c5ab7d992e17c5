- name: truncate-and-resize-drop-the-tail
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
        let mut v = Vec::from([1, 2, 3, 4].map(Loud));
        v.truncate(9);
        v.truncate(2);
        v.resize_with(1, || unreachable!());
        v.resize_with(2, || Loud(7));
        println!("{:?}", v);
    }
  stdout: |
    drop 3
    drop 4
    drop 2
    [Loud(1), Loud(7)]
    drop 1
    drop 7

- name: reserved-room-keeps-pointers-valid
  expect: run-pass
  source: |
    fn main() {
        let mut v = Vec::with_capacity(8);
        v.push(1);
        let first = v.as_ptr();
        v.extend(2..=8);
        v.clear();
        v.push(9);
        println!("{:?} {:?}", first == v.as_ptr(), v.capacity() >= 8);
    }
  stdout: |
    true true

- name: clone-from-reuses-the-buffer
  expect: run-pass
  source: |
    fn main() {
        let mut v = vec![0; 6];
        let start = v.as_ptr();
        v.clone_from(&vec![1, 2]);
        println!("{:?} {:?}", v, start == v.as_ptr());
    }
  stdout: |
    [1, 2] true

- name: zero-sized-elements-need-no-room
  expect: run-pass
  source: |
    fn main() {
        let mut v = vec![(); 3];
        v.insert(1, ());
        println!("{:?} {:?} {:?}", v.capacity() == usize::MAX, v.drain(1..).count(), v.into_iter().rev().len());
    }
  stdout: |
    true 3 1

- name: a-panicking-destructor-does-not-stop-the-rest
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    struct Bomb(u8);
    impl Drop for Bomb {
        fn drop(&mut self) {
            println!("drop {}", self.0);
            assert_ne!(self.0, 2);
        }
    }
    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        println!("{:?}", panics(|| drop(vec![Bomb(1), Bomb(2), Bomb(3)])));
    }
  stdout: |
    drop 1
    drop 2
    drop 3
    true

- name: an-unused-drain-still-removes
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
        let mut v = Vec::from([1, 2, 3, 4].map(Loud));
        v.drain(1..3);
        println!("{:?}", v);
    }
  stdout: |
    drop 2
    drop 3
    [Loud(1), Loud(4)]
    drop 1
    drop 4

- name: extract-if-keeps-what-it-did-not-reach
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        let mut v = vec![1, 2, 3, 4, 6];
        println!("{:?}", v.extract_if(.., |n| *n % 2 == 0).next());
        println!("{:?}", v.pop_if(|n| *n > 5));
        println!("{:?}", v);
    }
  stdout: |
    Some(2)
    Some(6)
    [1, 3, 4]

- name: dedup-by-gives-the-later-element-first
  expect: run-pass
  source: |
    fn main() {
        let mut v = vec![('a', 1), ('a', 2), ('b', 3), ('a', 4)];
        v.dedup_by(|later, kept| {
            later.0 == kept.0 && {
                kept.1 += later.1;
                true
            }
        });
        println!("{:?}", v);
    }
  stdout: |
    [('a', 3), ('b', 3), ('a', 4)]

- name: spare-capacity-is-filled-by-hand
  expect: run-pass
  source: |
    fn main() {
        let mut v = Vec::with_capacity(3);
        v.push(1);
        v.spare_capacity_mut()[0].write(2);
        unsafe { v.set_len(2) };
        v.extend_from_within(..);
        println!("{:?}", v);
    }
  stdout: |
    [1, 2, 1, 2]

- name: impossible-reservations-fail
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let mut v = vec![0u32];
        println!(
            "{:?} {:?} {:?}",
            v.try_reserve(usize::MAX).is_err(),
            v.try_reserve_exact(usize::MAX / 4).is_err(),
            panics(|| v.reserve(usize::MAX))
        );
    }
  stdout: |
    true true true

- name: an-element-is-not-held-across-a-push
  expect: compile-fail
  source: |
    fn main() {
        let mut v = vec![1];
        let first = &v[0];
        v.push(2); //~ ERROR E0502
        drop(first);
    }
