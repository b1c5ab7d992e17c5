- name: ignored-place-must-be-initialised
  expect: compile-fail
  spec: [type.closure.capture.precision.wildcard.initialized]
  source: |
    fn main() {
        let text = String::new();
        drop(text);
        let _closure = || match text { //~ ERROR E0382
            _ => {}
        };
    }

- name: ignored-field-must-be-initialised
  expect: compile-fail
  spec: [type.closure.capture.precision.wildcard.initialized]
  source: |
    fn main() {
        let pair = (1, String::new());
        drop(pair.1);
        let _outer = || { //~ ERROR E0382
            let (_first, _) = pair;
        };
    }

- name: only-the-matched-place-matters
  expect: check-pass
  source: |
    fn main() {
        let pair = (1, String::new());
        drop(pair.1);
        let _closure = || {
            let _first = pair.0;
        };
    }

- name: guard-binding-seen-from-a-closure
  expect: run-pass
  spec: [expr.match.guard.bound-variables]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
        fn no(&self) -> bool {
            false
        }
    }
    fn main() {
        match Some(Noisy("value")) {
            Some(first) if (|| first.no())() => {}
            Some(ref second) if (|| second.yes())() => println!("second"),
            _ => {}
        }
    }
  stdout: |
    second
    value
