- name: behind-shared-reference
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn main() {
        let owner = Box::new(1);
        let view = &owner;
        let _taken = *view; //~ ERROR E0507
    }

- name: behind-mutable-reference-even-if-refilled
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn swap_in(slot: &mut Box<u8>) {
        let old = *slot; //~ ERROR E0507
        *slot = old;
    }
    fn main() {
        swap_in(&mut Box::new(1));
    }

- name: replace-moves-through-a-reference
  expect: run-pass
  source: |
    fn main() {
        let mut slot = String::from("old");
        let handle = &mut slot;
        let old = std::mem::take(handle);
        println!("{old:?} {slot:?}");
    }
  stdout: |
    "old" ""

- name: field-behind-self
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    struct Holder {
        item: Box<u8>,
    }
    impl Holder {
        fn item(&self) -> Box<u8> {
            self.item //~ ERROR E0507
        }
    }
    fn main() {
        Holder { item: Box::new(1) }.item();
    }

- name: behind-raw-pointer
  expect: compile-fail
  since: "1.82"
  spec: [expr.move.place-invalid]
  source: |
    fn main() {
        let owner = String::new();
        let address = &raw const owner;
        let _taken = unsafe { *address }; //~ ERROR E0507
    }

- name: out-of-static
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    static LABEL: String = String::new();
    fn main() {
        let _first = LABEL; //~ ERROR E0507
        println!("{}", LABEL.len());
    }

- name: constant-is-fresh-at-each-use
  expect: run-pass
  spec: [items.const.behavior]
  source: |
    const LABEL: String = String::new();
    fn main() {
        let (first, second) = (LABEL, LABEL);
        println!("{}", first.len() + second.len());
    }
  stdout: |
    0

- name: through-overloaded-deref
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn main() {
        let shared = std::rc::Rc::new(String::new());
        let _taken = *shared; //~ ERROR E0507
    }

- name: through-overloaded-index
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn main() {
        let words = vec![String::new()];
        let _taken = words[0]; //~ ERROR E0507
    }

- name: pattern-blames-the-scrutinee
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn main() {
        let pair = &Some((Box::new(1), Box::new(2)));
        match *pair { //~ ERROR E0507
            Some((_left, _)) => {}
            None => {}
        }
    }

- name: reference-pattern-in-a-parameter
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn peel(&inner: &Box<u8>) {} //~ ERROR E0507
    fn main() {
        peel(&Box::new(1));
    }

- name: by-value-method-behind-reference
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn main() {
        let maybe = &Some(Box::new(1));
        maybe.unwrap(); //~ ERROR E0507
    }

- name: array-element-by-index
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn main() {
        let row = [Box::new(1), Box::new(2)];
        let _first = row[0]; //~ ERROR E0508
        let _all = row;
    }

- name: boxed-slice-element-by-pattern
  expect: compile-fail
  spec: [expr.move.place-invalid]
  source: |
    fn main() {
        let row: Box<[String]> = Box::new([String::new()]);
        if let [_only] = *row {} //~ ERROR E0508
    }

- name: field-of-drop-type
  expect: compile-fail
  spec: [expr.move.movable-place]
  source: |
    struct Guard {
        label: Box<u8>,
    }
    impl Drop for Guard {
        fn drop(&mut self) {
            println!("{}", self.label);
        }
    }
    fn main() {
        let guard = Guard { label: Box::new(1) };
        drop(guard.label); //~ ERROR E0509
    }

- name: copy-field-of-drop-type
  expect: run-pass
  spec: [expr.move.copy]
  source: |
    struct Guard(u8);
    impl Drop for Guard {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }
    fn main() {
        let guard = Guard(3);
        let Guard(code) = guard;
        println!("{code}");
    }
  stdout: |
    3
    drop 3

- name: payload-of-drop-enum
  expect: compile-fail
  spec: [expr.move.movable-place]
  source: |
    enum Job {
        Named(String),
    }
    impl Drop for Job {
        fn drop(&mut self) {}
    }
    fn main() {
        let Job::Named(_name) = Job::Named(String::new()); //~ ERROR E0509
    }

- name: struct-update-from-drop-type
  expect: compile-fail
  spec: [expr.move.movable-place]
  source: |
    struct Guard {
        code: u8,
        label: String,
    }
    impl Drop for Guard {
        fn drop(&mut self) {}
    }
    fn main() {
        let old = Guard { code: 1, label: String::new() };
        let _new = Guard { code: 2, ..old }; //~ ERROR E0509
    }

- name: binding-in-its-guard
  expect: compile-fail
  spec: [expr.match.guard.value]
  source: |
    fn check(_: Box<u8>) -> bool {
        false
    }
    fn main() {
        match Some(Box::new(1)) {
            Some(inner) if check(inner) => {} //~ ERROR E0507
            other => drop(other),
        }
    }

- name: unsized-receiver
  expect: compile-fail
  spec: [expr.move.requires-sized]
  source: |
    trait Consume {
        fn consume(self);
    }
    fn finish(object: Box<dyn Consume>) {
        object.consume(); //~ ERROR E0161
    }
    fn main() {}

- name: unsized-temporary-that-nothing-reaches
  expect: compile-fail
  source: |
    fn never() {
        let _: [u8] = loop {}; //~ ERROR E0161
    }
    fn main() {}

- name: element-of-a-borrowed-slice
  expect: compile-fail
  source: |
    fn first(words: &[String]) -> String { words[0] } //~ ERROR E0508
    fn main() {}

- name: unsized-parameter-is-moved-where-nothing-reaches
  expect: compile-fail
  source: |
    fn peek<T: ?Sized>(shared: &T) {
        return;
        *shared; //~ ERROR E0161
    }
    fn main() {}
