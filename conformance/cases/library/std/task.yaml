- name: poll-maps-inside-results
  expect: run-pass
  source: |
    use std::task::Poll;

    fn main() {
        let p: Poll<Result<u8, u8>> = Poll::Ready(Err(1));
        println!(
            "{:?} {:?} {:?} {:?}",
            p.map_ok(|n| n + 1),
            p.map_err(|n| n + 1),
            Poll::<u8>::Pending.map(|n| n + 1),
            Poll::from(1) < Poll::Pending
        );
    }
  stdout: |
    Ready(Err(1)) Ready(Err(2)) Pending true

- name: ready-and-question-mark-return-early
  expect: run-pass
  since: "1.64"
  source: |
    use std::task::{Poll, ready};

    fn step(p: Poll<Result<u8, char>>) -> Poll<Result<u8, u32>> {
        Poll::Ready(Ok(ready!(p?) + 1))
    }

    fn main() {
        println!("{:?} {:?} {:?}", step(Poll::Pending), step(Poll::Ready(Ok(1))), step(Poll::Ready(Err('a'))));
    }
  stdout: |
    Pending Ready(Ok(2)) Ready(Err(97))

- name: a-raw-waker-goes-through-its-table
  expect: run-pass
  source: |
    use std::ptr;
    use std::task::{RawWaker, RawWakerVTable, Waker};

    static TABLE: RawWakerVTable = RawWakerVTable::new(
        |p| {
            println!("clone");
            RawWaker::new(p, &TABLE)
        },
        |_| println!("wake"),
        |_| println!("wake by ref"),
        |_| println!("drop"),
    );

    fn main() {
        let waker = unsafe { Waker::from_raw(RawWaker::new(ptr::null(), &TABLE)) };
        waker.wake_by_ref();
        waker.clone().wake();
        println!("end");
    }
  stdout: |
    wake by ref
    clone
    wake
    end
    drop

- name: wake-by-ref-defaults-to-a-clone
  expect: run-pass
  source: |
    use std::sync::Arc;
    use std::task::{Wake, Waker};

    struct Task;
    impl Wake for Task {
        fn wake(self: Arc<Self>) {
            println!("{}", Arc::strong_count(&self));
        }
    }

    fn main() {
        let waker = Waker::from(Arc::new(Task));
        waker.wake_by_ref();
        waker.wake();
    }
  stdout: |
    2
    1

- name: a-raw-waker-is-not-send
  expect: compile-fail
  source: |
    use std::task::{RawWaker, Waker};

    fn send<T: Send>() {}

    fn main() {
        send::<Waker>();
        send::<RawWaker>(); //~ ERROR E0277
    }
