- name: byte-order-mark-is-removed
  expect: run-pass
  spec: [input.byte-order-mark]
  source: "\
    \uFEFFfn main() { println!(\"{}\", column!()); }\n"
  stdout: |
    28

- name: byte-order-mark-only-at-the-start
  expect: compile-fail
  spec: [input.byte-order-mark]
  source: "\
    fn main() {}\n\
    \uFEFFfn other() {} //~ ERROR\n"

- name: crlf-in-strings-becomes-lf
  expect: run-pass
  spec: [input.crlf]
  source: "\
    /// A pair at the end of a doc comment is no bare carriage return.\u000D\n\
    fn main() {\u000D\n\
    \    println!(\"{:?} {:?}\", \"a\u000D\n\
    b\", br\"c\u000D\n\
    d\");\u000D\n\
    }\u000D\n"
  stdout: |
    "a\nb" [99, 10, 100]

- name: crlf-is-normalised-only-once
  expect: compile-fail
  spec: [input.crlf]
  source: "\
    fn main() {\n\
    \    let _ = \"a\u000D\u000D\n\
    b\"; //~^ ERROR\n\
    }\n"

- name: shebang-line-is-removed
  expect: run-pass
  spec: [input.shebang.intro]
  source: |
    #!/bin/launcher "unbalanced ( quote
    fn main() {
        println!("{}", line!());
    }
  stdout: |
    3

- name: shebang-after-a-byte-order-mark
  expect: run-pass
  spec: [input.byte-order-mark, input.shebang.intro]
  source: "\
    \uFEFF#!launcher\n\
    fn main() {\n\
    \    println!(\"started\");\n\
    }\n"
  stdout: |
    started

- name: shebang-only-on-the-first-line
  expect: compile-fail
  spec: [input.shebang.intro]
  source: |
    // A comment comes first.
    #!/bin/launcher //~ ERROR
    fn main() {}

- name: bracket-after-comments-makes-an-attribute
  expect: run-pass
  spec: [input.shebang.inner-attribute]
  source: |
    #! /* not a shebang */ // nor now
    [allow(unused)]
    fn main() {
        println!("attribute");
    }
  stdout: |
    attribute

- name: source-is-utf8
  expect: run-pass
  spec: [input.encoding.utf8, input.syntax]
  source: "\
    fn main() {\n\
    \    let edges = \"\u007F\u0080\u07FF\u0800\uD7FF\uE000\uFFFD𐀀\";\n\
    \    println!(\"{:?}\", edges.chars().map(|letter| letter as u32).collect::<Vec<_>>());\n\
    }\n"
  stdout: |
    [127, 128, 2047, 2048, 55295, 57344, 65533, 65536]

- name: nul-does-not-end-the-input
  expect: run-pass
  spec: [input.syntax]
  source: "\
    fn main() {\n\
    \    // \u0000\n\
    \    println!(\"{:?}\", \"a\u0000b\".as_bytes());\n\
    }\n"
  stdout: |
    [97, 0, 98]

- name: every-whitespace-character-separates-tokens
  expect: run-pass
  spec: [whitespace.syntax, lex.whitespace.intro, lex.whitespace.replacement]
  source: "\
    fn\u0009main() {\n\
    \    let\u000Bmut\u000Ctotal\u000D= 1\u0085as\u200Eu8\u200Fas\u2028u16\u2029;\n\
    \    total += 1;\n\
    \    println!(\"{}\", total);\n\
    }\n"
  stdout: |
    2

- name: no-break-space-is-not-whitespace
  expect: compile-fail
  spec: [whitespace.syntax, lex.whitespace.intro]
  source: "\
    fn main() {\n\
    \    let\u00A0_value = 1; //~ ERROR\n\
    }\n"

- name: line-breaks-mean-nothing
  expect: check-pass
  spec: [lex.whitespace.token-sep]
  source: |
    fn difference()->i8{return
        7
        -
        2}
    fn main(){println
        !
        ("{}",difference
        ())}

- name: longest-token-is-taken
  expect: run-pass
  spec: [input.tokenization, lex.token.punct.syntax]
  source: |
    macro_rules! count {
        ($($token:tt)*) => { [$(stringify!($token)),*].len() };
    }
    fn main() {
        println!("{} {} {} {}", count!(<<=), count!(<<<=), count!(....), count!(..==));
        println!("{} {} {} {}", count!(&&&), count!(:::), count!(->>), count!(< =));
    }
  stdout: |
    1 2 2 2
    2 2 2 2
