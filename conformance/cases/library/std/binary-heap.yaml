- name: peek-mut-restores-the-order
  expect: run-pass
  source: |
    use std::collections::BinaryHeap;

    fn main() {
        let mut heap = BinaryHeap::from([5, 9, 7]);
        *heap.peek_mut().unwrap() = 1;
        println!("{:?}", heap.peek());
        println!("{:?}", std::collections::binary_heap::PeekMut::pop(heap.peek_mut().unwrap()));
        println!("{:?}", heap.into_sorted_vec());
    }
  stdout: |
    Some(7)
    7
    [1, 5]

- name: append-empties-the-other-heap
  expect: run-pass
  source: |
    use std::collections::BinaryHeap;
    use std::iter;

    fn main() {
        let (mut a, mut b) = (BinaryHeap::from([1, 8]), BinaryHeap::from([4, 9, 4]));
        a.append(&mut b);
        println!("{:?} {:?}", b.pop(), iter::from_fn(|| a.pop()).collect::<Vec<_>>());
    }
  stdout: |
    None [9, 8, 4, 4, 1]

- name: retain-keeps-the-heap-property
  expect: run-pass
  since: "1.70"
  source: |
    use std::cmp::Reverse;
    use std::collections::BinaryHeap;

    fn main() {
        let mut heap: BinaryHeap<_> = (0..12).map(|n| Reverse(n * 5 % 12)).collect();
        heap.retain(|r| r.0 % 3 != 0);
        println!("{:?} {:?} {:?} {:?}", heap.pop(), heap.pop(), heap.pop(), heap.len());
    }
  stdout: |
    Some(Reverse(1)) Some(Reverse(2)) Some(Reverse(4)) 5

- name: a-dropped-drain-empties-it
  expect: run-pass
  source: |
    use std::collections::BinaryHeap;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut heap = BinaryHeap::from([Loud(1)]);
        heap.drain();
        println!("{:?}", heap.is_empty());
    }
  stdout: |
    drop 1
    true

- name: floats-are-not-pushed
  expect: compile-fail
  source: |
    use std::collections::BinaryHeap;

    fn main() {
        BinaryHeap::new().push(1.0f64); //~ ERROR E0277
    }
