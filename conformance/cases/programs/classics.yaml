- name: shortest-paths
  expect: run-pass
  source: |
    use std::collections::BinaryHeap;
    use std::iter;
    #[derive(Copy, Clone, PartialEq)]
    struct State {
        cost: f64,
        node: usize,
    }
    impl Eq for State {}
    impl Ord for State {
        fn cmp(&self, other: &Self) -> std::cmp::Ordering {
            other.cost.total_cmp(&self.cost).then(self.node.cmp(&other.node))
        }
    }
    impl PartialOrd for State {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }
    struct Graph {
        edges: Vec<Vec<(usize, f64)>>,
    }
    impl Graph {
        fn from_edges(size: usize, list: &[(usize, usize, f64)]) -> Self {
            let mut edges = vec![Vec::new(); size];
            for &(a, b, w) in list {
                edges[a].push((b, w));
                edges[b].push((a, w));
            }
            Self { edges }
        }
        fn route(&self, from: usize, to: usize) -> Option<(f64, Vec<usize>)> {
            let mut best = vec![f64::INFINITY; self.edges.len()];
            let mut before = vec![None; best.len()];
            let mut heap = BinaryHeap::from([State { cost: 0.0, node: from }]);
            best[from] = 0.0;
            while let Some(State { cost, node }) = heap.pop() {
                if node == to {
                    let mut path: Vec<_> = iter::successors(Some(to), |&n| before[n]).collect();
                    path.reverse();
                    return Some((cost, path));
                }
                if cost > best[node] {
                    continue;
                }
                for &(next, weight) in &self.edges[node] {
                    if cost + weight < best[next] {
                        best[next] = cost + weight;
                        before[next] = Some(node);
                        heap.push(State { cost: best[next], node: next });
                    }
                }
            }
            None
        }
    }
    fn main() {
        let graph = Graph::from_edges(
            7,
            &[
                (0, 1, 0.7),
                (0, 2, 0.9),
                (0, 5, 1.4),
                (1, 2, 1.0),
                (1, 3, 1.5),
                (2, 3, 1.1),
                (2, 5, 0.2),
                (3, 4, 0.6),
                (4, 5, 0.9),
            ],
        );
        for to in 0..7 {
            println!("{to}: {:?}", graph.route(0, to));
        }
    }
  stdout: |
    0: Some((0.0, [0]))
    1: Some((0.7, [0, 1]))
    2: Some((0.9, [0, 2]))
    3: Some((2.0, [0, 2, 3]))
    4: Some((2.0, [0, 2, 5, 4]))
    5: Some((1.1, [0, 2, 5]))
    6: None

- name: maze-search
  expect: run-pass
  source: |
    use std::collections::{HashMap, VecDeque};
    use std::ops::{Add, Index, IndexMut};
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
    struct At(i32, i32);
    impl Add for At {
        type Output = At;
        fn add(self, o: At) -> At {
            At(self.0 + o.0, self.1 + o.1)
        }
    }
    struct Grid<T> {
        width: usize,
        cells: Vec<T>,
    }
    impl<T> Grid<T> {
        fn place(&self, At(x, y): At) -> Option<usize> {
            let (x, y) = (usize::try_from(x).ok()?, usize::try_from(y).ok()?);
            Some(y * self.width + x).filter(|&i| x < self.width && i < self.cells.len())
        }
        fn find(&self, wanted: &T) -> At
        where
            T: PartialEq,
        {
            let i = self.cells.iter().position(|c| c == wanted).expect("present");
            At((i % self.width) as _, (i / self.width) as _)
        }
    }
    impl<T> Index<At> for Grid<T> {
        type Output = T;
        fn index(&self, at: At) -> &T {
            &self.cells[self.place(at).unwrap()]
        }
    }
    impl<T> IndexMut<At> for Grid<T> {
        fn index_mut(&mut self, at: At) -> &mut T {
            let i = self.place(at).unwrap();
            &mut self.cells[i]
        }
    }
    fn main() {
        let rows = ["S..#....", ".#.#.##.", ".#...#..", ".####.#.", "......#E"];
        let mut grid = Grid { width: rows[0].len(), cells: rows.concat().into_bytes() };
        let (start, end) = (grid.find(&b'S'), grid.find(&b'E'));
        let mut came = HashMap::from([(start, start)]);
        let mut queue = VecDeque::from([(start, 0)]);
        'search: while let Some((at, steps)) = queue.pop_front() {
            for next in [At(1, 0), At(0, 1), At(-1, 0), At(0, -1)].map(|d| at + d) {
                if grid.place(next).is_none() || grid[next] == b'#' || came.contains_key(&next) {
                    continue;
                }
                came.insert(next, at);
                if next == end {
                    println!("{} steps", steps + 1);
                    break 'search;
                }
                queue.push_back((next, steps + 1));
            }
        }
        let mut at = came[&end];
        while at != start {
            grid[at] = b'*';
            at = came[&at];
        }
        for row in grid.cells.chunks(grid.width) {
            println!("{}", std::str::from_utf8(row).unwrap());
        }
    }
  stdout: |
    15 steps
    S**#****
    .#*#*##*
    .#***#.*
    .####.#*
    ......#E

- name: build-order
  expect: run-pass
  source: |
    use std::collections::{BTreeMap, BTreeSet};
    #[derive(Debug)]
    struct Cycle<'a>(Vec<&'a str>);
    fn order<'a>(needs: &BTreeMap<&'a str, Vec<&'a str>>) -> Result<Vec<Vec<&'a str>>, Cycle<'a>> {
        let mut waiting: BTreeMap<_, BTreeSet<_>> =
            needs.iter().map(|(&k, v)| (k, v.iter().cloned().collect())).collect();
        for name in needs.values().flatten() {
            waiting.entry(name).or_insert_with(BTreeSet::new);
        }
        let mut stages = vec![];
        while !waiting.is_empty() {
            let (ready, blocked): (BTreeMap<_, _>, BTreeMap<_, _>) =
                waiting.into_iter().partition(|(_, rest)| rest.is_empty());
            if ready.is_empty() {
                return Err(Cycle(blocked.into_keys().collect()));
            }
            waiting = blocked;
            for rest in waiting.values_mut() {
                rest.retain(|name| !ready.contains_key(name));
            }
            stages.push(ready.into_keys().collect());
        }
        Ok(stages)
    }
    struct Sets {
        parent: Vec<usize>,
    }
    impl Sets {
        fn root(&mut self, n: usize) -> usize {
            if self.parent[n] != n {
                self.parent[n] = self.root(self.parent[n]);
            }
            self.parent[n]
        }
        fn join(&mut self, a: usize, b: usize) -> bool {
            let (a, b) = (self.root(a), self.root(b));
            self.parent[a] = b;
            a != b
        }
    }
    fn main() {
        let mut needs: BTreeMap<_, _> = "app:ui,db ui:core db:core,log core: test:app"
            .split(' ')
            .filter_map(|rule| rule.split_once(':'))
            .map(|(name, list)| (name, list.split(',').filter(|s| !s.is_empty()).collect::<Vec<_>>()))
            .collect();
        println!("{:?}", order(&needs));
        needs.get_mut("core").unwrap().push("db");
        println!("{:?}", order(&needs));
        let mut roads = [(4, 0, 1), (1, 1, 2), (3, 0, 2), (2, 2, 3), (5, 3, 0)];
        roads.sort_unstable();
        let mut sets = Sets { parent: (0..4).collect() };
        println!("{:?}", roads.iter().filter(|r| sets.join(r.1, r.2)).map(|r| r.0).sum::<i32>());
    }
  stdout: |
    Ok([["core", "log"], ["db", "ui"], ["app"], ["test"]])
    Err(Cycle(["app", "core", "db", "test", "ui"]))
    6

- name: balanced-tree
  expect: run-pass
  since: "1.82"
  source: |
    use std::cmp::Ordering::*;
    type Link<K, V> = Option<Box<Node<K, V>>>;
    struct Node<K, V> {
        key: K,
        value: V,
        height: i32,
        sides: [Link<K, V>; 2],
    }
    fn height<K, V>(link: &Link<K, V>) -> i32 {
        link.as_ref().map_or(0, |n| n.height)
    }
    impl<K: Ord, V> Node<K, V> {
        fn lean(&self) -> i32 {
            height(&self.sides[1]) - height(&self.sides[0])
        }
        fn measure(&mut self) {
            self.height = 1 + self.sides.iter().map(height).max().unwrap();
        }
        fn raise(mut self: Box<Self>, side: usize) -> Box<Self> {
            let mut top = self.sides[side].take().unwrap();
            self.sides[side] = top.sides[1 - side].take();
            self.measure();
            top.sides[1 - side] = Some(self);
            top.measure();
            top
        }
        fn insert(link: Link<K, V>, key: K, value: V) -> Box<Self> {
            let Some(mut node) = link else {
                return Box::new(Node { key, value, height: 1, sides: [None, None] });
            };
            let side = match key.cmp(&node.key) {
                Less => 0,
                Greater => 1,
                Equal => {
                    node.value = value;
                    return node;
                }
            };
            node.sides[side] = Some(Self::insert(node.sides[side].take(), key, value));
            node.measure();
            if node.lean().abs() < 2 {
                return node;
            }
            if node.sides[side].as_ref().is_some_and(|c| c.lean().signum() == -node.lean().signum()) {
                node.sides[side] = node.sides[side].take().map(|c| c.raise(1 - side));
            }
            node.raise(side)
        }
    }
    struct InOrder<'a, K, V> {
        stack: Vec<&'a Node<K, V>>,
        next: Option<&'a Node<K, V>>,
    }
    impl<'a, K, V> Iterator for InOrder<'a, K, V> {
        type Item = (&'a K, &'a V);
        fn next(&mut self) -> Option<Self::Item> {
            while let Some(node) = self.next {
                self.stack.push(node);
                self.next = node.sides[0].as_deref();
            }
            let node = self.stack.pop()?;
            self.next = node.sides[1].as_deref();
            Some((&node.key, &node.value))
        }
    }
    fn main() {
        let mut root = None;
        for n in 0..200u32 {
            root = Some(Node::insert(root, n * 37 % 101, n));
        }
        let all = || InOrder { stack: vec![], next: root.as_deref() };
        println!("{:?}", (height(&root), all().count(), all().map(|e| e.0).is_sorted()));
        println!("{:?}", all().step_by(25).collect::<Vec<_>>());
    }
  stdout: |
    (8, 101, true)
    [(0, 101), (25, 159), (50, 116), (75, 174), (100, 131)]

- name: big-integers
  expect: run-pass
  source: |
    use std::ops::{Add, Mul};
    use std::{fmt, iter};
    #[derive(Clone, PartialEq, Eq, Debug)]
    struct Big(Vec<u32>);
    const BASE: u64 = 1_000_000_000;
    impl Big {
        fn normalised(columns: impl IntoIterator<Item = u128>) -> Big {
            let (mut carry, mut digits) = (0, vec![]);
            for column in columns.into_iter().chain([0; 3]) {
                carry += column;
                digits.push((carry % BASE as u128) as u32);
                carry /= BASE as u128;
            }
            while digits.len() > 1 && digits.last() == Some(&0) {
                digits.pop();
            }
            Big(digits)
        }
    }
    impl From<u64> for Big {
        fn from(n: u64) -> Big {
            Big::normalised([n.into()])
        }
    }
    impl Add<&Big> for &Big {
        type Output = Big;
        fn add(self, o: &Big) -> Big {
            let digit = |b: &Big, i| b.0.get(i).copied().unwrap_or(0u32) as u128;
            Big::normalised((0..self.0.len().max(o.0.len())).map(|i| digit(self, i) + digit(o, i)))
        }
    }
    impl Mul for Big {
        type Output = Big;
        fn mul(self, o: Big) -> Big {
            let mut columns = vec![0u128; self.0.len() + o.0.len()];
            for (i, a) in self.0.iter().enumerate() {
                for (c, b) in columns[i..].iter_mut().zip(&o.0) {
                    *c += *a as u128 * *b as u128;
                }
            }
            Big::normalised(columns)
        }
    }
    impl iter::Product for Big {
        fn product<I: Iterator<Item = Big>>(all: I) -> Big {
            all.fold(1.into(), Mul::mul)
        }
    }
    impl fmt::Display for Big {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            let (top, rest) = self.0.split_last().unwrap();
            f.pad_integral(true, "", &rest.iter().rfold(top.to_string(), |s, d| s + &format!("{d:09}")))
        }
    }
    fn main() {
        let factorial: Big = (1..=40).map(Big::from).product();
        let (mut a, mut b) = (Big::from(0), Big::from(1));
        for _ in 0..150 {
            (a, b) = (b.clone(), &a + &b);
        }
        println!(
            "{factorial}\n{a:>+40}\n{}",
            factorial.to_string().bytes().map(|d| u32::from(d - b'0')).sum::<u32>()
        );
    }
  stdout: |
    815915283247897734345611269596115894272000000000
            +9969216677189303386214405760200
    189

- name: matrices
  expect: run-pass
  source: |
    use std::fmt;
    use std::ops::{Add, Mul};
    #[derive(Debug, Clone, Copy, PartialEq)]
    struct Matrix<T, const R: usize, const C: usize>([[T; C]; R]);
    impl<T: Copy, const R: usize, const C: usize> Matrix<T, R, C> {
        fn build(f: impl Fn(usize, usize) -> T) -> Self {
            Self(std::array::from_fn(|r| std::array::from_fn(|c| f(r, c))))
        }
        fn transposed(&self) -> Matrix<T, C, R> {
            Matrix::build(|r, c| self.0[c][r])
        }
    }
    impl<T: Copy + Default + Add<Output = T> + Mul<Output = T>, const R: usize, const K: usize, const C: usize>
        Mul<Matrix<T, K, C>> for Matrix<T, R, K>
    {
        type Output = Matrix<T, R, C>;
        fn mul(self, o: Matrix<T, K, C>) -> Self::Output {
            Matrix::build(|r, c| (0..K).fold(T::default(), |sum, k| sum + self.0[r][k] * o.0[k][c]))
        }
    }
    impl<T: fmt::Display, const R: usize, const C: usize> fmt::Display for Matrix<T, R, C> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            for row in &self.0 {
                for cell in row {
                    cell.fmt(f)?;
                }
                writeln!(f)?;
            }
            Ok(())
        }
    }
    fn solve<const N: usize>(Matrix(mut a): Matrix<f64, N, N>, mut b: [f64; N]) -> Option<[f64; N]> {
        for i in 0..N {
            let pivot = (i..N).max_by(|&x, &y| a[x][i].abs().partial_cmp(&a[y][i].abs()).unwrap())?;
            a.swap(i, pivot);
            b.swap(i, pivot);
            if a[i][i].abs() < 1e-12 {
                return None;
            }
            for r in (0..N).filter(|&r| r != i) {
                let factor = a[r][i] / a[i][i];
                let row = a[i];
                a[r].iter_mut().zip(row).for_each(|(x, y)| *x -= factor * y);
                b[r] -= factor * b[i];
            }
        }
        Some(std::array::from_fn(|i| b[i] / a[i][i]))
    }
    fn main() {
        let wide = Matrix::<i64, 2, 3>::build(|r, c| (r * 3 + c) as i64 - 2);
        print!("{:4}", wide.transposed() * wide);
        let hilbert = Matrix::<f64, 3, 3>::build(|r, c| 1.0 / (r + c + 1) as f64);
        print!("{hilbert:8.4}");
        println!("{:.6?} {:?}", solve(hilbert, [1.0; 3]), solve(Matrix([[1.0, 2.0], [2.0, 4.0]]), [1.0, 1.0]));
    }
  stdout: |2
       5   4   3
       4   5   6
       3   6   9
      1.0000  0.5000  0.3333
      0.5000  0.3333  0.2500
      0.3333  0.2500  0.2000
    Some([3.000000, -24.000000, 30.000000]) None

- name: number-theory
  expect: run-pass
  since: "1.87"
  source: |
    use std::collections::{BTreeMap, HashMap};
    fn sieve(limit: usize) -> Vec<usize> {
        let mut prime = vec![true; limit + 1];
        prime[..2].fill(false);
        for n in 2..=limit.isqrt() {
            if prime[n] {
                (n * n..=limit).step_by(n).for_each(|m| prime[m] = false);
            }
        }
        prime.iter().enumerate().filter_map(|(n, &p)| p.then_some(n)).collect()
    }
    fn power(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
        let times = |a: u64, b: u64| (a as u128 * b as u128 % modulus as u128) as u64;
        let mut result = 1;
        while exponent != 0 {
            if exponent & 1 == 1 {
                result = times(result, base);
            }
            base = times(base, base);
            exponent >>= 1;
        }
        result
    }
    fn bezout(a: i64, b: i64) -> (i64, i64, i64) {
        if b == 0 {
            (a, 1, 0)
        } else {
            let (g, x, y) = bezout(b, a.rem_euclid(b));
            (g, y, x - a.div_euclid(b) * y)
        }
    }
    fn collatz(n: u64, known: &mut HashMap<u64, u32>) -> u32 {
        if let Some(&steps) = known.get(&n) {
            return steps;
        }
        let steps = 1 + collatz(if n.is_multiple_of(2) { n / 2 } else { 3 * n + 1 }, known);
        known.insert(n, steps);
        steps
    }
    fn factors(mut n: usize, primes: &[usize]) -> BTreeMap<usize, u8> {
        let mut found = BTreeMap::new();
        for &p in primes {
            while n % p == 0 {
                *found.entry(p).or_insert(0) += 1;
                n /= p;
            }
        }
        found
    }
    fn main() {
        let primes = sieve(5000);
        let mut known = HashMap::from([(1, 0)]);
        println!("{:?}", primes.len());
        println!("{:?}", primes.windows(2).map(|w| w[1] - w[0]).max());
        println!("{:?}", primes.binary_search(&4999));
        println!("{:?}", factors(720720, &primes));
        println!("{:?}", (power(7, u64::MAX, 1_000_000_007), bezout(240, 46)));
        println!("{:?}", (1..500).max_by_key(|&n| collatz(n, &mut known)));
    }
  stdout: |
    669
    Some(34)
    Ok(668)
    {2: 4, 3: 2, 5: 1, 7: 1, 11: 1, 13: 1}
    (547483935, (2, -9, 47))
    Some(327)

- name: queens-and-permutations
  expect: run-pass
  source: |
    struct Permutations<T> {
        next: Option<Vec<T>>,
    }
    impl<T: Ord + Clone> Iterator for Permutations<T> {
        type Item = Vec<T>;
        fn next(&mut self) -> Option<Vec<T>> {
            let current = self.next.take()?;
            if let Some(i) = current.windows(2).rposition(|w| w[0] < w[1]) {
                let mut after = current.clone();
                let j = after.iter().rposition(|x| *x > after[i]).unwrap();
                after.swap(i, j);
                after[i + 1..].reverse();
                self.next = Some(after);
            }
            Some(current)
        }
    }
    fn queens(
        size: u32,
        columns: u32,
        left: u32,
        right: u32,
        placed: &mut Vec<u32>,
        found: &mut impl FnMut(&[u32]),
    ) {
        if placed.len() == size as usize {
            return found(placed);
        }
        let mut free = !(columns | left | right) & ((1 << size) - 1);
        while free != 0 {
            let bit = free & free.wrapping_neg();
            free ^= bit;
            placed.push(bit.trailing_zeros());
            queens(size, columns | bit, (left | bit) << 1, (right | bit) >> 1, placed, found);
            placed.pop();
        }
    }
    fn subsets<T: Clone>(items: &[T], size: usize) -> Vec<Vec<T>> {
        match (size, items.split_first()) {
            (0, _) => vec![vec![]],
            (_, None) => vec![],
            (_, Some((first, rest))) => subsets(rest, size - 1)
                .into_iter()
                .map(|tail| [std::slice::from_ref(first), &tail].concat())
                .chain(subsets(rest, size))
                .collect(),
        }
    }
    fn main() {
        let (mut count, mut first) = (0, None);
        queens(7, 0, 0, 0, &mut Vec::new(), &mut |board| {
            count += 1;
            first.get_or_insert_with(|| board.to_vec());
        });
        println!("{count}");
        for column in first.into_iter().flatten() {
            println!("{:07b}", 1 << column);
        }
        println!(
            "{:?}",
            Permutations { next: Some("aabc".chars().collect()) }.map(String::from_iter).collect::<Vec<_>>()
        );
        println!("{:?}", subsets(&[1, 2, 3, 4], 2));
    }
  stdout: |
    40
    0000001
    0000100
    0010000
    1000000
    0000010
    0001000
    0100000
    ["aabc", "aacb", "abac", "abca", "acab", "acba", "baac", "baca", "bcaa", "caab", "caba", "cbaa"]
    [[1, 2], [1, 3], [1, 4], [2, 3], [2, 4], [3, 4]]

- name: game-of-life
  expect: run-pass
  source: |
    use std::collections::{BTreeMap, BTreeSet, HashMap};
    use std::{fmt, iter};
    type Point = (i16, i16);
    #[derive(Clone, PartialEq, Eq, Hash)]
    struct World(BTreeSet<Point>);
    fn around((x, y): Point) -> impl Iterator<Item = Point> {
        (-1..=1).flat_map(move |dx| (-1..=1).map(move |dy| (x + dx, y + dy))).filter(move |&p| p != (x, y))
    }
    impl World {
        fn step(&self) -> World {
            let mut counts = BTreeMap::new();
            self.0.iter().copied().flat_map(around).for_each(|p| *counts.entry(p).or_insert(0u8) += 1);
            World(
                counts
                    .into_iter()
                    .filter(|(p, n)| matches!((n, self.0.contains(p)), (3, _) | (2, true)))
                    .map(|(p, _)| p)
                    .collect(),
            )
        }
        fn shifted_home(&self) -> World {
            let (xs, ys): (Vec<_>, Vec<_>) = self.0.iter().copied().unzip();
            let (left, top) = (xs.iter().min().unwrap_or(&0), ys.iter().min().unwrap_or(&0));
            World(self.0.iter().map(|(x, y)| (x - left, y - top)).collect())
        }
    }
    impl fmt::Display for World {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            (0..4).try_for_each(|y| {
                writeln!(
                    f,
                    "{}",
                    (0..5).map(|x| if self.0.contains(&(x, y)) { '█' } else { '·' }).collect::<String>()
                )
            })
        }
    }
    fn main() {
        for start in [vec![(1, 0), (2, 1), (0, 2), (1, 2), (2, 2)], vec![(0, 1), (1, 1), (2, 1)], vec![(0, 0)]] {
            let mut seen = HashMap::new();
            for (age, world) in
                iter::successors(Some(World(start.into_iter().collect())), |w| Some(w.step())).enumerate()
            {
                if let Some(earlier) = seen.insert(world.shifted_home(), age) {
                    print!("period {}\n{world}", age - earlier);
                    break;
                }
            }
        }
    }
  stdout: |
    period 4
    ·····
    ··█··
    ···█·
    ·███·
    period 2
    ·····
    ███··
    ·····
    ·····
    period 1
    ·····
    ·····
    ·····
    ·····

- name: statistics
  expect: run-pass
  source: |
    use std::iter;
    struct Random(u64);
    impl Random {
        fn bits(&mut self) -> u64 {
            self.0 ^= self.0 << 13;
            self.0 ^= self.0 >> 7;
            self.0 ^= self.0 << 17;
            self.0
        }
        fn unit(&mut self) -> f64 {
            (self.bits() >> 11) as f64 / (1u64 << 53) as f64
        }
        fn shuffle<T>(&mut self, items: &mut [T]) {
            for i in (1..items.len()).rev() {
                items.swap(i, self.bits() as usize % (i + 1));
            }
        }
    }
    trait Sample: Iterator<Item = f64> + Sized {
        fn moments(self) -> (f64, f64) {
            let (n, mean, squares) = self.fold((0.0, 0.0, 0.0), |(n, mean, squares): (f64, f64, f64), x| {
                let next = mean + (x - mean) / (n + 1.0);
                (n + 1.0, next, squares + (x - mean) * (x - next))
            });
            (mean, (squares / n).sqrt())
        }
    }
    impl<I: Iterator<Item = f64>> Sample for I {}
    fn percentile(sorted: &[f64], part: f64) -> f64 {
        let at = part * (sorted.len() - 1) as f64;
        let (low, high) = (sorted[at.floor() as usize], sorted[at.ceil() as usize]);
        low + (high - low) * at.fract()
    }
    fn main() {
        let mut random = Random(0x9e37_79b9_7f4a_7c15);
        let mut values: Vec<f64> =
            (0..400).map(|_| iter::repeat_with(|| random.unit()).take(4).sum::<f64>() - 2.0).collect();
        let (mean, spread) = values.iter().copied().moments();
        println!("{mean:+.5} {spread:.5} {mean:e}");
        values.sort_by(|a, b| a.partial_cmp(b).unwrap());
        println!(
            "{:.3?} {}",
            [0.0, 0.5, 0.99].map(|part| percentile(&values, part)),
            values.iter().cloned().fold(f64::MIN, f64::max)
        );
        let mut bins = [0; 8];
        for v in &values {
            bins[(((v + 2.0) * 2.0) as usize).clamp(0, 7)] += 1;
        }
        for (i, n) in bins.iter().enumerate() {
            println!("{:>4.1} {:*<2$}|", i as f32 / 2.0 - 2.0, "", n / 8);
        }
        let mut deck: Vec<char> = ('a'..='j').collect();
        random.shuffle(&mut deck);
        println!("{deck:?}");
    }
  stdout: |
    +0.03074 0.56085 3.0740115671403972e-2
    [-1.498, 0.038, 1.207] 1.618945600109447
    -2.0 |
    -1.5 *|
    -1.0 *******|
    -0.5 **************|
     0.0 ***************|
     0.5 ********|
     1.0 *|
     1.5 |
    ['h', 'e', 'd', 'f', 'c', 'b', 'g', 'j', 'i', 'a']
