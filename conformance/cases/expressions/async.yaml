- name: async-block-is-a-future-not-its-value
  expect: compile-fail
  edition: 2024
  spec: [expr.block.async.intro]
  source: |
    fn takes(_: impl Future<Output = u8>) {}
    fn main() {
        takes(async { 1 });
        let _value: u8 = async { 1 }; //~ ERROR E0308
    }

- name: move-comes-after-async
  expect: compile-fail
  spec: [expr.block.async.syntax]
  source: |
    fn main() {
        let _right = async move { 1 };
        let _wrong = move async { 1 }; //~ ERROR
    }

- name: async-names-a-struct-in-2015
  expect: run-pass
  edition: 2015
  spec: [expr.block.async.edition2018, expr.await.edition2018]
  source: |
    struct async {
        await: u8,
    }
    fn main() {
        let await = 4;
        let value = async { await };
        println!("{}", value.await);
    }
  stdout: |
    4

- name: async-before-bars-is-a-variable-in-2015
  expect: run-pass
  edition: 2015
  spec: [expr.closure.async.edition2018]
  source: |
    fn main() {
        let async = false;
        let either = async || true;
        println!("{}", either);
    }
  stdout: |
    true

- name: await-reaches-only-its-own-async-context
  expect: compile-fail
  spec: [expr.block.async.context, expr.await.allowed-positions]
  source: |
    async fn one() -> u8 {
        1
    }
    fn main() {
        let _ = async {
            one().await;
            let _plain = || one().await; //~ ERROR E0728
            let _nested = || async { one().await };
        };
    }

- name: return-leaves-only-the-async-block
  expect: run-pass
  edition: 2024
  spec: [expr.block.async.function.intro, expr.block.async.function.return-try]
  source: |
    use std::task::{Context, Waker};
    fn outer() -> &'static str {
        let future = std::pin::pin!(async { return 7u8 });
        println!("{:?}", future.poll(&mut Context::from_waker(Waker::noop())));
        "outer went on"
    }
    fn main() {
        println!("{}", outer());
    }
  stdout: |
    Ready(7)
    outer went on

- name: await-is-a-postfix-operator
  expect: run-pass
  edition: 2024
  spec: [expr.await.syntax]
  source: |
    use std::task::{Context, Waker};
    async fn nested() -> Option<impl Future<Output = (i8, i8)>> {
        Some(async { (1, 2) })
    }
    fn main() {
        let future = std::pin::pin!(async { Some(-nested().await?.await.1) });
        println!("{:?}", future.poll(&mut Context::from_waker(Waker::noop())));
    }
  stdout: |
    Ready(Some(-2))

- name: await-is-not-a-prefix
  expect: compile-fail
  edition: 2024
  spec: [expr.await.syntax]
  source: |
    async fn wait(other: impl Future<Output = ()>) {
        await other; //~ ERROR
    }
    fn main() {}

- name: await-converts-once-and-polls-until-ready
  expect: run-pass
  edition: 2024
  spec: [expr.await.effects]
  source: |
    use std::pin::{Pin, pin};
    use std::task::{Context, Poll, Waker};
    struct Request;
    struct Countdown(u8);
    impl IntoFuture for Request {
        type Output = ();
        type IntoFuture = Countdown;
        fn into_future(self) -> Countdown {
            println!("converted");
            Countdown(2)
        }
    }
    impl Future for Countdown {
        type Output = ();
        fn poll(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<()> {
            self.0 -= 1;
            if self.0 == 0 { Poll::Ready(()) } else { Poll::Pending }
        }
    }
    fn main() {
        let mut future = pin!(async { Request.await });
        for _ in 0..2 {
            println!("{:?}", future.as_mut().poll(&mut Context::from_waker(Waker::noop())));
        }
    }
  stdout: |
    converted
    Pending
    Ready(())

- name: calling-an-async-closure-does-no-work
  expect: run-pass
  edition: 2024
  spec: [expr.closure.async.future, expr.closure.async.intro]
  source: |
    use std::task::{Context, Waker};
    fn main() {
        let double = async |value: u8| {
            println!("working on {}", value);
            async { value * 2 }.await
        };
        drop(double(1));
        let future = std::pin::pin!(double(2));
        println!("called twice");
        println!("{:?}", future.poll(&mut Context::from_waker(Waker::noop())));
    }
  stdout: |
    called twice
    working on 2
    Ready(4)
