- name: uncaptured-lifetime
  expect: compile-fail
  edition: 2021
  spec: [type.impl-trait.generic-capture.edition2024]
  source: |
    fn show(view: &u8) -> impl std::fmt::Debug {
        view //~ ERROR E0700
    }
    fn main() {
        let shown = show(&Box::new(1));
        println!("{shown:?}");
    }

- name: captured-by-default
  expect: run-pass
  spec: [type.impl-trait.generic-capture.edition2024]
  source: |
    fn show(view: &u8) -> impl std::fmt::Debug {
        view
    }
    fn main() {
        println!("{:?}", show(&1));
    }
  stdout: |
    1

- name: default-capture-holds-the-loan
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.edition2024]
  source: |
    fn count(items: &Vec<u8>) -> impl Copy {
        items.len()
    }
    fn main() {
        let mut items = vec![1];
        let counted = count(&items);
        items.clear(); //~ ERROR E0502
        let _later = counted;
    }

- name: no-capture-no-loan
  expect: run-pass
  edition: 2021
  spec: [type.impl-trait.generic-capture.edition2024]
  source: |
    fn count(items: &Vec<u8>) -> impl std::fmt::Display {
        items.len()
    }
    fn main() {
        let mut items = vec![1];
        let counted = count(&items);
        items.clear();
        println!("{counted}");
    }
  stdout: |
    1

- name: use-bound-releases-the-loan
  expect: run-pass
  spec: [type.impl-trait.generic-capture.precise.use]
  source: |
    fn count(items: &[u8]) -> impl std::fmt::Display + use<> {
        items.len()
    }
    fn main() {
        let counted = count(&vec![1, 2]);
        println!("{counted}");
    }
  stdout: |
    2

- name: use-bound-leaves-one-out
  expect: compile-fail
  spec: [type.impl-trait.generic-capture.precise.use]
  source: |
    fn both<'a, 'b>(first: &'a u8, second: &'b u8) -> impl Sized + use<'a> {
        (first, second) //~ ERROR E0700
    }
    fn main() {}

- name: longer-lifetime-shrinks-to-a-captured-one
  expect: run-pass
  edition: 2021
  spec: [type.impl-trait.generic-captures]
  source: |
    fn both<'a, 'b: 'a>(first: &'a u8, second: &'b u8) -> impl std::fmt::Debug + 'a {
        (first, second)
    }
    fn main() {
        println!("{:?}", both(&1, &2));
    }
  stdout: |
    (1, 2)

- name: static-bound-releases-the-loan
  expect: run-pass
  source: |
    fn count(items: &Vec<u8>) -> impl std::fmt::Display + 'static {
        items.len()
    }
    fn main() {
        let mut items = vec![1];
        let counted = count(&items);
        items.push(2);
        println!("{counted}");
    }
  stdout: |
    1

- name: hidden-type-must-meet-the-outlives-bound
  expect: compile-fail
  spec: [bound.lifetime.outlive-type]
  source: |
    fn wrap<'a, T>(value: T) -> impl Sized + 'a {
        value //~ ERROR E0309
    }
    fn main() {}

- name: opaque-type-may-have-a-destructor
  expect: compile-fail
  source: |
    fn wrap(view: &u8) -> impl Sized {
        view
    }
    fn main() {
        let mut level = 1;
        let _wrapped = wrap(&level);
        level = 2; //~ ERROR E0506
    }
