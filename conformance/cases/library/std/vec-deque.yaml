- name: rotation-and-contiguity
  expect: run-pass
  source: |
    use std::collections::VecDeque;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let mut d = VecDeque::from([3, 4, 5]);
        d.push_front(2);
        d.push_front(9);
        d.rotate_left(2);
        d.make_contiguous().sort();
        println!("{:?} {:?}", d, d.binary_search(&6));
        println!("{:?}", panics(|| d.rotate_right(6)));
    }
  stdout: |
    [2, 3, 4, 5, 9] Err(4)
    true

- name: ranges-cross-the-seam
  expect: run-pass
  source: |
    use std::collections::VecDeque;

    fn main() {
        let mut d = VecDeque::from([3, 4]);
        d.push_front(2);
        d.push_front(1);
        d.range_mut(1..3).for_each(|n| *n *= 10);
        println!("{:?}", d.range(1..).rev().collect::<Vec<_>>());
        println!("{:?} {:?}", d.drain(..3).collect::<Vec<_>>(), d);
    }
  stdout: |
    [4, 30, 20]
    [1, 20, 30] [4]

- name: swap-removal-fills-from-either-end
  expect: run-pass
  source: |
    use std::collections::VecDeque;

    fn main() {
        let mut d = VecDeque::from_iter(0..6);
        println!("{:?} {:?} {:?}", d.swap_remove_front(2), d.swap_remove_back(1), d.remove(9));
        println!("{:?}", d);
    }
  stdout: |
    Some(2) Some(0) None
    [1, 5, 3, 4]

- name: a-sliding-window-keeps-its-order
  expect: run-pass
  source: |
    use std::collections::VecDeque;

    fn main() {
        let mut d = VecDeque::with_capacity(3);
        for n in 0..20 {
            if d.len() == 3 {
                d.pop_front();
            }
            d.push_back(n);
        }
        println!("{:?} {:?}", d, d == [17, 18, 19]);
    }
  stdout: |
    [17, 18, 19] true

- name: conditional-pops
  expect: run-pass
  since: "1.95"
  source: |
    use std::collections::VecDeque;

    fn main() {
        let mut d = VecDeque::from([1, 2, 3]);
        println!("{:?} {:?}", d.pop_front_if(|n| *n > 1), d.pop_back_if(|n| *n > 1));
        *d.push_front_mut(7) += 1;
        println!("{:?}", Vec::from(d));
    }
  stdout: |
    None Some(3)
    [8, 1, 2]

- name: a-deque-is-not-sliced
  expect: compile-fail
  source: |
    use std::collections::VecDeque;

    fn main() {
        let _ = &VecDeque::from([1])[..]; //~ ERROR E0308
    }
