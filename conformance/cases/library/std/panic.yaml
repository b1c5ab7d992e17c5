- name: resume-unwind-skips-the-hook
  expect: run-pass
  since: "1.91"
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn main() {
        panic::set_hook(Box::new(|info| println!("hook {:?}", info.payload_as_str())));
        let first = panic::catch_unwind(|| panic!("once")).unwrap_err();
        let again = panic::catch_unwind(AssertUnwindSafe(|| panic::resume_unwind(first))).unwrap_err();
        let _ = panic::take_hook();
        println!("{:?}", again.downcast_ref::<&str>());
    }
  stdout: |
    hook Some("once")
    Some("once")

- name: the-hook-runs-before-destructors
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;
    use std::thread;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        panic::set_hook(Box::new(|_| println!("hook {}", thread::panicking())));
        panics(|| {
            let _held = Loud(1);
            panic!()
        });
        let _ = panic::take_hook();
        println!("{:?}", thread::panicking());
    }
  stdout: |
    hook true
    drop 1
    false

- name: a-destructor-may-catch-its-own-panic
  expect: run-pass
  since: "1.71"
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;
    use std::thread;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }
    struct Careful;
    impl Drop for Careful {
        fn drop(&mut self) {
            println!("{:?} {:?}", thread::panicking(), panics(|| panic!("inner")));
        }
    }

    fn main() {
        println!(
            "{:?}",
            panics(|| {
                let _guard = Careful;
                panic!("outer")
            })
        );
    }
  stdout: |
    true true
    true

- name: a-panic-inside-the-hook-aborts
  expect: run-crash
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        panic::set_hook(Box::new(|_| panic!("again")));
        panics(|| panic!());
    }

- name: a-payload-is-dropped-by-whoever-catches-it
  expect: run-pass
  source: |
    use std::panic;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let caught = panic::catch_unwind(|| panic::panic_any(Loud(1)));
        println!("caught");
        drop(caught);
        println!("end");
    }
  stdout: |
    caught
    drop 1
    end

- name: a-mutable-reference-is-not-unwind-safe
  expect: compile-fail
  source: |
    use std::panic;

    fn main() {
        let mut n = 0;
        let _ = panic::catch_unwind(|| n += 1); //~ ERROR E0277
    }

- name: overloaded-index-panics-at-its-brackets
  expect: run-pass
  since: "1.64"
  source: |
    fn main() {
        std::panic::set_hook(Box::new(|info| println!("{}", info.location().unwrap().column())));
        let (growable, fixed) = (vec![1], [1]);
        let _ = std::panic::catch_unwind(|| growable[growable.len()]);
        let _ = std::panic::catch_unwind(|| fixed[growable.len()]);
    }
  stdout: |
    49
    41

- name: assertion-quotes-a-short-block-on-one-line
  expect: run-pass
  source: |
    fn main() {
        let failure = std::panic::catch_unwind(|| assert!([1].iter().all(|n| {*n>1}))).unwrap_err();
        println!("{:?}", failure.downcast_ref::<&str>());
    }
  stdout: |
    Some("assertion failed: [1].iter().all(|n| { *n > 1 })")
