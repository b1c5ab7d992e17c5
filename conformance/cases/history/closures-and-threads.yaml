- name: closure-with-copy-captures-is-copy
  expect: run-pass
  edition: 2021
  spec: [type.closure.traits.behavior]
  source: |
    fn main() {
        let mut count = 0;
        let mut first = move || {
            count += 1;
            count
        };
        first();
        let mut second = first;
        println!("{} {} {}", first(), first(), second());
    }
  stdout: |
    2 3 2

- name: one-closure-at-two-types
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        let same = |value| value;
        same(1u8);
        same("one"); //~ ERROR E0308
    }

- name: spawned-closure-borrows-a-local
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        let job = 7;
        let worker = std::thread::spawn(|| job + 1); //~ ERROR E0373
        worker.join().unwrap();
    }

- name: rc-is-not-sent
  expect: compile-fail
  edition: 2021
  spec: [lang-types.send]
  source: |
    fn main() {
        let shared = std::rc::Rc::new(1);
        std::thread::spawn(move || *shared + 1); //~ ERROR E0277
    }

- name: mutex-guard-is-not-sent
  expect: compile-fail
  edition: 2021
  spec: [lang-types.send]
  source: |
    use std::sync::Mutex;
    static TOTAL: Mutex<u8> = Mutex::new(0);
    fn main() {
        let guard = TOTAL.lock().unwrap();
        std::thread::spawn(move || drop(guard)); //~ ERROR E0277
    }

- name: cell-is-not-shared
  expect: compile-fail
  edition: 2021
  since: "1.63"
  spec: [lang-types.sync.intro]
  source: |
    fn main() {
        let flag = std::cell::Cell::new(false);
        std::thread::scope(|scope| {
            scope.spawn(|| flag.set(true)); //~ ERROR E0277
        });
    }

- name: scoped-threads-write-disjoint-locals
  expect: run-pass
  edition: 2021
  since: "1.63"
  source: |
    fn main() {
        let (mut left, mut right) = (0, 0);
        std::thread::scope(|scope| {
            scope.spawn(|| left = 3);
            scope.spawn(|| right = 4);
        });
        println!("{} {}", left, right);
    }
  stdout: |
    3 4

- name: parent-survives-a-panicking-child
  expect: run-pass
  edition: 2021
  source: |
    fn main() {
        let child = std::thread::spawn(|| -> u8 { panic!("child gave up") });
        println!("failed: {}", child.join().is_err());
    }
  stdout: |
    failed: true
