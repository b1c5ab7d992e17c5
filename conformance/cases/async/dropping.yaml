- name: unpolled-future-drops-its-arguments
  expect: run-pass
  spec: [items.fn.async.param-capture]
  source: |
    async fn hold(_first: Loud, _: Loud) {
        println!("never");
    }
    fn main() {
        let future = hold(Loud(1), Loud(2));
        println!("made");
        drop(future);
        println!("end");
    }
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    made
    drop 1
    drop 2
    end

- name: arguments-drop-when-the-body-ends
  expect: run-pass
  edition: 2024
  spec: [items.fn.async.param-capture]
  source: |
    async fn hold(_first: Loud, _: Loud) {
        let _local = Loud(3);
    }
    fn main() {
        let mut future = Box::pin(hold(Loud(1), Loud(2)));
        println!("{:?}", poll(future.as_mut()));
    }
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn poll<F: Future>(future: std::pin::Pin<&mut F>) -> std::task::Poll<F::Output> {
        future.poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
  stdout: |
    drop 3
    drop 2
    drop 1
    Ready(())

- name: suspended-future-drops-what-is-in-scope
  expect: run-pass
  edition: 2024
  spec: [destructors.intro, expr.await.effects]
  source: |
    fn main() {
        let mut future = Box::pin(async {
            let _outer = Loud(1);
            let moved = Loud(2);
            drop(moved);
            let _inner = Loud(3);
            std::future::pending::<()>().await;
            let _later = Loud(4);
        });
        let _ = poll(future.as_mut());
        println!("suspended");
    }
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn poll<F: Future>(future: std::pin::Pin<&mut F>) -> std::task::Poll<F::Output> {
        future.poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
  stdout: |
    drop 2
    suspended
    drop 3
    drop 1

- name: nested-futures-drop-from-the-inside
  expect: run-pass
  edition: 2024
  spec: [destructors.intro, expr.await.effects]
  source: |
    async fn inner() {
        let _held = Loud(2);
        std::future::pending::<()>().await
    }
    async fn outer() {
        let _held = Loud(1);
        inner().await
    }
    fn main() {
        let mut future = Box::pin(outer());
        let _ = poll(future.as_mut());
        println!("suspended");
    }
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn poll<F: Future>(future: std::pin::Pin<&mut F>) -> std::task::Poll<F::Output> {
        future.poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
  stdout: |
    suspended
    drop 2
    drop 1

- name: move-block-owns-its-captures
  expect: run-pass
  spec: [expr.block.async.capture]
  source: |
    fn main() {
        let (lent, given) = (Loud(1), Loud(2));
        drop(async {
            let _seen = &lent;
        });
        drop(async move {
            let _seen = &given;
        });
        println!("end");
    }
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    drop 2
    end
    drop 1

- name: panic-in-a-poll-drops-the-locals
  expect: run-pass
  edition: 2024
  spec: [panic.unwind.destruction]
  source: |
    use std::panic::{AssertUnwindSafe, catch_unwind};
    fn main() {
        let mut future = Box::pin(async {
            let _held = Loud(1);
            if true {
                panic!()
            }
        });
        println!("{}", catch_unwind(AssertUnwindSafe(|| poll(future.as_mut()))).is_err());
        drop(future);
        println!("end");
    }
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn poll<F: Future>(future: std::pin::Pin<&mut F>) -> std::task::Poll<F::Output> {
        future.poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
  stdout: |
    drop 1
    true
    end

- name: async-closure-called-once-lives-in-its-future
  expect: run-pass
  edition: 2024
  spec: [type.closure.async.traits.async-family]
  source: |
    async fn once(action: impl AsyncFnOnce()) {
        let future = action();
        println!("called");
        future.await;
        println!("awaited");
    }
    fn main() {
        let held = Loud(1);
        block_on(once(async move || {
            let seen = &held;
            println!("using {}", seen.0)
        }));
    }
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn block_on<F: Future>(future: F) -> F::Output {
        let mut future = std::pin::pin!(future);
        let mut context = std::task::Context::from_waker(std::task::Waker::noop());
        loop {
            if let std::task::Poll::Ready(value) = future.as_mut().poll(&mut context) {
                return value;
            }
        }
    }
  stdout: |
    called
    using 1
    drop 1
    awaited
