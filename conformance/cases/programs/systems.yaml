- name: bank-ledger
  expect: run-pass
  since: "1.80"
  source: |
    use std::collections::BTreeMap;
    use std::{fmt, iter};
    #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
    struct Cents(i64);
    impl fmt::Display for Cents {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.pad_integral(self.0 >= 0, "$", &format!("{}.{:02}", self.0.abs() / 100, self.0.abs() % 100))
        }
    }
    impl<'a> iter::Sum<&'a Cents> for Cents {
        fn sum<I: Iterator<Item = &'a Cents>>(all: I) -> Cents {
            Cents(all.map(|c| c.0).sum())
        }
    }
    #[derive(Debug, PartialEq)]
    enum Refusal {
        Unknown(String),
        Short { by: Cents },
        Overflow,
    }
    #[derive(Default, Clone)]
    struct Bank {
        balances: BTreeMap<String, Cents>,
        log: Vec<(String, Cents)>,
    }
    impl Bank {
        fn post(&mut self, name: &str, change: i64) -> Result<Cents, Refusal> {
            let balance = self.balances.get_mut(name).ok_or_else(|| Refusal::Unknown(name.to_owned()))?;
            match balance.0.checked_add(change).ok_or(Refusal::Overflow)? {
                n @ ..0 => return Err(Refusal::Short { by: Cents(-n) }),
                n => balance.0 = n,
            }
            self.log.push((name.into(), Cents(change)));
            Ok(*balance)
        }
        fn atomically<T>(&mut self, work: impl FnOnce(&mut Bank) -> Result<T, Refusal>) -> Result<T, Refusal> {
            let saved = self.clone();
            work(self).inspect_err(|_| *self = saved)
        }
    }
    fn main() {
        let mut bank = Bank {
            balances: [("ann", 10_050), ("bob", 99)]
                .into_iter()
                .map(|(n, c)| (n.to_string(), Cents(c)))
                .collect(),
            ..Bank::default()
        };
        for (from, to, amount) in
            [("ann", "bob", 2_525), ("bob", "ann", 9_000), ("ann", "cy", 1), ("bob", "ann", -i64::MAX)]
        {
            println!(
                "{from}->{to}: {:?}",
                bank.atomically(|b| {
                    b.post(from, -amount)?;
                    b.post(to, amount)
                })
            );
        }
        for (name, change) in &bank.log {
            println!("{name:<5}{change:>+#10}");
        }
        println!("total {}", bank.balances.values().sum::<Cents>());
    }
  stdout: |
    ann->bob: Ok(Cents(2624))
    bob->ann: Err(Short { by: Cents(6376) })
    ann->cy: Err(Unknown("cy"))
    bob->ann: Err(Overflow)
    ann     -$25.25
    bob     +$25.25
    total 101.49

- name: worker-pool
  expect: run-pass
  since: "1.65"
  source: |
    use std::sync::{Arc, Mutex, mpsc};
    use std::thread;
    type Job = Box<dyn FnOnce() + Send + 'static>;
    struct Pool {
        sender: Option<mpsc::Sender<Job>>,
        workers: Vec<thread::JoinHandle<usize>>,
    }
    impl Pool {
        fn new(size: usize) -> Pool {
            let (sender, receiver) = mpsc::channel::<Job>();
            let receiver = Arc::new(Mutex::new(receiver));
            let workers = (0..size)
                .map(|_| {
                    let receiver = receiver.clone();
                    thread::spawn(move || {
                        let mut done = 0;
                        loop {
                            let Ok(job) = receiver.lock().unwrap().recv() else { return done };
                            let _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(job));
                            done += 1;
                        }
                    })
                })
                .collect();
            Pool { sender: Some(sender), workers }
        }
        fn submit<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> mpsc::Receiver<T> {
            let (reply, answer) = mpsc::sync_channel(1);
            self.sender.as_ref().unwrap().send(Box::new(move || drop(reply.send(work())))).unwrap();
            answer
        }
    }
    impl Drop for Pool {
        fn drop(&mut self) {
            self.sender.take();
            let done: usize = self.workers.drain(..).map(|w| w.join().unwrap()).sum();
            println!("{done} jobs");
        }
    }
    fn main() {
        let pool = Pool::new(3);
        let answers: Vec<_> = (0..8u64)
            .map(|n| {
                pool.submit(move || {
                    assert_ne!(n, 5);
                    (1..=n).product::<u64>()
                })
            })
            .collect();
        for (n, answer) in answers.into_iter().enumerate() {
            match answer.recv() {
                Ok(value) => println!("{n}! = {value}"),
                Err(e) => println!("{n}: {e}"),
            }
        }
    }
  stdout: |
    0! = 1
    1! = 1
    2! = 2
    3! = 6
    4! = 24
    5: receiving on a closed channel
    6! = 720
    7! = 5040
    8 jobs

- name: bounded-queue-pipeline
  expect: run-pass
  source: |
    use std::collections::{BTreeSet, VecDeque};
    use std::sync::atomic::{AtomicUsize, Ordering};
    use std::sync::{Condvar, Mutex, RwLock};
    use std::thread;
    struct Queue<T> {
        state: Mutex<(VecDeque<T>, bool)>,
        changed: Condvar,
        limit: usize,
    }
    impl<T> Queue<T> {
        fn new(limit: usize) -> Self {
            Queue { state: Default::default(), changed: Condvar::new(), limit }
        }
        fn put(&self, item: T) {
            let mut state = self.state.lock().unwrap();
            while state.0.len() >= self.limit {
                state = self.changed.wait(state).unwrap();
            }
            state.0.push_back(item);
            self.changed.notify_all();
        }
        fn close(&self) {
            self.state.lock().unwrap().1 = true;
            self.changed.notify_all();
        }
    }
    impl<T> Iterator for &Queue<T> {
        type Item = T;
        fn next(&mut self) -> Option<T> {
            let item = self
                .changed
                .wait_while(self.state.lock().ok()?, |(items, closed)| items.is_empty() && !*closed)
                .ok()?
                .0
                .pop_front();
            self.changed.notify_all();
            item
        }
    }
    static SQUARED: AtomicUsize = AtomicUsize::new(0);
    fn main() {
        let (numbers, squares) = (Queue::new(2), Queue::new(3));
        let seen = RwLock::new(BTreeSet::new());
        thread::scope(|outer| {
            outer.spawn(|| {
                for square in &squares {
                    seen.write().unwrap().insert(square);
                }
            });
            thread::scope(|inner| {
                for _ in 0..2 {
                    inner.spawn(|| {
                        for n in &numbers {
                            squares.put(n * n);
                            SQUARED.fetch_add(1, Ordering::Relaxed);
                        }
                    });
                }
                (1..=12u32).for_each(|n| numbers.put(n));
                numbers.close();
            });
            squares.close();
        });
        println!("{} {:?}", SQUARED.load(Ordering::Relaxed), seen.into_inner().unwrap());
    }
  stdout: |
    12 {1, 4, 9, 16, 25, 36, 49, 64, 81, 100, 121, 144}

- name: least-recently-used-cache
  expect: run-pass
  since: "1.82"
  source: |
    use std::cell::RefCell;
    use std::collections::HashMap;
    use std::rc::Rc;
    use std::{borrow::Borrow, hash::Hash, rc::Weak};
    use std::{fmt, iter, mem};
    struct Node<K, V> {
        key: K,
        value: V,
        newer: Weak<RefCell<Node<K, V>>>,
        older: Option<Rc<RefCell<Node<K, V>>>>,
    }
    struct Cache<K, V> {
        limit: usize,
        index: HashMap<K, Weak<RefCell<Node<K, V>>>>,
        newest: Option<Rc<RefCell<Node<K, V>>>>,
    }
    impl<K: Hash + Eq + Clone + fmt::Debug, V: Clone> Cache<K, V> {
        fn unlink(&mut self, node: &Rc<RefCell<Node<K, V>>>) {
            let mut node = node.borrow_mut();
            let (newer, older) = (mem::take(&mut node.newer), node.older.take());
            if let Some(older) = &older {
                older.borrow_mut().newer = newer.clone();
            }
            match newer.upgrade() {
                Some(newer) => newer.borrow_mut().older = older,
                None => self.newest = older,
            }
        }
        fn link(&mut self, node: Rc<RefCell<Node<K, V>>>) {
            if let Some(old) = self.newest.replace(node.clone()) {
                old.borrow_mut().newer = Rc::downgrade(&node);
                node.borrow_mut().older = Some(old);
            }
        }
        fn nodes(&self) -> impl Iterator<Item = Rc<RefCell<Node<K, V>>>> + use<K, V> {
            iter::successors(self.newest.clone(), |n| RefCell::borrow(n).older.clone())
        }
        fn get<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<V>
        where
            K: Borrow<Q>,
        {
            let node = self.index.get(key)?.upgrade()?;
            self.unlink(&node);
            let value = RefCell::borrow(&node).value.clone();
            self.link(node);
            Some(value)
        }
        fn put(&mut self, key: K, value: V) {
            let node = Rc::new(RefCell::new(Node { key: key.clone(), value, newer: Weak::new(), older: None }));
            self.index.insert(key, Rc::downgrade(&node));
            self.link(node);
            if let Some(last) = self.nodes().nth(self.limit) {
                self.unlink(&last);
                let node = Rc::into_inner(last).unwrap().into_inner();
                println!("evict {:?}", node.key);
                self.index.remove(&node.key);
            }
        }
    }
    fn main() {
        let mut cache = Cache { limit: 3, index: HashMap::new(), newest: None };
        for (n, word) in "a b c a d b e a".split(' ').enumerate() {
            match cache.get(word) {
                Some(value) => println!("hit {word} {value}"),
                None => cache.put(word.to_string(), n),
            }
        }
        println!("{:?}", cache.nodes().map(|n| RefCell::borrow(&n).key.clone()).collect::<Vec<_>>());
    }
  stdout: |
    hit a 0
    evict "b"
    evict "c"
    evict "a"
    evict "d"
    ["a", "e", "b"]

- name: stack-machine
  expect: run-pass
  source: |
    use std::collections::HashMap;
    #[derive(Debug, Clone, Copy)]
    enum Op {
        Push(i32),
        Load(u8),
        Store(u8),
        Apply(fn(i32, i32) -> Option<i32>),
        JumpIfZero(usize),
        Jump(usize),
        Print,
    }
    #[derive(Debug)]
    enum Fault {
        Underflow,
        Arithmetic { at: usize },
        Unknown(String),
    }
    fn assemble(source: &str) -> Result<Vec<Op>, Fault> {
        let mut labels = HashMap::new();
        let mut lines = vec![];
        for line in source.split(';').map(str::trim) {
            match line.strip_suffix(':') {
                Some(label) => {
                    labels.insert(label, lines.len());
                }
                None => lines.push(line),
            }
        }
        lines
            .iter()
            .map(|line| {
                let words: Vec<_> = line.split_ascii_whitespace().collect();
                Ok(match *words.as_slice() {
                    ["load", r] => Op::Load(r.as_bytes()[0] - b'a'),
                    ["store", r] => Op::Store(r.as_bytes()[0] - b'a'),
                    ["mul"] => Op::Apply(i32::checked_mul),
                    ["sub"] => Op::Apply(i32::checked_sub),
                    ["jz", l] => Op::JumpIfZero(labels[l]),
                    ["jmp", l] => Op::Jump(labels[l]),
                    ["print"] => Op::Print,
                    _ => Op::Push(line.parse().map_err(|_| Fault::Unknown(line.to_string()))?),
                })
            })
            .collect()
    }
    fn run(program: &[Op]) -> Result<[i32; 2], Fault> {
        let (mut stack, mut registers, mut at) = (Vec::with_capacity(8), [0; 2], 0);
        while let Some(&op) = program.get(at) {
            at += 1;
            let mut pop = || stack.pop().ok_or(Fault::Underflow);
            match op {
                Op::Push(n) => stack.push(n),
                Op::Load(r) => stack.push(registers[r as usize]),
                Op::Store(r) => registers[r as usize] = pop()?,
                Op::Apply(f) => {
                    let (b, a) = (pop()?, pop()?);
                    stack.push(f(a, b).ok_or(Fault::Arithmetic { at })?);
                }
                Op::JumpIfZero(to) => {
                    if pop()? == 0 {
                        at = to
                    }
                }
                Op::Jump(to) => at = to,
                Op::Print => println!("{}", pop()?),
            }
        }
        Ok(registers)
    }
    fn main() {
        let factorial = |n| {
            format!(
                "{n}; store a; 1; store b; top:; load a; jz end; load a; load b; mul; store b; load a; 1; sub; store a; jmp top; end:; load b; print"
            )
        };
        for source in [factorial(10), factorial(20), "1; mul".into(), "halt".into()] {
            println!("{:?}", assemble(&source).and_then(|program| run(&program)));
        }
    }
  stdout: |
    3628800
    Ok([0, 3628800])
    Err(Arithmetic { at: 9 })
    Err(Underflow)
    Err(Unknown("halt"))

- name: closure-interpreter
  expect: run-pass
  source: |
    use std::borrow::Cow;
    use std::cell::RefCell;
    use std::collections::HashMap;
    use std::iter;
    use std::rc::Rc;
    #[derive(Clone)]
    enum Value {
        Number(i64),
        Symbol(Rc<str>),
        List(Rc<[Value]>),
        Function(Rc<dyn Fn(&[Value]) -> Result<Value, Cow<'static, str>>>),
    }
    #[derive(Default)]
    struct Scope {
        names: RefCell<HashMap<Rc<str>, Value>>,
        outer: Option<Rc<Scope>>,
    }
    fn read<'a>(tokens: &mut impl Iterator<Item = &'a str>) -> Option<Value> {
        match tokens.next()? {
            ")" => None,
            "(" => Some(Value::List(iter::from_fn(|| read(tokens)).collect())),
            word => Some(word.parse().map_or_else(|_| Value::Symbol(word.into()), Value::Number)),
        }
    }
    fn eval(value: &Value, scope: &Rc<Scope>) -> Result<Value, Cow<'static, str>> {
        use Value::*;
        match value {
            Symbol(name) => iter::successors(Some(scope), |s| s.outer.as_ref())
                .find_map(|s| s.names.borrow().get(name).cloned())
                .ok_or_else(|| format!("unbound {name}").into()),
            List(items) => match &items[..] {
                [Symbol(s), Symbol(name), value] if &**s == "def" => {
                    let value = eval(value, scope)?;
                    scope.names.borrow_mut().insert(name.clone(), value.clone());
                    Ok(value)
                }
                [Symbol(s), test, yes, no] if s.as_ref() == "if" => {
                    eval(if matches!(eval(test, scope)?, Number(0)) { no } else { yes }, scope)
                }
                [Symbol(s), Symbol(parameter), body] if **s == *"fn" => {
                    let (parameter, body, outer) = (parameter.clone(), body.clone(), Rc::clone(scope));
                    Ok(Function(Rc::new(move |arguments| {
                        eval(
                            &body,
                            &Rc::new(Scope {
                                names: RefCell::new([(parameter.clone(), arguments[0].clone())].into()),
                                outer: Some(outer.clone()),
                            }),
                        )
                    })))
                }
                all => {
                    match all.iter().map(|item| eval(item, scope)).collect::<Result<Vec<_>, _>>()?.split_first() {
                        Some((Function(f), arguments)) => f(arguments),
                        _ => Err("not callable".into()),
                    }
                }
            },
            other => Ok(other.clone()),
        }
    }
    fn main() {
        let global = Rc::<Scope>::default();
        let operators: [(&str, fn(i64, i64) -> i64); 3] =
            [("+", |a, b| a + b), ("-", std::ops::Sub::sub), ("<", |a, b| (a < b).into())];
        for (name, op) in operators {
            global.names.borrow_mut().insert(
                name.into(),
                Value::Function(Rc::new(move |arguments| match arguments {
                    [Value::Number(a), Value::Number(b)] => Ok(Value::Number(op(*a, *b))),
                    _ => Err(Cow::Borrowed("two numbers wanted")),
                })),
            );
        }
        let source = "(def fib (fn n (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))) (fib 11) (((fn a (fn b (- a b))) 9) 4) (1 2) (+ 1) nope".replace('(', " ( ").replace(')', " ) ");
        let mut tokens = source.split_whitespace();
        while let Some(form) = read(&mut tokens) {
            match eval(&form, &global) {
                Ok(Value::Number(n)) => println!("{n}"),
                Ok(_) => println!("ok"),
                Err(why) => println!("error: {why}"),
            }
        }
    }
  stdout: |
    ok
    89
    5
    error: not callable
    error: two numbers wanted
    error: unbound nope

- name: event-bus
  expect: run-pass
  since: "1.76"
  source: |
    use std::any::{Any, TypeId};
    use std::cell::{Cell, RefCell};
    use std::collections::HashMap;
    use std::rc::Rc;
    type Handler = Box<dyn FnMut(&dyn Any) -> bool>;
    #[derive(Default)]
    struct Bus {
        handlers: HashMap<TypeId, Vec<Handler>>,
    }
    impl Bus {
        fn on<E: Any>(&mut self, mut handle: impl FnMut(&E) -> bool + 'static) -> &mut Self {
            self.handlers
                .entry(TypeId::of::<E>())
                .or_default()
                .push(Box::new(move |event| event.downcast_ref().is_some_and(&mut handle)));
            self
        }
        fn emit<E: Any>(&mut self, event: E) -> usize {
            self.handlers.get_mut(&event.type_id()).map_or(0, |list| {
                list.retain_mut(|handler| handler(&event));
                list.len()
            })
        }
    }
    #[derive(Debug)]
    struct Click {
        x: i32,
        y: i32,
    }
    struct Key(char);
    struct Recorder {
        name: &'static str,
        seen: RefCell<Vec<String>>,
    }
    impl Drop for Recorder {
        fn drop(&mut self) {
            println!("{} saw {:?}", self.name, self.seen.get_mut());
        }
    }
    fn main() {
        let mut bus = Bus::default();
        let recorder = Rc::new(Recorder { name: "log", seen: RefCell::default() });
        let (weak, total) = (Rc::downgrade(&recorder), Rc::new(Cell::new(0)));
        let counter = total.clone();
        let mut lives = 2;
        bus.on(move |click: &Click| {
            weak.upgrade().inspect(|r| r.seen.borrow_mut().push(format!("{click:?}"))).is_some()
        })
        .on(move |&Click { x, y }| {
            counter.set(counter.get() + x * y);
            true
        })
        .on::<Key>(move |Key(c)| {
            lives -= 1;
            println!("key {c}");
            lives > 0
        });
        println!("{:?}", bus.emit(Click { x: 2, y: 3 }));
        println!("{:?}", bus.emit(Key('a')));
        println!("{:?}", bus.emit(Key('b')));
        println!("{:?}", bus.emit(7));
        drop(recorder);
        println!("{:?}", (bus.emit(Click { x: 1, y: 1 }), total.get(), Rc::strong_count(&total)));
    }
  stdout: |
    2
    key a
    1
    key b
    0
    0
    log saw ["Click { x: 2, y: 3 }"]
    (1, 7, 2)

- name: async-executor
  expect: run-pass
  edition: 2024
  source: |
    use std::cell::{Cell, RefCell};
    use std::collections::{BTreeMap, VecDeque};
    use std::pin::Pin;
    use std::sync::{Arc, Mutex};
    use std::task::{Context, Poll, Wake, Waker};
    struct Ticket {
        id: usize,
        ready: Arc<Mutex<VecDeque<usize>>>,
    }
    impl Wake for Ticket {
        fn wake(self: Arc<Self>) {
            self.ready.lock().unwrap().push_back(self.id);
        }
    }
    #[derive(Default)]
    struct Clock {
        now: Cell<u32>,
        alarms: RefCell<BTreeMap<u32, Vec<Waker>>>,
    }
    struct Sleep<'a> {
        clock: &'a Clock,
        until: u32,
    }
    impl Future for Sleep<'_> {
        type Output = u32;
        fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<u32> {
            if self.clock.now.get() >= self.until {
                return Poll::Ready(self.until);
            }
            self.clock.alarms.borrow_mut().entry(self.until).or_default().push(cx.waker().clone());
            Poll::Pending
        }
    }
    async fn tick(clock: &Clock, name: &str, period: u32, times: u32) -> u32 {
        let mut last = 0;
        for _ in 0..times {
            last = Sleep { clock, until: clock.now.get() + period }.await;
            println!("{last:3} {name}");
        }
        last
    }
    fn main() {
        let clock = Clock::default();
        let mut tasks: Vec<Option<Pin<Box<dyn Future<Output = u32> + '_>>>> = vec![
            Some(Box::pin(tick(&clock, "fast", 2, 3))),
            Some(Box::pin(async { tick(&clock, "slow", 3, 1).await + tick(&clock, "later", 4, 1).await })),
        ];
        let ready = Arc::new(Mutex::new((0..tasks.len()).collect::<VecDeque<_>>()));
        loop {
            let next = ready.lock().unwrap().pop_front();
            if let Some(id) = next {
                let waker = Arc::new(Ticket { id, ready: ready.clone() }).into();
                if let Some(task) = &mut tasks[id]
                    && let Poll::Ready(result) = task.as_mut().poll(&mut Context::from_waker(&waker))
                {
                    println!("task {id} gave {result}");
                    tasks[id] = None;
                }
                continue;
            }
            let Some((time, wakers)) = clock.alarms.borrow_mut().pop_first() else { break };
            clock.now.set(time);
            wakers.into_iter().for_each(Waker::wake);
        }
    }
  stdout: |2
      2 fast
      3 slow
      4 fast
      6 fast
    task 0 gave 6
      7 later
    task 1 gave 10

- name: order-book
  expect: run-pass
  edition: 2024
  source: |
    use std::cmp::Reverse;
    use std::collections::{BTreeMap, VecDeque};
    #[derive(Debug, Clone, Copy, PartialEq)]
    enum Side {
        Buy,
        Sell,
    }
    #[derive(Debug)]
    struct Order {
        id: u32,
        left: u32,
    }
    #[derive(Default, Debug)]
    struct Book {
        bids: BTreeMap<Reverse<u32>, VecDeque<Order>>,
        asks: BTreeMap<u32, VecDeque<Order>>,
    }
    fn fill<K: Ord + Copy>(
        levels: &mut BTreeMap<K, VecDeque<Order>>,
        limit: K,
        order: &mut Order,
        price: impl Fn(K) -> u32,
    ) {
        while order.left > 0
            && let Some(mut level) = levels.first_entry().filter(|level| *level.key() <= limit)
        {
            let at = price(*level.key());
            let queue = level.get_mut();
            let resting = queue.front_mut().expect("no empty level");
            let amount = order.left.min(resting.left);
            order.left -= amount;
            resting.left -= amount;
            println!("#{} takes {amount} from #{} at {at}", order.id, resting.id);
            if resting.left == 0 {
                queue.pop_front();
            }
            if queue.is_empty() {
                level.remove();
            }
        }
    }
    impl Book {
        fn place(&mut self, side: Side, price: u32, mut order: Order) {
            let level = if side == Side::Buy {
                fill(&mut self.asks, price, &mut order, std::convert::identity);
                (order.left > 0).then(|| self.bids.entry(Reverse(price)).or_default())
            } else {
                fill(&mut self.bids, Reverse(price), &mut order, |Reverse(p)| p);
                (order.left > 0).then(|| self.asks.entry(price).or_default())
            };
            if let Some(level) = level {
                level.push_back(order);
            }
        }
    }
    fn main() {
        use Side::*;
        let mut book = Book::default();
        for (id, (side, price, left)) in (1..).zip([
            (Sell, 101, 5),
            (Sell, 100, 3),
            (Sell, 100, 4),
            (Buy, 99, 6),
            (Buy, 101, 9),
            (Sell, 98, 2),
            (Buy, 97, 1),
        ]) {
            book.place(side, price, Order { id, left });
        }
        println!("{book:#?}");
    }
  stdout: |
    #5 takes 3 from #2 at 100
    #5 takes 4 from #3 at 100
    #5 takes 2 from #1 at 101
    #6 takes 2 from #4 at 99
    Book {
        bids: {
            Reverse(
                99,
            ): [
                Order {
                    id: 4,
                    left: 4,
                },
            ],
            Reverse(
                97,
            ): [
                Order {
                    id: 7,
                    left: 1,
                },
            ],
        },
        asks: {
            101: [
                Order {
                    id: 1,
                    left: 3,
                },
            ],
        },
    }

- name: unsafe-ring-buffer
  expect: run-pass
  since: "1.79"
  source: |
    use std::mem::MaybeUninit;
    use std::ptr;
    struct Ring<T, const N: usize> {
        slots: [MaybeUninit<T>; N],
        head: usize,
        length: usize,
    }
    impl<T, const N: usize> Ring<T, N> {
        const fn new() -> Self {
            Ring { slots: [const { MaybeUninit::uninit() }; N], head: 0, length: 0 }
        }
        fn pop(&mut self) -> Option<T> {
            self.length = self.length.checked_sub(1)?;
            let slot = &self.slots[self.head];
            self.head = (self.head + 1) % N;
            Some(unsafe { slot.assume_init_read() })
        }
        fn push(&mut self, item: T) -> Option<T> {
            let evicted = if self.length == N { self.pop() } else { None };
            self.slots[(self.head + self.length) % N].write(item);
            self.length += 1;
            evicted
        }
    }
    impl<T, const N: usize> Drop for Ring<T, N> {
        fn drop(&mut self) {
            while self.pop().is_some() {}
        }
    }
    struct Link<T> {
        item: T,
        next: Option<ptr::NonNull<Link<T>>>,
    }
    struct Chain<T> {
        first: Option<ptr::NonNull<Link<T>>>,
        last: *mut Link<T>,
    }
    impl<T> Chain<T> {
        fn append(&mut self, item: T) {
            let link = ptr::NonNull::from(Box::leak(Box::new(Link { item, next: None })));
            match unsafe { self.last.as_mut() } {
                Some(last) => last.next = Some(link),
                None => self.first = Some(link),
            }
            self.last = link.as_ptr();
        }
    }
    impl<T> Iterator for Chain<T> {
        type Item = T;
        fn next(&mut self) -> Option<T> {
            let Link { item, next } = *unsafe { Box::from_raw(self.first?.as_ptr()) };
            self.first = next;
            if next.is_none() {
                self.last = ptr::null_mut();
            }
            Some(item)
        }
    }
    fn main() {
        let (mut ring, mut chain) = (Ring::<_, 3>::new(), Chain { first: None, last: ptr::null_mut() });
        for n in 1..=6 {
            if let Some(old) = ring.push(Loud(n)) {
                chain.append(old);
            }
        }
        for item in chain {
            println!("evicted {}", item.0);
        }
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    evicted 1
    drop 1
    evicted 2
    drop 2
    evicted 3
    drop 3
    drop 4
    drop 5
    drop 6
