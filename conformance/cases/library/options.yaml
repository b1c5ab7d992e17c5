- name: option-combinators
  expect: run-pass
  since: "1.82"
  source: |
    fn main() {
        for o in [Some(4), None] {
            println!("{:?}", o.map_or(0, |n| n * 2));
            println!("{:?}", o.filter(|n| *n > 5));
            println!("{:?}", o.and_then(|n: i32| n.checked_sub(1)));
            println!("{:?}", o.or(Some(9)));
            println!("{:?}", o.xor(Some(1)));
            println!("{:?}", o.zip(Some('a')));
            println!("{:?}", o.ok_or("none"));
            println!("{:?}", o.is_none_or(|n| n < 0));
        }
    }
  stdout: |
    8
    None
    Some(3)
    Some(4)
    None
    Some((4, 'a'))
    Ok(4)
    false
    0
    None
    None
    Some(9)
    Some(1)
    None
    Err("none")
    true

- name: option-in-place
  expect: run-pass
  since: "1.80"
  source: |
    fn main() {
        let mut slot = None;
        *slot.get_or_insert(1) += 1;
        *slot.get_or_insert_with(|| 50) += 1;
        println!("{:?}", slot.take_if(|n| *n > 5));
        println!("{:?}", slot.replace(7));
        println!("{:?}", slot.take());
        println!("{:?}", slot.insert(2));
        println!("{:?}", slot.as_slice());
    }
  stdout: |
    None
    Some(3)
    Some(7)
    2
    [2]

- name: option-borrowing
  expect: run-pass
  since: "1.66"
  source: |
    fn main() {
        let mut name = Some(String::from("ab"));
        if let Some(text) = name.as_deref_mut() {
            text.make_ascii_uppercase()
        }
        println!("{:?}", name.as_deref());
        println!("{:?}", name.as_ref().map(String::len));
        println!("{:?}", name.iter().len());
        println!("{:?}", Some(&1).copied());
        println!("{:?}", Some(Some(1)).flatten());
        println!("{:?}", Some((1, 'a')).unzip());
    }
  stdout: |
    Some("AB")
    Some(2)
    1
    Some(1)
    Some(1)
    (Some(1), Some('a'))

- name: unused-defaults-are-dropped
  expect: run-pass
  source: |
    fn main() {
        let kept = Some(Loud(1)).unwrap_or(Loud(2));
        let _ = Some(Loud(3)).and(Some(Loud(4)));
        let _ = Some(Loud(5)).filter(|_| false);
        let _ = false.then_some(Loud(6));
        println!("{:?}", kept);
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    drop 2
    drop 3
    drop 4
    drop 5
    drop 6
    Loud(1)
    drop 1

- name: result-combinators
  expect: run-pass
  source: |
    fn main() {
        for r in [Ok(2), Err("bad")] {
            println!("{:?}", r.map(|n| n + 1));
            println!("{:?}", r.map_err(str::len));
            println!("{:?}", r.and(Ok::<_, &str>('x')));
            println!("{:?}", r.or_else(|e| Err::<i32, _>(e.len())));
            println!("{:?}", r.unwrap_or_default());
            println!("{:?}", r.ok());
            println!("{:?}", r.err());
            println!("{:?}", r.iter().count());
            println!("{:?}", r.map(Some).transpose());
        }
    }
  stdout: |
    Ok(3)
    Ok(2)
    Ok('x')
    Ok(2)
    2
    Some(2)
    None
    1
    Some(Ok(2))
    Err("bad")
    Err(3)
    Err("bad")
    Err(3)
    0
    None
    Some("bad")
    0
    Some(Err("bad"))

- name: unwrapping-panics
  expect: run-pass
  source: |
    fn main() {
        println!("{}", message_of(|| None::<u8>.unwrap()));
        println!("{}", message_of(|| None::<u8>.expect("why")));
        println!("{}", message_of(|| Err::<u8, _>("e").unwrap()));
        println!("{}", message_of(|| Err::<u8, _>(3).expect("why")));
        println!("{}", message_of(|| Ok::<_, u8>('a').unwrap_err()));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    called `Option::unwrap()` on a `None` value
    why
    called `Result::unwrap()` on an `Err` value: "e"
    why: 3
    called `Result::unwrap_err()` on an `Ok` value: 'a'

- name: collecting-stops-at-the-first-failure
  expect: run-pass
  source: |
    fn main() {
        let parse = |text: &str| {
            println!("parse {text}");
            text.parse::<u8>().ok()
        };
        println!("{:?}", ["1", "x", "3"].into_iter().map(parse).collect::<Option<Vec<_>>>());
        println!("{:?}", [Ok(1), Ok(2), Err('e')].into_iter().sum::<Result<i32, char>>());
        println!("{:?}", [Some(2), Some(3)].into_iter().product::<Option<i32>>());
    }
  stdout: |
    parse 1
    parse x
    None
    Err('e')
    Some(6)

- name: order-of-options-results-and-tuples
  expect: run-pass
  source: |
    use std::cmp::Reverse;
    fn main() {
        println!("{:?}", None < Some(0));
        println!("{:?}", Ok::<u8, u8>(9) < Err(0));
        println!("{:?}", (1, f64::NAN) < (2, 0.0));
        println!("{:?}", (1, f64::NAN) <= (1, 0.0));
        println!("{:?}", [1, 2][..] < [1, 2, 0][..]);
        println!("{:?}", "Z" < "a");
        println!("{:?}", Reverse(1).cmp(&Reverse(2)).then(1.cmp(&2)));
    }
  stdout: |
    true
    true
    true
    false
    true
    true
    Greater

- name: min-and-max-break-ties
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", std::cmp::max_by_key((1, 'a'), (1, 'b'), |p| p.0));
        println!("{:?}", std::cmp::min_by_key((1, 'a'), (1, 'b'), |p| p.0));
        println!("{:?}", ["a", "b"].iter().max_by_key(|s| s.len()));
        println!("{:?}", ["a", "b"].iter().min_by_key(|s| s.len()));
    }
  stdout: |
    (1, 'b')
    (1, 'a')
    Some("b")
    Some("a")

- name: question-mark-boxes-errors
  expect: run-pass
  source: |
    fn read(text: &str) -> Result<u8, Box<dyn std::error::Error>> {
        if text.is_empty() {
            Err("empty")?
        }
        Ok(u8::try_from(text.parse::<i32>()?)?)
    }
    fn main() {
        for text in ["", "z", "300", "3"] {
            match read(text) {
                Ok(n) => println!("{n}"),
                Err(e) => println!("{e} / {e:?} / {}", e.is::<std::num::ParseIntError>()),
            }
        }
    }
  stdout: |
    empty / "empty" / false
    invalid digit found in string / ParseIntError { kind: InvalidDigit } / true
    out of range integral type conversion attempted / TryFromIntError(()) / false
    3

- name: error-sources-chain
  expect: run-pass
  source: |
    use std::error::Error;
    use std::{fmt, iter};
    #[derive(Debug)]
    struct Outer(fmt::Error);
    impl fmt::Display for Outer {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("outer")
        }
    }
    impl Error for Outer {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            Some(&self.0)
        }
    }
    fn main() {
        let boxed: Box<dyn Error + Send + Sync> = Outer(fmt::Error).into();
        for link in iter::successors(Some(&*boxed as &dyn Error), |&e| e.source()) {
            println!("{link}");
        }
        println!("{:?}", boxed.downcast::<fmt::Error>().unwrap_err().downcast::<Outer>().is_ok());
    }
  stdout: |
    outer
    an error occurred when formatting an argument
    true

- name: control-flow
  expect: run-pass
  since: "1.83"
  source: |
    use std::ops::ControlFlow;
    fn search(limit: u8) -> ControlFlow<u8, &'static str> {
        (1..5).try_for_each(|n| if n > limit { ControlFlow::Break(n) } else { ControlFlow::Continue(()) })?;
        ControlFlow::Continue("all")
    }
    fn main() {
        println!("{:?}", (search(2), search(9), search(0).break_value()));
    }
  stdout: |
    (Break(3), Continue("all"), Some(1))

- name: downcasting-any
  expect: run-pass
  source: |
    use std::any::{Any, TypeId};
    fn main() {
        let mut values: Vec<Box<dyn Any>> = vec![Box::new(1u8), Box::new("text")];
        *values[0].downcast_mut::<u8>().unwrap() += 1;
        println!("{:?}", values[0].downcast_ref::<u8>());
        println!("{:?}", values[1].is::<String>());
        println!("{:?}", (*values[1]).type_id() == TypeId::of::<&str>());
        println!("{:?}", values.pop().unwrap().downcast::<&str>());
    }
  stdout: |
    Some(2)
    false
    true
    Ok("text")

- name: replacing-in-memory
  expect: run-pass
  source: |
    use std::mem;
    use std::mem::ManuallyDrop;
    fn main() {
        let (mut a, mut b) = (vec![1], vec![2]);
        mem::swap(&mut a, &mut b);
        mem::forget(Loud(1));
        let mut kept = ManuallyDrop::new(Loud(2));
        println!("{:?}", mem::take(&mut a));
        println!("{:?}", mem::replace(&mut b, vec![]));
        println!("{:?}", a);
        println!("{:?}", mem::discriminant(&Some(1)) == mem::discriminant(&Some(2)));
        unsafe { ManuallyDrop::drop(&mut kept) }
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
  stdout: |
    [2]
    [1]
    []
    true
    drop 2

- name: field-offsets
  expect: run-pass
  since: "1.82"
  source: |
    use std::mem;
    #[repr(C)]
    struct Header {
        tag: u8,
        length: u32,
        pair: Pair,
    }
    #[repr(C)]
    struct Pair(u8, u16);
    fn main() {
        println!("{:?}", (mem::offset_of!(Header, length), mem::offset_of!(Header, pair.1)));
    }
  stdout: |
    (4, 10)

- name: hashing-feeds-the-hasher
  expect: run-pass
  source: |
    use std::hash::{Hash, Hasher};
    struct Bytes(Vec<u8>);
    impl Hasher for Bytes {
        fn write(&mut self, bytes: &[u8]) {
            self.0.extend(bytes)
        }
        fn finish(&self) -> u64 {
            self.0.len() as u64
        }
    }
    fn main() {
        let mut state = Bytes(Vec::new());
        (1u8, true, "a", vec![2u8], 'b').hash(&mut state);
        println!("{:?}", (state.finish(), state.0));
    }
  stdout: |
    (17, [1, 1, 97, 255, 1, 0, 0, 0, 0, 0, 0, 0, 2, 98, 0, 0, 0])

- name: panic-payloads-and-hooks
  expect: run-pass
  since: "1.91"
  source: |
    use std::panic;
    fn main() {
        panic::set_hook(Box::new(|info| println!("hook {:?}", info.payload_as_str())));
        let payload = panic::catch_unwind(|| panic::panic_any(7u8)).unwrap_err();
        let again = panic::catch_unwind(panic::AssertUnwindSafe(|| panic::resume_unwind(payload))).unwrap_err();
        println!("{:?}", again.downcast_ref::<u8>());
        println!("{:?}", panic::catch_unwind(|| panic!("plain")).unwrap_err().is::<&str>());
        drop(panic::take_hook());
    }
  stdout: |
    hook None
    Some(7)
    hook Some("plain")
    true

- name: wakers-count-their-references
  expect: run-pass
  edition: 2024
  source: |
    use std::mem;
    use std::sync::Arc;
    use std::task::{Context, Poll, Wake, Waker};
    struct Task;
    impl Wake for Task {
        fn wake(self: Arc<Self>) {
            println!("woken, {} owners", Arc::strong_count(&self));
        }
    }
    fn main() {
        let waker = Waker::from(Arc::new(Task));
        let mut polled = false;
        let mut future = std::pin::pin!(async {
            std::future::poll_fn(|cx| {
                cx.waker().wake_by_ref();
                if mem::replace(&mut polled, true) { Poll::Ready(1) } else { Poll::Pending }
            })
            .await
                + std::future::ready(2).await
        });
        println!("{:?}", future.as_mut().poll(&mut Context::from_waker(&waker)));
        println!("{:?}", future.as_mut().poll(&mut Context::from_waker(Waker::noop())));
        waker.wake();
    }
  stdout: |
    woken, 2 owners
    Pending
    Ready(3)
    woken, 1 owners
