- name: try-lock-fails-while-held
  expect: run-pass
  source: |
    use std::sync::{Mutex, TryLockError};

    fn main() {
        let lock = Mutex::new(1);
        let guard = lock.lock().unwrap();
        println!("{:?}", matches!(lock.try_lock(), Err(TryLockError::WouldBlock)));
        drop(guard);
        println!("{:?}", lock.try_lock().is_ok());
    }
  stdout: |
    true
    true

- name: poison-can-be-cleared
  expect: run-pass
  since: "1.77"
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;
    use std::sync::{Mutex, PoisonError};

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let lock = Mutex::new(1);
        panics(|| {
            let mut n = lock.lock().unwrap();
            *n = 2;
            panic!()
        });
        println!("{:?} {:?}", *lock.lock().unwrap_or_else(PoisonError::into_inner), lock.is_poisoned());
        lock.clear_poison();
        println!("{:?}", lock.into_inner().ok());
    }
  stdout: |
    2 true
    Some(2)

- name: a-reader-does-not-poison
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;
    use std::sync::RwLock;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let lock = RwLock::new(1);
        panics(|| {
            let _guard = lock.read();
            panic!()
        });
        println!("{:?}", lock.is_poisoned());
        panics(|| {
            let _guard = lock.write();
            panic!()
        });
        println!("{:?}", lock.read().is_err());
    }
  stdout: |
    false
    true

- name: a-writer-downgrades-to-a-reader
  expect: run-pass
  since: "1.92"
  source: |
    use std::sync::RwLock;

    fn main() {
        let lock = RwLock::new(1);
        let mut writer = lock.write().unwrap();
        *writer = 2;
        let reader = std::sync::RwLockWriteGuard::downgrade(writer);
        println!("{:?} {:?} {:?}", *reader, lock.try_read().is_ok(), lock.try_write().is_ok());
    }
  stdout: |
    2 true false

- name: a-poisoned-once-can-be-forced
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;
    use std::sync::Once;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let once = Once::new();
        panics(|| once.call_once(|| panic!()));
        println!("{:?}", panics(|| once.call_once(|| ())));
        once.call_once_force(|state| println!("{}", state.is_poisoned()));
        println!("{:?}", once.is_completed());
    }
  stdout: |
    true
    true
    true

- name: racing-threads-initialise-a-lazy-lock-once
  expect: run-pass
  since: "1.80"
  source: |
    use std::sync::LazyLock;
    use std::thread;

    static TABLE: LazyLock<Vec<u8>> = LazyLock::new(|| {
        println!("building");
        thread::yield_now();
        vec![1, 2]
    });

    fn main() {
        println!("{:?}", [(); 3].map(|()| thread::spawn(|| TABLE.len())).map(|h| h.join().unwrap()));
    }
  stdout: |
    building
    [2, 2, 2]

- name: notify-all-releases-every-waiter
  expect: run-pass
  source: |
    use std::sync::{Condvar, Mutex};
    use std::thread;

    fn main() {
        let (open, changed) = (Mutex::new(false), Condvar::new());
        thread::scope(|s| {
            let waiters =
                [(); 3].map(|()| s.spawn(|| *changed.wait_while(open.lock().unwrap(), |open| !*open).unwrap()));
            *open.lock().unwrap() = true;
            changed.notify_all();
            println!("{:?}", waiters.map(|w| w.join().unwrap()));
        });
    }
  stdout: |
    [true, true, true]

- name: a-mutex-holds-unsized-contents
  expect: run-pass
  source: |
    use std::sync::{Arc, Mutex};

    fn main() {
        let shared: Arc<Mutex<dyn FnMut() -> u8>> = {
            let mut n = 0;
            Arc::new(Mutex::new(move || {
                n += 1;
                n
            }))
        };
        shared.lock().unwrap()();
        println!("{:?}", shared.lock().unwrap()());
    }
  stdout: |
    2

- name: a-once-cell-is-no-static
  expect: compile-fail
  since: "1.70"
  source: |
    use std::cell::OnceCell;

    static CELL: OnceCell<u8> = OnceCell::new(); //~ ERROR E0277

    fn main() {}
