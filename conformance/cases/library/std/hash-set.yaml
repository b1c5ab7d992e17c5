- name: a-duplicate-is-dropped-at-once
  expect: run-pass
  source: |
    use std::collections::HashSet;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let mut set = HashSet::from([Loud(1)]);
        println!("{:?}", set.insert(Loud(1)));
        let taken = set.take(&Loud(1));
        println!("{:?}", taken);
    }
  stdout: |
    drop 1
    false
    drop 1
    Some(Loud(1))
    drop 1

- name: lazy-set-operations
  expect: run-pass
  source: |
    use std::collections::HashSet;

    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut all = Vec::from_iter(items);
        all.sort();
        all
    }

    fn main() {
        let (a, b) = (HashSet::from([1, 2, 3]), HashSet::from([3, 4]));
        println!(
            "{:?} {:?} {:?} {:?}",
            sorted(a.symmetric_difference(&b)),
            sorted(a.union(&b)),
            sorted(b.difference(&a)),
            a.is_superset(&(&a & &b))
        );
    }
  stdout: |
    [1, 2, 4] [1, 2, 3, 4] [4] true

- name: get-returns-the-stored-element
  expect: run-pass
  source: |
    use std::collections::HashSet;
    use std::rc::Rc;

    fn main() {
        let set: HashSet<Rc<str>> = HashSet::from(["interned".into()]);
        let found = set.get("interned").unwrap().clone();
        println!("{:?}", Rc::strong_count(&found));
    }
  stdout: |
    2

- name: extract-if-splits-a-set
  expect: run-pass
  since: "1.88"
  source: |
    use std::collections::HashSet;

    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut all = Vec::from_iter(items);
        all.sort();
        all
    }

    fn main() {
        let mut set = HashSet::<u8>::from_iter(0..7);
        println!("{:?} {:?}", sorted(set.extract_if(|n| n % 3 == 0)), sorted(set));
    }
  stdout: |
    [0, 3, 6] [1, 2, 4, 5]

- name: sets-have-no-order
  expect: compile-fail
  source: |
    use std::collections::HashSet;

    fn main() {
        let _ = HashSet::from([1]) < HashSet::from([2]); //~ ERROR E0369
    }
