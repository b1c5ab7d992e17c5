- name: radix-prefix-without-digits
  expect: compile-fail
  spec: [lex.token.literal.reserved.empty-with-radix]
  source: |
    fn main() {
        let _mask = 0x_; //~ ERROR E0768
    }

- name: digit-beyond-radix
  expect: compile-fail
  spec: [lex.token.literal.reserved.out-of-range]
  source: |
    fn main() {
        let _mode = 0o78; //~ ERROR
    }

- name: exponent-without-digits
  expect: compile-fail
  spec: [lex.token.literal.reserved.empty-exp]
  source: |
    fn main() {
        let _tiny = 2.5e-; //~ ERROR
    }

- name: hexadecimal-float
  expect: compile-fail
  spec: [lex.token.literal.reserved.period]
  source: |
    fn main() {
        let _half = 0x0.8; //~ ERROR
    }

- name: two-characters-in-char
  expect: compile-fail
  source: |
    fn main() {
        let _pair = 'ok'; //~ ERROR
    }

- name: surrogate-escape
  expect: compile-fail
  spec: [lex.token.literal.char-escape.unicode]
  source: |
    fn main() {
        let _half = '\u{dc00}'; //~ ERROR
    }

- name: unicode-escape-without-braces
  expect: compile-fail
  spec: [lex.token.literal.char-escape.unicode]
  source: |
    fn main() {
        let _accent = "\u00e9"; //~ ERROR
    }

- name: high-byte-escape-in-string
  expect: compile-fail
  spec: [lex.token.literal.char-escape.ascii]
  source: |
    fn main() {
        let _text = "\x9f"; //~ ERROR
    }

- name: unknown-escape-on-second-line
  expect: compile-fail
  source: |
    fn main() {
        let _text = "first
        second \w"; //~ ERROR
    }

- name: non-ascii-in-byte-string
  expect: compile-fail
  source: |
    fn main() {
        let _bytes = b"naïve"; //~ ERROR
    }

- name: nul-in-c-string
  expect: compile-fail
  since: "1.77"
  source: |
    fn main() {
        let _name = c"a\x00b"; //~ ERROR
    }

- name: raw-path-keyword
  expect: compile-fail
  spec: [ident.raw.reserved]
  source: |
    fn main() {
        let r#super = 1; //~ ERROR
    }

- name: reserved-prefix-since-2021
  expect: compile-fail
  edition: 2021
  since: "1.88"
  spec: [lex.token.reserved-prefix.id]
  source: |
    #[cfg(false)]
    fn unused() {
        ignore!(tag"text"); //~ ERROR
    }
    fn main() {}

- name: prefix-is-two-tokens-in-2018
  expect: check-pass
  edition: 2018
  since: "1.88"
  spec: [lex.token.reserved-prefix.edition2021]
  source: |
    #[cfg(false)]
    fn unused() {
        ignore!(tag"text" c"text" key#word);
    }
    fn main() {}

- name: guarded-string-since-2024
  expect: compile-fail
  edition: 2024
  spec: [lex.token.reserved-guards.string-literal]
  source: |
    #[cfg(false)]
    fn unused() {
        ignore!(#"text"#); //~ ERROR
    }
    fn main() {}

- name: guarded-string-is-three-tokens-in-2021
  expect: check-pass
  edition: 2021
  since: "1.88"
  source: |
    #[cfg(false)]
    fn unused() {
        ignore!(#"text"#);
    }
    fn main() {}

- name: nested-block-comment
  expect: check-pass
  spec: [comments.normal]
  source: |
    /* outer /* inner */ still a comment */
    /**/ /***/ //// none of these documents
    fn main() {}

- name: keyword-as-lifetime
  expect: compile-fail
  source: |
    fn hold<'loop>() {} //~ ERROR
    fn main() {}

- name: later-keywords-are-names-in-2015
  expect: check-pass
  edition: 2015
  spec: [lex.keywords.strict.edition2018, lex.keywords.reserved.edition2018]
  source: |
    fn main() {
        let (async, await, dyn, try, gen) = (1, 2, 3, 4, 5);
        async; await; dyn; try; gen;
    }

- name: gen-is-reserved-in-2024
  expect: compile-fail
  edition: 2024
  spec: [lex.keywords.reserved.edition2024]
  source: |
    fn main() {
        let gen = 1; //~ ERROR
    }

- name: mismatched-delimiter
  expect: compile-fail
  source: |
    fn main() {
        let _list = [1, 2); //~ ERROR
    }
