- name: names-and-ids
  expect: run-pass
  source: |
    use std::thread;

    fn main() {
        let parent = thread::current().id();
        let named =
            thread::Builder::new().name("helper".into()).spawn(move || thread::current().id() != parent).unwrap();
        println!("{:?}", named.thread().name());
        println!(
            "{:?} {:?}",
            named.join().unwrap(),
            thread::spawn(|| thread::current().name().is_none()).join().unwrap()
        );
    }
  stdout: |
    Some("helper")
    true true

- name: captures-are-dropped-before-join-returns
  expect: run-pass
  source: |
    use std::thread;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let held = Loud(1);
        let result = thread::spawn(move || {
            Loud(
                held.0 + {
                    let _moved = &held;
                    1
                },
            )
        })
        .join();
        println!("joined {}", result.is_ok());
    }
  stdout: |
    drop 1
    joined true
    drop 2

- name: a-scope-waits-for-threads-spawned-by-threads
  expect: run-pass
  source: |
    use std::sync::atomic::AtomicUsize;
    use std::sync::atomic::Ordering::SeqCst;
    use std::thread;

    fn main() {
        let count = AtomicUsize::new(0);
        thread::scope(|s| {
            s.spawn(|| {
                s.spawn(|| count.fetch_add(1, SeqCst));
                count.fetch_add(1, SeqCst)
            });
        });
        println!("{:?}", count.into_inner());
    }
  stdout: |
    2

- name: a-joined-panic-does-not-fail-the-scope
  expect: run-pass
  source: |
    use std::panic;
    use std::thread;

    fn main() {
        println!(
            "{:?}",
            thread::scope(|s| s.spawn(|| panic::panic_any(7u8)).join().unwrap_err().downcast::<u8>().ok())
        );
    }
  stdout: |
    Some(7)

- name: chunks-are-changed-in-parallel
  expect: run-pass
  source: |
    use std::thread;

    fn main() {
        let mut data = [1; 7];
        thread::scope(|s| {
            for (i, chunk) in data.chunks_mut(3).enumerate() {
                s.spawn(move || chunk.fill(i));
            }
        });
        println!("{:?}", data);
    }
  stdout: |
    [0, 0, 0, 1, 1, 1, 2]

- name: set-skips-a-thread-locals-initialiser
  expect: run-pass
  since: "1.73"
  source: |
    use std::cell::Cell;
    use std::thread;

    thread_local!(static LEVEL: Cell<u8> = { println!("initialising"); Cell::new(1) });

    fn main() {
        LEVEL.set(5);
        println!("{:?}", LEVEL.get());
        println!("{:?}", thread::spawn(|| LEVEL.replace(2)).join().unwrap());
    }
  stdout: |
    5
    initialising
    1

- name: a-result-must-be-send
  expect: compile-fail
  source: |
    use std::rc::Rc;
    use std::thread;

    fn main() {
        thread::spawn(|| Rc::new(1)); //~ ERROR E0277
    }

- name: scoped-threads-do-not-share-a-mutable-borrow
  expect: compile-fail
  source: |
    use std::thread;

    fn main() {
        let mut n = 0;
        thread::scope(|s| {
            s.spawn(|| n += 1);
            s.spawn(|| n += 1); //~ ERROR E0499
        });
    }
