- name: replace-swaps-an-equal-element
  expect: run-pass
  source: |
    use std::cmp::Ordering;
    use std::collections::BTreeSet;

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
        let mut set = BTreeSet::from([Tagged(1, 'a')]);
        println!("{:?} {:?} {:?}", set.insert(Tagged(1, 'b')), set.replace(Tagged(1, 'c')), set.take(&Tagged(1, 'd')));
    }
  stdout: |
    false Some(Tagged(1, 'a')) Some(Tagged(1, 'c'))

- name: neighbours-of-a-value
  expect: run-pass
  source: |
    use std::collections::BTreeSet;

    fn main() {
        let set = BTreeSet::from([10, 20, 30]);
        println!("{:?} {:?} {:?}", set.range(..20).next_back(), set.range(20..).nth(1), set.range(31..).next());
    }
  stdout: |
    Some(10) Some(30) None

- name: operators-build-new-sets
  expect: run-pass
  source: |
    use std::collections::BTreeSet;

    fn main() {
        let (a, b) = (BTreeSet::from([1, 2, 3]), BTreeSet::from([3, 4]));
        println!(
            "{:?} {:?} {:?}",
            &(&a | &b) - &(&a & &b) == &a ^ &b,
            (&a - &b).is_subset(&a),
            BTreeSet::from([a, b, BTreeSet::new()])
        );
    }
  stdout: |
    true true {{}, {1, 2, 3}, {3, 4}}

- name: splitting-at-an-absent-value
  expect: run-pass
  since: "1.66"
  source: |
    use std::collections::BTreeSet;

    fn main() {
        let mut low = BTreeSet::from_iter("splitting".chars());
        let mut high = low.split_off(&'m');
        println!("{:?} {:?}", low.pop_last(), high.pop_first());
        println!("{:?} {:?}", low, high);
    }
  stdout: |
    Some('l') Some('n')
    {'g', 'i'} {'p', 's', 't'}
