- name: bank-queue
  expect: run-pass
  edition: 2024
  source: |
    use std::cmp::Ordering;
    use std::collections::{BinaryHeap, VecDeque};
    use std::time::Duration;
    struct Timed<E> {
        at: Duration,
        order: usize,
        event: E,
    }
    impl<E> PartialEq for Timed<E> {
        fn eq(&self, o: &Self) -> bool {
            self.cmp(o).is_eq()
        }
    }
    impl<E> Eq for Timed<E> {}
    impl<E> PartialOrd for Timed<E> {
        fn partial_cmp(&self, o: &Self) -> Option<Ordering> {
            self.cmp(o).into()
        }
    }
    impl<E> Ord for Timed<E> {
        fn cmp(&self, o: &Self) -> Ordering {
            (o.at, o.order).cmp(&(self.at, self.order))
        }
    }
    type Action = Box<dyn for<'s> FnOnce(&'s mut Sim)>;
    #[derive(Default)]
    struct Sim {
        now: Duration,
        made: usize,
        agenda: BinaryHeap<Timed<Action>>,
        idle: Vec<char>,
        line: VecDeque<(u32, Duration)>,
        waits: Vec<Duration>,
    }
    impl Sim {
        fn after(&mut self, delay: Duration, f: impl FnOnce(&mut Self) + 'static) {
            self.made += 1;
            self.agenda.push(Timed {
                at: self.now + delay,
                order: self.made,
                event: Box::new(f),
            });
        }
        fn serve(&mut self) {
            while !self.line.is_empty()
                && let Some(desk) = self.idle.pop()
            {
                let (id, since) = self.line.pop_front().unwrap();
                self.waits.push(self.now - since);
                self.after(
                    Duration::from_secs(50).mul_f64(1.0 + f64::from(id % 3) / 4.0),
                    move |sim| {
                        println!(
                            "{:02}:{:02}.{:03} desk {desk} done with {id}",
                            sim.now.as_secs() / 60,
                            sim.now.as_secs() % 60,
                            sim.now.subsec_millis()
                        );
                        sim.idle.push(desk);
                        sim.serve();
                    },
                );
            }
        }
    }
    fn main() {
        let mut sim = Sim {
            idle: ('A'..'C').collect(),
            ..Sim::default()
        };
        for id in 0..7 {
            sim.after(id * Duration::from_millis(20_500), move |sim| {
                sim.line.push_back((id, sim.now));
                sim.serve()
            });
        }
        while let Some(Timed { at, event, .. }) = sim.agenda.pop() {
            sim.now = at;
            event(&mut sim);
        }
        let total: Duration = sim.waits.iter().sum();
        println!(
            "mean {:>9.2?}, worst {:?}, {:.1}% of the day",
            total / sim.waits.len() as u32,
            sim.waits.iter().max(),
            100.0 * total.div_duration_f64(sim.now)
        );
    }
  stdout: |
    00:50.000 desk B done with 0
    01:23.000 desk A done with 1
    02:05.000 desk B done with 2
    02:13.000 desk A done with 3
    03:07.500 desk B done with 4
    03:28.000 desk A done with 5
    03:57.500 desk B done with 6
    mean    24.07s, worst Some(64.5s), 70.9% of the day

- name: falling-sand
  expect: run-pass
  edition: 2021
  since: "1.94"
  source: |
    use std::collections::HashSet;
    use std::fmt::{Display, Formatter, Result as FmtResult, Write};
    use std::ops::RangeInclusive;
    #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
    struct P(i32, i32);
    impl std::ops::Add<(i32, i32)> for P {
        type Output = P;
        fn add(self, (x, y): (i32, i32)) -> P {
            P(self.0 + x, self.1 + y)
        }
    }
    impl std::str::FromStr for P {
        type Err = Box<dyn std::error::Error>;
        fn from_str(s: &str) -> Result<P, Self::Err> {
            let mut it = s
                .trim_matches(|c| c == '(' || c == ')')
                .split(',')
                .map(|n| n.trim().parse());
            let (Some(x), Some(y), None) = (it.next(), it.next(), it.next()) else {
                Err(format!("bad point {s}"))?
            };
            Ok(P(x?, y?))
        }
    }
    #[derive(Default, Clone)]
    struct Cave {
        rock: HashSet<P>,
        sand: HashSet<P>,
    }
    impl Cave {
        fn extent(&self, axis: impl Fn(&P) -> i32 + Copy) -> RangeInclusive<i32> {
            let all = || self.rock.union(&self.sand).map(axis);
            all().min().unwrap()..=all().max().unwrap()
        }
        fn pour(&mut self, floor: i32) -> Option<P> {
            let mut at = P(5, 0);
            let rest = 'fall: {
                for _ in 0..=floor {
                    match [0, -1, 1]
                        .iter()
                        .map(|&dx| at + (dx, 1))
                        .find(|p| !(self.rock.contains(p) | self.sand.contains(p)))
                    {
                        Some(p) => at = p,
                        None => break 'fall Some(at),
                    }
                }
                None
            };
            rest.filter(|&p| self.sand.insert(p))
        }
    }
    impl Display for Cave {
        fn fmt(&self, f: &mut Formatter<'_>) -> FmtResult {
            let xs = self.extent(|p| p.0);
            for y in self.extent(|&P(_, y)| y) {
                for p in xs.clone().map(|x| P(x, y)) {
                    f.write_char(match (self.rock.get(&p), self.sand.get(&p)) {
                        (Some(_), _) => '▓',
                        (_, Some(_)) => 'o',
                        _ => '·',
                    })?;
                }
                f.write_char('\n')?;
            }
            Ok(())
        }
    }
    fn main() -> Result<(), Box<dyn std::error::Error>> {
        let mut cave = Cave::default();
        for line in [
            "(3,3) -> (3,5) -> (1,5)",
            "(9, 4) -> (8,4) -> (8,8) -> (0,8)",
        ] {
            let corners = line
                .split(" -> ")
                .map(str::parse)
                .collect::<Result<Vec<P>, _>>()?;
            for &[P(a, b), P(c, d)] in corners.array_windows() {
                cave.rock.extend(
                    (a.min(c)..=a.max(c)).flat_map(|x| (b.min(d)..=b.max(d)).map(move |y| P(x, y))),
                );
            }
        }
        let floor = *cave.extent(|p| p.1).end();
        let grains = (0..).map_while(|_| cave.pour(floor)).count();
        println!("{cave}{grains} {}", "1,2,3".parse::<P>().unwrap_err());
        Ok(())
    }
  stdout: |
    ·····o····
    ····ooo···
    ···▓oooo··
    ··o▓oooo▓▓
    ·▓▓▓oooo▓·
    ···ooooo▓·
    ··oooooo▓·
    ▓▓▓▓▓▓▓▓▓·
    28 bad point 1,2,3

- name: generators
  expect: run-pass
  edition: 2024
  source: |
    use std::cell::Cell;
    use std::future::Future;
    use std::pin::Pin;
    use std::rc::Rc;
    use std::task::{Context, Poll, Waker};
    struct Yielder<T>(Rc<Cell<Option<T>>>);
    impl<T> Yielder<T> {
        fn give(&self, value: T) -> impl Future<Output = ()> + use<T> {
            self.0.set(Some(value));
            let mut paused = false;
            std::future::poll_fn(move |_| {
                if std::mem::replace(&mut paused, true) {
                    Poll::Ready(())
                } else {
                    Poll::Pending
                }
            })
        }
    }
    struct Generator<T, F> {
        slot: Rc<Cell<Option<T>>>,
        body: Option<Pin<Box<F>>>,
    }
    fn generator<T, F: Future<Output = ()>>(start: impl FnOnce(Yielder<T>) -> F) -> Generator<T, F> {
        let slot = Rc::<Cell<_>>::default();
        Generator {
            body: Some(Box::pin(start(Yielder(slot.clone())))),
            slot,
        }
    }
    impl<T, F: Future<Output = ()>> Iterator for Generator<T, F> {
        type Item = T;
        fn next(&mut self) -> Option<T> {
            if self
                .body
                .as_mut()?
                .as_mut()
                .poll(&mut Context::from_waker(Waker::noop()))
                == Poll::Ready(())
            {
                self.body = None;
            }
            self.slot.take()
        }
    }
    async fn hanoi(y: &Yielder<(u8, char, char)>, n: u8, [from, to, via]: [char; 3]) {
        if n > 0 {
            Box::pin(hanoi(y, n - 1, [from, via, to])).await;
            y.give((n, from, to)).await;
            Box::pin(hanoi(y, n - 1, [via, to, from])).await;
        }
    }
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{} cleaned up", self.0)
        }
    }
    fn words(text: &str) -> impl Iterator<Item = &str> {
        generator(async move |y| {
            let _guard = Noisy("words");
            let mut start = None;
            for (i, c) in text.char_indices().chain([(text.len(), ' ')]) {
                match (start, c.is_alphabetic()) {
                    (None, true) => start = Some(i),
                    (Some(s), false) => {
                        y.give(&text[s..i]).await;
                        start = None
                    }
                    _ => {}
                }
            }
        })
    }
    fn main() {
        let moves = generator(|y| async move { hanoi(&y, 3, ['a', 'c', 'b']).await });
        let text = String::from("lift the top, then rest");
        for ((n, from, to), word) in moves.zip(words(&text)) {
            println!("{word}: {n} {from}->{to}");
        }
        println!("{:?}", words(&text).nth(1));
    }
  stdout: |
    lift: 1 a->c
    the: 2 a->b
    top: 1 c->b
    then: 3 a->c
    rest: 1 b->a
    words cleaned up
    Some("the")
    words cleaned up

- name: neural-network
  expect: run-pass
  edition: 2021
  source: |
    struct Lcg(u32);
    impl Lcg {
        fn uniform(&mut self) -> f64 {
            self.0 = self.0.wrapping_mul(1664525).wrapping_add(1013904223);
            f64::from(self.0 >> 8) / (1 << 23) as f64 - 1.0
        }
    }
    trait Layer {
        fn forward(&mut self, x: &[f64]) -> Vec<f64>;
        fn backward(&mut self, grad: Vec<f64>) -> Vec<f64>;
    }
    struct Dense {
        weights: Vec<Vec<f64>>,
        input: Vec<f64>,
    }
    #[derive(Default)]
    struct SoftSign(Vec<f64>);
    impl Dense {
        fn new(inputs: usize, outputs: usize, rng: &mut Lcg) -> Box<Self> {
            Box::new(Dense {
                weights: (0..outputs)
                    .map(|_| {
                        std::iter::repeat_with(|| rng.uniform())
                            .take(inputs + 1)
                            .collect()
                    })
                    .collect(),
                input: vec![],
            })
        }
    }
    impl Layer for Dense {
        fn forward(&mut self, x: &[f64]) -> Vec<f64> {
            self.input = x.iter().chain(&[1.0]).copied().collect();
            self.weights
                .iter()
                .map(|w| w.iter().zip(&self.input).map(|(w, x)| w * x).sum())
                .collect()
        }
        fn backward(&mut self, grad: Vec<f64>) -> Vec<f64> {
            let mut back = vec![0.; self.input.len()];
            for (row, g) in self.weights.iter_mut().zip(&grad) {
                for ((w, x), b) in row.iter_mut().zip(&self.input).zip(&mut back) {
                    *b += *w * g;
                    *w -= 0.3 * g * x;
                }
            }
            back.pop();
            back
        }
    }
    impl Layer for SoftSign {
        fn forward(&mut self, x: &[f64]) -> Vec<f64> {
            x.clone_into(&mut self.0);
            x.iter().map(|v| v / (1. + v.abs())).collect()
        }
        fn backward(&mut self, g: Vec<f64>) -> Vec<f64> {
            g.iter()
                .zip(self.0.drain(..))
                .map(|(g, v)| g / (1. + v.abs()).powi(2))
                .collect()
        }
    }
    impl Layer for [Box<dyn Layer>] {
        fn forward(&mut self, x: &[f64]) -> Vec<f64> {
            self.iter_mut().fold(x.to_vec(), |x, l| l.forward(&x))
        }
        fn backward(&mut self, g: Vec<f64>) -> Vec<f64> {
            self.iter_mut().rfold(g, |g, l| l.backward(g))
        }
    }
    fn main() {
        let rng = &mut Lcg(7);
        let mut net: Vec<Box<dyn Layer>> = vec![
            Dense::new(2, 3, rng),
            Box::<SoftSign>::default(),
            Dense::new(3, 1, rng),
        ];
        let samples = [
            ([0., 0.], 0.),
            ([0., 1.], 1.),
            ([1., 0.], 1.),
            ([1., 1.], 0.),
        ];
        for epoch in 0..=60 {
            let loss = samples
                .iter()
                .map(|(x, y)| {
                    let e = net.forward(x)[0] - y;
                    net.backward(vec![e]);
                    e * e
                })
                .sum::<f64>();
            if epoch % 20 == 0 {
                println!("{epoch:>3} {:10.6} {loss:e}", loss.sqrt());
            }
        }
    }
  stdout: |2
      0   1.839190 3.3826207821568217e0
     20   1.300661 1.6917181424493877e0
     40   1.243494 1.546278095450694e0
     60   1.215278 1.4769011277341333e0

- name: noughts-and-crosses
  expect: run-pass
  edition: 2015
  source: |
    use std::collections::HashMap;
    use std::fmt;
    use std::i32;
    use std::ops::Not;
    #[derive(Copy, Clone, PartialEq, Eq, Hash, Debug)]
    enum Side {
        X,
        O,
    }
    impl Not for Side {
        type Output = Side;
        fn not(self) -> Side {
            if self == Side::X {
                Side::O
            } else {
                Side::X
            }
        }
    }
    trait Game: Sized + Clone {
        type Move: Copy;
        fn moves<'a>(&'a self) -> Box<Iterator<Item = Self::Move> + 'a>;
        fn play(&self, Self::Move) -> Self;
        fn lost(&self) -> bool;
    }
    #[derive(Clone, PartialEq, Eq, Hash)]
    struct Board {
        cells: [Option<Side>; 9],
        turn: Side,
    }
    const LINES: [(usize, usize); 8] = [
        (0, 1),
        (3, 1),
        (6, 1),
        (0, 3),
        (1, 3),
        (2, 3),
        (0, 4),
        (2, 2),
    ];
    impl Game for Board {
        type Move = usize;
        fn moves<'a>(&'a self) -> Box<Iterator<Item = usize> + 'a> {
            Box::new((0..9).filter(move |&i| self.cells[i].is_none()))
        }
        fn play(&self, at: usize) -> Board {
            let mut next = Board {
                turn: !self.turn,
                ..*self
            };
            next.cells[at] = Some(self.turn);
            next
        }
        fn lost(&self) -> bool {
            LINES.into_iter().any(|&(s, step)| {
                self.cells[s..]
                    .iter()
                    .step_by(step)
                    .take(3)
                    .all(|c| *c == Some(!self.turn))
            })
        }
    }
    impl fmt::Display for Board {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            for row in self.cells.chunks(3) {
                let marks: Vec<String> = row
                    .iter()
                    .map(|c| c.map_or(".".to_string(), |s| format!("{:?}", s)))
                    .collect();
                try!(writeln!(f, "{}", marks.connect(" ")));
            }
            Ok(())
        }
    }
    fn value<G: Game + ::std::hash::Hash + Eq>(g: &G, seen: &mut HashMap<G, i32>) -> i32 {
        if g.lost() {
            return -1;
        }
        if let Some(&v) = seen.get(g) {
            return v;
        }
        let mut best = i32::MIN;
        for m in g.moves() {
            best = best.max(-value(&g.play(m), seen));
            if best == 1 {
                break;
            }
        }
        let best = if best == i32::min_value() { 0 } else { best };
        seen.insert(g.clone(), best);
        best
    }
    fn main() {
        let mut board = Board {
            cells: [None; 9],
            turn: Side::X,
        }
        .play(0)
        .play(1);
        let mut seen = HashMap::new();
        while !board.lost() {
            let choice = board
                .moves()
                .min_by_key(|&m| value(&board.play(m), &mut seen));
            match choice {
                Some(m) => board = board.play(m),
                None => break,
            }
        }
        print!("{}", board);
        println!("{:?} wins after {} positions", !board.turn, seen.len());
    }
  stdout: |
    X O O
    X X O
    X . .
    X wins after 447 positions

- name: philosophers
  expect: run-pass
  edition: 2021
  since: "1.77"
  source: |
    use std::sync::{mpsc, Arc, Mutex, MutexGuard, RwLock, Weak};
    use std::thread;
    use std::time::Duration;
    #[derive(Debug, Default)]
    struct Fork {
        uses: u32,
    }
    trait Observer: Send + Sync {
        fn ate(&self, who: &str);
    }
    impl<F: Fn(&str) + Send + Sync> Observer for F {
        fn ate(&self, who: &str) {
            self(who)
        }
    }
    #[derive(Default)]
    struct Table {
        forks: [Mutex<Fork>; 4],
        observers: RwLock<Vec<Weak<dyn Observer>>>,
    }
    impl Table {
        fn pick_up(&self, seat: usize) -> (MutexGuard<'_, Fork>, MutexGuard<'_, Fork>) {
            let (mut a, mut b) = (seat, (seat + 1) % self.forks.len());
            loop {
                let first = self.forks[a].lock().unwrap();
                if let Ok(second) = self.forks[b].try_lock() {
                    return (first, second);
                }
                drop(first);
                (a, b) = (b, a);
                thread::yield_now();
            }
        }
        fn dine(&self, seat: usize, name: &str) {
            for _ in 0..=seat {
                let (mut l, mut r) = self.pick_up(seat);
                l.uses += 1;
                r.uses += 1;
                thread::sleep(Duration::from_micros(50));
                self.observers
                    .read()
                    .unwrap()
                    .iter()
                    .filter_map(Weak::upgrade)
                    .for_each(|o| o.ate(name));
            }
        }
    }
    fn main() {
        let table = Table::default();
        let (tx, rx) = mpsc::channel();
        let diary: Arc<dyn Observer> = Arc::new(move |who: &str| tx.send(who.to_owned()).unwrap());
        let gone = Arc::new(|_: &str| panic!("left early"));
        table.observers.write().unwrap().extend([
            Arc::downgrade(&diary),
            Arc::downgrade(&gone) as Weak<dyn Observer>,
        ]);
        drop(gone);
        thread::scope(|s| {
            for (seat, name) in ["Ada", "Bo", "Cy", "Di"].into_iter().enumerate() {
                let table = &table;
                s.spawn(move || table.dine(seat, name));
            }
        });
        drop(diary);
        let mut meals: Vec<String> = rx.into_iter().collect();
        meals.sort();
        println!(
            "{:?}",
            meals
                .chunk_by(PartialEq::eq)
                .map(|m| (&m[0], m.len()))
                .collect::<Vec<_>>()
        );
        println!("{:?}", table.forks.map(|f| f.into_inner().unwrap()));
    }
  stdout: |
    [("Ada", 1), ("Bo", 2), ("Cy", 3), ("Di", 4)]
    [Fork { uses: 5 }, Fork { uses: 3 }, Fork { uses: 5 }, Fork { uses: 7 }]

- name: query-engine
  expect: run-pass
  edition: 2024
  source: |
    use std::cmp::Ordering;
    use std::collections::BTreeMap;
    use std::fmt;
    use std::sync::Arc;
    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Default)]
    enum Datum {
        #[default]
        Null,
        Int(i64),
        Text(Arc<str>),
    }
    impl From<&str> for Datum {
        fn from(s: &str) -> Self {
            match s.parse() {
                Ok(n) => Self::Int(n),
                Err(_) if s.is_empty() => Self::Null,
                Err(_) => Self::Text(s.into()),
            }
        }
    }
    impl fmt::Display for Datum {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let inner: &dyn fmt::Display = match self {
                Self::Null => &"∅",
                Self::Int(n) => n,
                Self::Text(t) => t,
            };
            inner.fmt(f)
        }
    }
    type Row = Vec<Datum>;
    type Rows<'a> = Box<dyn Iterator<Item = Row> + 'a>;
    enum Plan<'t> {
        Scan(&'t str),
        Where(Box<Self>, usize, fn(Ordering) -> bool, Datum),
        Join {
            left: Box<Self>,
            right: Box<Self>,
            on: (usize, usize),
        },
        Total(Box<Self>, usize, usize),
    }
    impl<'t> Plan<'t> {
        fn run<'p>(&'p self) -> Rows<'p>
        where
            't: 'p,
        {
            match self {
                Self::Scan(text) => Box::new(
                    text.split(';')
                        .map(|r| r.split(',').map(Datum::from).collect()),
                ),
                Self::Where(p, col, test, v) => Box::new(p.run().filter(|r| test(r[*col].cmp(v)))),
                &Self::Join {
                    ref left,
                    ref right,
                    on: (a, b),
                } => {
                    let right: Arc<[Row]> = right.run().collect();
                    Box::new(left.run().flat_map(move |l| {
                        let mut found: Vec<Row> = right
                            .iter()
                            .filter(|r| r[b] == l[a])
                            .map(|r| [&l[..], r].concat())
                            .collect();
                        if found.is_empty() {
                            found.push(
                                l.into_iter()
                                    .chain(std::iter::repeat_n(Datum::Null, right[0].len()))
                                    .collect(),
                            );
                        }
                        found
                    }))
                }
                Self::Total(p, key, col) => {
                    let sums = p.run().fold(BTreeMap::new(), |mut m, mut r| {
                        let n = if let Datum::Int(n) = r[*col] { n } else { 0 };
                        *m.entry(r.swap_remove(*key)).or_insert(0) += n;
                        m
                    });
                    Box::new(sums.into_iter().map(|(k, n)| vec![k, Datum::Int(n)]))
                }
            }
        }
    }
    fn main() {
        let orders = Plan::Where(
            Plan::Scan("1,40;2,5;1,17;3,;9,30;2,64").into(),
            1,
            Ordering::is_ge,
            "10".into(),
        );
        let joined = Plan::Join {
            left: Box::new(orders),
            right: Box::new(Plan::Scan("1,Oslo;2,Łódź;3,Rome")),
            on: (0, 0),
        };
        let show = |plan: &Plan| {
            for row in plan.run() {
                println!(
                    "|{}",
                    row.iter().map(|d| format!("{d:6}|")).collect::<String>()
                );
            }
        };
        show(&joined);
        show(&Plan::Total(Box::new(joined), 3, 1));
    }
  stdout: |
    |     1|    40|     1|Oslo  |
    |     1|    17|     1|Oslo  |
    |     9|    30|∅     |∅     |
    |     2|    64|     2|Łódź  |
    |∅     |    30|
    |Oslo  |    57|
    |Łódź  |    64|

- name: ray-marcher
  expect: run-pass
  edition: 2021
  source: |
    use std::io::{stdout, Write};
    use std::ops::*;
    #[derive(Clone, Copy, Debug, Default)]
    struct V([f32; 3]);
    macro_rules! pointwise {
        ($($Op:ident::$op:ident),*) => {$(
            impl $Op for V {
                type Output = V;
                fn $op(self, o: V) -> V { V([0, 1, 2].map(|i| $Op::$op(self[i], o[i]))) }
            }
            impl $Op<f32> for V {
                type Output = V;
                fn $op(self, k: f32) -> V { self.$op(V([k; 3])) }
            }
        )*};
    }
    pointwise!(Add::add, Sub::sub, Mul::mul, Div::div);
    impl Deref for V {
        type Target = [f32; 3];
        fn deref(&self) -> &Self::Target {
            &self.0
        }
    }
    impl V {
        fn dot(self, o: V) -> f32 {
            (self * o).iter().sum()
        }
        fn unit(self) -> V {
            self / self.dot(self).sqrt()
        }
    }
    struct Hit {
        t: f32,
        normal: V,
    }
    trait Shape: Sync {
        fn hit(&self, from: V, dir: V, within: Range<f32>) -> Option<Hit>;
    }
    struct Ball(V, f32);
    struct Floor;
    impl Shape for Ball {
        fn hit(&self, from: V, dir: V, within: Range<f32>) -> Option<Hit> {
            let &Ball(centre, r) = self;
            let oc = from - centre;
            let b = oc.dot(dir);
            let root = (b * b - oc.dot(oc) + r * r).sqrt();
            [-b - root, -b + root]
                .into_iter()
                .find(|t| within.contains(t))
                .map(|t| Hit {
                    t,
                    normal: (oc + dir * t) / r,
                })
        }
    }
    impl Shape for Floor {
        fn hit(&self, from: V, dir: V, Range { start, end }: Range<f32>) -> Option<Hit> {
            let t = -(from[1] + 1.) / dir[1];
            (t.is_finite() && start < t && t < end).then_some(Hit {
                t,
                normal: V([0., 1., 0.]),
            })
        }
    }
    static SCENE: &[&dyn Shape] = &[&Ball(V([0., 0., 3.]), 1.), &Floor];
    fn trace(from: V, dir: V) -> Option<Hit> {
        SCENE.iter().fold(None, |best: Option<Hit>, s| {
            s.hit(from, dir, 1e-3..best.as_ref().map_or(f32::MAX, |h| h.t))
                .or(best)
        })
    }
    fn main() {
        let light = V([-1., 2., -1.]).unit();
        let mut out = stdout().lock();
        for y in (-5..=5i8).rev() {
            let row: Vec<u8> = (-14..=14i8)
                .map(|x| {
                    let dir = V([x as f32 / 24., y as f32 / 11., 1.]).unit();
                    let glow = trace(V::default(), dir)
                        .filter(|h| trace(dir * h.t, light).is_none())
                        .map(|h| h.normal.dot(light).clamp(0., 0.99))
                        .unwrap_or_default();
                    b".:-=+*#@"[(glow * 8.) as usize]
                })
                .chain(*b"\n")
                .collect();
            out.write_all(&row).unwrap();
        }
    }
  stdout: |
    .............................
    .............................
    .........@@@@###***+.........
    .......@#####***+++==-.......
    ......******++++===--:.......
    ......+++++====---::.........
    ######-===-----:::.....######
    #######::::::.........#######
    #########................####
    ##########...............####
    #############################

- name: text-editor
  expect: run-pass
  edition: 2021
  since: "1.86"
  source: |
    use std::collections::VecDeque;
    use std::ops::Range;
    #[derive(Debug, Clone, Default)]
    struct Gap {
        before: String,
        after: VecDeque<char>,
    }
    impl Gap {
        fn seek(&mut self, column: usize) {
            let here = self.before.chars().count();
            if let Some((byte, _)) = self.before.char_indices().nth(column) {
                for c in self.before.drain(byte..).rev() {
                    self.after.push_front(c);
                }
            } else {
                let n = (column - here).min(self.after.len());
                self.before.extend(self.after.drain(..n));
            }
        }
        fn splice(&mut self, Range { start, end }: Range<usize>, text: &str) -> Edit {
            self.seek(start);
            let removed = self.after.drain(..end - start).collect();
            self.before.push_str(text);
            Edit {
                range: start..start + text.chars().count(),
                text: removed,
            }
        }
        fn chars(&self) -> impl DoubleEndedIterator<Item = char> + Clone + '_ {
            self.before.chars().chain(self.after.iter().copied())
        }
    }
    #[derive(Debug)]
    struct Edit {
        range: Range<usize>,
        text: String,
    }
    #[derive(Default)]
    struct Editor {
        text: Gap,
        stacks: [Vec<Edit>; 2],
    }
    impl Editor {
        fn command(&mut self, line: &str) -> Option<()> {
            match *line.splitn(3, '/').collect::<Box<[_]>>() {
                ["a", text] => {
                    let n = self.text.chars().count();
                    self.stacks[0].push(self.text.splice(n..n, text));
                    self.stacks[1].clear();
                }
                ["s", from, to] => {
                    let (all, from): (Vec<_>, Vec<_>) =
                        (self.text.chars().collect(), from.chars().collect());
                    let at = all.windows(from.len()).rposition(|w| w == from)?;
                    self.stacks[0].push(self.text.splice(at..at + from.len(), to));
                }
                [c @ ("undo" | "redo")] => {
                    let [source, target] = self
                        .stacks
                        .get_disjoint_mut(if c == "undo" { [0, 1] } else { [1, 0] })
                        .ok()?;
                    let Edit { range, ref text } = source.pop()?;
                    target.push(self.text.splice(range, text));
                }
                _ => return None,
            }
            Some(())
        }
    }
    fn main() {
        let mut ed = Editor::default();
        for line in [
            "a/naïve café",
            "s/ï/i",
            "a/ crème",
            "s/café/thé/vert",
            "undo",
            "undo",
            "redo",
            "s/x/y",
            "quit",
        ] {
            let ok = ed.command(line).is_some();
            println!(
                "{line:<18}{}{}",
                String::from_iter(ed.text.chars()),
                if ok { "" } else { " ?" }
            );
        }
        println!("{:?}", ed.stacks);
    }
  stdout: |
    a/naïve café      naïve café
    s/ï/i             naive café
    a/ crème          naive café crème
    s/café/thé/vert   naive thé/vert crème
    undo              naive café crème
    undo              naive café
    redo              naive café crème
    s/x/y             naive café crème ?
    quit              naive café crème ?
    [[Edit { range: 0..10, text: "" }, Edit { range: 2..3, text: "ï" }, Edit { range: 10..16, text: "" }], [Edit { range: 6..10, text: "thé/vert" }]]

- name: vending-states
  expect: run-pass
  edition: 2021
  source: |
    use std::fmt::Debug;
    #[derive(Debug, Clone, Copy)]
    enum Input {
        Coin(u8),
        Pick(usize),
        Cancel,
    }
    trait State: Debug + CloneState {
        fn next(self: Box<Self>, input: Input, shelf: &mut Shelf) -> Box<dyn State>;
        fn credit(&self) -> u8 {
            0
        }
    }
    trait CloneState {
        fn clone_box(&self) -> Box<dyn State>;
    }
    impl<T: State + Clone + 'static> CloneState for T {
        fn clone_box(&self) -> Box<dyn State> {
            Box::new(self.clone())
        }
    }
    impl Clone for Box<dyn State> {
        fn clone(&self) -> Self {
            (**self).clone_box()
        }
    }
    impl PartialEq for dyn State {
        fn eq(&self, other: &Self) -> bool {
            self.credit() == other.credit()
        }
    }
    impl dyn State {
        fn describe(&self) -> String {
            format!("{self:?}/{}", self.credit())
        }
    }
    type Shelf = [(&'static str, u8, usize)];
    #[derive(Debug, Clone)]
    struct Idle;
    #[derive(Debug, Clone)]
    struct Paying {
        credit: u8,
    }
    impl State for Idle {
        fn next(self: Box<Self>, input: Input, _: &mut Shelf) -> Box<dyn State> {
            if let Input::Coin(credit @ (5 | 10 | 25)) = input {
                Box::new(Paying { credit })
            } else {
                self
            }
        }
    }
    impl State for Paying {
        fn credit(&self) -> u8 {
            self.credit
        }
        fn next(mut self: Box<Self>, input: Input, shelf: &mut Shelf) -> Box<dyn State> {
            match input {
                Input::Coin(c) => self.credit += c,
                Input::Cancel => return Box::new(Idle),
                Input::Pick(i) => match shelf.get_mut(i) {
                    Some((name, price, left @ 1..)) if *price <= self.credit => {
                        *left -= 1;
                        println!("{name}, change {}", self.credit - *price);
                        return Box::new(Idle);
                    }
                    Some(&mut (name, _, 0)) => println!("no {name} left"),
                    _ => println!("cannot"),
                },
            }
            self
        }
    }
    fn main() {
        use Input::*;
        let mut shelf = vec![("tea", 30, 1), ("soup", 45, 0)];
        let mut history: Vec<Box<dyn State>> = vec![Box::new(Idle)];
        for input in [
            Pick(0),
            Coin(3),
            Coin(25),
            Pick(0),
            Coin(10),
            Pick(1),
            Pick(0),
            Coin(5),
            Cancel,
        ] {
            let state = history.last().cloned().unwrap();
            history.push(state.next(input, &mut shelf));
        }
        history.dedup();
        println!(
            "{}",
            history
                .iter()
                .map(|s| s.describe())
                .collect::<Vec<_>>()
                .join(" > ")
        );
    }
  stdout: |
    cannot
    no soup left
    tea, change 5
    Idle/0 > Paying { credit: 25 }/25 > Paying { credit: 35 }/35 > Idle/0 > Paying { credit: 5 }/5 > Idle/0
