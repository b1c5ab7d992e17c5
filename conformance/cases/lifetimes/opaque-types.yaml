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
  edition: 2024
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
  edition: 2024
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
  since: "1.82"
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
  since: "1.82"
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
  edition: 2024
  source: |
    fn wrap(view: &u8) -> impl Sized {
        view
    }
    fn main() {
        let mut level = 1;
        let _wrapped = wrap(&level);
        level = 2; //~ ERROR E0506
    }

- name: closure-keeps-a-reference
  expect: compile-fail
  edition: 2021
  spec: [type.impl-trait.generic-capture.edition2024]
  source: |
    fn reader(view: &u8) -> impl Fn() -> u8 {
        move || *view //~ ERROR E0700
    }
    fn main() {}

- name: type-parameter-carries-its-lifetimes
  expect: compile-fail
  edition: 2021
  spec: [type.impl-trait.generic-capture.auto.intro]
  source: |
    fn ignore<T>(_: T) -> impl Sized {}
    fn main() {
        let mut level = 1;
        let ignored = ignore(&level);
        level = 2; //~ ERROR E0506
        drop(ignored);
    }

- name: two-captured-invariant-lifetimes
  expect: run-pass
  edition: 2024
  spec: [type.impl-trait.generic-captures]
  source: |
    use std::cell::Cell;
    fn both<'a, 'b>(first: Cell<&'a u8>, second: Cell<&'b u8>) -> impl std::fmt::Debug {
        (first, second)
    }
    fn main() {
        println!("{:?}", both(Cell::new(&1), Cell::new(&2)));
    }
  stdout: |
    (Cell { value: 1 }, Cell { value: 2 })

- name: either-of-two-unrelated-lifetimes
  expect: compile-fail
  spec: [type.impl-trait.generic-captures]
  source: |
    fn either<'a, 'b>(first: &'a u8, second: &'b u8) -> impl Sized {
        if *first > 0 { first } else { second } //~ ERROR E0700
    }
    fn main() {}

- name: returns-local-behind-opaque
  expect: compile-fail
  source: |
    fn dangle() -> impl Sized {
        let level = 1;
        &level //~ ERROR E0597
    }
    fn main() {}

- name: iterator-over-local
  expect: compile-fail
  source: |
    fn items() -> impl Iterator<Item = u8> {
        let row = vec![1];
        row.iter().copied() //~ ERROR E0597
    }
    fn main() {}

- name: adaptor-borrows-a-parameter
  expect: compile-fail
  source: |
    fn above(row: &[u8], floor: u8) -> impl Iterator<Item = &u8> {
        row.iter().filter(|item| **item > floor) //~ ERROR E0373
    }
    fn main() {}

- name: recursive-opaque-with-a-reference
  expect: run-pass
  edition: 2024
  source: |
    fn last(row: &[u8]) -> impl std::fmt::Debug {
        if row.len() > 1 {
            return last(&row[1..]);
        }
        row
    }
    fn main() {
        println!("{:?}", last(&[1, 2, 3]));
    }
  stdout: |
    [3]

- name: nested-opaque-types
  expect: run-pass
  edition: 2024
  spec: [type.impl-trait.generic-captures]
  source: |
    fn readers(row: &[u8]) -> impl Iterator<Item = impl Fn() -> u8> {
        row.iter().map(|item| move || *item)
    }
    fn main() {
        println!("{}", readers(&[4, 5]).map(|read| read()).sum::<u8>());
    }
  stdout: |
    9

- name: static-bound-refuses-a-reference
  expect: compile-fail
  source: |
    fn wrap(view: &u8) -> impl Sized + 'static {
        view //~ ERROR
    }
    fn main() {}

- name: opaque-result-is-not-static
  expect: compile-fail
  edition: 2024
  spec: [type.impl-trait.generic-capture.auto.intro]
  source: |
    fn count(_: &u8) -> impl Sized {}
    fn keep(_: impl Sized + 'static) {}
    fn forward(view: &u8) {
        keep(count(view)); //~ ERROR E0521
    }
    fn main() {}
