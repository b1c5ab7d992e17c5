- name: or-insert-is-eager-and-or-insert-with-lazy
  expect: run-pass
  source: |
    use std::collections::HashMap;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut map = HashMap::from([(1, Loud(1))]);
        map.entry(1).or_insert(Loud(2));
        map.entry(1).or_insert_with(|| Loud(3));
        println!("{:?}", map);
    }
  stdout: |
    drop 2
    {1: Loud(1)}
    drop 1

- name: a-vacant-entry-inserts-nothing
  expect: run-pass
  source: |
    use std::collections::HashMap;
    use std::collections::hash_map::Entry;

    fn main() {
        let mut map: HashMap<String, usize> = HashMap::new();
        if let Entry::Vacant(e) = map.entry("ab".into()) {
            println!("{:?}", e.into_key());
        }
        map.entry("c".into()).and_modify(|n| *n += 1);
        println!("{:?}", map.len());
        println!("{:?}", map.entry("def".into()).or_insert_with_key(String::len));
    }
  stdout: |
    "ab"
    0
    3

- name: insert-entry-gives-an-occupied-entry
  expect: run-pass
  since: "1.83"
  source: |
    use std::collections::HashMap;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut map = HashMap::from([('k', Loud(1))]);
        let entry = map.entry('k').insert_entry(Loud(2));
        println!("{:?}", entry.remove_entry());
        println!("{:?}", map.is_empty());
    }
  stdout: |
    drop 1
    ('k', Loud(2))
    drop 2
    true

- name: later-pairs-win
  expect: run-pass
  source: |
    use std::collections::HashMap;

    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut all = Vec::from_iter(items);
        all.sort();
        all
    }

    fn main() {
        let mut map: HashMap<_, _> = [(1, 'a'), (2, 'b'), (1, 'c')].into();
        map.extend([(&2, &'d')]);
        println!("{:?}", sorted(map));
    }
  stdout: |
    [(1, 'c'), (2, 'd')]

- name: two-values-borrowed-at-once
  expect: run-pass
  since: "1.86"
  source: |
    use std::collections::HashMap;
    use std::mem;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let mut map = HashMap::from([("a", 1), ("b", 2)]);
        if let [Some(a), Some(b), None] = map.get_disjoint_mut(["a", "b", "c"]) {
            mem::swap(a, b);
        }
        println!("{:?} {:?}", panics(|| map.get_disjoint_mut(["a", "a"]).len()), map["a"]);
    }
  stdout: |
    true 2

- name: extract-if-and-drain
  expect: run-pass
  since: "1.88"
  source: |
    use std::collections::HashMap;

    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut all = Vec::from_iter(items);
        all.sort();
        all
    }

    fn main() {
        let mut map: HashMap<_, _> = (0..6).map(|n| (n, n)).collect();
        println!(
            "{:?}",
            sorted(map.extract_if(|k, v| {
                *v *= 10;
                k % 2 == 0
            }))
        );
        println!("{:?} {:?} {:?}", map.iter().len(), sorted(map.drain()), map.len());
    }
  stdout: |
    [(0, 0), (2, 20), (4, 40)]
    3 [(1, 10), (3, 30), (5, 50)] 0

- name: an-entry-holds-the-whole-map
  expect: compile-fail
  source: |
    use std::collections::HashMap;

    fn main() {
        let mut map = HashMap::from([(1, 1)]);
        let slot = map.entry(2).or_insert(0);
        let other = map[&1]; //~ ERROR E0502
        *slot = other;
    }
