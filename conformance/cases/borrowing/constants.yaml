- name: constant-borrows-a-local
  expect: compile-fail
  source: |
    const VIEW: &u8 = {
        let level = 1;
        &level //~ ERROR E0597
    };
    fn main() {}

- name: constant-extends-its-tail
  expect: run-pass
  spec: [destructors.scope.lifetime-extension.static]
  source: |
    const VIEW: &Vec<u8> = &Vec::new();
    static NESTED: (&[&String], u8) = (&[&String::new()], 1);
    fn main() {
        println!("{} {}", VIEW.len(), NESTED.0.len());
    }
  stdout: |
    0 1

- name: constant-argument-is-not-extended
  expect: compile-fail
  spec: [destructors.scope.lifetime-extension.static]
  source: |
    const fn same(view: &Vec<u8>) -> &Vec<u8> {
        view
    }
    const VIEW: &Vec<u8> = same(&Vec::new()); //~ ERROR E0493
    fn main() {}

- name: const-block-is-checked
  expect: compile-fail
  since: "1.79"
  source: |
    fn main() {
        let _level = const {
            let fixed = 1;
            fixed = 2; //~ ERROR E0384
            fixed
        };
    }

- name: const-block-gives-static
  expect: run-pass
  since: "1.79"
  source: |
    fn main() {
        let view: &'static Option<String> = &const { None };
        println!("{view:?}");
    }
  stdout: |
    None

- name: array-length-is-checked
  expect: compile-fail
  spec: [variable.init]
  source: |
    struct Row([u8; {
        let size: usize;
        size //~ ERROR E0381
    }]);
    fn main() {}

- name: mutable-static-holds-no-loans
  expect: check-pass
  source: |
    static mut LEVEL: u8 = 1;
    fn main() {
        unsafe {
            let first = &mut LEVEL;
            let second = &mut LEVEL;
            *second = *first;
        }
    }

- name: static-is-borrowed-for-ever
  expect: run-pass
  source: |
    static LEVEL: u8 = 4;
    fn view() -> &'static u8 {
        &LEVEL
    }
    fn main() {
        println!("{}", view());
    }
  stdout: |
    4

- name: static-needs-static-contents
  expect: compile-fail
  source: |
    static SLOT: std::sync::Mutex<&u8> = std::sync::Mutex::new(&0);
    fn main() {
        let level = 1;
        *SLOT.lock().unwrap() = &level; //~ ERROR E0597
    }
