- name: locals-and-frames-inside-out
  expect: run-fail
  spec: [panic.unwind.destruction, destructors.scope.nesting]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn inner(_parameter: Noisy) {
        let _inner = Noisy("inner");
        fail()
    }
    fn main() {
        let _outer = Noisy("outer");
        inner(Noisy("parameter"));
        let _never = Noisy("never");
    }
  stdout: |
    panic
    inner
    parameter
    outer

- name: finished-operands-in-reverse
  expect: run-fail
  spec: [destructors.scope.operands]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn main() {
        let _all: [Noisy; 4] = [Noisy("a"), Noisy("b"), fail(), Noisy("d")];
    }
  stdout: |
    panic
    b
    a

- name: fields-in-reverse-of-evaluation
  expect: run-fail
  spec: [destructors.scope.operands]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    struct Three {
        first: Noisy,
        second: Noisy,
        third: u8,
    }
    impl Drop for Three {
        fn drop(&mut self) {
            println!("whole");
        }
    }
    fn main() {
        Three { second: Noisy("second"), first: Noisy("first"), third: fail() };
    }
  stdout: |
    panic
    first
    second

- name: operands-before-older-temporaries
  expect: run-fail
  spec: [destructors.scope.operands, destructors.scope.expression, destructors.scope.nesting.other]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn take(_: &Noisy, _: Noisy, _: &Noisy, _: u8) {}
    fn main() {
        take(&Noisy("earlier"), Noisy("operand"), &Noisy("later"), fail());
    }
  stdout: |
    panic
    operand
    later
    earlier

- name: operands-of-a-tail-share-its-scope
  expect: run-fail
  edition: 2024
  spec: [destructors.scope.operands, destructors.scope.expression, destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn take(_: &Noisy, _: Noisy, _: &Noisy, _: u8) {}
    fn main() {
        take(&Noisy("earlier"), Noisy("operand"), &Noisy("later"), fail())
    }
  stdout: |
    panic
    later
    operand
    earlier

- name: operands-of-a-tail-go-first-before-2024
  expect: run-fail
  edition: 2021
  spec: [destructors.scope.operands, destructors.scope.expression, destructors.scope.temporary.edition2024]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn take(_: &Noisy, _: Noisy, _: &Noisy, _: u8) {}
    fn main() {
        take(&Noisy("earlier"), Noisy("operand"), &Noisy("later"), fail())
    }
  stdout: |
    panic
    operand
    later
    earlier

- name: operands-of-an-arm-body-go-first
  expect: run-fail
  spec: [destructors.scope.operands, destructors.scope.nesting.match-arm]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn take(_: &Noisy, _: Noisy, _: &Noisy, _: u8) {}
    fn main() {
        match 0 {
            _ => take(&Noisy("earlier"), Noisy("operand"), &Noisy("later"), fail()),
        }
    }
  stdout: |
    panic
    operand
    later
    earlier

- name: break-out-of-an-argument-list
  expect: run-pass
  spec: [destructors.scope.operands]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn take(_: Noisy, _: (Noisy, u8)) {
        println!("called");
    }
    fn main() {
        loop {
            take(Noisy("outer"), (Noisy("inner"), break));
        }
        println!("after");
    }
  stdout: |
    inner
    outer
    after

- name: moved-variable-is-dropped-as-an-operand
  expect: run-pass
  spec: [destructors.scope.operands]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn run() {
        let moved = Noisy("moved");
        let _later = Noisy("later");
        let _pair = (moved, return);
    }
    fn main() {
        run();
    }
  stdout: |
    moved
    later

- name: callee-is-an-operand
  expect: run-fail
  spec: [destructors.scope.operands]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn main() {
        let captured = Noisy("captured");
        (move |_: u8| drop(captured))(fail());
    }
  stdout: |
    panic
    captured

- name: panicking-local-does-not-stop-the-rest
  expect: run-fail
  spec: [panic.unwind.destruction]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Bomb;
    impl Drop for Bomb {
        fn drop(&mut self) {
            println!("bomb");
            panic!();
        }
    }
    fn main() {
        let _first = Noisy("first");
        let _bomb = Bomb;
        let _last = Noisy("last");
    }
  stdout: |
    last
    bomb
    first

- name: panicking-field-does-not-stop-the-rest
  expect: run-fail
  spec: [destructors.operation, panic.unwind.destruction]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Bomb;
    impl Drop for Bomb {
        fn drop(&mut self) {
            println!("bomb");
            panic!();
        }
    }
    fn main() {
        let _all = (Noisy("a"), Bomb, [Noisy("b"), Noisy("c")]);
    }
  stdout: |
    a
    bomb
    b
    c

- name: new-value-stored-when-old-one-panics
  expect: run-fail
  spec: [expr.assign.drop-target]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Bomb;
    impl Drop for Bomb {
        fn drop(&mut self) {
            println!("bomb");
            panic!();
        }
    }
    fn main() {
        let mut slot = (Some(Bomb), None);
        slot = (None, Some(Noisy("new")));
        println!("unreachable");
    }
  stdout: |
    bomb
    new

- name: assigned-value-dropped-when-place-panics
  expect: run-fail
  spec: [expr.assign.evaluation-order, destructors.scope.operands]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn main() {
        let mut slots = [Noisy("old")];
        slots[fail::<usize>()] = Noisy("new");
    }
  stdout: |
    panic
    new
    old

- name: bounds-check-unwinds
  expect: run-fail
  spec: [panic.lang-ops, expr.array.index.const]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let _local = Noisy("local");
        let beyond = 1;
        (Noisy("operand"), [0][std::convert::identity(beyond)]);
    }
  stdout: |
    operand
    local

- name: overflow-unwinds
  expect: run-fail
  spec: [expr.operator.int-overflow.binary-arith, panic.unwind.destruction]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn next(count: u8) -> u8 {
        let _local = Noisy("local");
        count + 1
    }
    fn main() {
        next(255);
    }
  stdout: |
    local

- name: guard-panic-leaves-scrutinee-whole
  expect: run-fail
  spec: [expr.match.guard.value, panic.unwind.destruction]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn main() {
        match (Noisy("a"), Noisy("b")) {
            (a, b) if fail() => {}
            _ => {}
        }
    }
  stdout: |
    panic
    a
    b

- name: update-base-untouched-when-a-field-panics
  expect: run-fail
  spec: [expr.struct.update.fields, destructors.scope.operands]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    struct Pair {
        a: Noisy,
        b: Noisy,
    }
    fn main() {
        let base = Pair { a: Noisy("a"), b: Noisy("b") };
        Pair { a: fail(), ..base };
    }
  stdout: |
    panic
    a
    b

- name: panic-during-a-jump
  expect: run-fail
  spec: [destructors.scope.nesting, panic.unwind.destruction]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    struct Bomb;
    impl Drop for Bomb {
        fn drop(&mut self) {
            println!("bomb");
            panic!();
        }
    }
    fn main() {
        let _outer = Noisy("outer");
        loop {
            let _middle = Noisy("middle");
            let _bomb = Bomb;
            let _inner = Noisy("inner");
            break;
        }
        println!("after");
    }
  stdout: |
    inner
    bomb
    middle
    outer

- name: async-block-ends-storage-while-unwinding
  expect: compile-fail
  spec: [panic.unwind.destruction, destructors.scope.intro]
  source: |
    struct Watcher<'a>(&'a u8);
    impl Drop for Watcher<'_> {
        fn drop(&mut self) {}
    }
    fn main() {
        let _future = async {
            let watcher;
            let watched = 1;
            watcher = Watcher(&watched); //~ ERROR E0597
            main();
            drop(watcher);
        };
    }

- name: caught-panic-stops-at-the-catch
  expect: run-pass
  spec: [panic.unwind.destruction]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn fail<T>() -> T {
        println!("panic");
        panic!()
    }
    fn main() {
        let _outside = Noisy("outside");
        let result = std::panic::catch_unwind(|| {
            let _inside = Noisy("inside");
            fail::<u8>()
        });
        println!("{}", result.is_err());
    }
  stdout: |
    panic
    inside
    true
    outside
