- name: compound-assignment-does-not-fall-back-on-add
  expect: compile-fail
  source: |
    use std::ops::Add;

    struct Metres(u8);
    impl Add for Metres {
        type Output = Metres;
        fn add(self, other: Self) -> Self {
            Metres(self.0 + other.0)
        }
    }

    fn main() {
        let mut length = Metres(1);
        length += Metres(2); //~ ERROR E0368
    }

- name: shifts-take-any-integer-type
  expect: run-pass
  source: |
    use std::ops::Shl;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        let mut n = 1u64;
        n <<= 40u8;
        n >>= &2i128;
        println!("{:?} {:?} {:?} {:?}", n, &3i8 << &2usize, (-64i16) >> 3u64, Shl::shl(1u8, 7i32));
        println!("{:?} {:?}", panics(|| Shl::shl(1u8, 8i32)), panics(|| Shl::shl(1u8, -1i32)));
    }
  stdout: |
    274877906944 12 -8 128
    true true

- name: operator-methods-check-overflow
  expect: run-pass
  source: |
    use std::ops::{Add, Neg, Not, Sub};
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            panics(|| 255u8.add(1)),
            panics(|| i8::MIN.neg()),
            panics(|| (&0u8).sub(&1)),
            (&true).not()
        );
    }
  stdout: |
    true true true false

- name: index-methods-called-by-name
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    use std::ops::{Index, IndexMut};

    fn main() {
        let mut v = vec![1, 2, 3];
        *v.index_mut(1) = 9;
        v.index_mut(..2).reverse();
        println!("{:?} {:?} {:?}", v.index(..), "hello".index(1..=2), BTreeMap::from([(1, 'a')]).index(&1));
    }
  stdout: |
    [9, 1, 3] "el" 'a'

- name: control-flow-converts-to-options
  expect: run-pass
  since: "1.83"
  source: |
    use std::ops::ControlFlow;

    fn main() {
        let stop: ControlFlow<u8, char> = ControlFlow::Break(3);
        let go: ControlFlow<u8, char> = ControlFlow::Continue('c');
        println!(
            "{:?} {:?} {:?} {:?}",
            stop.map_break(|n| n * 2).break_value(),
            go.map_continue(u32::from).continue_value(),
            go.break_value(),
            stop.is_continue()
        );
    }
  stdout: |
    Some(6) Some(99) None false

- name: references-to-closures-are-closures
  expect: run-pass
  source: |
    fn twice(mut f: impl FnMut() -> u8) -> u8 {
        f() + f()
    }

    fn main() {
        let mut n = 0;
        let mut count = || {
            n += 1;
            n
        };
        let constant: &dyn Fn() -> u8 = &|| 4;
        println!("{:?} {:?} {:?}", twice(&mut count), twice(Box::new(&mut count)), twice(&&constant));
    }
  stdout: |
    3 7 8

- name: a-boxed-async-closure-is-one
  expect: run-pass
  since: "1.85"
  source: |
    use std::future::Future;
    use std::pin::{Pin, pin};
    use std::task::{Context, Poll, Waker};

    fn poll_once<F: Future + ?Sized>(future: Pin<&mut F>) -> Poll<F::Output> {
        future.poll(&mut Context::from_waker(Waker::noop()))
    }
    async fn twice(mut f: impl AsyncFnMut() -> u8) -> u8 {
        f().await + f().await
    }

    fn main() {
        let mut n = 0;
        println!(
            "{:?}",
            poll_once(pin!(twice(Box::new(async || {
                n += 1;
                n
            }))))
        );
    }
  stdout: |
    Ready(3)

- name: integers-and-floats-do-not-mix
  expect: compile-fail
  source: |
    fn main() {
        let _ = 2.0f64 * 3i32; //~ ERROR E0277
    }
