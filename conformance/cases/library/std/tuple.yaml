- name: comparison-stops-at-the-first-difference
  expect: run-pass
  source: |
    use std::cmp::Ordering;

    #[derive(PartialEq)]
    struct Spy(u8);
    impl PartialOrd for Spy {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            println!("compare {}", self.0);
            self.0.partial_cmp(&other.0)
        }
    }

    fn main() {
        println!("{:?}", (Spy(1), Spy(2), Spy(3)).partial_cmp(&(Spy(1), Spy(0), Spy(9))));
    }
  stdout: |
    compare 1
    compare 2
    Some(Greater)

- name: nan-matters-only-if-reached
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?}",
            (1, f32::NAN) < (2, f32::NAN),
            (1, f32::NAN) <= (1, f32::NAN),
            (f32::NAN, 1).partial_cmp(&(0.0, 2))
        );
    }
  stdout: |
    true false None

- name: a-tuple-of-collections-is-extended
  expect: run-pass
  since: "1.85"
  source: |
    use std::collections::BTreeSet;

    fn main() {
        let mut all = (vec![0], String::new(), BTreeSet::new());
        all.extend([(1, 'a', true), (2, 'b', true)]);
        println!("{:?}", all);
    }
  stdout: |
    ([0, 1, 2], "ab", {true})

- name: clone-goes-left-to-right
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
        println!("{:?}", (Twin(1), (Twin(2),), Twin(3)).clone());
    }
  stdout: |
    clone 1
    clone 2
    clone 3
    (Twin(1), (Twin(2),), Twin(3))

- name: a-tuple-is-not-iterable
  expect: compile-fail
  source: |
    fn main() {
        for _ in (1, 2) {} //~ ERROR E0277
    }
