- name: ready-and-pending
  expect: run-pass
  since: "1.85"
  source: |
    use std::future;
    use std::future::Future;
    use std::pin::{Pin, pin};
    use std::task::{Context, Poll, Waker};

    fn poll_once<F: Future + ?Sized>(future: Pin<&mut F>) -> Poll<F::Output> {
        future.poll(&mut Context::from_waker(Waker::noop()))
    }

    fn main() {
        println!(
            "{:?} {:?} {:?}",
            poll_once(pin!(future::ready(1))),
            poll_once(pin!(future::pending::<u8>())),
            future::ready(2).into_inner()
        );
    }
  stdout: |
    Ready(1) Pending 2

- name: ready-panics-when-polled-again
  expect: run-pass
  since: "1.85"
  source: |
    use std::future;
    use std::future::Future;
    use std::panic;
    use std::panic::AssertUnwindSafe;
    use std::pin::{Pin, pin};
    use std::task::{Context, Poll, Waker};

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }
    fn poll_once<F: Future + ?Sized>(future: Pin<&mut F>) -> Poll<F::Output> {
        future.poll(&mut Context::from_waker(Waker::noop()))
    }

    fn main() {
        let mut once = pin!(future::ready(1));
        println!("{:?} {:?}", poll_once(once.as_mut()), panics(|| poll_once(once.as_mut())));
    }
  stdout: |
    Ready(1) true

- name: poll-fn-runs-once-a-poll
  expect: run-pass
  since: "1.85"
  source: |
    use std::future;
    use std::future::Future;
    use std::pin::{Pin, pin};
    use std::task::{Context, Poll, Waker};

    fn poll_once<F: Future + ?Sized>(future: Pin<&mut F>) -> Poll<F::Output> {
        future.poll(&mut Context::from_waker(Waker::noop()))
    }

    fn main() {
        let mut left = 2;
        let mut f = pin!(future::poll_fn(|_| {
            left -= 1;
            if left < 0 { Poll::Ready("done") } else { Poll::Pending }
        }));
        for _ in 0..3 {
            println!("{:?}", poll_once(f.as_mut()));
        }
    }
  stdout: |
    Pending
    Pending
    Ready("done")

- name: await-calls-into-future
  expect: run-pass
  since: "1.85"
  source: |
    use std::future;
    use std::future::{Future, IntoFuture};
    use std::pin::{Pin, pin};
    use std::task::{Context, Poll, Waker};

    fn poll_once<F: Future + ?Sized>(future: Pin<&mut F>) -> Poll<F::Output> {
        future.poll(&mut Context::from_waker(Waker::noop()))
    }
    struct Order(u8);
    impl IntoFuture for Order {
        type Output = u8;
        type IntoFuture = future::Ready<u8>;
        fn into_future(self) -> Self::IntoFuture {
            println!("converted");
            future::ready(self.0)
        }
    }

    fn main() {
        let f = pin!(async { Order(2).await + (&mut future::ready(3)).await + Box::pin(async { 4 }).await });
        println!("made");
        println!("{:?}", poll_once(f));
    }
  stdout: |
    made
    converted
    Ready(9)

- name: a-box-of-an-async-block-is-no-future
  expect: compile-fail
  source: |
    use std::future::Future;

    fn spawn(_: impl Future) {}

    fn main() {
        spawn(Box::new(async {})); //~ ERROR E0277
    }
