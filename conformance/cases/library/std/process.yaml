- name: exit-runs-no-destructors
  expect: run-pass
  source: |
    use std::process;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let _held = Loud(1);
        println!("leaving");
        process::exit(0);
    }
  stdout: |
    leaving

- name: an-error-from-main-fails-after-dropping-locals
  expect: run-fail
  exit-code: 1
  source: |
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() -> Result<(), u8> {
        let _held = Loud(1);
        Err(3)
    }
  stdout: |
    drop 1

- name: termination-chooses-the-code
  expect: run-fail
  exit-code: 42
  source: |
    use std::process::{ExitCode, Termination};

    struct Answer;
    impl Termination for Answer {
        fn report(self) -> ExitCode {
            println!("reporting");
            ExitCode::from(42)
        }
    }

    fn main() -> Result<Answer, ()> {
        Ok(Answer)
    }
  stdout: |
    reporting

- name: exit-from-another-thread-ends-everything
  expect: run-fail
  exit-code: 3
  source: |
    use std::process;
    use std::thread;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let _held = Loud(1);
        println!("starting");
        let _ = thread::spawn(|| process::exit(3)).join();
        println!("unreachable");
    }
  stdout: |
    starting

- name: abort-is-not-caught
  expect: run-crash
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;
    use std::process;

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
        let _held = Loud(1);
        panics(|| process::abort());
    }

- name: the-only-argument-is-the-programs-name
  expect: run-pass
  source: |
    use std::env;

    fn main() {
        println!("{:?} {:?}", env::args().len(), env::args().nth(1));
    }
  stdout: |
    1 None
