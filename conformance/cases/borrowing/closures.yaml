- name: two-closures-mutate-one-local
  expect: compile-fail
  spec: [type.closure.capture.intro]
  source: |
    fn main() {
        let mut level = 0;
        let mut up = || level += 1;
        let mut down = || level -= 1; //~ ERROR E0499
        down();
        up();
    }

- name: two-closures-through-one-handle
  expect: compile-fail
  edition: 2018
  spec: [type.closure.unique-immutable]
  source: |
    fn adjust(level: &mut i32) {
        let mut up = || *level += 1;
        let mut down = || *level -= 1; //~ ERROR E0524
        down();
        up();
    }
    fn main() {
        adjust(&mut 0);
    }

- name: unique-capture-during-loan
  expect: compile-fail
  edition: 2018
  spec: [type.closure.unique-immutable]
  source: |
    fn adjust(level: &mut i32) {
        let view = &*level;
        let mut up = || *level += 1; //~ ERROR E0500
        up();
        let _seen = *view;
    }
    fn main() {
        adjust(&mut 0);
    }

- name: loan-during-unique-capture
  expect: compile-fail
  edition: 2018
  spec: [type.closure.unique-immutable]
  source: |
    fn adjust(level: &mut i32) {
        let mut up = || *level += 1;
        let view = &*level; //~ ERROR E0501
        up();
        let _seen = *view;
    }
    fn main() {
        adjust(&mut 0);
    }

- name: closures-in-turn
  expect: run-pass
  source: |
    fn main() {
        let mut level = 0;
        let mut up = || level += 5;
        up();
        let mut down = || level -= 1;
        down();
        println!("{level}");
    }
  stdout: |
    4

- name: move-closure-copies
  expect: run-pass
  spec: [expr.closure.capture-move]
  source: |
    fn main() {
        let mut level = 0;
        let read = move || level;
        level = 1;
        println!("{} {level}", read());
    }
  stdout: |
    0 1

- name: move-closure-takes
  expect: compile-fail
  spec: [expr.closure.capture-move]
  source: |
    fn main() {
        let name = String::new();
        let _measure = move || name.len();
        name.len(); //~ ERROR E0382
    }

- name: consuming-closure-called-twice
  expect: compile-fail
  spec: [type.closure.call.intro]
  source: |
    fn main() {
        let name = Box::new(1);
        let consume = || drop(name);
        consume();
        consume(); //~ ERROR E0382
    }

- name: mutating-closure-needs-mut
  expect: compile-fail
  source: |
    fn main() {
        let mut level = 0;
        let up = || level += 1;
        up(); //~ ERROR E0596
    }

- name: captured-variable-needs-mut
  expect: compile-fail
  source: |
    fn main() {
        let level = 0;
        let mut up = || {
            level += 1; //~ ERROR E0594
        };
        up();
    }

- name: moved-capture-needs-mut
  expect: compile-fail
  source: |
    fn main() {
        let items = vec![1];
        let mut grow = move || {
            items.push(2); //~ ERROR E0596
        };
        grow();
    }

- name: fn-closure-cannot-mutate
  expect: compile-fail
  source: |
    fn call(action: impl Fn()) {
        action()
    }
    fn main() {
        let mut level = 0;
        call(|| level += 1); //~ ERROR E0594
    }

- name: fn-mut-closure-cannot-consume
  expect: compile-fail
  source: |
    fn twice(mut action: impl FnMut()) {
        action();
        action();
    }
    fn main() {
        let name = Box::new(1);
        twice(move || drop(name)); //~ ERROR E0507
    }

- name: returned-closure-borrows-local
  expect: compile-fail
  source: |
    fn reader() -> impl Fn() -> u8 {
        let level = 1;
        || level //~ ERROR E0373
    }
    fn main() {
        reader()();
    }

- name: boxed-closure-borrows-parameter
  expect: compile-fail
  source: |
    fn reader(level: u8) -> Box<dyn Fn() -> u8> {
        Box::new(|| level) //~ ERROR E0373
    }
    fn main() {}

- name: static-bound-refuses-borrowing-closure
  expect: compile-fail
  source: |
    fn later<F: FnOnce() + 'static>(_: F) {}
    fn main() {
        let level = 1;
        later(|| println!("{level}")); //~ ERROR E0373
    }

- name: closure-outlives-inner-block
  expect: compile-fail
  source: |
    fn main() {
        let read;
        {
            let level = 1;
            read = || level; //~ ERROR E0597
        }
        read();
    }

- name: parameter-escapes-into-capture
  expect: compile-fail
  source: |
    fn visit(mut action: impl FnMut(&u8)) {
        let level = 1;
        action(&level);
    }
    fn main() {
        let mut last = &0;
        visit(|level| last = level); //~ ERROR E0521
        let _seen = *last;
    }

- name: captured-loan-escapes-fn-mut
  expect: compile-fail
  source: |
    fn main() {
        let mut level = 0;
        let mut lend = || &mut level; //~ ERROR
        lend();
    }

- name: captured-loan-leaves-fn-once
  expect: run-pass
  source: |
    fn once<'a>(action: impl FnOnce() -> &'a mut u8) -> &'a mut u8 {
        action()
    }
    fn main() {
        let mut level = 0;
        *once(|| &mut level) = 3;
        println!("{level}");
    }
  stdout: |
    3

- name: annotated-parameter-is-unrelated-to-result
  expect: compile-fail
  source: |
    fn main() {
        let _same = |level: &u8| -> &u8 { level }; //~ ERROR
    }

- name: bound-relates-parameter-and-result
  expect: run-pass
  spec: [bound.higher-ranked.intro]
  source: |
    fn tie<F: for<'a> Fn(&'a (u8, u8)) -> &'a u8>(pick: F) -> F {
        pick
    }
    fn main() {
        let second = tie(|pair| &pair.1);
        println!("{}", second(&(1, 2)));
    }
  stdout: |
    2

- name: closure-returns-its-own-local
  expect: compile-fail
  source: |
    fn main() {
        let _make = || {
            let level = 1;
            &level //~ ERROR E0515
        };
    }

- name: requirement-reaches-the-parent
  expect: compile-fail
  source: |
    fn main() {
        let mut view = &0;
        {
            let brief = 1;
            let inner = &brief; //~ ERROR E0597
            (|| view = inner)();
        }
        let _seen = *view;
    }

- name: requirement-between-named-lifetimes
  expect: compile-fail
  source: |
    fn store<'a, 'b>(slot: &mut &'a u8, value: &'b u8) {
        let mut set = || {
            *slot = value; //~ ERROR
        };
        set();
    }
    fn main() {}

- name: requirement-on-a-type-parameter
  expect: compile-fail
  source: |
    fn keep<T: 'static>(_: T) {}
    fn later<T>(value: T) {
        let _action = || {
            keep(value); //~ ERROR E0310
        };
    }
    fn main() {}

- name: whole-variable-captured
  expect: compile-fail
  edition: 2018
  spec: [type.closure.capture.precision.edition2018.entirety]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let mut up = || pair.0 += 1;
        pair.1 = 3; //~ ERROR E0506
        up();
    }

- name: single-field-captured
  expect: run-pass
  edition: 2021
  spec: [type.closure.capture.precision.intro]
  source: |
    fn main() {
        let mut pair = (1, 2);
        let mut up = || pair.0 += 1;
        pair.1 = 3;
        up();
        println!("{pair:?}");
    }
  stdout: |
    (2, 3)

- name: async-block-borrows-local
  expect: compile-fail
  edition: 2024
  spec: [expr.block.async.capture]
  source: |
    fn task() -> impl Future<Output = u8> {
        let level = 1;
        async { level } //~ ERROR E0373
    }
    fn main() {}

- name: future-holds-its-argument
  expect: compile-fail
  spec: [items.fn.async.lifetime-capture]
  source: |
    async fn ignore(_: &u8) {}
    fn main() {
        let mut level = 1;
        let task = ignore(&level);
        level = 2; //~ ERROR E0506
        drop(task);
    }

- name: loan-across-await
  expect: compile-fail
  source: |
    async fn pause() {}
    async fn clash() {
        let mut level = 1;
        let view = &level;
        pause().await;
        level = 2; //~ ERROR E0506
        let _seen = *view;
    }
    fn main() {}

- name: async-closure-future-holds-the-closure
  expect: compile-fail
  since: "1.85"
  source: |
    async fn overlap() {
        let mut log = Vec::new();
        let mut note = async || log.push(1);
        let first = note();
        let second = note(); //~ ERROR E0499
        first.await;
        second.await;
    }
    fn main() {}

- name: unique-captures-free-what-the-other-reads
  expect: compile-fail
  edition: 2018
  spec: [type.closure.unique-immutable]
  source: |
    fn swap_out(slot: &mut Box<u8>) {
        let mut renew = || *slot = Box::new(2);
        let mut take = || std::mem::replace(slot, Box::new(3)); //~ ERROR E0524
        take();
        renew();
        take();
    }
    fn main() {
        swap_out(&mut Box::new(1));
    }

- name: own-local-stored-in-a-capture
  expect: compile-fail
  source: |
    fn main() {
        let mut last = &0;
        let mut remember = || {
            let brief = 1;
            last = &brief; //~ ERROR E0521
        };
        remember();
        let _seen = *last;
    }

- name: two-unique-captures-lend-aliases
  expect: compile-fail
  edition: 2018
  spec: [type.closure.unique-immutable]
  source: |
    fn once<'a, F: FnOnce() -> &'a mut u8>(lend: F) -> F {
        lend
    }
    fn alias(level: &mut u8) {
        let left = once(|| &mut *level);
        let right = once(|| &mut *level); //~ ERROR E0524
        let (first, second) = (left(), right());
        *second = 1;
        *first = 2;
    }
    fn main() {
        alias(&mut 0);
    }

- name: match-without-arms-captures-nothing
  expect: check-pass
  source: |
    enum Void {}
    fn absurd(void: &Void) -> impl Fn() + 'static {
        || match *void {}
    }
    fn main() {}

- name: match-without-arms-needs-an-initialised-scrutinee
  expect: compile-fail
  source: |
    enum Void {}
    fn main() {
        let void: Void;
        let _absurd = || match void {}; //~ ERROR E0381
    }

- name: write-through-a-shared-reference-blames-the-capture-alone
  expect: compile-fail
  source: |
    fn reset(point: &(u8, u8)) {
        let _reset = || { //~ ERROR E0596
            point.0 = 0;
        };
    }
    fn main() {}
