- name: vector-capacity-grows-by-doubling
  expect: run-pass
  source: |
    fn main() {
        let mut numbers = Vec::new();
        let mut seen = vec![];
        for n in 0..20u32 {
            numbers.push(n);
            seen.push(numbers.capacity());
        }
        seen.dedup();
        numbers.truncate(3);
        numbers.shrink_to_fit();
        println!("{:?}", seen);
        println!("{:?}", numbers.capacity());
        println!("{:?}", Vec::<u8>::with_capacity(5).capacity());
        println!("{:?}", vec![(); 2].capacity() == usize::MAX);
        println!("{:?}", vec![1; 7].capacity());
    }
  stdout: |
    [4, 8, 16, 32]
    3
    5
    true
    7

- name: inserting-and-removing
  expect: run-pass
  since: "1.86"
  source: |
    fn main() {
        let mut v = vec!['a', 'b', 'c', 'd'];
        v.insert(4, 'e');
        v.insert(0, 'z');
        println!("{:?}", (v.remove(1), v.swap_remove(0), v.pop_if(|c| *c == 'x'), v.split_off(2), &v));
    }
  stdout: |
    ('a', 'z', None, ['c', 'd'], ['e', 'b'])

- name: vector-panics
  expect: run-pass
  source: |
    fn main() {
        println!("{}", message_of(|| vec![1].insert(2, 0)));
        println!("{}", message_of(|| vec![1].remove(1)));
        println!("{}", message_of(|| vec![1].swap_remove(3)));
        println!("{}", message_of(|| vec![1].split_off(2)));
        println!("{}", message_of(|| vec![1][1]));
        println!("{}", message_of(|| vec![1].drain(..2).count()));
        println!("{}", message_of(|| Vec::<u64>::with_capacity(usize::MAX)));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    insertion index (is 2) should be <= len (is 1)
    removal index (is 1) should be < len (is 1)
    swap_remove index (is 3) should be < len (is 1)
    `at` split index (is 2) should be <= len (is 1)
    index out of bounds: the len is 1 but the index is 1
    range end index 2 out of range for slice of length 1
    capacity overflow

- name: slicing-panics
  expect: run-pass
  source: |
    fn main() {
        let (v, one, five) = ([1, 2, 3], 1, 5);
        println!("{}", message_of(|| v[five..].len()));
        println!("{}", message_of(|| v[..five].len()));
        println!("{}", message_of(|| v[2..one].len()));
        println!("{}", message_of(|| v[..=3].len()));
        println!("{}", message_of(|| v[five..9].len()));
        println!("{}", message_of(|| v.split_at(five).0.len()));
        println!("{}", message_of(|| v.chunks(0).count()));
        println!("{}", message_of(|| [0; 2].copy_from_slice(&v)));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    range start index 5 out of range for slice of length 3
    range end index 5 out of range for slice of length 3
    slice index starts at 2 but ends at 1
    range end index 3 out of range for slice of length 3
    range start index 5 out of range for slice of length 3
    mid > len
    chunk size must be non-zero
    copy_from_slice: source slice length (3) does not match destination slice length (2)

- name: draining
  expect: run-pass
  source: |
    fn main() {
        let mut v: Vec<_> = (1..=5).map(Loud).collect();
        let mut drain = v.drain(1..4);
        println!("{:?}", drain.next_back());
        drop(drain);
        println!("{:?}", v);
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    Some(Loud(4))
    drop 4
    drop 2
    drop 3
    [Loud(1), Loud(5)]
    drop 1
    drop 5

- name: splicing-and-extracting
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        let mut v: Vec<_> = (0..8).collect();
        println!("{:?}", v.splice(1..3, [10, 11, 12]).collect::<Vec<_>>());
        println!("{:?}", v.extract_if(2.., |n| *n % 2 == 1).collect::<Vec<_>>());
        println!("{:?}", v);
    }
  stdout: |
    [1, 2]
    [11, 3, 5, 7]
    [0, 10, 12, 4, 6]

- name: retaining-drops-as-it-goes
  expect: run-pass
  source: |
    fn main() {
        let mut v: Vec<_> = (1..=4).map(Loud).collect();
        v.retain(|l| {
            println!("test {}", l.0);
            l.0 % 2 == 0
        });
        v.push(Loud(4));
        v.dedup();
        println!("{:?}", v);
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    test 1
    drop 1
    test 2
    test 3
    drop 3
    test 4
    drop 4
    [Loud(2), Loud(4)]
    drop 2
    drop 4

- name: a-panic-in-retain-loses-nothing
  expect: run-pass
  source: |
    fn main() {
        let mut v = vec![1, 2, 3, 4, 5];
        println!("{}", message_of(|| v.retain(|n| if *n == 4 { panic!("stop") } else { *n != 2 })));
        println!("{:?}", v);
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    stop
    [1, 3, 4, 5]

- name: deduplicating
  expect: run-pass
  source: |
    fn main() {
        let mut runs = vec![('a', 1), ('a', 1), ('b', 1), ('a', 1)];
        runs.dedup_by(|next, kept| {
            next.0 == kept.0 && {
                kept.1 += next.1;
                true
            }
        });
        let mut tens = vec![11, 15, 21, 12];
        tens.dedup_by_key(|n| *n / 10);
        println!("{:?}", (runs, tens));
    }
  stdout: |
    ([('a', 2), ('b', 1), ('a', 1)], [11, 21, 12])

- name: repeating-clones-all-but-the-last
  expect: run-pass
  source: |
    fn main() {
        let mut v = vec![Loud(1); 3];
        let _none = vec![Loud(2); 0];
        v.resize(2, Loud(3));
        v.resize(4, Loud(4));
        v.extend_from_within(..1);
        println!("{:?}", v);
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    impl Clone for Loud {
        fn clone(&self) -> Self {
            println!("clone {}", self.0);
            Loud(self.0 + 100)
        }
    }
  stdout: |
    clone 1
    clone 1
    drop 2
    drop 1
    drop 3
    clone 4
    clone 101
    [Loud(101), Loud(101), Loud(104), Loud(4), Loud(201)]
    drop 101
    drop 101
    drop 104
    drop 4
    drop 201

- name: vectors-drop-front-to-back
  expect: run-pass
  source: |
    fn main() {
        let mut v = vec![Loud(1), Loud(2), Loud(3), Loud(4)];
        v.truncate(2);
        v[0] = Loud(5);
        let boxed: Box<[Loud]> = v.into();
        println!("boxed {}", boxed.len());
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    drop 3
    drop 4
    drop 1
    boxed 2
    drop 5
    drop 2

- name: sorting-is-stable
  expect: run-pass
  source: |
    use std::cmp::Reverse;
    fn main() {
        let mut pairs: Vec<_> = (0..40u32).map(|n| (n * 7 % 5, n)).collect();
        let mut cached = pairs.clone();
        pairs.sort_by_key(|p| Reverse(p.0));
        cached.sort_by_cached_key(|p| Reverse(p.0));
        println!("{:?}", pairs == cached);
        println!("{:?}", pairs.iter().map(|p| p.1).collect::<Vec<_>>());
    }
  stdout: |
    true
    [2, 7, 12, 17, 22, 27, 32, 37, 4, 9, 14, 19, 24, 29, 34, 39, 1, 6, 11, 16, 21, 26, 31, 36, 3, 8, 13, 18, 23, 28, 33, 38, 0, 5, 10, 15, 20, 25, 30, 35]

- name: sorting-many
  expect: run-pass
  since: "1.82"
  source: |
    fn main() {
        let mut seed = 1u32;
        let mut v: Vec<_> = (0..300)
            .map(|_| {
                seed = seed.wrapping_mul(1103515245).wrapping_add(12345);
                (seed >> 20).to_string()
            })
            .collect();
        v.sort_unstable();
        println!("{:?}", (v.is_sorted(), &v[..4], v.len()));
    }
  stdout: |
    (true, ["1029", "1052", "1064", "1064"], 300)

- name: binary-search
  expect: run-pass
  source: |
    fn main() {
        let v = [1, 3, 5, 7];
        println!("{:?}", v.binary_search(&5));
        println!("{:?}", v.binary_search(&0));
        println!("{:?}", v.binary_search(&8));
        println!("{:?}", v.binary_search_by_key(&6, |n| n * 2));
        println!("{:?}", v.partition_point(|n| *n < 4));
        println!("{:?}", [0u8; 0].binary_search(&1));
    }
  stdout: |
    Ok(2)
    Err(0)
    Err(4)
    Ok(1)
    2
    Err(0)

- name: chunks-and-windows
  expect: run-pass
  since: "1.88"
  source: |
    fn main() {
        let v = [1, 2, 3, 4, 5];
        println!("{:?}", v.chunks(2).rev().collect::<Vec<_>>());
        println!("{:?}", v.rchunks(2).collect::<Vec<_>>());
        println!("{:?}", v.rchunks(3).rev().collect::<Vec<_>>());
        println!("{:?}", (v.chunks_exact(2).remainder(), v.rchunks_exact(2).remainder()));
        println!("{:?}", v.windows(4).rev().collect::<Vec<_>>());
        println!("{:?}", v.windows(6).len());
        println!("{:?}", v.as_chunks::<2>());
    }
  stdout: |
    [[5], [3, 4], [1, 2]]
    [[4, 5], [2, 3], [1]]
    [[1, 2], [3, 4, 5]]
    ([5], [1])
    [[2, 3, 4, 5], [1, 2, 3, 4]]
    0
    ([[1, 2], [3, 4]], [5])

- name: mutable-parts
  expect: run-pass
  since: "1.86"
  source: |
    use std::mem;
    fn main() {
        let mut v = [1, 2, 3, 4, 5, 6, 7];
        v.chunks_mut(3).for_each(<[i32]>::reverse);
        let (left, right) = v.split_at_mut(2);
        left.swap_with_slice(&mut right[3..]);
        let [a, b] = v.get_disjoint_mut([0, 6]).unwrap();
        mem::swap(a, b);
        println!("{:?}", v);
        println!("{:?}", v.get_disjoint_mut([1..3, 2..4]).is_err());
    }
  stdout: |
    [2, 7, 1, 6, 5, 3, 4]
    true

- name: splitting-slices
  expect: run-pass
  since: "1.77"
  source: |
    fn main() {
        let (v, zero) = ([1, 0, 2, 3, 0], |n: &i32| *n == 0);
        println!("{:?}", v.split(zero).collect::<Vec<_>>());
        println!("{:?}", v.rsplitn(2, zero).collect::<Vec<_>>());
        println!("{:?}", v.splitn(2, zero).collect::<Vec<_>>());
        println!("{:?}", v.split_inclusive(zero).collect::<Vec<_>>());
        println!("{:?}", v.chunk_by(|a, b| a < b).collect::<Vec<_>>());
    }
  stdout: |
    [[1], [2, 3], []]
    [[], [1, 0, 2, 3]]
    [[1], [2, 3, 0]]
    [[1, 0], [2, 3, 0]]
    [[1], [0, 2, 3], [0]]

- name: rotating-and-filling
  expect: run-pass
  source: |
    fn main() {
        let mut v = [1, 2, 3, 4, 5];
        v.rotate_left(2);
        println!("{:?}", v);
        v.rotate_right(1);
        v.copy_within(0..2, 3);
        v[..1].fill(0);
        println!("{:?}", v);
    }
  stdout: |
    [3, 4, 5, 1, 2]
    [0, 3, 4, 2, 3]

- name: ends-of-slices
  expect: run-pass
  since: "1.77"
  source: |
    fn main() {
        let v = [1, 2, 3];
        println!("{:?}", v.split_first());
        println!("{:?}", v.split_last());
        println!("{:?}", v.get(3));
        println!("{:?}", v.get(3..));
        println!("{:?}", v.get(2..1));
        println!("{:?}", v.first_chunk::<2>());
        println!("{:?}", v.last_chunk::<4>());
        println!("{:?}", v.strip_prefix(&[1]));
        println!("{:?}", v.ends_with(&[2, 3]));
        println!("{:?}", v.contains(&4));
    }
  stdout: |
    Some((1, [2, 3]))
    Some((3, [1, 2]))
    None
    Some([])
    None
    Some([1, 2])
    None
    Some([2, 3])
    true
    false

- name: joining
  expect: run-pass
  since: "1.80"
  source: |
    fn main() {
        println!("{:?}", [[1, 2], [3, 4]].concat());
        println!("{:?}", [vec![1], vec![], vec![2]].join(&0));
        println!("{:?}", ["a", "b"].join(", "));
        println!("{:?}", [String::from("x")].concat());
        println!("{:?}", [1, 2].repeat(2));
        println!("{:?}", [[1, 2], [3, 4]].as_flattened());
    }
  stdout: |
    [1, 2, 3, 4]
    [1, 0, 0, 2]
    "a, b"
    "x"
    [1, 2, 1, 2]
    [1, 2, 3, 4]

- name: arrays-by-value
  expect: run-pass
  since: "1.77"
  source: |
    fn main() {
        let squares: [usize; 4] = std::array::from_fn(|n| n * n);
        let mut louds = [1, 2, 3].map(Loud).into_iter();
        louds.next();
        println!("{:?}", squares);
        println!("{:?}", <[usize; 2]>::try_from(&squares[1..3]));
        println!("{:?}", <[u8; 2]>::try_from(vec![1]));
        println!("{:?}", <[String; 2]>::default());
        println!("{:?}", <(u8, u8)>::from([1, 2]));
        println!("{:?}", squares.each_ref().map(|n| n + 1));
        println!("{:?}", louds.as_slice());
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    drop 1
    [0, 1, 4, 9]
    Ok([1, 4])
    Err([1])
    ["", ""]
    (1, 2)
    [1, 2, 5, 10]
    [Loud(2), Loud(3)]
    drop 2
    drop 3

- name: sequences-compare-across-types
  expect: run-pass
  source: |
    use std::collections::VecDeque;
    fn main() {
        println!("{:?}", vec![1, 2] == [1, 2]);
        println!("{:?}", &[1, 2][..] == vec![1, 2]);
        println!("{:?}", vec![String::new()] == [""]);
        println!("{:?}", VecDeque::from([1]) == [1]);
        println!("{:?}", vec![1, 2] < vec![2]);
    }
  stdout: |
    true
    true
    true
    true
    true

- name: deque-at-both-ends
  expect: run-pass
  source: |
    use std::collections::VecDeque;
    fn main() {
        let mut queue = VecDeque::new();
        for n in 0..20 {
            if n % 3 == 0 {
                queue.push_front(n)
            } else {
                queue.push_back(n)
            }
            if n % 4 == 0 {
                queue.pop_front();
            }
        }
        queue.rotate_left(2);
        queue[0] += 100;
        println!("{:?}", &queue);
        println!("{:?}", queue.front());
        println!("{:?}", queue.back());
        println!("{:?}", queue.get(99));
        println!("{:?}", queue.range(1..3).collect::<Vec<_>>());
    }
  stdout: |
    [101, 2, 4, 5, 7, 8, 10, 11, 13, 14, 16, 17, 19, 18, 9]
    Some(101)
    Some(9)
    None
    [2, 4]

- name: deque-in-the-middle
  expect: run-pass
  source: |
    use std::collections::VecDeque;
    fn main() {
        let mut queue: VecDeque<_> = (0..8).collect();
        queue.pop_front();
        queue.insert(1, 50);
        queue.swap(0, 2);
        queue.retain(|n| *n != 4);
        println!("{:?}", (queue.remove(3), queue.drain(..2).collect::<Vec<_>>(), queue.split_off(3)));
        queue.make_contiguous().sort();
        println!("{:?}", Vec::from(queue));
    }
  stdout: |
    (Some(3), [2, 50], [7])
    [1, 5, 6]

- name: deque-drops-front-to-back
  expect: run-pass
  source: |
    use std::collections::VecDeque;
    fn main() {
        let mut queue = VecDeque::from([Loud(2), Loud(3)]);
        queue.push_front(Loud(1));
        queue.push_front(Loud(0));
        queue.pop_front();
        queue.truncate(2);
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
    drop 0
    drop 3
    end
    drop 1
    drop 2

- name: linked-list
  expect: run-pass
  source: |
    use std::collections::LinkedList;
    fn main() {
        let mut list = LinkedList::from([2, 3]);
        list.push_front(1);
        let mut tail = list.split_off(2);
        tail.append(&mut list);
        tail.iter_mut().for_each(|n| *n *= 2);
        println!("{:?}", (tail.pop_back(), &tail, list.is_empty()));
    }
  stdout: |
    (Some(4), [6, 2], true)

- name: arrays-of-uninitialised-elements
  expect: run-pass
  since: "1.95"
  source: |
    use std::mem::MaybeUninit;
    fn main() {
        let mut parts: [MaybeUninit<u8>; 2] = MaybeUninit::<[u8; 2]>::uninit().into();
        parts[0].write(1);
        parts[1].write(2);
        println!("{:?}", unsafe { MaybeUninit::<[u8; 2]>::from(parts).assume_init() });
    }
  stdout: |
    [1, 2]

- name: clone-from-reuses-the-elements
  expect: run-pass
  source: |
    fn main() {
        let mut list = vec![Loud(1), Loud(2)];
        list.clone_from(&vec![Loud(3)]);
        let mut slot = Some(Loud(5));
        slot.clone_from(&Some(Loud(6)));
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    impl Clone for Loud {
        fn clone(&self) -> Self {
            println!("clone {}", self.0);
            Loud(self.0 + 100)
        }
    }
  stdout: |
    drop 2
    clone 3
    drop 1
    drop 3
    clone 6
    drop 5
    drop 6
    drop 106
    drop 103

- name: binary-search-probes-by-halving
  expect: run-pass
  since: "1.82"
  source: |
    fn main() {
        let found = [1, 3, 5, 7, 9, 11].binary_search_by(|probe| {
            print!("{probe} ");
            probe.cmp(&7)
        });
        println!("{found:?}");
    }
  stdout: |
    7 9 9 7 Ok(3)

- name: a-slice-of-integers-is-hashed-in-one-write
  expect: run-pass
  source: |
    use std::hash::{Hash, Hasher};
    struct Shown;
    impl Hasher for Shown {
        fn finish(&self) -> u64 {
            0
        }
        fn write(&mut self, bytes: &[u8]) {
            println!("{bytes:?}");
        }
    }
    fn main() {
        [1u16, 2].hash(&mut Shown);
        std::time::Duration::new(3, 4).hash(&mut Shown);
    }
  stdout: |
    [2, 0, 0, 0, 0, 0, 0, 0]
    [1, 0, 2, 0]
    [3, 0, 0, 0, 0, 0, 0, 0]
    [4, 0, 0, 0]

- name: tuples-put-the-operator-to-their-last-elements
  expect: run-pass
  source: |
    #[derive(PartialEq)]
    struct Noisy(u8);
    impl PartialOrd for Noisy {
        fn partial_cmp(&self, other: &Noisy) -> Option<std::cmp::Ordering> {
            println!("ordering {}", self.0);
            self.0.partial_cmp(&other.0)
        }
        fn le(&self, other: &Noisy) -> bool {
            println!("at most {}", self.0);
            self.0 <= other.0
        }
    }
    fn main() {
        println!("{}", (Noisy(1), Noisy(2)) <= (Noisy(1), Noisy(2)));
        println!("{} {}", (f64::NAN, 1) >= (f64::NAN, 1), (2, 0) > (1, 5));
    }
  stdout: |
    ordering 1
    at most 2
    true
    false true

- name: deque-retains-first-and-drops-after
  expect: run-pass
  source: |
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn main() {
        let mut deque: std::collections::VecDeque<Loud> = (0..4).map(Loud).collect();
        deque.retain(|loud| {
            println!("ask {}", loud.0);
            loud.0 % 2 == 1
        });
    }
  stdout: |
    ask 0
    ask 1
    ask 2
    ask 3
    drop 2
    drop 0
    drop 1
    drop 3

- name: draining-checks-the-end-before-the-start
  expect: run-pass
  since: "1.64"
  source: |
    fn main() {
        let drained = std::panic::catch_unwind(|| drop(vec![1].drain(3..5))).unwrap_err();
        let indexed = std::panic::catch_unwind(|| vec![1][3..5].len()).unwrap_err();
        println!("{:?}\n{:?}", drained.downcast_ref::<String>(), indexed.downcast_ref::<String>());
    }
  stdout: |
    Some("range end index 5 out of range for slice of length 1")
    Some("range start index 3 out of range for slice of length 1")

- name: leaked-drains
  expect: run-pass
  source: |
    fn main() {
        let (mut numbers, mut text) = (vec![1, 2, 3], String::from("abc"));
        std::mem::forget(numbers.drain(1..2));
        std::mem::forget(text.drain(1..2));
        println!("{:?} {}", numbers, text);
    }
  stdout: |
    [1] abc

- name: containers-pass-clone-from-on
  expect: run-pass
  since: "1.64"
  source: |
    use std::collections::{LinkedList, VecDeque};
    struct Part;
    impl Clone for Part {
        fn clone(&self) -> Part {
            print!("anew");
            Part
        }
        fn clone_from(&mut self, _: &Part) {
            print!("in place");
        }
    }
    fn overwrite<T: Clone>(make: fn() -> T) {
        make().clone_from(&make());
        println!();
    }
    fn main() {
        overwrite(|| [Part]);
        overwrite(|| Err::<(), _>(Part));
        overwrite(|| std::cell::RefCell::new(Part));
        overwrite(|| std::cmp::Reverse(Part));
        overwrite(|| Box::<[Part]>::from([Part]));
        overwrite(|| LinkedList::from([Part]));
        overwrite(|| VecDeque::from([Part]));
    }
  stdout: |
    in place
    in place
    in place
    in place
    in place
    in place
    anew
