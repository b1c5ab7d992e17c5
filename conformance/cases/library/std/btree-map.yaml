- name: insertion-keeps-the-old-key
  expect: run-pass
  source: |
    use std::cmp::Ordering;
    use std::collections::BTreeMap;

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
        let mut map = BTreeMap::from([(Tagged(1, 'a'), 1)]);
        println!("{:?}", map.insert(Tagged(1, 'b'), 2));
        println!("{:?}", map.entry(Tagged(1, 'c')).key());
        println!("{:?}", map.remove_entry(&Tagged(1, 'd')));
    }
  stdout: |
    Some(1)
    Tagged(1, 'a')
    Some((Tagged(1, 'a'), 2))

- name: the-first-and-last-entries
  expect: run-pass
  since: "1.66"
  source: |
    use std::collections::BTreeMap;

    fn main() {
        let mut map = BTreeMap::from([(1, 'a'), (2, 'b'), (3, 'c')]);
        *map.last_entry().unwrap().get_mut() = 'z';
        println!("{:?}", map.first_entry().map(|e| e.remove_entry()));
        println!("{:?}", map);
    }
  stdout: |
    Some((1, 'a'))
    {2: 'b', 3: 'z'}

- name: backward-ranges-panic
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    use std::ops::Bound;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let map = BTreeMap::from([(1, ())]);
        println!(
            "{:?} {:?} {:?}",
            panics(|| map.range(3..2).count()),
            panics(|| map.range((Bound::Excluded(1), Bound::Excluded(1))).count()),
            map.range(1..1).count()
        );
    }
  stdout: |
    true true 0

- name: text-keys-are-ranged-by-str
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    use std::ops::Bound;

    fn main() {
        let mut map: BTreeMap<String, u8> = ["ant", "bee", "bug", "cat"].map(|k| (k.into(), 0)).into();
        for (_, n) in map.range_mut::<str, _>((Bound::Included("b"), Bound::Excluded("c"))) {
            *n += 1;
        }
        println!("{:?}", map);
    }
  stdout: |
    {"ant": 0, "bee": 1, "bug": 1, "cat": 0}

- name: retain-visits-in-key-order
  expect: run-pass
  source: |
    use std::collections::BTreeMap;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut map = BTreeMap::from([3, 1, 2].map(|n| (n, Loud(n))));
        map.retain(|k, _| {
            println!("visit {k}");
            *k == 2
        });
        println!("{:?}", map.len());
    }
  stdout: |
    visit 1
    drop 1
    visit 2
    visit 3
    drop 3
    1
    drop 2

- name: extract-if-within-a-range
  expect: run-pass
  since: "1.91"
  source: |
    use std::collections::BTreeMap;

    fn main() {
        let mut map = BTreeMap::from_iter((0..8).zip('a'..));
        println!("{:?}", map.extract_if(2..7, |k, _| k % 2 == 0).collect::<Vec<_>>());
        println!("{:?}", map.into_values().rev().collect::<String>());
    }
  stdout: |
    [(2, 'c'), (4, 'e'), (6, 'g')]
    "hfdba"

- name: maps-compare-as-sorted-pairs
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        println!(
            "{:?} {:?} {:?}",
            BTreeMap::from([(1, 9)]) < BTreeMap::from([(2, 0)]),
            BTreeMap::from([(1, 1), (2, 2)]).cmp(&[(2, 2), (1, 1)].into()),
            panics(|| BTreeMap::from([(1, 1)])[&2])
        );
    }
  stdout: |
    true Equal true

- name: keys-are-not-changed-through-iter-mut
  expect: compile-fail
  source: |
    use std::collections::BTreeMap;

    fn main() {
        for (key, _) in BTreeMap::from([(1, 1)]).iter_mut() {
            *key = 2; //~ ERROR E0594
        }
    }
