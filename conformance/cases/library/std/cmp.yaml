- name: orderings-chain-lazily
  expect: run-pass
  source: |
    use std::cmp::Ordering;

    fn main() {
        let tie = || {
            println!("asked");
            Ordering::Greater
        };
        println!("{:?}", Ordering::Less.then_with(tie));
        println!("{:?}", Ordering::Equal.then_with(tie).reverse());
        println!("{:?} {:?} {:?}", Ordering::Less as i8, Ordering::Equal.is_le(), Ordering::Less < Ordering::Equal);
    }
  stdout: |
    Less
    asked
    Less
    -1 true true

- name: min-and-max-drop-the-loser
  expect: run-pass
  source: |
    use std::cmp;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let least = cmp::min(Loud(2), Loud(1));
        let most = cmp::max_by_key(Loud(3), Loud(4), |l| 9 - l.0);
        println!("{:?} {:?}", least, most);
    }
  stdout: |
    drop 2
    drop 4
    Loud(1) Loud(3)
    drop 3
    drop 1

- name: clamp-keeps-an-equal-value
  expect: run-pass
  source: |
    use std::cmp::Ordering;
    use std::panic;
    use std::panic::AssertUnwindSafe;

    #[derive(Debug, Clone, Copy, Eq)]
    struct Tagged(u8, char);
    impl PartialEq for Tagged {
        fn eq(&self, other: &Self) -> bool {
            self.0 == other.0
        }
    }
    impl PartialOrd for Tagged {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }
    impl Ord for Tagged {
        fn cmp(&self, other: &Self) -> Ordering {
            self.0.cmp(&other.0)
        }
    }
    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        println!(
            "{:?} {:?} {:?}",
            Tagged(1, 'x').clamp(Tagged(1, 'l'), Tagged(3, 'h')),
            Tagged(7, 'x').clamp(Tagged(1, 'l'), Tagged(3, 'h')),
            panics(|| 1.clamp(3, 2))
        );
    }
  stdout: |
    Tagged(1, 'x') Tagged(3, 'h') true

- name: reverse-keeps-incomparability
  expect: run-pass
  source: |
    use std::cmp::Reverse;

    fn main() {
        println!(
            "{:?} {:?} {:?}",
            Reverse(1.0).partial_cmp(&Reverse(f64::NAN)),
            Reverse(1) > Reverse(2),
            Reverse(Reverse(1)).max(Reverse(Reverse(2)))
        );
    }
  stdout: |
    None true Reverse(Reverse(2))

- name: operators-come-from-partial-cmp
  expect: run-pass
  source: |
    use std::cmp::Ordering;

    #[derive(PartialEq)]
    struct Mask(u8);
    impl PartialOrd for Mask {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            match (self.0 & !other.0, other.0 & !self.0) {
                (0, 0) => Some(Ordering::Equal),
                (0, _) => Some(Ordering::Less),
                (_, 0) => Some(Ordering::Greater),
                _ => None,
            }
        }
    }

    fn main() {
        for (a, b) in [(1, 3), (1, 2), (2, 2)] {
            let (a, b) = (Mask(a), Mask(b));
            println!("{:?} {:?} {:?} {:?}", a < b, a <= b, a > b, a >= b);
        }
    }
  stdout: |
    true true false false
    false false false false
    false true false true

- name: references-forward-an-overridden-ne
  expect: run-pass
  source: |
    struct Odd;
    impl PartialEq for Odd {
        fn eq(&self, _: &Odd) -> bool {
            true
        }
        fn ne(&self, _: &Odd) -> bool {
            true
        }
    }

    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            &Odd != &Odd,
            &mut Odd != &Odd,
            Box::new(Odd) != Box::new(Odd),
            (Odd,) != (Odd,)
        );
    }
  stdout: |
    true true true true

- name: a-reference-is-not-compared-with-a-value
  expect: compile-fail
  source: |
    fn main() {
        let _ = &1u8 == 1u8; //~ ERROR E0277
    }
