- name: joining-gives-the-result-or-the-panic
  expect: run-pass
  source: |
    use std::thread;
    fn main() {
        let (good, bad) = (
            thread::spawn(|| 6 * 7),
            thread::Builder::new()
                .name("w".into())
                .spawn(|| panic!("in {}", thread::current().name().unwrap()))
                .unwrap(),
        );
        println!("{:?}", good.join().unwrap());
        println!("{:?}", bad.join().unwrap_err().downcast_ref::<String>());
    }
  stdout: |
    42
    Some("in w")

- name: scoped-threads-borrow
  expect: run-pass
  source: |
    use std::thread;
    fn main() {
        let mut numbers = [1, 2, 3, 4, 5];
        let sums: Vec<i32> = thread::scope(|scope| {
            let workers: Vec<_> = numbers
                .chunks_mut(2)
                .map(|chunk| {
                    scope.spawn(|| {
                        chunk[0] *= 10;
                        chunk.iter().sum()
                    })
                })
                .collect();
            workers.into_iter().map(|w| w.join().unwrap()).collect()
        });
        println!("{:?}", (sums, numbers));
    }
  stdout: |
    ([12, 34, 50], [10, 2, 30, 4, 50])

- name: a-scope-reports-an-unjoined-panic
  expect: run-pass
  source: |
    use std::thread;
    fn main() {
        println!(
            "{}",
            message_of(|| thread::scope(|scope| {
                scope.spawn(|| panic!("lost"));
            }))
        );
        println!("{:?}", thread::scope(|scope| scope.spawn(|| panic!("seen")).join().is_err()));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    a scoped thread panicked
    true

- name: a-mutex-serialises-updates
  expect: run-pass
  source: |
    use std::sync::{Arc, Mutex};
    use std::thread;
    fn main() {
        let total = Arc::new(Mutex::new(0));
        let workers: Vec<_> = (1..=4)
            .map(|n| {
                let total = Arc::clone(&total);
                thread::spawn(move || {
                    for _ in 0..10 {
                        let mut guard = total.lock().unwrap();
                        let old = *guard;
                        thread::yield_now();
                        *guard = old + n;
                    }
                })
            })
            .collect();
        workers.into_iter().for_each(|w| w.join().unwrap());
        println!("{:?}", Arc::try_unwrap(total).unwrap().into_inner());
    }
  stdout: |
    Ok(100)

- name: a-panic-poisons-a-lock
  expect: run-pass
  since: "1.77"
  source: |
    use std::sync::Mutex;
    fn main() {
        let lock = Mutex::new(1);
        println!(
            "{}",
            message_of(|| {
                let mut guard = lock.lock().unwrap();
                *guard = 2;
                panic!("held")
            })
        );
        println!("{:?}", lock.is_poisoned());
        println!("{:?}", lock.lock().map(|_| ()));
        println!("{:?}", *lock.lock().unwrap_or_else(|e| e.into_inner()));
        lock.clear_poison();
        println!("{:?}", lock.try_lock());
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    held
    true
    Err(PoisonError { .. })
    2
    Ok(2)

- name: readers-share-and-writers-exclude
  expect: run-pass
  source: |
    use std::sync::RwLock;
    fn main() {
        let lock = RwLock::new(1);
        let readers = (lock.read().unwrap(), lock.try_read().unwrap());
        println!("{:?}", lock.try_write().map(|_| ()));
        drop(readers);
        let writer = lock.write().unwrap();
        println!("{:?}", (lock.try_read().is_err(), writer));
    }
  stdout: |
    Err("WouldBlock")
    (true, 1)

- name: a-channel-ends-with-its-senders
  expect: run-pass
  source: |
    use std::collections::BTreeSet;
    use std::sync::mpsc;
    use std::thread;
    fn main() {
        let (sender, receiver) = mpsc::channel();
        for id in 0..3 {
            let sender = sender.clone();
            thread::spawn(move || (0..3).for_each(|n| sender.send(id * 10 + n).unwrap()));
        }
        drop(sender);
        println!("{:?}", receiver.iter().collect::<BTreeSet<_>>());
        println!("{:?}", (receiver.recv(), receiver.try_recv()));
    }
  stdout: |
    {0, 1, 2, 10, 11, 12, 20, 21, 22}
    (Err(RecvError), Err(Disconnected))

- name: a-bounded-channel-fills-up
  expect: run-pass
  source: |
    use std::sync::mpsc;
    fn main() {
        let (sender, receiver) = mpsc::sync_channel(1);
        println!("{:?}", (receiver.try_recv(), sender.try_send(Loud(1))));
        println!("{:?}", sender.try_send(Loud(2)));
        drop(receiver);
        println!("{:?}", sender.send(Loud(3)));
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    (Err(Empty), Ok(()))
    Err(TrySendError::Full(..))
    drop 2
    drop 1
    Err(SendError { .. })
    drop 3

- name: a-rendezvous-waits-for-the-receiver
  expect: run-pass
  source: |
    use std::sync::mpsc;
    use std::thread;
    fn main() {
        let (sender, receiver) = mpsc::sync_channel(0);
        println!("{:?}", sender.try_send(0).is_err());
        let worker = thread::spawn(move || (1..).take_while(|n| sender.send(*n).is_ok()).count());
        println!("{:?}", (receiver.recv(), receiver.recv()));
        drop(receiver);
        println!("{:?}", worker.join().unwrap());
    }
  stdout: |
    true
    (Ok(1), Ok(2))
    2

- name: timeouts-expire
  expect: run-pass
  source: |
    use std::sync::{Condvar, Mutex, mpsc};
    use std::time::Duration;
    fn main() {
        let (_sender, receiver) = mpsc::channel::<u8>();
        let (lock, signal, short) = (Mutex::new(()), Condvar::new(), Duration::from_millis(2));
        println!("{:?}", receiver.recv_timeout(short));
        println!("{:?}", signal.wait_timeout_while(lock.lock().unwrap(), short, |_| true).unwrap().1.timed_out());
    }
  stdout: |
    Err(Timeout)
    true

- name: threads-take-turns-on-a-condvar
  expect: run-pass
  source: |
    use std::sync::{Condvar, Mutex};
    use std::thread;
    fn main() {
        let (turn, changed) = (Mutex::new(0), Condvar::new());
        thread::scope(|scope| {
            for id in 0..3 {
                let (turn, changed) = (&turn, &changed);
                scope.spawn(move || {
                    for _ in 0..2 {
                        let mut now = changed.wait_while(turn.lock().unwrap(), |now| *now % 3 != id).unwrap();
                        println!("{id} at {now}");
                        *now += 1;
                        changed.notify_all();
                    }
                });
            }
        });
    }
  stdout: |
    0 at 0
    1 at 1
    2 at 2
    0 at 3
    1 at 4
    2 at 5

- name: a-barrier-has-one-leader-a-round
  expect: run-pass
  source: |
    use std::sync::{Barrier, Mutex};
    use std::thread;
    fn main() {
        let (barrier, leaders) = (Barrier::new(3), Mutex::new(0));
        thread::scope(|scope| {
            for _ in 0..3 {
                scope.spawn(|| {
                    for _ in 0..2 {
                        if barrier.wait().is_leader() {
                            *leaders.lock().unwrap() += 1;
                        }
                    }
                });
            }
        });
        println!("{:?}", leaders);
    }
  stdout: |
    Mutex { data: 2, poisoned: false, .. }

- name: once-runs-once
  expect: run-pass
  since: "1.70"
  source: |
    use std::sync::{Once, OnceLock};
    use std::thread;
    static START: Once = Once::new();
    static VALUE: OnceLock<u8> = OnceLock::new();
    fn main() {
        thread::scope(|scope| {
            for _ in 0..3 {
                scope.spawn(|| {
                    START.call_once(|| println!("start"));
                    VALUE.get_or_init(|| 4)
                });
            }
        });
        println!("{:?}", (START.is_completed(), VALUE.set(5), VALUE.get()));
    }
  stdout: |
    start
    (true, Err(5), Some(4))

- name: atomic-operations
  expect: run-pass
  source: |
    use std::sync::atomic::{AtomicBool, AtomicU8, Ordering::SeqCst};
    use std::thread;
    fn main() {
        let (number, flag) = (AtomicU8::new(250), AtomicBool::new(false));
        thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| number.fetch_add(2, SeqCst));
            }
        });
        println!("{:?}", number.compare_exchange(9, 0, SeqCst, SeqCst));
        println!("{:?}", number.fetch_max(7, SeqCst));
        println!("{:?}", number.fetch_update(SeqCst, SeqCst, |n| n.checked_mul(2)));
        println!("{:?}", flag.fetch_or(true, SeqCst));
        println!("{:?}", flag.swap(false, SeqCst));
        println!("{:?}", number);
    }
  stdout: |
    Err(2)
    2
    Ok(7)
    false
    true
    14

- name: thread-locals-are-separate-and-dropped
  expect: run-pass
  since: "1.73"
  source: |
    use std::cell::{Cell, RefCell};
    use std::thread;
    thread_local! { static COUNT: Cell<u8> = const { Cell::new(0) }; static HELD: RefCell<Vec<Loud>> = RefCell::new(Vec::new()); }
    fn main() {
        COUNT.set(5);
        thread::spawn(|| {
            COUNT.set(COUNT.get() + 1);
            HELD.with_borrow_mut(|held| held.push(Loud(COUNT.get())));
        })
        .join()
        .unwrap();
        println!("{:?}", (COUNT.get(), HELD.with(|held| held.borrow().len())));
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
    (5, 0)

- name: parking-keeps-a-token
  expect: run-pass
  source: |
    use std::sync::mpsc;
    use std::thread;
    fn main() {
        thread::current().unpark();
        thread::park();
        let (sender, receiver) = mpsc::channel();
        let worker = thread::spawn(move || {
            while receiver.try_recv().is_err() {
                thread::park()
            }
        });
        sender.send(()).unwrap();
        worker.thread().unpark();
        println!("{:?}", worker.thread().id() == thread::current().id());
        println!("{:?}", worker.join().is_ok());
    }
  stdout: |
    false
    true

- name: refused-ordering-panics-with-a-str
  expect: run-pass
  source: |
    use std::sync::atomic::{AtomicU8, Ordering};
    fn main() {
        let order = Ordering::Release;
        let payload = std::panic::catch_unwind(|| AtomicU8::new(0).load(order)).unwrap_err();
        println!("{:?}", payload.downcast_ref::<&str>());
    }
  stdout: |
    Some("there is no such thing as a release load")

- name: locks-have-no-destructor-of-their-own
  expect: run-pass
  source: |
    use std::sync::{Condvar, Mutex, Once, RwLock};
    const MADE: usize = {
        let _locks = (Mutex::new(1), RwLock::new(2), Condvar::new(), Once::new());
        4
    };
    fn main() {
        println!("{MADE} {}", std::mem::needs_drop::<Mutex<u8>>());
    }
  stdout: |
    4 false

- name: a-read-guard-is-covariant
  expect: check-pass
  source: |
    use std::sync::RwLockReadGuard;
    fn shorten<'a>(guard: RwLockReadGuard<'a, &'static str>) -> RwLockReadGuard<'a, &'a str> {
        guard
    }
    fn main() {}

- name: a-join-handle-is-not-unwind-safe
  expect: compile-fail
  source: |
    fn unwind_safe<T: std::panic::UnwindSafe>() {}
    fn main() {
        unwind_safe::<std::thread::JoinHandle<u8>>(); //~ ERROR E0277
    }
