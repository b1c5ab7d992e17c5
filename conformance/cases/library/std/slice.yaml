- name: get-refuses-bad-ranges
  expect: run-pass
  source: |
    use std::ops::Bound;

    fn main() {
        let a = [1, 2, 3];
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            a.get(3..),
            a.get(4..),
            a.get(2..1),
            a.get(..=usize::MAX),
            a.get((Bound::Excluded(0), Bound::Unbounded))
        );
    }
  stdout: |
    Some([]) None None None Some([2, 3])

- name: cached-keys-are-computed-once
  expect: run-pass
  source: |
    fn main() {
        let mut calls = 0;
        let mut a = [30, 4, 100, 21, 5];
        a.sort_by_cached_key(|n| {
            calls += 1;
            n.to_string()
        });
        println!("{:?} {:?}", a, calls <= 5);
    }
  stdout: |
    [100, 21, 30, 4, 5] true

- name: selection-partitions-around-the-index
  expect: run-pass
  source: |
    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut all = Vec::from_iter(items);
        all.sort();
        all
    }

    fn main() {
        let mut a = [9, 1, 8, 2, 7, 3, 6];
        let (low, middle, high) = a.select_nth_unstable(3);
        println!("{:?} {:?} {:?}", sorted(low), middle, sorted(high));
    }
  stdout: |
    [1, 2, 3] 6 [7, 8, 9]

- name: a-panic-in-sort-loses-no-element
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }
    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut all = Vec::from_iter(items);
        all.sort();
        all
    }

    fn main() {
        let mut v = Vec::from_iter([5, 3, 4, 1, 2].map(Box::new));
        let mut calls = 0;
        println!(
            "{:?}",
            panics(|| v.sort_by(|a, b| {
                calls += 1;
                assert!(calls < 4);
                a.cmp(b)
            }))
        );
        println!("{:?}", sorted(v));
    }
  stdout: |
    true
    [1, 2, 3, 4, 5]

- name: disjoint-borrows-are-checked
  expect: run-pass
  since: "1.86"
  source: |
    fn main() {
        let mut a = [1, 2, 3, 4];
        if let Ok([x, y]) = a.get_disjoint_mut([0..1, 2..4]) {
            x[0] = y[1];
        }
        println!("{:?} {:?}", a.get_disjoint_mut([1, 1]).is_err(), a.get_disjoint_mut([0, 4]).is_err());
        println!("{:?}", a);
    }
  stdout: |
    true true
    [4, 2, 3, 4]

- name: chunks-as-arrays
  expect: run-pass
  since: "1.88"
  source: |
    fn main() {
        let a = [1, 2, 3, 4, 5];
        println!(
            "{:?} {:?} {:?} {:?}",
            a.as_chunks::<2>(),
            a.as_rchunks::<2>(),
            a.split_last_chunk::<3>(),
            a.first_chunk::<6>()
        );
    }
  stdout: |
    ([[1, 2], [3, 4]], [5]) ([1], [[2, 3], [4, 5]]) Some(([1, 2], [3, 4, 5])) None

- name: splitting-off-shrinks-the-reference
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        let mut rest: &[u8] = &[1, 2, 3, 4, 5, 6];
        println!(
            "{:?} {:?} {:?} {:?}",
            rest.split_off(..2),
            rest.split_off(3..),
            rest.split_off(9..),
            rest.split_off_first()
        );
        println!("{:?}", rest);
    }
  stdout: |
    Some([1, 2]) Some([6]) None Some(3)
    [4, 5]

- name: copies-need-equal-lengths
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let mut a = [1, 2, 3, 4];
        a.copy_within(..3, 1);
        println!(
            "{:?} {:?} {:?} {:?}",
            panics(|| a.copy_from_slice(&[0])),
            panics(|| a.swap_with_slice(&mut [0])),
            panics(|| a.copy_within(..3, 2)),
            panics(|| a.windows(0).count())
        );
        println!("{:?}", a);
    }
  stdout: |
    true true true true
    [1, 1, 2, 3]

- name: bytes-as-ascii
  expect: run-pass
  since: "1.80"
  source: |
    fn main() {
        let text = b" \tKey\xff\n";
        println!("{}", text.escape_ascii());
        println!(
            "{:?} {:?} {:?}",
            text.trim_ascii().to_ascii_lowercase(),
            text.is_ascii(),
            b"aB".eq_ignore_ascii_case(b"Ab")
        );
    }
  stdout: |2
     \tKey\xff\n
    [107, 101, 121, 255] false true

- name: invalid-utf8-comes-in-chunks
  expect: run-pass
  since: "1.79"
  source: |
    fn main() {
        for chunk in b"ab\xF0\x9Fc\xFF".utf8_chunks() {
            println!("{:?} {:?}", chunk.valid(), chunk.invalid());
        }
    }
  stdout: |
    "ab" [240, 159]
    "c" [255]

- name: inclusive-pieces-from-the-back
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", [1, 0, 0, 2, 0].split_inclusive(|&n| n == 0).rev().collect::<Vec<_>>());
    }
  stdout: |
    [[2, 0], [0], [1, 0]]

- name: a-slice-is-indexed-by-usize-alone
  expect: compile-fail
  source: |
    fn main() {
        let _ = [1, 2][0u32]; //~ ERROR E0277
    }
