- name: inner-closure-mutates-through-outer
  expect: run-pass
  source: |
    fn main() {
        let mut total = 0;
        let mut outer = |step: u8| {
            let mut inner = || total += step;
            inner();
            inner();
        };
        outer(2);
        println!("{total}");
    }
  stdout: |
    4

- name: inner-closure-mutates-in-fn
  expect: compile-fail
  source: |
    fn call(action: impl Fn()) {
        action()
    }
    fn main() {
        let mut total = 0;
        call(|| {
            let mut inner = || total += 1; //~ ERROR E0596
            inner();
        });
    }

- name: inner-closure-takes-from-fn-mut
  expect: compile-fail
  source: |
    fn call(_: impl FnMut()) {}
    fn main() {
        let name = String::new();
        call(|| {
            let _inner = move || name.len(); //~ ERROR E0507
        });
    }

- name: inner-closure-borrows-outer-parameter
  expect: compile-fail
  source: |
    fn main() {
        let _adder = |base: u8| {
            |step: u8| base + step //~ ERROR E0373
        };
    }

- name: curried-by-move
  expect: run-pass
  source: |
    fn main() {
        let scale = 10;
        let adder = |base: u8| move |step: u8| base * scale + step;
        println!("{}", adder(2)(3));
    }
  stdout: |
    23

- name: inner-closure-returns-borrow-of-moved-capture
  expect: compile-fail
  source: |
    fn main() {
        let name = String::new();
        let _lend = move || name.as_str(); //~ ERROR
    }

- name: borrow-of-shared-capture-may-leave
  expect: run-pass
  source: |
    fn main() {
        let name = String::from("lent");
        let lend = || name.as_str();
        println!("{} {}", lend(), lend());
    }
  stdout: |
    lent lent

- name: conflict-between-captured-places
  expect: compile-fail
  source: |
    fn main() {
        let mut pair = (1, 2);
        let mut clash = || {
            let left = &mut pair.0;
            pair = (3, 4); //~ ERROR E0506
            *left = 5;
        };
        clash();
    }

- name: capture-moved-twice-inside
  expect: compile-fail
  source: |
    fn main() {
        let name = String::new();
        let _consume = || {
            drop(name);
            drop(name); //~ ERROR E0382
        };
    }

- name: requirement-passes-two-levels
  expect: compile-fail
  source: |
    fn store<'a, 'b>(slot: &mut &'a u8, value: &'b u8) {
        (|| {
            (|| *slot = value)() //~ ERROR
        })()
    }
    fn main() {}

- name: implied-bound-reaches-the-closure
  expect: run-pass
  spec: [bound.implied.context]
  source: |
    fn erase<'a, T: std::fmt::Debug>(value: &'a T) -> Box<dyn std::fmt::Debug + 'a> {
        (|| Box::new(value) as Box<dyn std::fmt::Debug + 'a>)()
    }
    fn main() {
        println!("{:?}", erase(&2));
    }
  stdout: |
    2

- name: shared-closure-is-copy
  expect: run-pass
  spec: [type.closure.traits.behavior]
  source: |
    fn main() {
        let level = 3;
        let read = || level;
        let twin = read;
        println!("{}", read() + twin());
    }
  stdout: |
    6

- name: mutating-closure-is-not-copy
  expect: compile-fail
  spec: [type.closure.traits.behavior]
  source: |
    fn main() {
        let mut level = 3;
        let mut bump = || level += 1;
        let _twin = bump;
        bump(); //~ ERROR E0382
    }

- name: closure-with-owned-capture-uses-its-loan-when-dropped
  expect: compile-fail
  source: |
    struct Watch<'a>(&'a u8);
    impl Drop for Watch<'_> {
        fn drop(&mut self) {}
    }
    fn main() {
        let mut level = 1;
        let watch = Watch(&level);
        let _hold = move || drop(watch);
        level = 2; //~ ERROR E0506
    }

- name: parameter-type-is-one-lifetime-for-all-calls
  expect: compile-fail
  source: |
    fn main() {
        let mut seen = Vec::new();
        let mut note = |view| seen.push(view);
        {
            let brief = 1;
            note(&brief); //~ ERROR E0597
        }
        note(&2);
    }
