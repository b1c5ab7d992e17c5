- name: integer-padding
  expect: run-pass
  source: |
    fn main() {
        println!("[{0:6}] [{0:<6}] [{0:*^7}] [{0:06}] [{0:+}] [{1:+06}] [{1:<06}] [{1:1}]", 42, -42);
    }
  stdout: |
    [    42] [42    ] [**42***] [000042] [+42] [-00042] [-00042] [-42]

- name: integer-radixes
  expect: run-pass
  source: |
    fn main() {
        println!("{0:b} {0:#o} {0:x} {0:#X} {0:#010b} {0:#8x} {1:x} {1:b}", 45u8, -3i8);
        println!("{:x?} {:#04X?} {:02x?}", [10, 255], 11, Some(1));
    }
  stdout: |
    101101 0o55 2d 0x2D 0b00101101     0x2d fd 11111101
    [a, ff] 0x0B Some(01)

- name: integer-exponents
  expect: run-pass
  since: "1.76"
  source: |
    fn main() {
        println!("{:e} {:E} {:.1e} {:.0e} {:.3e} {:e} {:.1e} {:8e}", 1200, 7u8, 1250, 35, 12, 0, 999, -15);
    }
  stdout: |
    1.2e3 7E0 1.2e3 4e1 1.200e1 0e0 1.0e3   -1.5e1

- name: float-display
  expect: run-pass
  since: "1.67"
  source: |
    fn main() {
        println!("{} {} {} {} {} {}", 1.0, 0.1 + 0.2, 1e21, 1e-7, -0.0, 16777216f32);
        println!("{:.0} {:.0} {:.2} {:8.3} {:<8.1}| {:+08.2} {:.1}", 0.5, 1.5, 2.675, 3.14159, 2.0, -1.5, -0.04);
    }
  stdout: |
    1 0.30000000000000004 1000000000000000000000 0.0000001 -0 16777216
    0 2 2.67    3.142 2.0     | -0001.50 -0.0

- name: float-debug
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", (1.0, 1e15, 1e16, 0.0001, 0.00001, -0.0, 1.5e300, f32::MIN_POSITIVE, 0.1f32));
        println!("{:.2?} {:7?}|", [1.0, 1e20], 2.0);
    }
  stdout: |
    (1.0, 1000000000000000.0, 1e16, 0.0001, 1e-5, -0.0, 1.5e300, 1.1754944e-38, 0.1)
    [1.00, 100000000000000000000.00]     2.0|

- name: float-exponents-and-non-finite-values
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:e} {:.2E} {:e} {:+} {:5}| {:05} {:+} {:?}",
            1234.5,
            0.00123,
            0.0,
            f64::NAN,
            f64::INFINITY,
            f64::NAN,
            f32::INFINITY,
            f64::NEG_INFINITY
        );
    }
  stdout: |
    1.2345e3 1.23E-3 0e0 NaN   inf| 00NaN +inf -inf

- name: text-padding-counts-characters
  expect: run-pass
  source: |
    fn main() {
        println!(
            "[{0:5}] [{0:>5}] [{0:-^6}] [{0:.2}] [{0:4.1}] [{1:3}] [{2:>6}] [{3:^4?}] [{0:8?}]",
            "añb",
            'é',
            true,
            ()
        );
    }
  stdout: |
    [añb  ] [  añb] [-añb--] [añ] [a   ] [é  ] [  true] [ () ] ["añb"]

- name: text-debug-escapes
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", "quote\" tick' slash\\ tab\t nul\0 é \u{301} \u{200b}");
        println!("{:?}", ('\'', '"'));
    }
  stdout: |
    "quote\" tick' slash\\ tab\t nul\0 é \u{301} \u{200b}"
    ('\'', '"')

- name: widths-from-arguments
  expect: run-pass
  source: |
    fn main() {
        let (width, digits) = (8, 2);
        println!("{:width$.digits$}|{:<1$}|{:.*}|{name:>w$}", 1.0, 3, 1, 0.25, name = 'x', w = 2);
    }
  stdout: |2
        1.00|3  |0.2| x

- name: one-argument-in-several-styles-is-evaluated-once
  expect: run-pass
  source: |
    fn main() {
        let mut calls = 0;
        let mut next = || {
            calls += 1;
            10
        };
        println!("{0} {0:?} {0:x} {0:0$}", next());
        println!("{:?}", calls);
    }
  stdout: |
    10 10 a         10
    1

- name: pretty-debug-nests
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    #[derive(Debug)]
    struct Unit;
    #[derive(Debug)]
    struct Empty {}
    #[derive(Debug)]
    enum Shape {
        Dot,
        Pair(u8, Unit),
        Named { tags: Vec<&'static str>, inner: Empty },
    }
    fn main() {
        println!(
            "{:#?}",
            (
                vec![Shape::Dot, Shape::Pair(1, Unit)],
                Shape::Named { tags: vec![], inner: Empty {} },
                (1,),
                BTreeMap::from([((1, 2), [3])])
            )
        );
    }
  stdout: |
    (
        [
            Dot,
            Pair(
                1,
                Unit,
            ),
        ],
        Named {
            tags: [],
            inner: Empty,
        },
        (
            1,
        ),
        {
            (
                1,
                2,
            ): [
                3,
            ],
        },
    )

- name: debug-passes-flags-to-fields
  expect: run-pass
  source: |
    #[derive(Debug)]
    struct Point {
        x: f32,
        y: Option<u8>,
    }
    fn main() {
        println!("{0:5.1?} {0:#03?} {1:?}", Point { x: 0.25, y: Some(1) }, ((), (1,), [[0; 0]]));
    }
  stdout: |
    Point { x:   0.2, y: Some(    1) } Point {
        x: 0.25,
        y: Some(
            001,
        ),
    } ((), (1,), [[]])

- name: non-exhaustive-builders
  expect: run-pass
  since: "1.83"
  source: |
    use std::fmt;
    struct Partial(usize);
    impl fmt::Debug for Partial {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            match self.0 {
                0 => f.debug_struct("A").finish_non_exhaustive(),
                1 => f.debug_struct("B").field("x", &1).finish_non_exhaustive(),
                2 => f.debug_tuple("C").field(&1).finish_non_exhaustive(),
                3 => f.debug_list().finish_non_exhaustive(),
                4 => f.debug_set().entry(&1).finish_non_exhaustive(),
                _ => f.debug_map().key(&1).value(&2).finish_non_exhaustive(),
            }
        }
    }
    fn main() {
        for kind in 0..6 {
            println!("{0:?} {0:#?}", Partial(kind));
        }
    }
  stdout: |
    A { .. } A { .. }
    B { x: 1, .. } B {
        x: 1,
        ..
    }
    C(1, ..) C(
        1,
        ..
    )
    [..] [..]
    {1, ..} {
        1,
        ..
    }
    {1: 2, ..} {
        1: 2,
        ..
    }

- name: an-impl-reads-the-flags
  expect: run-pass
  source: |
    use std::fmt;
    struct Flags;
    impl fmt::Display for Flags {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let seen = (
                f.fill(),
                f.align(),
                f.width(),
                f.precision(),
                f.sign_plus(),
                f.alternate(),
                f.sign_aware_zero_pad(),
            );
            write!(f, "{seen:?}")
        }
    }
    fn main() {
        println!("{Flags}\n{Flags:_^+#9.2}\n{Flags:03}");
    }
  stdout: |
    (' ', None, None, None, false, false, false)
    ('_', Some(Center), Some(9), Some(2), true, true, false)
    (' ', None, Some(3), None, false, false, true)

- name: only-pad-honours-the-width
  expect: run-pass
  source: |
    use std::fmt;
    use std::rc::Rc;
    struct Padded;
    struct Written;
    impl fmt::Display for Padded {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.pad("ab")
        }
    }
    impl fmt::Display for Written {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{}", 1)
        }
    }
    fn main() {
        println!(
            "[{Padded:>4}] [{Written:>4}] [{:>4}] [{:>4}]",
            format_args!("{Written}"),
            Box::new(Rc::new(&Padded))
        );
    }
  stdout: |
    [  ab] [1] [1] [  ab]

- name: a-failing-sink-ends-formatting
  expect: run-pass
  source: |
    use std::fmt;
    use std::fmt::Write;
    struct Limited(String);
    impl Write for Limited {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            if text.contains('!') {
                return Err(fmt::Error);
            }
            self.0 += text;
            Ok(())
        }
    }
    fn main() {
        let (mut sink, bang) = (Limited(String::new()), '!');
        println!("{:?}", writeln!(sink, "a{}b", 1).is_ok());
        println!("{:?}", write!(sink, "c{bang}d"));
        println!("{:?}", sink.0);
    }
  stdout: |
    true
    Err(Error)
    "a1b\nc"

- name: wrappers-in-debug
  expect: run-pass
  since: "1.70"
  source: |
    use std::borrow::Cow;
    use std::cell::{Cell, OnceCell, RefCell};
    use std::cmp::Reverse;
    use std::ops::Bound;
    use std::rc::Rc;
    use std::sync::{Mutex, OnceLock, RwLock};
    fn main() {
        let cell = RefCell::new(1);
        let lock = Mutex::new(2);
        println!("{:?}", Cell::new(1));
        println!("{:?}", &cell);
        println!("{:?}", &lock);
        println!("{:?}", RwLock::new(3));
        println!("{:?}", OnceCell::<u8>::new());
        println!("{:?}", OnceLock::from(4));
        println!("{:?}", Rc::downgrade(&Rc::new(0)));
        println!("{:?}", Reverse(1));
        println!("{:?}", Cow::from("c"));
        let _held = (cell.borrow_mut(), lock.lock());
        println!("{:?}", &cell);
        println!("{:?}", &lock);
        println!("{:?}", 1..2);
        println!("{:?}", ..=3);
        println!("{:?}", 4..);
        println!("{:?}", ..);
        println!("{:?}", std::marker::PhantomData::<u8>);
        println!("{:?}", Bound::Included(1));
    }
  stdout: |
    Cell { value: 1 }
    RefCell { value: 1 }
    Mutex { data: 2, poisoned: false, .. }
    RwLock { data: 3, poisoned: false, .. }
    OnceCell(<uninit>)
    OnceLock(4)
    (Weak)
    Reverse(1)
    "c"
    RefCell { value: <borrowed> }
    Mutex { data: "<locked>", poisoned: false, .. }
    1..2
    ..=3
    4..
    ..
    PhantomData<u8>
    Included(1)

- name: iterators-in-debug
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    fn main() {
        println!("{:?}", [1, 2].iter().map(|n| n + 1).skip(1));
        println!("{:?}", vec![1].into_iter().enumerate());
        println!("{:?}", "ab".chars().rev());
        println!("{:?}", (0..3).filter(|_| true).peekable());
        println!("{:?}", BTreeMap::from([(1, 2)]).keys());
    }
  stdout: |
    Skip { iter: Map { iter: Iter([1, 2]) }, n: 1 }
    Enumerate { iter: IntoIter([1]), count: 0 }
    Rev { iter: Chars(['a', 'b']) }
    Peekable { iter: Filter { iter: 0..3 }, peeked: None }
    [1]

- name: assertion-messages
  expect: run-pass
  since: "1.73"
  source: |
    fn main() {
        println!("{}", message_of(|| assert_eq!(1 + 1, 3)));
        println!("{}", message_of(|| assert_ne!("a", "a", "with {}", "reason")));
        println!("{}", message_of(|| assert!(1 > 2)));
        println!("{}", message_of(|| unreachable!("{}", 5)));
        println!("{}", message_of(|| todo!()));
        println!("{}", message_of(|| unimplemented!("x")));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    assertion `left == right` failed
      left: 2
     right: 3
    assertion `left != right` failed: with reason
      left: "a"
     right: "a"
    assertion failed: 1 > 2
    internal error: entered unreachable code: 5
    not yet implemented
    not implemented: x

- name: map-finished-after-a-key
  expect: run-fail
  source: |
    struct Half;
    impl std::fmt::Debug for Half {
        fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { f.debug_map().key(&1).finish() }
    }
    fn main() {
        let _ = format!("{:?}", Half);
    }

- name: literal-arguments-are-folded-into-a-panic-s-message
  expect: run-pass
  since: "1.71"
  source: |
    fn is_static(panics: fn()) -> bool {
        std::panic::catch_unwind(panics).unwrap_err().is::<&str>()
    }
    fn main() {
        println!("{}", is_static(|| panic!("{} of {}", 1, "two")));
        println!("{}", is_static(|| panic!("{} of {:?}", 1, "two")));
        println!("{}", is_static(|| panic!("{}", "alone")));
        println!("{}", is_static(|| unreachable!("detail")));
        println!("{}", is_static(|| todo!("step {}", 2)));
        println!("{}", is_static(|| todo!("step {}", 1 + 1)));
    }
  stdout: |
    true
    false
    false
    true
    true
    false

- name: width-must-be-a-usize
  expect: compile-fail
  source: |
    fn main() {
        println!("{:1$}", "text", 4u8); //~ ERROR E0308
    }

- name: writeln-ends-its-last-piece-with-the-line-break
  expect: run-pass
  source: |
    use std::fmt::{Result, Write};
    struct Pieces;
    impl Write for Pieces {
        fn write_str(&mut self, piece: &str) -> Result {
            println!("{piece:?}");
            Ok(())
        }
    }
    fn main() {
        let name = "x";
        writeln!(Pieces, "{name} is set").unwrap();
        writeln!(Pieces, "{name}").unwrap();
    }
  stdout: |
    "x"
    " is set\n"
    "x"
    "\n"
