- name: decimal-with-zeros-and-separators
  expect: run-pass
  spec: [lex.token.literal.int.kind-dec, lex.token.literal.int.syntax]
  source: |
    fn main() {
        let _1 = 7;
        println!("{} {} {} {}", 009, 0_9, 1___, _1);
    }
  stdout: |
    9 9 1 7

- name: octal-and-binary-digits
  expect: run-pass
  spec: [lex.token.literal.int.kind-oct, lex.token.literal.int.kind-bin]
  source: |
    fn main() {
        println!("{} {}", 0o_7_0_, 0b_0_1_0_);
    }
  stdout: |
    56 2

- name: radix-prefix-is-lower-case
  expect: compile-fail
  spec: [lex.token.literal.int.syntax]
  source: |
    fn main() {
        let _ = 0XFF; //~ ERROR
    }

- name: suffix-does-not-start-with-e
  expect: compile-fail
  spec: [lex.token.literal.int.restriction]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!(2px);
        ignore!(2em); //~ ERROR
    }

- name: exponent-on-an-octal-literal
  expect: compile-fail
  spec: [lex.token.literal.reserved.exp, lex.token.literal.reserved.syntax]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!(0o7e1); //~ ERROR
    }

- name: reserved-number-is-not-split
  expect: compile-fail
  spec: [lex.token.literal.reserved.intro, lex.token.reserved.intro]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!(0o18); //~ ERROR
    }

- name: float-forms
  expect: run-pass
  spec: [lex.token.literal.float.form, lex.token.literal.float.syntax]
  source: |
    fn main() {
        println!("{:?}", [3., 03.50, 3e2, 3E-2, 3.5e+1, 3e_1]);
    }
  stdout: |
    [3.0, 3.5, 300.0, 0.03, 35.0, 30.0]

- name: float-needs-a-leading-digit
  expect: compile-fail
  spec: [lex.token.literal.float.form]
  source: |
    fn main() {
        let _ = .5; //~ ERROR
    }

- name: dot-before-a-name-or-dot-ends-the-integer
  expect: run-pass
  spec: [lex.token.literal.float.syntax]
  source: |
    macro_rules! tokens {
        ($($token:tt)*) => { [$(stringify!($token)),*] };
    }
    fn main() {
        println!("{:?} {:?} {:?}", tokens!(1.e3), tokens!(1._5), tokens!(1..2));
        println!("{:?} {:?} {:?}", tokens!(1. e3), tokens!(1.2.3), tokens!(0x1.max));
    }
  stdout: |
    ["1", ".", "e3"] ["1", ".", "_5"] ["1", "..", "2"]
    ["1.", "e3"] ["1.2", ".", "3"] ["0x1", ".", "max"]

- name: suffix-after-a-bare-dot-is-a-field
  expect: compile-fail
  spec: [lex.token.literal.float.suffix]
  source: |
    fn main() {
        let _ = 3.f32; //~ ERROR E0610
    }

- name: numbered-fields-in-expressions-and-patterns
  expect: run-pass
  spec: [lex.token.literal.int.tuple-field.intro]
  source: |
    enum Move {
        By(i8, i8),
    }
    fn main() {
        let Move::By { 1: down, 0: across } = Move::By { 1: 5, 0: -2 };
        println!("{} {}", across, down);
    }
  stdout: |
    -2 5
