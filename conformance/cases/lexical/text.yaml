- name: any-suffix-is-one-literal-token
  expect: run-pass
  since: "1.67"
  spec: [lex.token.literal.suffix.validity, lex.token.literal.literal.suffix.intro, lex.token.literal.suffix.syntax]
  source: |
    macro_rules! literals {
        ($($each:literal)*) => { [$(stringify!($each)),*] };
    }
    fn main() {
        println!("{:?}", literals!(3px 1.5_rem 'c'if b'b'_1 "s"é));
    }
  stdout: |
    ["3px", "1.5_rem", "'c'if", "b'b'_1", "\"s\"é"]

- name: underscore-alone-is-no-suffix
  expect: compile-fail
  since: "1.67"
  spec: [lex.token.literal.suffix.syntax]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!("text"_); //~ ERROR
    }

- name: quote-in-a-char-needs-an-escape
  expect: compile-fail
  spec: [lex.token.literal.char.intro]
  source: |
    fn main() {
        let _ = '''; //~ ERROR
    }

- name: empty-char
  expect: compile-fail
  spec: [lex.token.literal.char.intro]
  source: |
    fn main() {
        let _ = ''; //~ ERROR
    }

- name: tab-in-a-char-needs-an-escape
  expect: compile-fail
  spec: [lex.token.literal.char.syntax]
  source: "\
    fn main() {\n\
    \    let _ = '\u0009'; //~ ERROR\n\
    }\n"

- name: unicode-escape-with-seven-digits
  expect: compile-fail
  spec: [lex.token.literal.char.syntax]
  source: |
    fn main() {
        let _ = '\u{0000041}'; //~ ERROR
    }

- name: unicode-escape-starts-with-a-digit
  expect: compile-fail
  spec: [lex.token.literal.char.syntax]
  source: |
    fn main() {
        let _ = '\u{_41}'; //~ ERROR
    }

- name: escaped-quote-does-not-end-a-string
  expect: run-pass
  spec: [lex.token.literal.str.intro, lex.token.literal.char-escape.slash]
  source: |
    fn main() {
        for text in ["\"", "\\", "\\\"", "'"] {
            println!("{}", text);
        }
    }
  stdout: |
    "
    \
    \"
    '

- name: unclosed-string
  expect: compile-fail
  spec: [lex.token.literal.str.syntax]
  source: |
    fn main() {
        let _ = "never closed\"; //~ ERROR E0765
    }

- name: whitespace-and-null-escapes-in-a-string
  expect: run-pass
  spec: [lex.token.literal.char-escape.whitespace, lex.token.literal.char-escape.null]
  source: |
    fn main() {
        println!("{:?}", "\n\r\t\0\012".as_bytes());
    }
  stdout: |
    [10, 13, 9, 0, 0, 49, 50]

- name: bell-escape-does-not-exist
  expect: compile-fail
  spec: [lex.token.literal.char-escape.intro]
  source: |
    fn main() {
        let _ = "\a"; //~ ERROR
    }

- name: carriage-return-in-a-string
  expect: compile-fail
  spec: [lex.token.literal.str.linefeed, lex.token.literal.str.syntax]
  source: "\
    fn main() {\n\
    \    let _ = \"a\u000Db\"; //~ ERROR\n\
    }\n"

- name: raw-string-ends-at-enough-pounds
  expect: run-pass
  spec: [lex.token.literal.str-raw.body, lex.token.literal.str-raw.content, lex.token.literal.str-raw.syntax]
  source: |
    fn main() {
        println!("{}", r##"a"#b#"\"##);
    }
  stdout: |
    a"#b#"\

- name: raw-string-short-of-a-pound
  expect: compile-fail
  spec: [lex.token.literal.str-raw.body]
  source: |
    fn main() {
        let _ = r##"open"#; //~ ERROR E0748
    }

- name: carriage-return-in-a-raw-string
  expect: compile-fail
  spec: [lex.token.literal.str-raw.body]
  source: "\
    fn main() {\n\
    \    let _ = r\"a\u000Db\"; //~ ERROR\n\
    }\n"

- name: non-ascii-byte
  expect: compile-fail
  spec: [lex.token.byte.intro]
  source: |
    fn main() {
        let _ = b'é'; //~ ERROR
    }

- name: unicode-escape-in-a-byte-string
  expect: compile-fail
  spec: [lex.token.str-byte.syntax]
  source: |
    fn main() {
        let _ = b"\u{41}"; //~ ERROR
    }

- name: byte-escape-with-one-digit
  expect: compile-fail
  spec: [lex.token.str-byte.escape-byte]
  source: |
    fn main() {
        let _ = b"\x9"; //~ ERROR
    }

- name: named-escapes-in-a-byte-string
  expect: run-pass
  spec: [lex.token.str-byte.escape-whitespace, lex.token.str-byte.escape-null, lex.token.str-byte.escape-slash]
  source: |
    fn main() {
        println!("{:?}", b"\t\n\r\00\\0");
    }
  stdout: |
    [9, 10, 13, 0, 48, 92, 48]

- name: byte-string-spans-lines
  expect: run-pass
  spec: [lex.token.str-byte.linefeed, lex.token.str-byte.intro]
  source: |
    fn main() {
        let bytes = b"a
    \"\
            b";
        println!("{:?}", bytes);
    }
  stdout: |
    [97, 10, 34, 98]

- name: raw-byte-string-ends-at-enough-pounds
  expect: run-pass
  spec: [lex.token.str-byte-raw.syntax, lex.token.str-byte-raw.intro]
  source: |
    fn main() {
        println!("{:?}", br##""#\x"##);
    }
  stdout: |
    [34, 35, 92, 120]

- name: non-ascii-in-a-raw-byte-string
  expect: compile-fail
  spec: [lex.token.str-byte-raw.body]
  source: |
    fn main() {
        let _ = br"é"; //~ ERROR
    }

- name: named-escapes-in-a-c-string
  expect: run-pass
  since: "1.77"
  spec: [lex.token.str-c.escape-whitespace, lex.token.str-c.escape-slash, lex.token.str-c.intro]
  source: |
    fn main() {
        println!("{:?}", c"\t\n\r\\0\"".to_bytes());
    }
  stdout: |
    [9, 10, 13, 92, 48, 34]

- name: c-string-encodes-characters-as-utf8
  expect: run-pass
  since: "1.77"
  spec: [lex.token.str-c.char-unicode]
  source: |
    fn main() {
        println!("{:?}", c"ß€𝄞".to_bytes());
    }
  stdout: |
    [195, 159, 226, 130, 172, 240, 157, 132, 158]

- name: c-string-spans-lines
  expect: run-pass
  since: "1.77"
  spec: [lex.token.str-c.linefeed]
  source: |
    fn main() {
        let text = c"a
    b\
            c";
        println!("{:?}", text.to_bytes());
    }
  stdout: |
    [97, 10, 98, 99]

- name: unicode-nul-in-a-c-string
  expect: compile-fail
  since: "1.77"
  spec: [lex.token.str-c.syntax, lex.token.str-c.null]
  source: |
    fn main() {
        let _ = c"a\u{000}"; //~ ERROR
    }

- name: raw-c-string-ends-at-enough-pounds
  expect: run-pass
  since: "1.77"
  spec: [lex.token.str-c-raw.syntax, lex.token.str-c-raw.intro]
  source: |
    fn main() {
        println!("{:?}", cr##""#\x00"##.to_bytes());
    }
  stdout: |
    [34, 35, 92, 120, 48, 48]

- name: nul-in-a-raw-c-string
  expect: compile-fail
  since: "1.77"
  spec: [lex.token.str-c-raw.body]
  source: "\
    fn main() {\n\
    \    let _ = cr\"a\u0000b\"; //~ ERROR\n\
    }\n"

- name: c-prefixes-are-names-in-2018
  expect: run-pass
  edition: 2018
  spec: [lex.token.str-c.edition2021, lex.token.str-c-raw.edition2021]
  source: |
    macro_rules! split {
        ($prefix:ident $text:literal) => { (stringify!($prefix), $text) };
    }
    fn main() {
        println!("{:?} {:?}", split!(c"a"), split!(cr"\x41"));
    }
  stdout: |
    ("c", "a") ("cr", "A")

- name: raw-string-with-255-pounds
  expect: run-pass
  spec: [lex.token.literal.str-raw.intro]
  source: |
    fn main() {
        println!("{}", r###############################################################################################################################################################################################################################################################"deep"###############################################################################################################################################################################################################################################################);
    }
  stdout: |
    deep

- name: raw-string-with-256-pounds
  expect: compile-fail
  spec: [lex.token.literal.str-raw.intro]
  source: |
    fn main() {
        let _ = r################################################################################################################################################################################################################################################################"deep"################################################################################################################################################################################################################################################################; //~ ERROR
    }
