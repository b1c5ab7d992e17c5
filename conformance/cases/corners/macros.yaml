- name: block-fragment-after-a-label
  expect: compile-fail
  since: "1.65"
  source: |
    macro_rules! labelled {
        ($body:block) => {
            'outer: $body //~ ERROR
        };
    }
    fn main() {
        labelled!({});
    }

- name: block-fragment-after-unsafe
  expect: compile-fail
  source: |
    macro_rules! trusted {
        ($body:block) => {
            unsafe $body //~ ERROR
        };
    }
    fn main() {
        trusted!({});
    }

- name: method-location-in-a-macro-is-the-call
  expect: run-pass
  source: |
    struct Probe;
    impl Probe {
        #[track_caller]
        fn column(&self) -> u32 {
            std::panic::Location::caller().column()
        }
    }
    macro_rules! ask {
        ($probe:expr) => {
            $probe.column()
        };
    }
    fn main() {
        let column = ask!(Probe);
        assert_eq!(column, 18);
    }
