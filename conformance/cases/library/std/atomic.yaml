- name: arithmetic-wraps
  expect: run-pass
  source: |
    use std::sync::atomic::AtomicI8;
    use std::sync::atomic::Ordering::Relaxed;

    fn main() {
        let n = AtomicI8::new(127);
        println!("{:?} {:?} {:?} {:?}", n.fetch_add(1, Relaxed), n.fetch_max(-5, Relaxed), n.fetch_nand(3, Relaxed), n);
    }
  stdout: |
    127 -128 -5 -4

- name: fetch-update-may-decline
  expect: run-pass
  source: |
    use std::sync::atomic::AtomicU32;
    use std::sync::atomic::Ordering::SeqCst;

    fn main() {
        let n = AtomicU32::new(1);
        let down = || n.fetch_update(SeqCst, SeqCst, |n| n.checked_sub(1));
        println!("{:?} {:?}", down(), down());
    }
  stdout: |
    Ok(1) Err(0)

- name: senseless-orderings-panic
  expect: run-pass
  since: "1.66"
  source: |
    use std::hint;
    use std::panic;
    use std::panic::AssertUnwindSafe;
    use std::sync::atomic::AtomicBool;
    use std::sync::atomic::Ordering::{Acquire, Release};

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let flag = AtomicBool::new(false);
        let (release, acquire) = hint::black_box((Release, Acquire));
        println!(
            "{:?} {:?} {:?}",
            panics(|| flag.load(release)),
            panics(|| flag.store(true, acquire)),
            panics(|| flag.compare_exchange(false, true, acquire, release))
        );
    }
  stdout: |
    true true true

- name: one-thread-wins-the-exchange
  expect: run-pass
  source: |
    use std::sync::atomic::AtomicBool;
    use std::sync::atomic::Ordering::SeqCst;
    use std::thread;

    fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut all = Vec::from_iter(items);
        all.sort();
        all
    }

    fn main() {
        let taken = AtomicBool::new(false);
        let wins = thread::scope(|s| {
            [(); 4]
                .map(|()| s.spawn(|| taken.compare_exchange(false, true, SeqCst, SeqCst).is_ok()))
                .map(|h| h.join().unwrap())
        });
        println!("{:?}", sorted(wins));
    }
  stdout: |
    [false, false, false, true]

- name: a-release-store-publishes-earlier-writes
  expect: run-pass
  source: |
    use std::sync::atomic::AtomicBool;
    use std::sync::atomic::Ordering::{Acquire, Release};
    use std::thread;

    static mut DATA: u8 = 0;
    static DONE: AtomicBool = AtomicBool::new(false);

    fn main() {
        thread::spawn(|| {
            unsafe { DATA = 9 };
            DONE.store(true, Release);
        });
        while !DONE.load(Acquire) {
            thread::yield_now();
        }
        println!("{:?}", unsafe { DATA });
    }
  stdout: |
    9
