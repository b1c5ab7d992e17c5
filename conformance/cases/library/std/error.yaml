- name: text-becomes-a-boxed-error
  expect: run-pass
  source: |
    use std::borrow::Cow;
    use std::error::Error;

    fn main() {
        let errors: [Box<dyn Error>; 3] = ["a".into(), String::from("b").into(), Cow::from("c").into()];
        for e in errors {
            println!("{e} {}", e.source().is_none());
        }
    }
  stdout: |
    a true
    b true
    c true

- name: boxed-errors-are-downcast
  expect: run-pass
  source: |
    use std::error::Error;
    use std::fmt;

    fn main() {
        let mut e: Box<dyn Error + Send + Sync> = "x".parse::<u8>().unwrap_err().into();
        println!(
            "{:?} {:?}",
            e.is::<fmt::Error>(),
            e.downcast_mut::<std::num::ParseIntError>().map(|e| e.kind().clone())
        );
        println!("{:?}", e.downcast::<fmt::Error>().unwrap_err().downcast::<std::num::ParseIntError>().is_ok());
    }
  stdout: |
    false Some(InvalidDigit)
    true

- name: pointers-forward-the-source
  expect: run-pass
  since: "1.70"
  source: |
    use std::error::Error;
    use std::fmt;
    use std::sync::Arc;

    #[derive(Debug)]
    struct Outer(fmt::Error);
    impl fmt::Display for Outer {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str("outer")
        }
    }
    impl Error for Outer {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            Some(&self.0)
        }
    }
    fn caused(e: impl Error) -> bool {
        e.source().is_some_and(|s| s.is::<fmt::Error>())
    }

    fn main() {
        println!(
            "{:?} {:?} {:?}",
            caused(&Outer(fmt::Error)),
            caused(Box::new(Outer(fmt::Error))),
            caused(Arc::new(Outer(fmt::Error)))
        );
    }
  stdout: |
    true true true

- name: the-librarys-failures-are-errors
  expect: check-pass
  source: |
    use std::convert::Infallible;
    use std::error::Error;
    use std::sync::{PoisonError, mpsc};

    fn error<E: Error + Send + Sync + 'static>() {}

    fn main() {
        error::<Infallible>();
        error::<std::array::TryFromSliceError>();
        error::<std::char::CharTryFromError>();
        error::<std::cell::BorrowMutError>();
        error::<mpsc::SendError<u8>>();
        error::<std::str::ParseBoolError>();
        error::<std::collections::TryReserveError>();
        error::<PoisonError<u8>>();
        error::<std::env::VarError>();
    }

- name: an-error-must-be-displayable
  expect: compile-fail
  source: |
    use std::error::Error;

    #[derive(Debug)]
    struct Mute;
    impl Error for Mute {} //~ ERROR E0277

    fn main() {}

- name: a-string-is-not-an-error
  expect: compile-fail
  source: |
    use std::error::Error;

    fn error<E: Error>() {}

    fn main() {
        error::<String>(); //~ ERROR E0277
    }

- name: error-that-holds-a-disabled-backtrace
  expect: run-pass
  since: "1.65"
  source: |
    use std::backtrace::Backtrace;
    #[derive(Debug)]
    struct Failure(Backtrace);
    fn main() {
        let failure = Failure(Backtrace::disabled());
        println!("{:?}, {}, {:?}", failure, failure.0, failure.0.status());
    }
  stdout: |
    Failure(<disabled>), disabled backtrace, Disabled
