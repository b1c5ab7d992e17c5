- name: an-owner-hashes-like-its-borrow
  expect: run-pass
  since: "1.76"
  source: |
    use std::hash::BuildHasher;
    use std::hash::RandomState;
    use std::rc::Rc;

    fn main() {
        let s = RandomState::new();
        println!(
            "{:?} {:?} {:?}",
            s.hash_one("ab") == s.hash_one(String::from("ab")),
            s.hash_one([1, 2]) == s.hash_one(vec![1, 2]),
            s.hash_one(7) == s.hash_one(Rc::new(Box::new(&7)))
        );
    }
  stdout: |
    true true true

- name: hashes-are-free-of-prefixes
  expect: run-pass
  source: |
    use std::hash::{Hash, Hasher};

    #[derive(Default)]
    struct Tape(Vec<u8>);
    impl Hasher for Tape {
        fn write(&mut self, bytes: &[u8]) {
            self.0.extend(bytes)
        }
        fn finish(&self) -> u64 {
            0
        }
    }
    fn tape(value: impl Hash) -> Vec<u8> {
        let mut t = Tape::default();
        value.hash(&mut t);
        t.0
    }

    fn main() {
        println!(
            "{:?} {:?} {:?}",
            tape(("ab", "c")) == tape(("a", "bc")),
            tape((vec![1], vec![2, 3])) == tape((vec![1, 2], vec![3])),
            tape(None::<()>) == tape(Some(()))
        );
    }
  stdout: |
    false false false

- name: a-constant-hash-still-tells-keys-apart
  expect: run-pass
  source: |
    use std::collections::HashSet;
    use std::hash::{Hash, Hasher};

    #[derive(PartialEq, Eq)]
    struct Key(u8);
    impl Hash for Key {
        fn hash<H: Hasher>(&self, _: &mut H) {}
    }

    fn main() {
        let mut set: HashSet<_> = (0..20).map(|n| Key(n % 12)).collect();
        println!("{:?} {:?} {:?} {:?}", set.len(), set.remove(&Key(3)), set.contains(&Key(3)), set.contains(&Key(11)));
    }
  stdout: |
    12 true false true

- name: equal-deques-hash-alike
  expect: run-pass
  since: "1.76"
  source: |
    use std::collections::VecDeque;
    use std::hash::BuildHasher;
    use std::hash::RandomState;

    fn main() {
        let mut wrapped = VecDeque::from([2, 3]);
        wrapped.push_front(1);
        let s = RandomState::new();
        println!("{:?}", s.hash_one(&wrapped) == s.hash_one(VecDeque::from([1, 2, 3])));
    }
  stdout: |
    true

- name: floats-are-not-hash
  expect: compile-fail
  source: |
    use std::hash::Hash;

    fn hash<T: Hash>() {}

    fn main() {
        hash::<f64>(); //~ ERROR E0277
    }
