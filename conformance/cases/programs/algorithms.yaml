- name: a-star
  expect: run-pass
  edition: 2021
  since: "1.66"
  source: |
    use std::cmp::{Ordering, Reverse};
    use std::collections::{hash_map::Entry, BinaryHeap, HashMap, HashSet};
    use std::hash::Hash;
    #[derive(Debug, Copy, Clone, PartialEq)]
    struct Cost(f64);
    impl Eq for Cost {}
    impl PartialOrd for Cost {
        fn partial_cmp(&self, o: &Self) -> Option<Ordering> {
            Some(self.cmp(o))
        }
    }
    impl Ord for Cost {
        fn cmp(&self, o: &Self) -> Ordering {
            self.0.total_cmp(&o.0)
        }
    }
    fn search<N, FN, IN>(start: &N, mut next: FN, guess: impl Fn(&N) -> f64) -> Option<(Vec<N>, f64)>
    where
        N: Eq + Hash + Ord + Clone,
        FN: FnMut(&N) -> IN,
        IN: IntoIterator<Item = (N, f64)>,
    {
        let mut open = BinaryHeap::from([Reverse((Cost(0.), start.clone()))]);
        let mut best: HashMap<N, (f64, Option<N>)> = [(start.clone(), (0., None))].into();
        while let Some(Reverse((_, node))) = open.pop() {
            let so_far = best[&node].0;
            if guess(&node) < f64::EPSILON {
                let mut path: Vec<N> =
                    std::iter::successors(Some(node), |n| best[n].1.clone()).collect();
                path.reverse();
                return Some((path, so_far));
            }
            for (to, step) in next(&node) {
                let record = (so_far + step, Some(node.clone()));
                match best.entry(to.clone()) {
                    Entry::Occupied(e) if e.get().0 <= record.0 => continue,
                    Entry::Occupied(mut e) => {
                        e.insert(record);
                    }
                    Entry::Vacant(e) => {
                        e.insert(record);
                    }
                }
                open.push(Reverse((Cost(so_far + step + guess(&to)), to)));
            }
        }
        None
    }
    const MAP: &str = "\
    S..#......
    .#.#.####.
    .#...#....
    .#####.##.
    .......#.G";
    fn main() {
        let grid: Vec<&[u8]> = MAP.lines().map(str::as_bytes).collect();
        let grid = &grid;
        let find = |mark| {
            grid.iter()
                .enumerate()
                .find_map(|(r, row)| Some((r, row.iter().position(|&b| b == mark)?)))
                .unwrap()
        };
        let goal = find(b'G');
        let (path, cost) = search(
            &find(b'S'),
            |&(r, c)| {
                (-1..=1)
                    .flat_map(|dr| (-1..=1).map(move |dc| (dr, dc)))
                    .filter_map(move |(dr, dc)| {
                        let to = (r.checked_add_signed(dr)?, c.checked_add_signed(dc)?);
                        (*grid.get(to.0)?.get(to.1)? != b'#')
                            .then_some((to, ((dr * dr + dc * dc) as f64).sqrt()))
                    })
            },
            |&(r, c)| (r.abs_diff(goal.0) as f64).hypot(c.abs_diff(goal.1) as f64),
        )
        .expect("no path");
        let on: HashSet<_> = path.iter().copied().collect();
        for (r, row) in grid.iter().enumerate() {
            println!(
                "{}",
                (0..)
                    .zip(*row)
                    .map(|(c, &b)| if on.contains(&(r, c)) { '*' } else { b.into() })
                    .collect::<String>()
            );
        }
        println!("{cost:.4}");
    }
  stdout: |
    **.#.****.
    .#*#*####*
    .#.*.#...*
    .#####.##*
    .......#.*
    14.0711

- name: components-and-flow
  expect: run-pass
  edition: 2018
  source: |
    use std::collections::VecDeque;
    mod graph {
        #[derive(Clone, Debug, Default)]
        pub struct Graph {
            pub(crate) edges: Vec<Vec<(usize, i32)>>,
        }
        impl Graph {
            pub fn new(n: usize, list: &[(usize, usize, i32)]) -> Self {
                let mut edges = Vec::new();
                edges.resize_with(n, Vec::new);
                for &(a, b, w) in list {
                    edges[a].push((b, w));
                }
                Graph { edges }
            }
        }
        pub mod tarjan {
            use super::Graph;
            struct State<'g> {
                g: &'g Graph,
                index: Vec<Option<usize>>,
                low: Vec<usize>,
                stack: Vec<usize>,
                clock: usize,
                out: Vec<Vec<usize>>,
            }
            impl State<'_> {
                fn visit(&mut self, v: usize) {
                    self.index[v] = Some(self.clock);
                    self.low[v] = self.clock;
                    self.clock += 1;
                    let base = self.stack.len();
                    self.stack.push(v);
                    for &(w, _) in &self.g.edges[v] {
                        match self.index[w] {
                            None => {
                                self.visit(w);
                                self.low[v] = self.low[v].min(self.low[w]);
                            }
                            Some(i) if self.stack.contains(&w) => self.low[v] = self.low[v].min(i),
                            _ => (),
                        }
                    }
                    if Some(self.low[v]) == self.index[v] {
                        self.out.push(self.stack.split_off(base));
                    }
                }
            }
            pub fn components(g: &Graph) -> Vec<Vec<usize>> {
                let n = g.edges.len();
                let mut s = State {
                    g,
                    index: vec![None; n],
                    low: vec![0; n],
                    stack: vec![],
                    clock: 0,
                    out: vec![],
                };
                for v in 0..n {
                    if s.index[v].is_none() {
                        s.visit(v)
                    }
                }
                s.out
            }
        }
    }
    use crate::graph::{tarjan::components, Graph};
    fn max_flow(g: &Graph, s: usize, t: usize) -> i32 {
        let n = g.edges.len();
        let mut cap = vec![vec![0; n]; n];
        for (a, list) in g.edges.iter().enumerate() {
            for (b, w) in list {
                cap[a][*b] += w;
            }
        }
        let mut flow = 0;
        'augment: loop {
            let mut from = vec![std::usize::MAX; n];
            from[s] = s;
            let mut queue: VecDeque<_> = vec![s].into();
            while let Some(v) = queue.pop_front() {
                if v == t {
                    let mut path = vec![t];
                    while path[path.len() - 1] != s {
                        path.push(from[path[path.len() - 1]]);
                    }
                    let push = path.windows(2).map(|w| cap[w[1]][w[0]]).min().unwrap();
                    for w in path.windows(2) {
                        if let [b, a] = *w {
                            cap[a][b] -= push;
                            cap[b][a] += push;
                        }
                    }
                    flow += push;
                    continue 'augment;
                }
                for w in 0..n {
                    if cap[v][w] > 0 && from[w] == !0 {
                        from[w] = v;
                        queue.push_back(w);
                    }
                }
            }
            return flow;
        }
    }
    fn main() {
        let g = Graph::new(
            7,
            &[
                (0, 1, 9),
                (1, 2, 4),
                (2, 0, 2),
                (0, 3, 6),
                (2, 4, 8),
                (3, 4, 3),
                (4, 5, 9),
                (5, 3, 1),
                (5, 6, 20),
                (1, 5, 2),
            ],
        );
        println!("{:?}\nflow {}", components(&g), max_flow(&g, 0, 6));
    }
  stdout: |
    [[6], [4, 5, 3], [0, 1, 2]]
    flow 9

- name: dynamic-programming
  expect: run-pass
  edition: 2021
  source: |
    use std::collections::HashMap;
    struct Solution;
    impl Solution {
        pub fn edit_distance(a: String, b: String) -> i32 {
            let mut row: Vec<usize> = (0..=b.len()).collect();
            for (i, x) in a.char_indices() {
                let mut diagonal = std::mem::replace(&mut row[0], i + 1);
                for (j, y) in b.chars().enumerate() {
                    let best = *[row[j] + 1, row[j + 1] + 1, diagonal + (x != y) as usize]
                        .iter()
                        .min()
                        .unwrap();
                    diagonal = row[j + 1];
                    row[j + 1] = best;
                }
            }
            *row.last().unwrap() as i32
        }
        pub fn longest_rise(nums: Vec<i32>) -> usize {
            let mut tails = vec![];
            for n in nums {
                let at = tails.partition_point(|&t| t < n);
                if at == tails.len() {
                    tails.push(n)
                } else {
                    tails[at] = n
                }
            }
            tails.len()
        }
        pub fn coins(coins: &[usize], amount: usize) -> Option<u32> {
            let mut dp = vec![None; amount + 1];
            dp[0] = Some(0);
            for i in 1..=amount {
                dp[i] = coins
                    .iter()
                    .filter_map(|&c| dp[i.checked_sub(c)?])
                    .min()
                    .map(|n: u32| n + 1);
            }
            dp[amount]
        }
        pub fn splits<'a>(
            s: &'a str,
            words: &[&'a str],
            memo: &mut HashMap<&'a str, Vec<String>>,
        ) -> Vec<String> {
            if s.is_empty() {
                return vec!["".to_string()];
            }
            if let Some(hit) = memo.get(s) {
                return hit.to_vec();
            }
            let found: Vec<_> = words
                .iter()
                .filter(|w| s.starts_with(**w))
                .flat_map(|w| {
                    Self::splits(&s[w.len()..], words, memo)
                        .into_iter()
                        .map(move |rest| format!("{} {}", w, rest).trim_end().to_string())
                })
                .collect();
            memo.entry(s).or_insert(found).clone()
        }
        pub fn tour(d: &[[u32; 6]; 6]) -> u32 {
            const INF: u32 = u32::MAX / 2;
            let mut dp = [[INF; 6]; 1 << 6];
            dp[1][0] = 0;
            for mask in 1..dp.len() {
                for u in (0..6).filter(|u| mask >> u & 1 > 0) {
                    for v in (0..6).filter(|v| mask & (1 << v) == 0) {
                        dp[mask | 1 << v][v] = dp[mask | 1 << v][v].min(dp[mask][u] + d[u][v]);
                    }
                }
            }
            dp[63]
                .iter()
                .zip(d)
                .map(|(c, row)| c + row[0])
                .fold(INF, u32::min)
        }
    }
    fn main() {
        assert_eq!(
            Solution::edit_distance("saturday".into(), String::from("sundae")),
            4
        );
        println!("{}", Solution::longest_rise(vec![5, 1, 8, 2, 3, 9, 4, 7]));
        println!(
            "{:?} {:?}",
            Solution::coins(&[7, 11, 30], 200),
            Solution::coins(&[4], 7)
        );
        println!(
            "{:#?}",
            Solution::splits(
                "nowhere",
                &["no", "now", "where", "here", "w"],
                &mut HashMap::new()
            )
        );
        let mut d = [[0; 6]; 6];
        for (i, row) in d.iter_mut().enumerate() {
            for (j, x) in row.iter_mut().enumerate() {
                *x = ((i * 7 + j * 13) % 10 + 1) as u32;
            }
        }
        println!("{}", Solution::tour(&d));
    }
  stdout: |
    5
    Some(11) None
    [
        "no where",
        "no w here",
        "now here",
    ]
    16

- name: fourier-transform
  expect: run-pass
  edition: 2024
  source: |
    use std::f64::consts::{PI, TAU};
    use std::fmt;
    use std::ops::{Add, Mul, Sub};
    #[derive(Debug, Default, Clone, Copy, PartialEq)]
    struct Complex {
        re: f64,
        im: f64,
    }
    impl Complex {
        fn unit(angle: f64) -> Self {
            let (im, re) = angle.sin_cos();
            Self { re, im }
        }
        fn norm(self) -> f64 {
            self.re.hypot(self.im)
        }
    }
    impl Add for Complex {
        type Output = Self;
        fn add(self, o: Self) -> Self {
            Self {
                re: self.re + o.re,
                im: self.im + o.im,
            }
        }
    }
    impl Sub for Complex {
        type Output = Self;
        fn sub(self, o: Self) -> Self {
            Self {
                re: self.re - o.re,
                im: self.im - o.im,
            }
        }
    }
    impl Mul for Complex {
        type Output = Self;
        fn mul(self, o: Self) -> Self {
            Self {
                re: self.re.mul_add(o.re, -self.im * o.im),
                im: self.re * o.im + self.im * o.re,
            }
        }
    }
    impl<T: Into<f64>> From<(T,)> for Complex {
        fn from((re,): (T,)) -> Self {
            Self {
                re: re.into(),
                ..Self::default()
            }
        }
    }
    impl fmt::Display for Complex {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let p = f.precision().unwrap_or(1);
            write!(f, "{:.p$}{:+.*}i", self.re, p, self.im)
        }
    }
    fn fft(a: &mut [Complex], sign: f64) {
        let n = a.len();
        assert!(n.is_power_of_two(), "length {n}");
        for i in 0..n {
            let j = i.reverse_bits() >> (usize::BITS - n.ilog2());
            if i < j {
                a.swap(i, j);
            }
        }
        for len in (1..=n.trailing_zeros()).map(|k| 1usize << k) {
            for block in a.chunks_exact_mut(len) {
                let (low, high) = block.split_at_mut(len / 2);
                for (k, (u, v)) in std::iter::zip(low, high).enumerate() {
                    let t = *v * Complex::unit(sign * TAU * k as f64 / len as f64);
                    (*u, *v) = (*u + t, *u - t);
                }
            }
        }
    }
    fn multiply(a: &[i32], b: &[i32]) -> Vec<i64> {
        let len = a.len() + b.len() - 1;
        let n = len.next_power_of_two();
        let [x, y] = [a, b].map(|p| {
            let mut v: Vec<Complex> = p
                .iter()
                .map(|&c| (c,).into())
                .chain(std::iter::repeat(Complex::default()))
                .take(n)
                .collect();
            fft(&mut v, -1.0);
            v
        });
        let mut z: Vec<_> = x.into_iter().zip(y).map(|(p, q)| p * q).collect();
        fft(&mut z, 1.0);
        z[..len]
            .iter()
            .map(|c| (c.re / n as f64).round() as i64)
            .collect()
    }
    fn main() {
        println!("{:?}", multiply(&[1, -2, 3, 4], &[5, 6, -7]));
        let mut wave: Vec<Complex> = (0..32)
            .map(|t| ((PI * f64::from(t) / 4.).cos() + 0.25,).into())
            .collect();
        fft(&mut wave, -1.);
        for (bin, c) in wave.iter().enumerate().filter(|(_, c)| c.norm() > 1e-6) {
            println!("{bin:02} {:.3e}", c.norm());
        }
        println!("{:.3}", Complex::unit(60f64.to_radians()));
    }
  stdout: |
    [5, -4, -4, 52, 3, -28]
    00 8.000e0
    04 1.600e1
    28 1.600e1
    0.500+0.866i

- name: geometry
  expect: run-pass
  edition: 2021
  source: |
    use std::ops::Sub;
    #[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
    struct Point<T = f32> {
        x: T,
        y: T,
    }
    impl<'a, T> Sub for &'a Point<T>
    where
        &'a T: Sub<&'a T, Output = T>,
    {
        type Output = Point<T>;
        fn sub(self, o: Self) -> Point<T> {
            Point {
                x: &self.x - &o.x,
                y: &self.y - &o.y,
            }
        }
    }
    fn cross(o: &Point, a: &Point, b: &Point) -> f32 {
        let (p, q): (Point, Point) = (a - o, b - o);
        p.x * q.y - p.y * q.x
    }
    fn half<'a>(points: impl Iterator<Item = &'a Point>) -> Vec<Point> {
        let mut hull: Vec<Point> = vec![];
        for p in points {
            while matches!(hull.as_slice(), [.., a, b] if cross(a, b, p) <= 0.0) {
                hull.pop();
            }
            hull.push(*p);
        }
        hull.truncate(hull.len().saturating_sub(1));
        hull
    }
    fn edges(poly: &[Point]) -> impl Iterator<Item = (&Point, &Point)> + Clone {
        poly.iter().zip(poly.iter().cycle().skip(1))
    }
    fn means(points: &[Point], mut centres: [Point; 2]) -> ([Point; 2], usize) {
        for round in 1.. {
            let mut sums = [(0.0, 0.0, 0u16); 2];
            for p in points {
                let (i, _) = centres
                    .iter()
                    .map(|c| (p.x - c.x).powi(2) + (p.y - c.y).powi(2))
                    .enumerate()
                    .min_by(|(_, a), (_, b)| a.total_cmp(b))
                    .unwrap();
                let (x, y, n) = &mut sums[i];
                *x += p.x;
                *y += p.y;
                *n += 1;
            }
            let next = sums.map(|(x, y, n)| Point {
                x: x / f32::from(n),
                y: y / n as f32,
            });
            if next == centres {
                return (next, round);
            }
            centres = next;
        }
        unreachable!()
    }
    fn main() {
        let mut points: Vec<Point> = (0..25u8)
            .map(|i| Point {
                x: (i as f32 * 7.3) % 11.0,
                y: (f32::from(i) * 3.1).rem_euclid(7.0),
            })
            .collect();
        points.sort_by(|a, b| a.partial_cmp(b).expect("NaN"));
        points.dedup();
        let hull = [half(points.iter()), half(points.iter().rev())].concat();
        let area = edges(&hull)
            .map(|(a, b)| a.x * b.y - b.x * a.y)
            .sum::<f32>()
            .abs()
            / 2.0;
        let (low, high) = points
            .iter()
            .fold((f32::INFINITY, f32::NEG_INFINITY), |(l, h), p| {
                (l.min(p.y), h.max(p.y))
            });
        println!("{} corners, area {area}, y in {:?}", hull.len(), low..=high);
        println!(
            "{}",
            points
                .iter()
                .all(|p| edges(&hull).all(|(a, b)| cross(a, b, p) > -1e-4))
        );
        println!("{:?}", means(&points, [hull[0], hull[1]]));
    }
  stdout: |
    7 corners, area 52.150024, y in 0.0..=6.8999996
    true
    ([Point { x: 2.8888917, y: 3.333332 }, Point { x: 8.750002, y: 3.7499983 }], 4)

- name: hashing
  expect: run-pass
  edition: 2021
  since: "1.71"
  source: |
    use std::collections::hash_map::DefaultHasher;
    use std::collections::HashMap;
    use std::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher};
    use std::num::Wrapping;
    struct Fnv(Wrapping<u64>);
    impl Default for Fnv {
        fn default() -> Self {
            Fnv(Wrapping(0xcbf29ce484222325))
        }
    }
    impl Hasher for Fnv {
        fn finish(&self) -> u64 {
            self.0 .0
        }
        fn write(&mut self, bytes: &[u8]) {
            for &b in bytes {
                self.0 ^= u64::from(b);
                self.0 *= Wrapping(0x100000001b3);
            }
        }
    }
    struct Bloom<T: ?Sized> {
        bits: [u64; 16],
        _of: std::marker::PhantomData<T>,
    }
    impl<T: Hash + ?Sized> Bloom<T> {
        fn probes(item: &T) -> impl Iterator<Item = (usize, u64)> + '_ {
            (0..3u8).map(move |seed| {
                let mut h = DefaultHasher::new();
                (seed, item).hash(&mut h);
                let n = h.finish() % 1024;
                ((n / 64) as usize, 1 << (n % 64))
            })
        }
        fn add(&mut self, item: &T) {
            for (word, bit) in Self::probes(item) {
                self.bits[word] |= bit;
            }
        }
        fn has(&self, item: &T) -> bool {
            Self::probes(item).all(|(w, b)| self.bits[w] & b != 0)
        }
    }
    const TABLE: [u32; 256] = {
        let mut t = [0; 256];
        let mut i = 0;
        while i < t.len() {
            let mut c = i as u32;
            let mut k = 0;
            while k < 8 {
                c = if c & 1 == 1 {
                    0xEDB88320 ^ (c >> 1)
                } else {
                    c >> 1
                };
                k += 1;
            }
            t[i] = c;
            i += 1;
        }
        t
    };
    fn crc(data: impl AsRef<[u8]>) -> u32 {
        !data
            .as_ref()
            .iter()
            .fold(!0, |c, &b| TABLE[usize::from(c as u8 ^ b)] ^ (c >> 8))
    }
    fn main() {
        let words = [
            "listen", "silent", "stone", "notes", "enlist", "onset", "rust",
        ];
        let mut bloom = Bloom::<str> {
            bits: [0; 16],
            _of: Default::default(),
        };
        words.iter().for_each(|w| bloom.add(w));
        println!("{}", words.iter().all(|w| bloom.has(w)));
        let mut groups: HashMap<[u8; 26], Vec<&str>, BuildHasherDefault<Fnv>> = HashMap::default();
        for w in words {
            let mut key = [0; 26];
            w.bytes().for_each(|b| key[(b - b'a') as usize] += 1);
            groups.entry(key).or_default().push(w);
        }
        println!("{:016X}", groups.hasher().hash_one(7u32));
        let mut groups: Vec<_> = groups.into_values().collect();
        groups.sort_by_key(|g| std::cmp::Reverse((g.len(), g[0])));
        for g in groups {
            println!("{:08x} {g:?}", crc(g.concat()));
        }
    }
  stdout: |
    true
    6D3572669B2CDE42
    134a60f8 ["stone", "notes", "onset"]
    6b0ccf96 ["listen", "silent", "enlist"]
    e13282a0 ["rust"]

- name: interview-lists
  expect: run-pass
  edition: 2018
  source: |
    use std::cell::RefCell;
    use std::collections::VecDeque;
    use std::rc::Rc;
    #[derive(PartialEq, Eq, Clone, Debug)]
    pub struct Cell {
        pub val: i32,
        pub next: Option<Box<Cell>>,
    }
    fn build(values: &[i32]) -> Option<Box<Cell>> {
        values
            .iter()
            .rfold(None, |next, &val| Some(Box::new(Cell { val, next })))
    }
    fn zip_sorted(mut a: Option<Box<Cell>>, mut b: Option<Box<Cell>>) -> Option<Box<Cell>> {
        let mut head = None;
        let mut tail = &mut head;
        while let (Some(x), Some(y)) = (&a, &b) {
            let source = if x.val <= y.val { &mut a } else { &mut b };
            let mut node = source.take().unwrap();
            *source = node.next.take();
            tail = &mut tail.insert(node).next;
        }
        *tail = a.or(b);
        head
    }
    fn reverse(mut list: Option<Box<Cell>>) -> Option<Box<Cell>> {
        let mut done = None;
        while let Some(mut node) = list {
            list = std::mem::replace(&mut node.next, done);
            done = Some(node);
        }
        done
    }
    type Branch = Option<Rc<RefCell<Fork>>>;
    #[derive(Debug, PartialEq, Eq)]
    pub struct Fork {
        val: i32,
        left: Branch,
        right: Branch,
    }
    fn balanced(v: &[i32]) -> Branch {
        let mid = v.len() / 2;
        v.get(mid).map(|&val| {
            Rc::new(RefCell::new(Fork {
                val,
                left: balanced(&v[..mid]),
                right: balanced(&v[mid + 1..]),
            }))
        })
    }
    fn mirror(root: &Branch) {
        if let Some(node) = root {
            let Fork { left, right, .. } = &mut *node.borrow_mut();
            std::mem::swap(left, right);
            mirror(left);
            mirror(right);
        }
    }
    fn levels(root: Branch) -> Vec<Vec<i32>> {
        let mut out = vec![];
        let mut queue: VecDeque<_> = root.into_iter().collect();
        while !queue.is_empty() {
            let mut level = Vec::with_capacity(queue.len());
            for _ in 0..queue.len() {
                let node = queue.pop_front().unwrap();
                let node = node.borrow();
                level.push(node.val);
                queue.extend(node.left.iter().chain(&node.right).cloned());
            }
            out.push(level);
        }
        out
    }
    fn main() {
        let list = reverse(zip_sorted(build(&[1, 4, 6, 9]), build(&[2, 3, 7])));
        let mut values = vec![];
        let mut at = &list;
        while let Some(ref node) = *at {
            values.push(node.val);
            at = &node.next;
        }
        let tree = balanced(&values);
        mirror(&tree);
        values.reverse();
        println!("{:?} {}", values, tree == balanced(&values));
        println!("{:?}", levels(tree));
        println!("{:?}", balanced(&[1]));
    }
  stdout: |
    [1, 2, 3, 4, 6, 7, 9] true
    [[4], [2, 7], [1, 3, 6, 9]]
    Some(RefCell { value: Fork { val: 1, left: None, right: None } })

- name: sorting-race
  expect: run-pass
  edition: 2021
  since: "1.73"
  source: |
    use std::cell::Cell;
    use std::cmp::Ordering;
    thread_local!(static COMPARISONS: Cell<u64> = const { Cell::new(0) });
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Counted(u32);
    impl PartialOrd for Counted {
        fn partial_cmp(&self, o: &Self) -> Option<Ordering> {
            COMPARISONS.set(COMPARISONS.get() + 1);
            self.0.partial_cmp(&o.0)
        }
    }
    struct XorShift(u64);
    impl Iterator for XorShift {
        type Item = u64;
        fn next(&mut self) -> Option<u64> {
            self.0 ^= self.0 << 13;
            self.0 ^= self.0 >> 7;
            self.0 ^= self.0 << 17;
            Some(self.0.wrapping_mul(0x9E37_79B9_7F4A_7C15))
        }
    }
    fn quick<T: PartialOrd>(v: &mut [T]) {
        if let Some((pivot, rest)) = v.split_last_mut() {
            let mut store = 0;
            for i in 0..rest.len() {
                if rest[i] < *pivot {
                    rest.swap(i, store);
                    store += 1;
                }
            }
            v.swap(store, v.len() - 1);
            let (low, high) = v.split_at_mut(store);
            quick(low);
            quick(&mut high[1..]);
        }
    }
    fn merge<T: PartialOrd + Copy>(v: &mut [T]) {
        if v.len() < 2 {
            return;
        }
        let mid = v.len() / 2;
        merge(&mut v[..mid]);
        merge(&mut v[mid..]);
        let copy = v.to_owned();
        let (mut a, mut b) = (copy[..mid].iter().peekable(), copy[mid..].iter().peekable());
        v.fill_with(|| {
            *match (a.peek(), b.peek()) {
                (Some(x), Some(y)) if y < x => b.next(),
                (Some(_), _) => a.next(),
                _ => b.next(),
            }
            .unwrap()
        });
    }
    fn heap<T: PartialOrd>(v: &mut [T]) {
        fn sift<T: PartialOrd>(v: &mut [T], mut i: usize) {
            while let Some(c) =
                (2 * i + 1..v.len().min(2 * i + 3)).reduce(|a, b| if v[b] > v[a] { b } else { a })
            {
                if v[c] <= v[i] {
                    break;
                }
                v.swap(i, c);
                i = c;
            }
        }
        for i in (0..v.len() / 2).rev() {
            sift(v, i);
        }
        for end in (1..v.len()).rev() {
            v.swap(0, end);
            sift(&mut v[..end], 0);
        }
    }
    fn main() {
        let data: Vec<_> = XorShift(42)
            .map(|n| Counted((n >> 40) as u32))
            .take(300)
            .collect();
        let sorts: [(&str, fn(&mut [Counted])); 3] =
            [("quick", quick), ("merge", merge), ("heap", heap)];
        for (name, sort) in sorts {
            let mut v = data.clone();
            sort(&mut v);
            println!(
                "{name:>5} {:>6} {}",
                COMPARISONS.take(),
                v.windows(2).all(|w| w[0].0 <= w[1].0)
            );
        }
    }
  stdout: |
    quick   2576 true
    merge   2111 true
     heap   4042 true
