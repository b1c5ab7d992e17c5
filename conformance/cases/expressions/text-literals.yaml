- name: simple-escapes-in-chars
  expect: run-pass
  spec: [expr.literal.escape.simple, expr.literal.char.escape]
  source: |
    fn main() {
        let escaped = ['\0', '\t', '\n', '\r', '\"', '\'', '\\'];
        println!("{:?}", escaped.map(|letter| letter as u32));
    }
  stdout: |
    [0, 9, 10, 13, 34, 39, 92]

- name: numeric-escapes-in-chars
  expect: run-pass
  spec: [expr.literal.escape.hex-ascii, expr.literal.escape.unicode, expr.literal.char.escape]
  source: |
    fn main() {
        let escaped = ['\x00', '\x7f', '\x7F', '\u{0}', '\u{00_00_e9}', '\u{1__F600_}', '\u{10FFFF}'];
        println!("{:?}", escaped.map(|letter| letter as u32));
    }
  stdout: |
    [0, 127, 127, 0, 233, 128512, 1114111]

- name: char-is-its-scalar-value
  expect: run-pass
  spec: [expr.literal.char.single, expr.literal.char.result, expr.literal.char.literal-content]
  source: |
    fn main() {
        let plain = ['"', ' ', '/', 'ÿ', '€', '𝄞'];
        println!("{:?}", plain.map(|letter| letter as u32));
    }
  stdout: |
    [34, 32, 47, 255, 8364, 119070]

- name: char-literal-is-not-a-byte
  expect: compile-fail
  spec: [expr.literal.char.type]
  source: |
    fn main() {
        let _letter: char = 'a';
        let _byte: u8 = 'a'; //~ ERROR E0308
    }

- name: char-with-suffix
  expect: compile-fail
  spec: [expr.literal.char.no-suffix]
  source: |
    fn main() {
        let _ = 'a'char; //~ ERROR
    }

- name: string-literal-is-a-static-str
  expect: run-pass
  spec: [expr.literal.string.type, expr.literal.string.result]
  source: |
    fn pick(raw: bool) -> &'static str {
        if raw { r"né" } else { "€" }
    }
    fn main() {
        println!("{:?} {:?}", pick(true).as_bytes(), pick(false).as_bytes());
    }
  stdout: |
    [110, 195, 169] [226, 130, 172]

- name: string-literal-is-neither-owned-nor-mutable
  expect: compile-fail
  spec: [expr.literal.string.type]
  source: |
    fn main() {
        let _owned: String = "text"; //~ ERROR E0308
        let _mutable: &mut str = "text"; //~ ERROR E0308
    }

- name: string-with-suffix
  expect: compile-fail
  spec: [expr.literal.string.no-suffix]
  source: |
    fn main() {
        let _ = "text"s; //~ ERROR
        let _ = r#"text"#s; //~ ERROR
    }

- name: string-escapes-are-replaced-once
  expect: run-pass
  spec: [expr.literal.string.escape]
  source: |
    fn main() {
        println!("{:?}", "\x5cn".as_bytes());
        println!("{:?}", "\\\n".as_bytes());
        println!("{:?}", "\u{5c}u{41}".len());
        println!("{:?}", "\x414\01".as_bytes());
    }
  stdout: |
    [92, 110]
    [92, 10]
    6
    [65, 52, 0, 49]

- name: raw-string-keeps-its-content
  expect: run-pass
  spec: [expr.literal.string.raw, expr.literal.string.literal-content]
  source: |
    fn main() {
        println!("{}", r"\n\u{41}\");
        println!("{}", r#""quoted""#);
        println!("[{}]", r###""###);
    }
  stdout: |
    \n\u{41}\
    "quoted"
    []

- name: continuation-skips-blank-lines
  expect: run-pass
  spec: [expr.literal.continuation, lex.token.literal.str.linefeed]
  source: |
    fn main() {
        let joined = "one \

                two\
    \x20three";
        println!("{:?}", joined);
    }
  stdout: |
    "one two three"

- name: continuation-stops-at-other-spaces
  expect: run-pass
  spec: [expr.literal.continuation]
  source: "\
    fn main() {\n\
    \    let joined = \"a\\\n\
    \    \u0009 \u00A0 b\";\n\
    \    println!(\"{:?}\", joined.as_bytes());\n\
    }\n"
  stdout: |
    [97, 194, 160, 32, 98]

- name: raw-string-has-no-continuation
  expect: run-pass
  spec: [expr.literal.string.raw, lex.token.literal.str-raw.intro]
  source: |
    fn main() {
        let kept = r"a\
      b";
        println!("{:?}", kept);
    }
  stdout: |
    "a\\\n  b"

- name: byte-escapes-reach-255
  expect: run-pass
  spec: [expr.literal.escape.hex-octet, expr.literal.byte-char.escape, lex.token.byte.syntax]
  source: |
    fn main() {
        println!("{:?}", [b'\x00', b'\x80', b'\xfF', b'\n', b'\'', b'\"', b'\\', b'\0']);
    }
  stdout: |
    [0, 128, 255, 10, 39, 34, 92, 0]

- name: byte-is-its-ascii-code
  expect: run-pass
  spec: [expr.literal.byte-char.single, expr.literal.byte-char.result, expr.literal.byte-char.literal-content]
  source: |
    fn main() {
        println!("{:?}", [b' ', b'"', b'b', b'~']);
    }
  stdout: |
    [32, 34, 98, 126]

- name: byte-literal-is-only-u8
  expect: compile-fail
  spec: [expr.literal.byte-char.literal, lex.token.byte.intro]
  source: |
    fn main() {
        let _byte: u8 = b'a';
        let _signed: i8 = b'a'; //~ ERROR E0308
        let _letter: char = b'a'; //~ ERROR E0308
    }

- name: byte-with-suffix
  expect: compile-fail
  spec: [expr.literal.byte-char.no-suffix]
  source: |
    fn main() {
        let _ = b'a'u8; //~ ERROR
    }

- name: byte-string-length-counts-bytes
  expect: run-pass
  spec: [expr.literal.byte-string.type]
  source: |
    fn length<const N: usize>(_: &'static [u8; N]) -> usize {
        N
    }
    fn main() {
        println!("{} {} {}", length(b""), length(b"\x41\n"), length(br"\x41\n"));
    }
  stdout: |
    0 2 6

- name: byte-strings-of-two-lengths-differ-in-type
  expect: compile-fail
  spec: [expr.literal.byte-string.type]
  source: |
    fn main() {
        let mut magic = b"GIF";
        magic = b"PNG";
        magic = b"JPEG"; //~ ERROR E0308
    }

- name: byte-string-with-suffix
  expect: compile-fail
  spec: [expr.literal.byte-string.no-suffix]
  source: |
    fn main() {
        let _ = b"data"u8; //~ ERROR
    }

- name: byte-string-need-not-be-utf8
  expect: run-pass
  spec: [expr.literal.byte-string.escape, expr.literal.byte-string.result, lex.token.str-byte.escape-byte]
  source: |
    fn main() {
        println!("{:?}", b"\xff\xC0z\x5cx41");
    }
  stdout: |
    [255, 192, 122, 92, 120, 52, 49]

- name: raw-byte-string-keeps-its-content
  expect: run-pass
  spec: [expr.literal.byte-string.raw, expr.literal.byte-string.literal-content, lex.token.literal.str-byte-raw.content]
  source: |
    fn main() {
        println!("{:?} {:?}", br"\0\", br#"""#);
    }
  stdout: |
    [92, 48, 92] [34]

- name: c-string-is-a-static-cstr
  expect: run-pass
  since: "1.77"
  spec: [expr.literal.c-string.type, expr.literal.c-string.result, lex.token.str-c.null]
  source: |
    use std::ffi::CStr;
    const EMPTY: &'static CStr = c"";
    fn main() {
        println!("{:?} {:?}", EMPTY.to_bytes_with_nul(), c"ok".to_bytes_with_nul());
    }
  stdout: |
    [0] [111, 107, 0]

- name: c-string-is-not-a-byte-string
  expect: compile-fail
  since: "1.77"
  spec: [expr.literal.c-string.type]
  source: |
    fn main() {
        let _bytes: &[u8] = c"name"; //~ ERROR E0308
    }

- name: c-string-with-suffix
  expect: compile-fail
  since: "1.77"
  spec: [expr.literal.c-string.no-suffix]
  source: |
    fn main() {
        let _ = c"name"z; //~ ERROR
    }

- name: c-string-byte-escape-is-not-encoded
  expect: run-pass
  since: "1.77"
  spec: [expr.literal.c-string.escape, lex.token.str-c.escape-byte, lex.token.str-c.escape-unicode]
  source: |
    fn main() {
        println!("{:?}", c"\xf1".to_bytes());
        println!("{:?}", c"\u{f1}".to_bytes());
    }
  stdout: |
    [241]
    [195, 177]

- name: raw-c-string-keeps-its-content
  expect: run-pass
  since: "1.77"
  spec: [expr.literal.c-string.raw, expr.literal.c-string.literal-content, lex.token.str-c-raw.content]
  source: |
    fn main() {
        println!("{:?} {:?}", cr"\0ñ".to_bytes(), cr#"""#.to_bytes());
    }
  stdout: |
    [92, 48, 195, 177] [34]

- name: byte-prefix-must-touch-its-quote
  expect: compile-fail
  spec: [expr.literal.byte-char.intro, lex.token.byte.syntax]
  source: |
    fn main() {
        let _ = b 'a'; //~ ERROR
    }

- name: byte-string-is-no-str
  expect: compile-fail
  spec: [expr.literal.byte-string.type]
  source: |
    fn main() {
        let _slice: &[u8] = b"abc";
        let _text: &str = b"abc"; //~ ERROR E0308
    }

- name: unicode-escape-beyond-the-last-plane
  expect: compile-fail
  spec: [lex.token.literal.char-escape.unicode]
  source: |
    fn main() {
        let _ = "\u{110000}"; //~ ERROR
    }

- name: disabled-code-may-have-bad-suffixes-and-sizes
  expect: check-pass
  since: "1.67"
  spec: [lex.token.literal.suffix.validity]
  source: |
    #[cfg(any())]
    fn unused() {
        ("text"s, 'c'c, 1.0u8, 0b1f32, 0x1_0000_0000_0000_0000_0000_0000_0000_0000);
    }
    fn main() {}

- name: disabled-code-may-not-have-bad-escapes
  expect: compile-fail
  spec: [lex.token.literal.char.syntax]
  source: |
    #[cfg(any())]
    const LETTER: char = '\u{}'; //~ ERROR
    fn main() {}

- name: char-has-no-continuation
  expect: compile-fail
  spec: [lex.token.literal.char.syntax]
  source: |
    const LETTER: char = '\
    a'; //~^ ERROR
    fn main() {}
