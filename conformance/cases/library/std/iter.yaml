- name: take-does-not-pull-past-its-count
  expect: run-pass
  source: |
    fn noisy(n: u8) -> impl DoubleEndedIterator<Item = u8> {
        (1..=n).inspect(|i| println!("pull {i}"))
    }

    fn main() {
        println!("{:?} {:?}", noisy(5).take(2).collect::<Vec<_>>(), noisy(5).take(0).next());
    }
  stdout: |
    pull 1
    pull 2
    [1, 2] None

- name: skip-waits-for-the-first-pull
  expect: run-pass
  source: |
    fn noisy(n: u8) -> impl DoubleEndedIterator<Item = u8> {
        (1..=n).inspect(|i| println!("pull {i}"))
    }

    fn main() {
        let mut rest = noisy(4).skip(2);
        println!("made");
        println!("{:?}", rest.next());
    }
  stdout: |
    made
    pull 1
    pull 2
    pull 3
    Some(3)

- name: zip-does-not-ask-the-second-after-the-first-ends
  expect: run-pass
  source: |
    fn noisy(n: u8) -> impl DoubleEndedIterator<Item = u8> {
        (1..=n).inspect(|i| println!("pull {i}"))
    }

    fn main() {
        println!("{:?}", "a".chars().zip(noisy(3)).count());
    }
  stdout: |
    pull 1
    1

- name: peek-pulls-once
  expect: run-pass
  source: |
    fn noisy(n: u8) -> impl DoubleEndedIterator<Item = u8> {
        (1..=n).inspect(|i| println!("pull {i}"))
    }

    fn main() {
        let mut items = noisy(2).peekable();
        items.peek();
        if let Some(n) = items.peek_mut() {
            *n *= 10;
        }
        println!("{:?}", items.next_back());
        println!("{:?}", items.next());
    }
  stdout: |
    pull 1
    pull 2
    Some(2)
    Some(10)

- name: flat-map-opens-one-inner-at-a-time
  expect: run-pass
  since: "1.82"
  source: |
    use std::iter;

    fn noisy(n: u8) -> impl DoubleEndedIterator<Item = u8> {
        (1..=n).inspect(|i| println!("pull {i}"))
    }

    fn main() {
        for c in noisy(2).flat_map(|n| iter::repeat_n('x', n.into())) {
            println!("{c}");
        }
    }
  stdout: |
    pull 1
    x
    pull 2
    x
    x

- name: map-while-may-resume
  expect: run-pass
  source: |
    fn main() {
        let mut items = ["1", "x", "3"].into_iter().map_while(|s| s.parse::<u8>().ok());
        println!("{:?} {:?} {:?}", items.next(), items.next(), items.next());
    }
  stdout: |
    Some(1) None Some(3)

- name: skip-while-stops-asking
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?}",
            [1, 5, 2]
                .into_iter()
                .skip_while(|n| {
                    println!("ask {n}");
                    *n < 3
                })
                .collect::<Vec<_>>()
        );
    }
  stdout: |
    ask 1
    ask 5
    [5, 2]

- name: try-fold-can-be-resumed
  expect: run-pass
  source: |
    fn main() {
        let mut items = [100i8, 20, 10, 5].into_iter();
        println!("{:?} {:?}", items.try_fold(0, i8::checked_add), items.try_rfold(0, i8::checked_sub));
    }
  stdout: |
    None Some(-5)

- name: count-and-last-run-the-closures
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
        println!("{:?}", (1..3).map(Loud).count());
        println!("{:?}", (3..5).map(Loud).last().is_some());
    }
  stdout: |
    drop 1
    drop 2
    2
    drop 3
    true
    drop 4

- name: max-takes-the-last-tie-and-min-the-first
  expect: run-pass
  source: |
    use std::cmp::Ordering;

    #[derive(Debug, Clone, Copy, Eq)]
    struct Tagged(u8, char);
    impl PartialEq for Tagged {
        fn eq(&self, other: &Self) -> bool {
            self.0 == other.0
        }
    }
    impl PartialOrd for Tagged {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }
    impl Ord for Tagged {
        fn cmp(&self, other: &Self) -> Ordering {
            self.0.cmp(&other.0)
        }
    }

    fn main() {
        let items = [Tagged(1, 'a'), Tagged(2, 'b'), Tagged(1, 'c'), Tagged(2, 'd')];
        println!("{:?} {:?} {:?}", items.iter().max(), items.iter().min(), items.iter().rev().max_by_key(|t| t.0));
    }
  stdout: |
    Some(Tagged(2, 'd')) Some(Tagged(1, 'a')) Some(Tagged(2, 'b'))

- name: cloned-clones-only-what-is-pulled
  expect: run-pass
  source: |
    #[derive(Debug)]
    struct Twin(u8);
    impl Clone for Twin {
        fn clone(&self) -> Twin {
            println!("clone {}", self.0);
            Twin(self.0)
        }
    }

    fn main() {
        let items = [Twin(1), Twin(2), Twin(3)];
        let mut copies = items.iter().cloned();
        println!("{:?}", copies.len());
        println!("{:?}", copies.next_back());
    }
  stdout: |
    3
    clone 3
    Some(Twin(3))

- name: repeat-n-gives-the-original-last
  expect: run-pass
  since: "1.82"
  source: |
    use std::iter;

    #[derive(Debug)]
    struct Twin(u8);
    impl Clone for Twin {
        fn clone(&self) -> Twin {
            println!("clone {}", self.0);
            Twin(self.0)
        }
    }

    fn main() {
        for twin in iter::repeat_n(Twin(1), 2) {
            println!("{:?}", twin);
        }
        println!("{:?}", iter::repeat_n(Twin(2), 0).len());
    }
  stdout: |
    clone 1
    Twin(1)
    Twin(1)
    0

- name: once-with-is-lazy
  expect: run-pass
  source: |
    use std::iter;

    fn main() {
        let mut items = iter::once(1).chain(iter::once_with(|| {
            println!("computed");
            2
        }));
        println!("{:?} {:?}", items.size_hint(), items.next());
        println!("{:?}", items.next());
    }
  stdout: |
    (2, Some(2)) Some(1)
    computed
    Some(2)

- name: hints-through-endless-sources
  expect: run-pass
  source: |
    use std::iter;

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?}",
            iter::repeat(1).take(3).size_hint(),
            (0..3).cycle().size_hint(),
            (0..0).cycle().size_hint(),
            (0..).zip(0..4).size_hint(),
            (0..4).chain(0..).size_hint(),
            (0..).step_by(2).size_hint().1
        );
    }
  stdout: |
    (3, Some(3)) (18446744073709551615, None) (0, Some(0)) (4, Some(4)) (18446744073709551615, None) None

- name: a-bare-iterator-gets-every-adaptor
  expect: run-pass
  since: "1.82"
  source: |
    use std::cmp::Reverse;

    #[derive(Clone)]
    struct Down(u8);
    impl Iterator for Down {
        type Item = u8;
        fn next(&mut self) -> Option<u8> {
            self.0 = self.0.checked_sub(1)?;
            Some(self.0)
        }
    }

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            Down(3).size_hint(),
            Down(3).take(9).size_hint(),
            Down(2).cycle().step_by(3).take(4).collect::<Vec<_>>(),
            Down(3).is_sorted_by_key(Reverse),
            Down(3).gt(Down(2))
        );
    }
  stdout: |
    (0, None) (0, Some(9)) [1, 0, 1, 0] true true

- name: rposition-counts-from-the-front
  expect: run-pass
  source: |
    fn main() {
        let mut items = [1, 2, 1, 3].iter();
        println!("{:?} {:?} {:?}", items.rposition(|&n| n == 1), items.len(), items.position(|&n| n == 2));
    }
  stdout: |
    Some(2) 2 Some(1)

- name: sum-checks-overflow-and-step-by-refuses-zero
  expect: run-pass
  source: |
    use std::iter;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            panics(|| [200u8, 100].iter().sum::<u8>()),
            panics(|| (1..7u8).product::<u8>()),
            panics(|| (0..1).step_by(0)),
            iter::empty::<u8>().product::<u8>()
        );
    }
  stdout: |
    true true true 1

- name: a-filter-has-no-length
  expect: compile-fail
  source: |
    fn main() {
        (0..3).filter(|_| true).len(); //~ ERROR E0599
    }

- name: take-while-is-not-reversible
  expect: compile-fail
  source: |
    fn main() {
        (0..3).take_while(|_| true).rev(); //~ ERROR E0277
    }

- name: references-are-not-collected-as-values
  expect: compile-fail
  source: |
    fn main() {
        let _: Vec<u8> = [1u8].iter().collect(); //~ ERROR E0277
    }
