- name: any-expression-may-be-called
  expect: run-pass
  spec: [expr.call.syntax, expr.call.intro]
  source: |
    fn adder(amount: u8) -> impl Fn(u8) -> u8 {
        move |value| value + amount
    }
    fn main() {
        println!("{} {} {}", adder(1)(2,), [adder(3)][0](4), (|| || 5)()());
    }
  stdout: |
    3 7 5

- name: comma-alone-is-no-argument-list
  expect: compile-fail
  spec: [expr.call.syntax]
  source: |
    fn nothing() {}
    fn main() {
        nothing(,); //~ ERROR
    }

- name: call-that-never-returns-never-completes
  expect: run-fail
  exit-code: 3
  spec: [expr.call.convergence]
  source: |
    fn quit(code: i32) -> u8 {
        if code != 0 {
            std::process::exit(code);
        }
        0
    }
    fn main() {
        println!("completed with {}", quit(0));
        println!("completed with {}", quit(3));
    }
  stdout: |
    completed with 0

- name: each-spelling-calls-one-function
  expect: run-pass
  spec: [expr.call.desugar.fully-qualified]
  source: |
    trait Weigh {
        fn grams(&self) -> u32;
    }
    impl Weigh for u8 {
        fn grams(&self) -> u32 {
            *self as u32 * 10
        }
    }
    fn main() {
        println!("{:?}", [2u8.grams(), Weigh::grams(&2u8), u8::grams(&2), <u8>::grams(&2), <u8 as Weigh>::grams(&2)]);
    }
  stdout: |
    [20, 20, 20, 20, 20]

- name: receiverless-call-needs-a-type
  expect: compile-fail
  spec: [expr.call.desugar.limits]
  source: |
    trait Origin {
        fn origin() -> u8;
    }
    impl Origin for bool {
        fn origin() -> u8 {
            0
        }
    }
    fn main() {
        <bool as Origin>::origin();
        Origin::origin(); //~ ERROR E0790
    }

- name: method-takes-a-turbofish-and-a-trailing-comma
  expect: run-pass
  spec: [expr.method.syntax, expr.method.intro]
  source: |
    fn main() {
        println!("{:?} {}", "300".parse::<u8>().is_err(), 2u8.pow::<>(3,));
    }
  stdout: |
    true 8

- name: method-name-is-a-single-segment
  expect: compile-fail
  spec: [expr.method.syntax]
  source: |
    fn main() {
        let _ = 1u8.Clone::clone(); //~ ERROR
    }

- name: closure-header-forms
  expect: run-pass
  spec: [expr.closure.syntax, expr.closure.intro]
  source: |
    fn main() {
        let spaced = | | 1;
        let trailing = |(low, high): (u8, u8), _,| high - low;
        let typed = move |&value: &u8| -> u16 { value.into() };
        println!("{} {} {}", spaced(), trailing((1, 3), ()), typed(&3));
    }
  stdout: |
    1 2 3

- name: closure-body-reaches-as-far-as-it-can
  expect: run-pass
  spec: [expr.closure.syntax, expr.precedence]
  source: |
    fn main() {
        let mut total = 0;
        let mut store = |value| total = value + 1;
        store(4);
        let span = || { 1 } + 1..total;
        println!("{:?}", span());
    }
  stdout: |
    2..5

- name: return-type-needs-a-block-body
  expect: compile-fail
  spec: [expr.closure.explicit-type-body]
  source: |
    fn main() {
        let _ = |value: u8| -> u8 value + 1; //~ ERROR
    }

- name: closure-captures-where-a-function-cannot
  expect: compile-fail
  spec: [expr.closure.captures]
  source: |
    fn main() {
        let offset = 1;
        let _closure = || offset;
        fn function() -> i32 {
            offset //~ ERROR E0434
        }
    }

- name: reading-closure-borrows-even-a-copy-type
  expect: compile-fail
  spec: [expr.closure.capture-inference]
  source: |
    fn main() {
        let mut level = 1;
        let read = || level;
        let _also_read = &level;
        level = 2; //~ ERROR E0506
        read();
    }

- name: each-variable-gets-the-mode-it-needs
  expect: compile-fail
  spec: [expr.closure.capture-mut-ref]
  source: |
    fn main() {
        let (read, mut written, taken) = (String::from("r"), String::new(), String::from("t"));
        let run = || {
            written.push_str(&read);
            drop(taken);
        };
        run();
        let _ = (read, written);
        let _ = taken.len(); //~ ERROR E0382
    }

- name: closure-is-send-if-its-captures-are
  expect: compile-fail
  spec: [expr.closure.trait-impl]
  source: |
    fn sendable(_: impl Send) {}
    fn main() {
        let cell = std::cell::Cell::new(1);
        sendable(|| cell.get()); //~ ERROR E0277
        sendable(move || cell.get());
    }

- name: cfg-removes-a-closure-parameter
  expect: run-pass
  spec: [expr.closure.param-attributes]
  source: |
    fn main() {
        let second = |#[cfg(any())] gone: u8, #[allow(unused)] kept: u8| kept;
        println!("{}", second(2));
    }
  stdout: |
    2

- name: inline-on-a-closure-parameter
  expect: compile-fail
  spec: [expr.closure.param-attributes]
  source: |
    fn main() {
        let _ = |#[inline] value: u8| value; //~ ERROR
        //~^ ERROR
    }

- name: return-with-and-without-an-operand
  expect: run-pass
  spec: [expr.return.syntax, expr.return.intro]
  source: |
    fn quiet(skip: bool) {
        if skip { return }
        println!("not skipped");
    }
    fn whole() -> std::ops::Range<u8> {
        return 1 + 1..3;
    }
    fn main() {
        quiet(true);
        quiet(false);
        println!("{:?}", whole());
    }
  stdout: |
    not skipped
    2..3

- name: return-takes-any-type
  expect: run-pass
  spec: [expr.return.diverging]
  source: |
    fn early() -> u8 {
        let _text: String = return u8::max(9, return 2);
    }
    fn main() {
        println!("{}", early());
    }
  stdout: |
    2

- name: closure-parameter-is-irrefutable
  expect: compile-fail
  spec: [expr.closure.parameter-restriction]
  source: |
    fn main() {
        let _sum = |(left, right): (u8, u8)| left + right;
        let _inner = |Some(level): Option<u8>| level; //~ ERROR E0005
    }
