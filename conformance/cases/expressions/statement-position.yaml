- name: braced-macro-ends-its-statement
  expect: run-pass
  spec: [statement.syntax]
  source: |
    macro_rules! unit {
        () => { () };
    }
    fn negative() -> i8 {
        unit! {} - 1
    }
    fn main() {
        println!("{}", negative());
    }
  stdout: |
    -1

- name: parenthesised-macro-starts-an-expression
  expect: run-pass
  spec: [statement.syntax]
  source: |
    macro_rules! five {
        () => { 2 + 3 };
    }
    fn doubled() -> i8 {
        five!() * 2
    }
    fn main() {
        println!("{}", doubled());
    }
  stdout: |
    10

- name: question-mark-continues-a-block-statement
  expect: run-pass
  spec: [statement.expr.restriction-semicolon]
  source: |
    fn checked(entry: Option<u8>) -> Option<u8> {
        match entry { found => found }?;
        { Some(7) }? + 1;
        Some(1)
    }
    fn main() {
        println!("{:?} {:?}", checked(Some(0)), checked(None));
    }
  stdout: |
    Some(1) None

- name: bars-after-a-block-statement-open-a-closure
  expect: run-pass
  spec: [statement.expr.restriction-semicolon]
  source: |
    fn later() -> impl Fn() -> bool {
        if true {} || true
    }
    fn main() {
        println!("{}", later()());
    }
  stdout: |
    true

- name: ampersands-after-a-block-statement-borrow
  expect: run-pass
  spec: [statement.expr.restriction-semicolon]
  source: |
    fn nested() -> &'static &'static bool {
        {} && true
    }
    fn main() {
        println!("{}", nested());
    }
  stdout: |
    true

- name: dots-after-a-block-statement-open-a-range
  expect: run-pass
  spec: [statement.expr.restriction-semicolon]
  source: |
    fn upto() -> std::ops::RangeTo<u8> {
        unsafe {} ..4
    }
    fn main() {
        println!("{:?}", upto());
    }
  stdout: |
    ..4

- name: block-statement-is-not-cast
  expect: compile-fail
  spec: [statement.expr.restriction-semicolon]
  source: |
    fn widen() -> u32 {
        { 1u8 } as u32 //~ ERROR
    }
    fn main() {}

- name: labelled-block-and-const-block-end-their-statements
  expect: run-pass
  since: "1.79"
  spec: [statement.expr.restriction-semicolon]
  source: |
    fn read(pointer: &u8) -> u8 {
        'skip: { break 'skip } *pointer;
        const {} *pointer
    }
    fn main() {
        println!("{}", read(&6));
    }
  stdout: |
    6

- name: async-block-needs-a-semicolon
  expect: compile-fail
  spec: [statement.expr.restriction-semicolon]
  source: |
    fn main() {
        async {} //~ ERROR
        let _next = 1;
    }

- name: block-arm-ends-before-the-next-pattern
  expect: run-pass
  spec: [expr.match.syntax]
  source: |
    fn main() {
        let name = match (-1, 2) {
            (0, _) => { "zero" }
            (-1, _) => match -1 {
                0 => { "zero" }
                -1 => { "minus one" }
                _ => "other",
            }
            (..) => "rest",
        };
        println!("{}", name);
    }
  stdout: |
    minus one

- name: block-arm-goes-on-after-a-dot
  expect: run-pass
  spec: [expr.match.syntax]
  source: |
    fn main() {
        let length = match 1 {
            0 => 0,
            _ => { "four" }.len(),
        };
        println!("{}", length);
    }
  stdout: |
    4

- name: block-statement-of-another-type
  expect: compile-fail
  spec: [statement.expr.constraint-block]
  source: |
    fn main() {
        loop { break 1 } //~ ERROR E0308
        println!();
    }

- name: diverging-block-statement-needs-no-semicolon
  expect: run-pass
  spec: [statement.expr.constraint-block]
  source: |
    fn first() -> u8 {
        match 0 { _ => return 1 }
        if true { panic!() } else { loop {} }
        2
    }
    fn main() {
        println!("{}", first());
    }
  stdout: |
    1
