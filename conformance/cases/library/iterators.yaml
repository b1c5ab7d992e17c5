- name: adaptors-are-lazy-and-interleave
  expect: run-pass
  source: |
    fn main() {
        let chain = (1..5).inspect(|n| println!("source {n}")).filter(|n| n % 2 == 0).map(|n| {
            println!("map {n}");
            n * 10
        });
        println!("built");
        println!("{:?}", chain.take(1).collect::<Vec<_>>());
    }
  stdout: |
    built
    source 1
    source 2
    map 2
    [20]

- name: ranges-from-both-ends
  expect: run-pass
  source: |
    fn main() {
        let mut range = 1..=4;
        println!("{:?}", range.next());
        println!("{:?}", range.next_back());
        println!("{:?}", range.size_hint());
        println!("{:?}", range.nth(1));
        println!("{:?}", range.next());
        println!("{:?}", &range);
        println!("{:?}", (250..=u8::MAX).rev().collect::<Vec<_>>());
        println!("{:?}", ('\u{d7fe}'..'\u{e001}').count());
        println!("{:?}", (-128..=127i8).len());
        println!("{:?}", (5..2).next());
    }
  stdout: |
    Some(1)
    Some(4)
    (2, Some(2))
    Some(3)
    None
    3..=3 (exhausted)
    [255, 254, 253, 252, 251, 250]
    3
    256
    None

- name: step-by
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", (0..10).step_by(3).collect::<Vec<_>>());
        println!("{:?}", (0..10).step_by(4).rev().collect::<Vec<_>>());
        println!("{:?}", (1..=7).rev().step_by(2).collect::<Vec<_>>());
        println!("{:?}", ('a'..).step_by(2).nth(2));
        println!("{:?}", (0u8..=255).step_by(200).size_hint());
    }
  stdout: |
    [0, 3, 6, 9]
    [8, 4, 0]
    [7, 5, 3, 1]
    Some('e')
    (2, Some(2))

- name: skip-and-take-reversed
  expect: run-pass
  since: "1.82"
  source: |
    use std::iter;
    fn main() {
        println!("{:?}", (0..9).skip(2).take(4).rev().collect::<Vec<_>>());
        println!("{:?}", (0..3).skip(5).next());
        println!("{:?}", iter::repeat(1).take(3).len());
        println!("{:?}", (0..3).take(9).rev().next());
    }
  stdout: |
    [5, 4, 3, 2]
    None
    3
    Some(2)

- name: zip-and-enumerate-reversed
  expect: run-pass
  source: |
    use std::iter;
    fn main() {
        println!("{:?}", (0..5).zip("ab".bytes()).rev().collect::<Vec<_>>());
        println!("{:?}", ['x', 'y', 'z'].iter().enumerate().skip(1).rev().collect::<Vec<_>>());
        println!("{:?}", iter::zip(1.., ["a"]).unzip::<_, _, Vec<_>, String>());
    }
  stdout: |
    [(1, 98), (0, 97)]
    [(2, 'z'), (1, 'y')]
    ([1], "a")

- name: take-while-consumes-the-failing-item
  expect: run-pass
  source: |
    fn main() {
        let mut numbers = 1..9;
        println!("{:?}", numbers.by_ref().take_while(|n| *n < 3).collect::<Vec<_>>());
        println!("{:?}", numbers.next());
        println!("{:?}", numbers.by_ref().map_while(|n| 6u8.checked_sub(n)).last());
        println!("{:?}", (1..6).skip_while(|n| n % 3 != 0).collect::<Vec<_>>());
    }
  stdout: |
    [1, 2]
    Some(4)
    Some(0)
    [3, 4, 5]

- name: peeking
  expect: run-pass
  source: |
    fn main() {
        let mut chars = "12+x".chars().peekable();
        let mut number = String::new();
        while let Some(digit) = chars.next_if(char::is_ascii_digit) {
            number.push(digit)
        }
        *chars.peek_mut().unwrap() = '-';
        println!("{:?}", number);
        println!("{:?}", chars.next_if_eq(&'+'));
        println!("{:?}", chars.next_back());
        println!("{:?}", chars.next_back());
        println!("{:?}", chars.peek());
    }
  stdout: |
    "12"
    None
    Some('x')
    Some('-')
    None

- name: flattening-from-both-ends
  expect: run-pass
  source: |
    fn main() {
        let mut flat = [vec![1, 2], vec![], vec![3, 4, 5]].into_iter().flatten();
        println!("{:?}", (flat.next(), flat.next_back(), flat.collect::<Vec<_>>()));
        println!("{:?}", ["ab", "c"].iter().flat_map(|s| s.chars()).rev().collect::<String>());
        println!("{:?}", [Some(1), None].iter().flatten().count());
    }
  stdout: |
    (Some(1), Some(5), [2, 3, 4])
    "cba"
    1

- name: chain-cycle-and-scan
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", (1..3).chain([7]).rev().collect::<Vec<_>>());
        println!("{:?}", (1..3).cycle().take(5).collect::<Vec<_>>());
        println!("{:?}", (0..0).cycle().next());
        println!(
            "{:?}",
            (1..)
                .scan(1, |p, n| {
                    *p *= n;
                    (*p < 100).then_some(*p)
                })
                .collect::<Vec<_>>()
        );
    }
  stdout: |
    [7, 2, 1]
    [1, 2, 1, 2, 1]
    None
    [1, 2, 6, 24]

- name: fuse-stops-for-good
  expect: run-pass
  source: |
    use std::iter;
    fn main() {
        let mut turn = 0;
        let mut blinking = iter::from_fn(|| {
            turn += 1;
            (turn % 2 == 1).then_some(turn)
        });
        println!("{:?}", (blinking.next(), blinking.next(), blinking.next(), blinking.next()));
        let mut fused = blinking.fuse();
        println!("{:?}", (fused.next(), fused.next(), fused.next()));
    }
  stdout: |
    (Some(1), None, Some(3), None)
    (Some(5), None, None)

- name: searching-leaves-the-rest
  expect: run-pass
  source: |
    fn main() {
        let mut items = [1, 2, 3, 4, 5, 6, 7, 8].into_iter();
        println!("{:?}", items.any(|n| n == 2));
        println!("{:?}", items.position(|n| n == 4));
        println!("{:?}", items.rposition(|n| n == 7));
        println!("{:?}", items.find_map(|n| (n > 4).then(|| n * 2)));
        println!("{:?}", items.all(|n| n > 9));
        println!("{:?}", items.next());
    }
  stdout: |
    true
    Some(1)
    Some(2)
    Some(10)
    false
    None

- name: folding
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", (1..5).fold(String::new(), |s, n| format!("({s}{n})")));
        println!("{:?}", (1..4).rfold(0, |a, n| a * 10 + n));
        println!("{:?}", (1..5).reduce(|a, b| a - b));
        println!("{:?}", [100i8, 27, 1].iter().try_fold(0i8, |a, n| a.checked_add(*n)));
        println!("{:?}", (1..=20u64).product::<u64>());
    }
  stdout: |
    "((((1)2)3)4)"
    321
    Some(-8)
    None
    2432902008176640000

- name: partitioning-and-collecting-pairs
  expect: run-pass
  since: "1.79"
  source: |
    use std::collections::BTreeSet;
    fn main() {
        let (small, large): (Vec<u8>, Vec<u8>) = [3, 9, 1, 7].iter().partition(|n| **n < 5);
        let (keys, text): (BTreeSet<_>, String) = [(2, 'a'), (1, 'b')].into_iter().collect();
        println!("{:?}", (small, large, keys, text));
    }
  stdout: |
    ([3, 1], [9, 7], {1, 2}, "ab")

- name: comparing-sequences
  expect: run-pass
  since: "1.82"
  source: |
    fn main() {
        println!("{:?}", (1..3).cmp(1..4));
        println!("{:?}", (1..3).eq([1, 2]));
        println!("{:?}", [1.0, f64::NAN].iter().partial_cmp(&[1.0, 2.0]));
        println!("{:?}", (2..3).gt(1..9));
        println!("{:?}", [1, 1, 2].iter().is_sorted());
        println!("{:?}", ["bb", "a"].is_sorted_by_key(|s| s.len()));
    }
  stdout: |
    Less
    true
    None
    true
    true
    false

- name: size-hints
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", (0..9).filter(|_| true).size_hint());
        println!("{:?}", (0..9).chain(0..2).size_hint());
        println!("{:?}", (0..).zip(0..3).size_hint());
        println!("{:?}", (0u8..).size_hint());
        println!("{:?}", (0..9).skip(2).step_by(2).size_hint());
        println!("{:?}", "añb".chars().size_hint());
        println!("{:?}", (0..2).flat_map(|n| 0..n).size_hint());
    }
  stdout: |
    (0, Some(9))
    (11, Some(11))
    (3, Some(3))
    (18446744073709551615, None)
    (4, Some(4))
    (1, Some(4))
    (0, None)

- name: sources
  expect: run-pass
  since: "1.82"
  source: |
    use std::iter;
    fn main() {
        println!("{:?}", iter::successors(Some(1u8), |n| n.checked_mul(4)).collect::<Vec<_>>());
        println!(
            "{:?}",
            iter::once(1)
                .chain(iter::once_with(|| 2))
                .chain(iter::repeat_n(3, 2))
                .chain(iter::repeat_with(|| 4))
                .take(5)
                .collect::<Vec<_>>()
        );
    }
  stdout: |
    [1, 4, 16, 64]
    [1, 2, 3, 3, 4]

- name: skipped-items-are-dropped-in-order
  expect: run-pass
  source: |
    fn main() {
        let mut items = vec![Loud(1), Loud(2), Loud(3), Loud(4), Loud(5)].into_iter();
        println!("{:?}", items.nth(1));
        println!("{:?}", items.next_back());
        drop(items);
        println!("{:?}", [Loud(6), Loud(8), Loud(7)].into_iter().max());
        println!("{:?}", [Loud(9), Loud(10)].into_iter().map(|l| l).last());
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
    Some(Loud(2))
    drop 2
    Some(Loud(5))
    drop 5
    drop 3
    drop 4
    drop 6
    drop 7
    Some(Loud(8))
    drop 8
    drop 9
    Some(Loud(10))
    drop 10

- name: boxed-iterators
  expect: run-pass
  source: |
    fn evens(reversed: bool) -> Box<dyn DoubleEndedIterator<Item = u8>> {
        let all = (0..7).filter(|n| n % 2 == 0);
        if reversed { Box::new(all.rev()) } else { Box::new(all) }
    }
    fn main() {
        let by_reference: &mut dyn Iterator<Item = u8> = &mut evens(true);
        println!("{:?}", by_reference.skip(1).collect::<Vec<_>>());
        println!("{:?}", evens(false).rev().nth(1));
    }
  stdout: |
    [4, 2, 0]
    Some(4)

- name: range-bounds
  expect: run-pass
  source: |
    use std::ops::Bound;
    use std::ops::RangeBounds;
    fn main() {
        println!("{:?}", (1..3).contains(&3));
        println!("{:?}", (1..=3).contains(&3));
        println!("{:?}", (..0.5).contains(&f64::NAN));
        println!("{:?}", (3..3).is_empty());
        println!("{:?}", (1..).end_bound());
        println!("{:?}", (Bound::Excluded(1), Bound::Unbounded).contains(&1));
        println!("{:?}", (1..=2).into_inner());
    }
  stdout: |
    false
    true
    false
    true
    Unbounded
    false
    (1, 2)

- name: long-steps-near-the-limits-of-a-type
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", (-100..100i8).step_by(150).collect::<Vec<_>>());
        println!("{:?}", (0..=255u8).nth(255));
        println!("{:?}", (200..255u8).nth(256));
        println!("{:?}", (-128..=127i8).step_by(127).collect::<Vec<_>>());
        println!("{:?}", (5..9i64).nth(usize::MAX));
        println!("{:?}", ('a'..='e').rev().step_by(2).collect::<String>());
    }
  stdout: |
    [-100, 50]
    Some(255)
    None
    [-128, -1, 126]
    None
    "eca"

- name: side-effects-under-zip-skip-and-last
  expect: run-pass
  source: |
    fn main() {
        let noisy = |n: &u8| {
            print!("{n} ");
            *n
        };
        println!("{:?}", [1, 2, 3].iter().map(noisy).zip([0]).count());
        println!("{:?}", [1, 2, 3].iter().map(noisy).skip(2).collect::<Vec<_>>());
        println!("{:?}", [1, 2, 3].iter().map(noisy).last());
        println!("{:?}", [1, 2, 3].iter().map(noisy).nth(1));
        println!("{:?}", [1, 2, 3].iter().map(noisy).step_by(2).count());
        println!("{:?}", [1, 2, 3].iter().map(noisy).len());
    }
  stdout: |
    1 1
    1 2 3 [3]
    1 2 3 Some(3)
    1 2 Some(2)
    1 2 3 2
    3

- name: zip-stops-before-mapping-a-surplus-chunk
  expect: run-pass
  source: |
    fn main() {
        let mut calls = 0;
        let pairs = [1, 2, 3, 4, 5].chunks(2).map(|chunk| {
            calls += 1;
            chunk[0]
        });
        for pair in pairs.zip(0..2) {
            println!("{pair:?}");
        }
        println!("{calls}");
    }
  stdout: |
    (1, 0)
    (3, 1)
    2

- name: adaptors-pass-nth-on
  expect: run-pass
  source: |
    fn main() {
        let far = 1 << 40;
        let mut taken = (0..u64::MAX).take(far + 2);
        println!("{:?} {:?} {:?}", taken.nth(far), taken.nth(5), taken.next());
        let mut peeking = (0..u64::MAX).fuse().peekable();
        peeking.peek();
        println!("{:?}", peeking.nth(far));
    }
  stdout: |
    Some(1099511627776) None None
    Some(1099511627776)

- name: repeat-n-skips-without-cloning
  expect: run-pass
  since: "1.82"
  source: |
    struct Stamp;
    impl Clone for Stamp {
        fn clone(&self) -> Stamp {
            println!("cloned");
            Stamp
        }
    }
    fn main() {
        println!("{}", std::iter::repeat_n(Stamp, 5).count());
        println!("{}", std::iter::repeat_n(Stamp, 5).nth(3).is_some());
        println!("{}", std::iter::repeat_n(Stamp, 5).nth_back(5).is_some());
        println!("{}", std::iter::repeat_n(Stamp, 5).last().is_some());
    }
  stdout: |
    5
    cloned
    true
    false
    true

- name: size-hints-of-splits-and-extractions
  expect: run-pass
  since: "1.88"
  source: |
    use std::collections::{BTreeSet, HashSet};
    fn main() {
        let mut numbers = vec![1, 0, 2, 0];
        println!("{:?}", numbers.split(|n| *n == 0).size_hint());
        println!("{:?}", numbers.rsplitn(2, |n| *n == 0).size_hint());
        println!("{:?}", numbers.chunk_by(|a, b| a < b).size_hint());
        println!("{:?}", numbers.extract_if(1.., |_| true).size_hint());
        println!("{:?}", BTreeSet::from([1, 2, 3]).range(2..).size_hint());
        println!("{:?}", HashSet::from([1]).extract_if(|_| true).size_hint());
    }
  stdout: |
    (1, Some(5))
    (1, Some(2))
    (1, Some(4))
    (0, Some(3))
    (0, None)
    (0, Some(1))
