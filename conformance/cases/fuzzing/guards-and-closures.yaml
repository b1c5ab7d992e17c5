- name: guard-holds-a-box-that-is-partly-moved
  expect: compile-fail
  source: |
    fn main() {
        let entry = Box::new((String::new(), 7));
        let _label = entry.0;
        match entry.1 { //~ ERROR E0382
            7 if true => {}
            _ => {}
        }
    }

- name: match-without-a-guard-reads-a-partly-moved-box
  expect: run-pass
  source: |
    fn main() {
        let entry = Box::new((String::from("seven"), 7));
        let label = entry.0;
        match entry.1 {
            7 => assert_eq!(label, "seven"),
            _ => unreachable!(),
        }
    }

- name: closure-in-unreachable-code-is-checked
  expect: compile-fail
  source: |
    fn main() {
        return;
        let _twice = |text: String| {
            drop(text);
            drop(text); //~ ERROR E0382
        };
    }

- name: async-block-in-unreachable-code-is-checked
  expect: compile-fail
  source: |
    fn main() {
        loop {}
        let _later = async {
            let count = 1;
            count = 2; //~ ERROR E0384
        };
    }

- name: unreachable-closure-requires-nothing-of-its-parent
  expect: check-pass
  source: |
    fn keep(brief: &u8) {
        return;
        let _stretch = || {
            let _lasting: &'static u8 = brief;
        };
    }
    fn main() {}

- name: let-else-captures-its-scrutinee-before-its-else-block
  expect: run-pass
  since: "1.65"
  source: |
    struct Loud(&'static str);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let spare = Loud("spare");
        let tested = Some(Loud("tested"));
        let _unused = move || {
            let Some(_held) = tested else {
                drop(spare);
                return;
            };
        };
    }
  stdout: |
    tested
    spare
