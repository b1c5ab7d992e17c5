- name: black-box-passes-ownership-through
  expect: run-pass
  since: "1.66"
  source: |
    use std::hint;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let kept = hint::black_box(Loud(1));
        hint::black_box(Loud(2));
        println!("{:?}", kept);
    }
  stdout: |
    drop 2
    Loud(1)
    drop 1

- name: kept-promises-change-nothing
  expect: run-pass
  since: "1.81"
  source: |
    use std::hint;

    fn main() {
        let n = hint::black_box(6u8);
        unsafe { hint::assert_unchecked(n > 0) };
        hint::spin_loop();
        println!("{:?}", 12u8.checked_div(n).unwrap_or_else(|| unsafe { hint::unreachable_unchecked() }));
    }
  stdout: |
    2

- name: unreachable-unchecked-is-unsafe
  expect: compile-fail
  source: |
    use std::hint;

    fn main() {
        hint::unreachable_unchecked(); //~ ERROR E0133
    }
