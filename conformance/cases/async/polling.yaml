- name: body-waits-for-the-first-poll
  expect: run-pass
  edition: 2024
  spec: [items.fn.async.future]
  source: |
    async fn greet() -> u8 {
        println!("inside");
        4
    }
    fn main() {
        let future = greet();
        println!("made");
        println!("{}", block_on(future));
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
    made
    inside
    4

- name: await-suspends-and-resumes
  expect: run-pass
  edition: 2024
  spec: [expr.await.effects]
  source: |
    fn main() {
        let mut future = std::pin::pin!(async {
            println!("one");
            Pause(false).await;
            println!("two");
            3
        });
        println!("{:?}", poll(future.as_mut()));
        println!("{:?}", poll(future.as_mut()));
    }
    fn poll<F: Future>(future: std::pin::Pin<&mut F>) -> std::task::Poll<F::Output> {
        future.poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
    struct Pause(bool);
    impl Future for Pause {
        type Output = ();
        fn poll(mut self: std::pin::Pin<&mut Self>, _: &mut std::task::Context) -> std::task::Poll<()> {
            if std::mem::replace(&mut self.0, true) {
                std::task::Poll::Ready(())
            } else {
                std::task::Poll::Pending
            }
        }
    }
  stdout: |
    one
    Pending
    two
    Ready(3)

- name: borrow-of-a-local-survives-suspension
  expect: run-pass
  edition: 2024
  spec: [expr.await.effects, expr.block.async.future-result]
  source: |
    fn main() {
        let total = block_on(async {
            let mut sum = 0;
            let slot = &mut sum;
            for step in [1, 2, 3] {
                Pause(false).await;
                *slot += step;
            }
            sum
        });
        println!("{total}");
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
    struct Pause(bool);
    impl Future for Pause {
        type Output = ();
        fn poll(mut self: std::pin::Pin<&mut Self>, _: &mut std::task::Context) -> std::task::Poll<()> {
            if std::mem::replace(&mut self.0, true) {
                std::task::Poll::Ready(())
            } else {
                std::task::Poll::Pending
            }
        }
    }
  stdout: |
    6

- name: two-futures-interleave
  expect: run-pass
  edition: 2024
  spec: [expr.await.effects]
  source: |
    async fn count(name: char) {
        for turn in 0..2 {
            println!("{name}{turn}");
            Pause(false).await;
        }
    }
    fn main() {
        let (mut left, mut right) = (Box::pin(count('a')), Box::pin(count('b')));
        while poll(left.as_mut()).is_pending() & poll(right.as_mut()).is_pending() {}
    }
    fn poll<F: Future>(future: std::pin::Pin<&mut F>) -> std::task::Poll<F::Output> {
        future.poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
    struct Pause(bool);
    impl Future for Pause {
        type Output = ();
        fn poll(mut self: std::pin::Pin<&mut Self>, _: &mut std::task::Context) -> std::task::Poll<()> {
            if std::mem::replace(&mut self.0, true) {
                std::task::Poll::Ready(())
            } else {
                std::task::Poll::Pending
            }
        }
    }
  stdout: |
    a0
    b0
    a1
    b1

- name: await-calls-into-future
  expect: run-pass
  edition: 2024
  spec: [expr.await.construct, expr.await.effects]
  source: |
    struct Order(u8);
    impl IntoFuture for Order {
        type Output = u8;
        type IntoFuture = std::future::Ready<u8>;
        fn into_future(self) -> Self::IntoFuture {
            println!("converted");
            std::future::ready(self.0 * 2)
        }
    }
    fn main() {
        println!("{}", block_on(async { Order(21).await }));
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
    converted
    42

- name: each-poll-brings-its-own-context
  expect: run-pass
  edition: 2024
  spec: [expr.await.task]
  source: |
    use std::sync::Arc;
    use std::task::{Context, Poll, Wake, Waker};
    struct Named(char);
    impl Wake for Named {
        fn wake(self: Arc<Self>) {
            println!("woke {}", self.0);
        }
    }
    fn main() {
        let mut future = Box::pin(async {
            std::future::poll_fn(|context| {
                context.waker().wake_by_ref();
                Poll::<()>::Pending
            })
            .await
        });
        for name in ['a', 'b'] {
            let waker = Waker::from(Arc::new(Named(name)));
            let _ = future.as_mut().poll(&mut Context::from_waker(&waker));
        }
    }
  stdout: |
    woke a
    woke b

- name: return-and-try-end-the-block
  expect: run-pass
  edition: 2024
  spec: [expr.block.async.function.return-try]
  source: |
    fn main() {
        for input in [None, Some(0), Some(5)] {
            let result = block_on(async {
                let value: u8 = input?;
                if value == 0 {
                    return Some(99);
                }
                Some(value + 1)
            });
            println!("{result:?}");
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
    None
    Some(99)
    Some(6)

- name: recursion-through-a-box
  expect: run-pass
  edition: 2024
  spec: [items.fn.async.desugar-brief]
  source: |
    async fn factorial(n: u64) -> u64 {
        if n == 0 { 1 } else { n * Box::pin(factorial(n - 1)).await }
    }
    fn main() {
        println!("{}", block_on(factorial(6)));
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
    720

- name: futures-as-trait-objects
  expect: run-pass
  edition: 2024
  spec: [expr.block.async.future, expr.block.async.anonymous-type]
  source: |
    fn main() {
        let jobs: Vec<std::pin::Pin<Box<dyn Future<Output = u8>>>> =
            vec![Box::pin(async { 1 }), Box::pin(async { 1 + 1 })];
        for job in jobs {
            println!("{}", block_on(job));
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
    1
    2

- name: polling-a-finished-block-panics
  expect: run-fail
  edition: 2024
  spec: [expr.block.async.future]
  source: |
    fn main() {
        let mut future = Box::pin(async { 1 });
        println!("{:?}", poll(future.as_mut()));
        println!("{:?}", poll(future.as_mut()));
    }
    fn poll<F: Future>(future: std::pin::Pin<&mut F>) -> std::task::Poll<F::Output> {
        future.poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
  stdout: |
    Ready(1)

- name: async-closure-lends-its-captures
  expect: run-pass
  edition: 2024
  spec: [expr.closure.async.future, type.closure.async.traits.async-family]
  source: |
    async fn twice(mut action: impl AsyncFnMut(u8)) {
        action(1).await;
        action(2).await;
    }
    fn main() {
        let mut seen = Vec::new();
        block_on(twice(async |item| seen.push(item)));
        println!("{seen:?}");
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
    [1, 2]
