- name: hash-map-grows-and-shrinks
  expect: run-pass
  source: |
    use std::collections::HashMap;
    fn main() {
        let mut map = HashMap::new();
        for n in 0..300u64 {
            map.insert(n << 33, n);
        }
        for n in (0..300).step_by(3) {
            map.remove(&(n << 33));
        }
        println!("{:?}", map.len());
        println!("{:?}", (0..300).filter_map(|n| map.get(&(n << 33))).sum::<u64>());
        println!("{:?}", map.insert(1 << 33, 0));
        println!("{:?}", map.contains_key(&0));
    }
  stdout: |
    200
    30000
    Some(1)
    false

- name: hash-map-looks-up-by-borrowed-keys
  expect: run-pass
  source: |
    use std::collections::{HashMap, HashSet};
    fn main() {
        let mut map = HashMap::from([(String::from("a"), 1), (String::from("b"), 2)]);
        *map.get_mut("a").unwrap() += 5;
        println!("{:?}", (map["a"], map.get_key_value("b")));
        println!("{:?}", (map.remove_entry("a"), &map, HashSet::from([vec![1]]).contains(&[1][..])));
        println!("{}", message_of(|| map["z"]));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    (6, Some(("b", 2)))
    (Some(("a", 6)), {"b": 2}, true)
    no entry found for key

- name: entries-count-and-group
  expect: run-pass
  source: |
    use std::collections::{BTreeMap, HashMap};
    fn main() {
        let (mut counts, mut groups) = (HashMap::new(), BTreeMap::<usize, Vec<&str>>::new());
        for word in "a bb a ccc bb a".split(' ') {
            counts.entry(word).and_modify(|n| *n += 1).or_insert(1);
            groups.entry(word.len()).or_default().push(word);
        }
        println!("{:?}", (counts["a"], counts["ccc"], groups));
    }
  stdout: |
    (3, 1, {1: ["a", "a", "a"], 2: ["bb", "bb"], 3: ["ccc"]})

- name: matching-on-an-entry
  expect: run-pass
  source: |
    use std::collections::HashMap;
    use std::collections::hash_map::Entry;
    fn main() {
        let mut map = HashMap::from([(1, 'a')]);
        for key in [1, 2, 2] {
            match map.entry(key) {
                Entry::Occupied(entry) => println!("removed {:?}", entry.remove_entry()),
                Entry::Vacant(entry) => println!("added {}", entry.insert('n')),
            }
        }
        println!("{:?}", map);
    }
  stdout: |
    removed (1, 'a')
    added n
    removed (2, 'n')
    {}

- name: insertion-keeps-the-first-key
  expect: run-pass
  source: |
    use std::collections::HashSet;
    #[derive(Debug)]
    struct Key(u8, char);
    impl PartialEq for Key {
        fn eq(&self, other: &Key) -> bool {
            self.0 == other.0
        }
    }
    impl Eq for Key {}
    impl std::hash::Hash for Key {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            state.write_u8(self.0)
        }
    }
    fn main() {
        let mut set = HashSet::new();
        println!("{:?}", set.insert(Key(1, 'a')));
        println!("{:?}", set.insert(Key(1, 'b')));
        println!("{:?}", set.replace(Key(1, 'c')));
        println!("{:?}", set.take(&Key(1, 'd')));
    }
  stdout: |
    true
    false
    Some(Key(1, 'a'))
    Some(Key(1, 'c'))

- name: a-map-with-its-own-hasher
  expect: run-pass
  source: |
    use std::collections::HashMap;
    use std::hash::{BuildHasherDefault, Hasher};
    #[derive(Default)]
    struct Colliding;
    impl Hasher for Colliding {
        fn write(&mut self, _: &[u8]) {}
        fn finish(&self) -> u64 {
            7
        }
    }
    fn main() {
        let mut map: HashMap<u8, u8, BuildHasherDefault<Colliding>> = (0..20).map(|n| (n, n * 2)).collect();
        map.remove(&0);
        map.remove(&19);
        map.remove(&7);
        println!("{:?}", (map.len(), map.get(&18), map.get(&7), map[&1]));
    }
  stdout: |
    (17, Some(36), None, 2)

- name: hash-sets-compare-without-order
  expect: run-pass
  source: |
    use std::collections::HashSet;
    fn main() {
        let (a, b) = (HashSet::from([1, 2, 3]), HashSet::from([3, 2, 9]));
        println!("{:?}", &a & &b == HashSet::from([2, 3]));
        println!("{:?}", (&a | &b).len());
        println!("{:?}", &a - &b);
        println!("{:?}", (&a ^ &b).contains(&9));
        println!("{:?}", a.is_subset(&b));
        println!("{:?}", a.is_disjoint(&b));
        println!("{:?}", a.difference(&b).collect::<Vec<_>>());
    }
  stdout: |
    true
    4
    {1}
    true
    false
    false
    [1]

- name: tree-map-iterates-in-order
  expect: run-pass
  since: "1.66"
  source: |
    use std::collections::BTreeMap;
    fn main() {
        let mut map: BTreeMap<_, _> = [(3, 'c'), (1, 'a'), (2, 'b'), (3, 'z')].into();
        map.values_mut().for_each(char::make_ascii_uppercase);
        println!("{:?}", (&map, map.iter().next_back(), map.first_key_value()));
        println!("{:?}", map.pop_first());
        println!("{:?}", map.last_entry().map(|e| e.remove()));
        println!("{:?}", map.into_values().collect::<String>());
    }
  stdout: |
    ({1: 'A', 2: 'B', 3: 'Z'}, Some((3, 'Z')), Some((1, 'A')))
    Some((1, 'A'))
    Some('Z')
    "B"

- name: tree-map-ranges
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    use std::ops::Bound;
    fn main() {
        let mut map: BTreeMap<_, _> = (0..10).map(|n| (n * 10, n)).collect();
        map.range_mut(80..).for_each(|(_, n)| *n = 0);
        println!("{:?}", map.range(15..=30));
        println!("{:?}", map.range(..25).next_back());
        println!("{:?}", map.range((Bound::Excluded(70), Bound::Unbounded)));
        println!("{}", message_of(|| map.range(5..1).count()));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    [(20, 2), (30, 3)]
    Some((20, 2))
    [(80, 0), (90, 0)]
    range start is greater than range end in BTreeMap

- name: tree-map-splits-and-merges
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    fn main() {
        let mut low: BTreeMap<_, _> = (0..6).zip('a'..).collect();
        let mut high = low.split_off(&3);
        high.insert(0, 'z');
        low.retain(|k, _| *k != 1);
        low.append(&mut high);
        println!("{:?}", (low, high));
    }
  stdout: |
    ({0: 'z', 2: 'c', 3: 'd', 4: 'e', 5: 'f'}, {})

- name: tree-map-drops-in-key-order
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    fn main() {
        let mut map = BTreeMap::new();
        map.insert(Loud(2), Loud(20));
        map.insert(Loud(1), Loud(10));
        map.insert(Loud(2), Loud(21));
        println!("end");
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    drop 2
    drop 20
    end
    drop 1
    drop 10
    drop 2
    drop 21

- name: tree-set-operations-are-sorted
  expect: run-pass
  since: "1.66"
  source: |
    use std::collections::BTreeSet;
    fn main() {
        let (a, b) = (BTreeSet::from([5, 1, 3]), BTreeSet::from([4, 3, 0]));
        println!("{:?}", a.union(&b).collect::<Vec<_>>());
        println!("{:?}", a.symmetric_difference(&b).collect::<Vec<_>>());
        println!("{:?}", (&a & &b, &a - &b, a.range(2..).next(), a.last(), a < b));
    }
  stdout: |
    [0, 1, 3, 4, 5]
    [0, 1, 4, 5]
    ({3}, {1, 5}, Some(3), Some(5), false)

- name: heap-pops-the-greatest
  expect: run-pass
  since: "1.70"
  source: |
    use std::cmp::Reverse;
    use std::collections::BinaryHeap;
    fn main() {
        let mut heap = BinaryHeap::from([3, 9, 1, 7]);
        heap.extend([8, 2]);
        *heap.peek_mut().unwrap() = 0;
        heap.retain(|n| *n != 7);
        println!("{:?}", (heap.pop(), heap.len(), heap.into_sorted_vec()));
        println!("{:?}", [4, 2, 6].map(Reverse).into_iter().collect::<BinaryHeap<_>>().peek());
    }
  stdout: |
    (Some(8), 4, [0, 1, 2, 3])
    Some(Reverse(2))

- name: heap-with-equal-priorities
  expect: run-pass
  source: |
    use std::collections::BinaryHeap;
    use std::iter;
    #[derive(PartialEq, Eq)]
    struct Job(u8, u8);
    impl Ord for Job {
        fn cmp(&self, other: &Job) -> std::cmp::Ordering {
            self.0.cmp(&other.0)
        }
    }
    impl PartialOrd for Job {
        fn partial_cmp(&self, other: &Job) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }
    fn main() {
        let mut heap = BinaryHeap::new();
        for id in 0..14 {
            heap.push(Job(id % 3, id));
        }
        println!("{:?}", iter::from_fn(|| heap.pop()).map(|job| job.1).collect::<Vec<_>>());
    }
  stdout: |
    [2, 5, 11, 8, 13, 1, 10, 4, 7, 12, 6, 9, 0, 3]

- name: set-operations-take-equal-elements-from-one-side
  expect: run-pass
  source: |
    use std::collections::{BTreeSet, HashSet};
    fn main() {
        let (left, right) = ([1, 2, 3, 7], [0, 2, 9]);
        let is_left = |element: &&u8| left.iter().any(|own| std::ptr::eq(own, *element));
        let ordered: [BTreeSet<&u8>; 2] = [left.iter().collect(), right.iter().collect()];
        println!("{:?}", ordered[0].union(&ordered[1]).map(is_left).collect::<Vec<_>>());
        println!("{:?} {:?}", &ordered[0] - &ordered[1], &ordered[0] ^ &ordered[1]);
        let hashed: [HashSet<&u8>; 2] = [left.iter().collect(), right.iter().collect()];
        println!("{:?}", hashed[0].intersection(&hashed[1]).map(is_left).collect::<Vec<_>>());
        println!("{:?}", hashed[1].difference(&hashed[1]).size_hint());
    }
  stdout: |
    [false, true, true, true, true, false]
    {1, 3, 7} {0, 1, 3, 7, 9}
    [false]
    (0, Some(3))
