- name: for-head-temporaries-outlast-the-loop
  expect: run-pass
  spec: [expr.loop.for.desugar]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) { println!("drop {}", self.0); }
    }
    impl Noisy {
        fn twice(&self) -> std::ops::Range<u8> { 0..2 }
    }
    fn main() {
        for round in Noisy("head").twice() {
            let _inner = Noisy("body");
            println!("round {round}");
        }
        println!("after");
    }
  stdout: |
    round 0
    drop body
    round 1
    drop body
    drop head
    after

- name: for-ignores-local-names
  expect: run-pass
  since: "1.72"
  spec: [expr.loop.for.lang-items]
  source: |
    enum Option { Some, None }
    trait IntoIterator {}
    trait Iterator {}
    use Option::*;
    fn main() {
        let iter = 5;
        for step in 0..1 {
            println!("{step} {iter}");
        }
    }
  stdout: |
    0 5

- name: while-let-temporaries-last-one-round
  expect: run-pass
  spec: [expr.loop.while.let.desugar]
  source: |
    struct Noisy(u8);
    impl Drop for Noisy {
        fn drop(&mut self) { println!("drop {}", self.0); }
    }
    fn main() {
        let mut round = 0;
        while let 0 = Noisy(round).0 {
            println!("body");
            round += 1;
        }
    }
  stdout: |
    body
    drop 0
    drop 1

- name: destructuring-assigns-left-to-right
  expect: run-pass
  spec: [expr.assign.destructure.assignee, expr.assign.destructure.repeat-ident, expr.assign.destructure.discard-value]
  source: |
    struct Point { x: u8, y: u8 }
    struct Wrap(u8, u8);
    fn main() {
        let (mut a, mut b);
        (a, a, _) = (1, 2, 3);
        [.., b] = [4, 5];
        println!("{a} {b}");
        Point { y: a, .. } = Point { x: 6, y: 7 };
        Wrap(b, ..) = Wrap(8, 9);
        println!("{a} {b}");
    }
  stdout: |
    2 5
    7 8

- name: assignee-has-no-base
  expect: compile-fail
  spec: [expr.assign.destructure.assignee]
  source: |
    struct Point { x: u8, y: u8 }
    fn main() {
        let (x, other);
        other = Point { x: 1, y: 2 };
        Point { x, ..other } = Point { x: 3, y: 4 }; //~ ERROR
    }

- name: underscore-is-no-value
  expect: compile-fail
  spec: [expr.placeholder.intro]
  source: |
    fn main() {
        let value: u8 = _; //~ ERROR
    }

- name: async-function-keeps-its-parameters
  expect: run-pass
  edition: 2024
  spec: [items.fn.async.param-capture, items.fn.async.future]
  source: |
    use std::task::{Context, Waker};
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) { println!("drop {}", self.0); }
    }
    async fn take(_named: Noisy, _: Noisy, (_left, _): (Noisy, Noisy)) {
        println!("body");
    }
    fn main() {
        let future = take(Noisy("named"), Noisy("ignored"), (Noisy("left"), Noisy("right")));
        println!("made");
        let _ = std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()));
    }
  stdout: |
    made
    body
    drop left
    drop right
    drop ignored
    drop named

- name: await-inside-a-plain-closure
  expect: compile-fail
  spec: [expr.await.allowed-positions]
  source: |
    async fn outer() {
        let _ = || async {}.await; //~ ERROR E0728
    }
    fn main() {}

- name: return-in-a-constant
  expect: compile-fail
  spec: [expr.return.behavior]
  source: |
    const EARLY: u8 = return 1; //~ ERROR E0572
    fn main() {}
