- name: actors
  expect: run-pass
  edition: 2018
  source: |
    use std::collections::HashMap;
    use std::sync::mpsc::{channel, RecvTimeoutError, Sender};
    use std::sync::{Arc, Condvar, Mutex};
    use std::thread;
    use std::time::Duration;
    trait Actor: Send + 'static {
        type Message: Send;
        fn handle(&mut self, m: Self::Message);
        fn start(mut self) -> (Sender<Self::Message>, thread::JoinHandle<Self>)
        where
            Self: Sized,
        {
            let (tx, rx) = channel();
            (
                tx,
                thread::spawn(move || {
                    for m in rx {
                        self.handle(m);
                    }
                    self
                }),
            )
        }
    }
    enum Command {
        Add(String, i64),
        Get {
            key: String,
            reply: Sender<Option<i64>>,
        },
    }
    #[derive(Default)]
    struct Store {
        data: HashMap<String, i64>,
        handled: usize,
    }
    impl Actor for Store {
        type Message = Command;
        fn handle(&mut self, m: Command) {
            self.handled += 1;
            match m {
                Command::Add(k, n) => *self.data.entry(k).or_default() += n,
                Command::Get { key, reply } => reply.send(self.data.get(&key).copied()).unwrap_or(()),
            }
        }
    }
    struct Semaphore {
        free: Mutex<usize>,
        changed: Condvar,
    }
    impl Semaphore {
        fn with<R>(&self, f: impl FnOnce() -> R) -> R {
            *self
                .changed
                .wait_while(self.free.lock().unwrap(), |n| *n == 0)
                .unwrap() -= 1;
            let r = f();
            *self.free.lock().unwrap() += 1;
            self.changed.notify_one();
            r
        }
    }
    fn main() {
        let (store, done) = Store::default().start();
        let gate = Arc::new(Semaphore {
            free: Mutex::new(2),
            changed: Condvar::new(),
        });
        let clients: Vec<_> = (1..=4)
            .map(|id| {
                let (store, gate) = (store.clone(), gate.clone());
                thread::spawn(move || {
                    gate.with(|| {
                        thread::sleep(Duration::from_millis(2));
                        for key in &["hits", "bytes"] {
                            store
                                .send(Command::Add(key.to_string(), id * key.len() as i64))
                                .unwrap();
                        }
                    })
                })
            })
            .collect();
        for c in clients {
            c.join().expect("client failed");
        }
        let (reply, answers) = channel();
        for key in vec!["hits", "bytes", "none"] {
            store
                .send(Command::Get {
                    key: key.into(),
                    reply: reply.clone(),
                })
                .unwrap();
            println!("{} = {:?}", key, answers.recv());
        }
        assert_eq!(
            answers.recv_timeout(Duration::from_millis(1)),
            Err(RecvTimeoutError::Timeout)
        );
        drop(store);
        println!(
            "{} handled, {:?}",
            done.join().map(|s| s.handled).unwrap(),
            gate.free
        );
    }
  stdout: |
    hits = Ok(Some(40))
    bytes = Ok(Some(50))
    none = Ok(None)
    11 handled, Mutex { data: 2, poisoned: false, .. }

- name: map-reduce
  expect: run-pass
  edition: 2024
  source: |
    use std::collections::{BTreeMap, HashMap, HashSet};
    use std::sync::{LazyLock, OnceLock, RwLock};
    use std::thread;
    static STOP: LazyLock<HashSet<&str>> = LazyLock::new(|| "the a of and to".split(' ').collect());
    fn index() -> &'static RwLock<BTreeMap<String, Vec<usize>>> {
        static INDEX: OnceLock<RwLock<BTreeMap<String, Vec<usize>>>> = OnceLock::new();
        INDEX.get_or_init(Default::default)
    }
    const LINES: [&str; 5] = [
        "The tide came to the wall,",
        "and the wall held; the TIDE left.",
        "A gull's cry, a gull's wing:",
        "salt of the tide",
        "Café, café and wall",
    ];
    fn count(first: usize, lines: &[&str]) -> HashMap<String, usize> {
        let mut counts = HashMap::new();
        for (line, n) in lines.iter().zip(first..) {
            for word in
                line.split(|c: char| c.is_whitespace() || (c.is_ascii_punctuation() && c != '\''))
            {
                let word = word.to_lowercase();
                if word.is_empty() || STOP.contains(word.as_str()) {
                    continue;
                }
                index()
                    .write()
                    .unwrap()
                    .entry(word.clone())
                    .or_default()
                    .push(n);
                counts.entry(word).and_modify(|c| *c += 1).or_insert(1);
            }
        }
        counts
    }
    fn main() {
        let totals = thread::scope(|s| {
            let handles: Vec<_> = LINES
                .chunks(2)
                .enumerate()
                .map(|(i, part)| s.spawn(move || count(i * 2, part)))
                .collect();
            handles
                .into_iter()
                .map(|h| h.join().unwrap())
                .reduce(|mut all, part| {
                    for (w, n) in part {
                        *all.entry(w).or_insert(0) += n;
                    }
                    all
                })
        })
        .unwrap_or_default();
        let mut ranked = Vec::from_iter(&totals);
        ranked.sort_unstable_by(|a, b| b.1.cmp(a.1).then(a.0.cmp(b.0)));
        let width = totals.keys().map(|w| w.chars().count()).max().unwrap_or(0);
        let sum = totals.values().sum::<usize>() as f64;
        let index = index().read().unwrap();
        for (word, &n) in ranked.into_iter().take(5) {
            let mut at = index[word].clone();
            at.sort();
            at.dedup();
            println!(
                "{word:>width$} {:<4} {:5.1}% {at:?}",
                "█".repeat(n),
                100.0 * n as f64 / sum
            );
        }
        println!(
            "{:?}",
            index
                .range("g".to_string().."s".to_string())
                .map(|(k, _)| k)
                .collect::<Vec<_>>()
        );
    }
  stdout: |2
      tide ███   18.8% [0, 1, 3]
      wall ███   18.8% [0, 1, 4]
      café ██    12.5% [4]
    gull's ██    12.5% [2]
      came █      6.2% [0]
    ["gull's", "held", "left"]

- name: spin-lock-and-stack
  expect: run-pass
  edition: 2024
  source: |
    use std::cell::UnsafeCell;
    use std::ops::{Deref, DerefMut};
    use std::ptr;
    use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering::*};
    use std::sync::{Arc, Barrier};
    pub struct Spin<T> {
        busy: AtomicBool,
        value: UnsafeCell<T>,
    }
    unsafe impl<T: Send> Sync for Spin<T> {}
    pub struct Guard<'a, T>(&'a Spin<T>);
    impl<T> Spin<T> {
        pub const fn new(v: T) -> Self {
            Self {
                busy: AtomicBool::new(false),
                value: UnsafeCell::new(v),
            }
        }
        pub fn lock(&self) -> Guard<'_, T> {
            while self
                .busy
                .compare_exchange_weak(false, true, Acquire, Relaxed)
                .is_err()
            {
                std::hint::spin_loop();
            }
            Guard(self)
        }
    }
    impl<T> Deref for Guard<'_, T> {
        type Target = T;
        fn deref(&self) -> &T {
            unsafe { &*self.0.value.get() }
        }
    }
    impl<T> DerefMut for Guard<'_, T> {
        fn deref_mut(&mut self) -> &mut T {
            unsafe { &mut *self.0.value.get() }
        }
    }
    impl<T> Drop for Guard<'_, T> {
        fn drop(&mut self) {
            self.0.busy.store(false, Release)
        }
    }
    struct Node {
        value: u32,
        next: *mut Node,
    }
    #[derive(Default)]
    struct Stack(AtomicPtr<Node>);
    impl Stack {
        fn push(&self, value: u32) {
            let node = Box::into_raw(Box::new(Node {
                value,
                next: ptr::null_mut(),
            }));
            let mut head = self.0.load(Relaxed);
            loop {
                unsafe { (*node).next = head };
                match self.0.compare_exchange(head, node, AcqRel, Acquire) {
                    Ok(_) => return,
                    Err(now) => head = now,
                }
            }
        }
    }
    impl Iterator for Stack {
        type Item = u32;
        fn next(&mut self) -> Option<u32> {
            let head = self.0.get_mut();
            if head.is_null() {
                return None;
            }
            let node = unsafe { Box::from_raw(*head) };
            *head = node.next;
            Some(node.value)
        }
    }
    static TOTAL: Spin<(u32, Vec<u32>)> = Spin::new((0, Vec::new()));
    fn main() {
        let shared = Arc::new((Stack::default(), Barrier::new(3)));
        let mut threads = vec![];
        for id in 0..3 {
            let shared = shared.clone();
            threads.push(std::thread::spawn(move || {
                let (stack, start) = &*shared;
                start.wait();
                for n in 0..10 {
                    stack.push(id * 10 + n);
                    (*TOTAL.lock()).0 += n;
                }
                TOTAL.lock().1.push(id);
            }));
        }
        threads.into_iter().try_for_each(|t| t.join()).unwrap();
        let (stack, _) = Arc::into_inner(shared).unwrap();
        let mut all: Box<[u32]> = stack.collect();
        all.sort();
        let mut total = TOTAL.lock();
        total.1.sort();
        println!("{} {:?}", all.iter().copied().eq(0..30), *total);
    }
  stdout: |
    true (135, [0, 1, 2])

- name: thread-pool
  expect: run-pass
  edition: 2021
  since: "1.70"
  source: |
    use std::panic::{self, AssertUnwindSafe};
    use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
    use std::sync::{mpsc, Arc, Mutex};
    use std::thread::{self, JoinHandle};
    type Job = Box<dyn FnOnce() + Send + 'static>;
    struct Pool {
        workers: Vec<JoinHandle<usize>>,
        queue: Option<mpsc::Sender<Job>>,
    }
    struct Promise<T>(mpsc::Receiver<thread::Result<T>>);
    static STARTED: AtomicUsize = AtomicUsize::new(0);
    impl Pool {
        fn new(size: usize) -> std::io::Result<Pool> {
            let (tx, rx) = mpsc::channel::<Job>();
            let rx = Arc::new(Mutex::new(rx));
            let workers = (0..size)
                .map(|i| {
                    let rx = Arc::clone(&rx);
                    thread::Builder::new()
                        .name(format!("worker-{i}"))
                        .stack_size(1 << 20)
                        .spawn(move || {
                            STARTED.fetch_add(1, SeqCst);
                            let mut done = 0;
                            loop {
                                let job = rx.lock().unwrap().recv();
                                match job {
                                    Ok(job) => job(),
                                    Err(mpsc::RecvError) => break done,
                                }
                                done += 1;
                            }
                        })
                })
                .collect::<Result<_, _>>()?;
            Ok(Pool {
                workers,
                queue: Some(tx),
            })
        }
        fn submit<T, F>(&self, f: F) -> Promise<T>
        where
            F: FnOnce() -> T + Send + 'static,
            T: Send + 'static,
        {
            let (tx, rx) = mpsc::sync_channel(1);
            self.queue
                .as_ref()
                .unwrap()
                .send(Box::new(move || {
                    let _ = tx.send(panic::catch_unwind(AssertUnwindSafe(f)));
                }))
                .expect("pool is closed");
            Promise(rx)
        }
    }
    impl Drop for Pool {
        fn drop(&mut self) {
            drop(self.queue.take());
            let jobs: usize = self.workers.drain(..).map(|w| w.join().unwrap()).sum();
            println!("{} workers ran {jobs} jobs", STARTED.load(SeqCst));
        }
    }
    fn collatz(n: u64) -> usize {
        assert!(n > 0, "zero never ends");
        assert!(thread::current()
            .name()
            .is_some_and(|n| n.starts_with("worker")));
        std::iter::successors(Some(n), |&n| {
            (n != 1).then(|| if n % 2 == 0 { n / 2 } else { 3 * n + 1 })
        })
        .count()
    }
    fn main() -> std::io::Result<()> {
        panic::set_hook(Box::new(|_| {}));
        let pool = Pool::new(3)?;
        let promises: Vec<_> = [27, 0, 97, 6, 1]
            .into_iter()
            .map(|n| (n, pool.submit(move || collatz(n))))
            .collect();
        for (n, Promise(rx)) in promises {
            match rx.recv().unwrap() {
                Ok(steps) => println!("{n}: {steps}"),
                Err(e) => println!("{n}: {:?}", e.downcast::<&str>().ok()),
            }
        }
        Ok(())
    }
  stdout: |
    27: 112
    0: Some("zero never ends")
    97: 119
    6: 9
    1: 1
    3 workers ran 5 jobs

- name: timer-executor
  expect: run-pass
  edition: 2024
  source: |
    use std::cell::{Cell, RefCell};
    use std::collections::BTreeMap;
    use std::future::{Future, poll_fn};
    use std::pin::{Pin, pin};
    use std::sync::{Arc, mpsc};
    use std::task::{Context, Poll, Wake, Waker};
    thread_local! {
        static NOW: Cell<u32> = Cell::new(0);
        static TIMERS: RefCell<BTreeMap<u32, Vec<Waker>>> = RefCell::default();
    }
    struct Sleep {
        until: u32,
    }
    fn sleep(ticks: u32) -> Sleep {
        Sleep {
            until: NOW.get() + ticks,
        }
    }
    impl Future for Sleep {
        type Output = ();
        fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<()> {
            if NOW.get() >= self.until {
                return Poll::Ready(());
            }
            TIMERS.with_borrow_mut(|t| t.entry(self.until).or_default().push(cx.waker().clone()));
            Poll::Pending
        }
    }
    struct Ticket(usize, mpsc::Sender<usize>);
    impl Wake for Ticket {
        fn wake(self: Arc<Self>) {
            self.1.send(self.0).ok();
        }
    }
    fn run(tasks: Vec<Pin<Box<dyn Future<Output = ()> + '_>>>) {
        let (tx, rx) = mpsc::channel();
        let mut tasks: Vec<_> = tasks.into_iter().map(Some).collect();
        (0..tasks.len()).for_each(|i| tx.send(i).unwrap());
        loop {
            for id in rx.try_iter() {
                let waker = Waker::from(Arc::new(Ticket(id, tx.clone())));
                tasks[id].take_if(|t| t.as_mut().poll(&mut Context::from_waker(&waker)).is_ready());
            }
            let Some((time, wakers)) = TIMERS.with(|t| t.borrow_mut().pop_first()) else {
                return;
            };
            NOW.set(time);
            wakers.into_iter().for_each(Waker::wake);
        }
    }
    async fn timeout<F: Future>(ticks: u32, f: F) -> Option<F::Output> {
        let (mut f, mut limit) = (pin!(f), sleep(ticks));
        poll_fn(|cx| match f.as_mut().poll(cx) {
            Poll::Ready(v) => Poll::Ready(Some(v)),
            Poll::Pending => Pin::new(&mut limit).poll(cx).map(|()| None),
        })
        .await
    }
    trait Source {
        async fn fetch(&self, key: &str) -> Result<usize, String>;
    }
    struct Slow(u32);
    impl Source for Slow {
        async fn fetch(&self, key: &str) -> Result<usize, String> {
            sleep(self.0).await;
            key.find('!').ok_or_else(|| format!("no mark in {key}"))
        }
    }
    async fn retry<T>(mut attempt: impl AsyncFnMut(u32) -> Option<T>) -> T {
        let mut n = 1;
        loop {
            if let Some(v) = attempt(n).await {
                return v;
            }
            n *= 2;
        }
    }
    fn depth(n: u32) -> Pin<Box<dyn Future<Output = u32>>> {
        Box::pin(async move {
            if n == 0 {
                0
            } else {
                sleep(2).await;
                1 + depth(n - 1).await
            }
        })
    }
    fn main() {
        let source = Slow(5);
        let mut tries = 0;
        run(vec![
            Box::pin(async {
                let r = retry(async |limit| {
                    tries += 1;
                    timeout(limit, source.fetch("hi!")).await
                })
                .await;
                println!("t={} {r:?}", NOW.get());
            }),
            Box::pin(async {
                let r = async { Ok::<_, String>(source.fetch("a!").await? + source.fetch("b").await?) }
                    .await;
                println!("t={} {r:?}", NOW.get());
            }),
            Box::pin(async { println!("depth {}", depth(3).await) }),
        ]);
        println!("{tries} tries");
    }
  stdout: |
    depth 3
    t=10 Err("no mark in b")
    t=12 Ok(2)
    4 tries
