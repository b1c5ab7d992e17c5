- name: identifiers-in-other-scripts
  expect: run-pass
  spec: [ident.unicode, ident.syntax]
  source: |
    fn μήκος(語: &str) -> usize {
        語.len()
    }
    fn main() {
        let (größe, _٣, 𐐀) = (1, 2, 3);
        println!("{}", μήκος("ab") + größe + _٣ + 𐐀);
    }
  stdout: |
    8

- name: continuing-character-does-not-start-a-name
  expect: compile-fail
  spec: [ident.profile]
  source: |
    fn main() {
        let col·lecció = 1;
        let ٣lecció = 2; //~ ERROR
    }

- name: emoji-is-no-identifier
  expect: compile-fail
  spec: [ident.profile, ident.unicode]
  source: |
    fn main() {
        let 🦀 = 1; //~ ERROR
    }

- name: zero-width-joiner-in-a-name
  expect: compile-fail
  divergence: zero-width-joiners-in-identifiers
  spec: [ident.zero-width-chars]
  source: "\
    fn main() {\n\
    \    let _left\u200Dright = 1; //~ ERROR\n\
    }\n"

- name: composed-and-decomposed-names-are-equal
  expect: run-pass
  spec: [ident.normalization]
  source: "\
    fn main() {\n\
    \    let caf\u00E9 = 1;\n\
    \    println!(\"{} {}\", cafe\u0301, stringify!(e\u0301).len());\n\
    }\n"
  stdout: |
    1 2

- name: compatibility-forms-stay-apart
  expect: run-pass
  spec: [ident.normalization]
  source: "\
    fn main() {\n\
    \    let fin = 1;\n\
    \    let \uFB01n = 2;\n\
    \    println!(\"{} {}\", fin, \uFB01n);\n\
    }\n"
  stdout: |
    1 2

- name: unmangled-name-is-ascii
  expect: compile-fail
  since: "1.82"
  spec: [ident.ascii-limitations]
  source: |
    #[unsafe(no_mangle)]
    fn größe() {} //~ ERROR E0754
    fn main() {}

- name: foreign-item-name-is-ascii
  expect: compile-fail
  since: "1.82"
  spec: [ident.ascii-limitations]
  source: |
    unsafe extern "C" {
        fn größe(); //~ ERROR
    }
    fn main() {}

- name: raw-prefix-is-not-part-of-the-name
  expect: run-pass
  spec: [ident.raw.intro]
  source: |
    fn r#double(value: u8) -> u8 {
        r#value * 2
    }
    fn main() {
        println!("{}", double(2));
    }
  stdout: |
    4

- name: raw-keywords-name-anything
  expect: run-pass
  spec: [ident.raw.allowed, ident.keyword]
  source: |
    mod r#mod {
        pub struct r#struct<r#type> {
            pub r#yield: r#type,
        }
    }
    fn r#fn(r#let: u8) -> r#mod::r#struct<u8> {
        r#mod::r#struct { r#yield: r#let }
    }
    fn main() {
        println!("{}", r#fn(3).r#yield);
    }
  stdout: |
    3

- name: raw-underscore
  expect: compile-fail
  spec: [ident.syntax, lex.token.reserved.syntax]
  source: |
    fn main() {
        let r#_ = 1; //~ ERROR
    }

- name: strict-keyword-as-a-field
  expect: compile-fail
  spec: [ident.keyword, lex.keywords.strict.intro]
  source: |
    struct Token {
        type: u8, //~ ERROR
    }
    fn main() {}

- name: strict-keywords-name-no-function
  expect: compile-fail
  spec: [lex.keywords.strict.list]
  source: |
    fn as() {} //~ ERROR
    fn in() {} //~ ERROR
    fn move() {} //~ ERROR
    fn ref() {} //~ ERROR
    fn trait() {} //~ ERROR
    fn where() {} //~ ERROR
    fn main() {}

- name: reserved-keywords-name-no-function
  expect: compile-fail
  spec: [lex.keywords.reserved.list, lex.keywords.reserved.intro]
  source: |
    fn abstract() {} //~ ERROR
    fn become() {} //~ ERROR
    fn box() {} //~ ERROR
    fn do() {} //~ ERROR
    fn final() {} //~ ERROR
    fn macro() {} //~ ERROR
    fn override() {} //~ ERROR
    fn priv() {} //~ ERROR
    fn typeof() {} //~ ERROR
    fn unsized() {} //~ ERROR
    fn virtual() {} //~ ERROR
    fn yield() {} //~ ERROR
    fn main() {}

- name: once-reserved-words-are-free
  expect: run-pass
  spec: [lex.keywords.reserved.list]
  source: |
    fn main() {
        let (alignof, offsetof, proc, pure, sizeof) = (1, 2, 3, 4, 5);
        println!("{}", alignof + offsetof + proc + pure + sizeof);
    }
  stdout: |
    15

- name: macro-rules-is-a-keyword-only-before-a-bang
  expect: run-pass
  spec: [lex.keywords.weak.macro_rules]
  source: |
    fn macro_rules(macro_rules: u8) -> u8 {
        macro_rules! twice {
            () => { macro_rules * 2 };
        }
        twice!()
    }
    fn main() {
        println!("{}", macro_rules(4));
    }
  stdout: |
    8

- name: static-is-no-lifetime-parameter
  expect: compile-fail
  spec: [lex.keywords.weak.lifetime-static]
  source: |
    struct Holder<'static>(&'static u8); //~ ERROR E0262
    fn main() {}

- name: static-is-no-label
  expect: compile-fail
  spec: [lex.keywords.weak.lifetime-static]
  source: |
    fn main() {
        'static: loop {} //~ ERROR
    }

- name: dyn-is-both-name-and-keyword-in-2015
  expect: run-pass
  edition: 2015
  spec: [lex.keywords.weak.dyn.edition2018]
  source: |
    mod dyn {
        pub type Byte = u8;
    }
    fn main() {
        let dyn: dyn::Byte = 3;
        let object: &dyn std::fmt::Debug = &dyn;
        println!("{:?}", object);
    }
  stdout: |
    3

- name: dyn-is-strict-since-2018
  expect: compile-fail
  edition: 2018
  spec: [lex.keywords.weak.dyn.edition2018]
  source: |
    fn main() {
        let dyn = 3; //~ ERROR
    }

- name: keyword-as-a-macro-name
  expect: run-pass
  spec: [ident.raw.allowed]
  source: |
    macro_rules! r#loop {
        () => { 1 };
    }
    fn main() {
        println!("{}", r#loop!());
    }
  stdout: |
    1

- name: raw-and-plain-tokens-differ-in-a-matcher
  expect: run-pass
  source: |
    macro_rules! classify {
        (match) => { "keyword" };
        ($name:ident) => { stringify!($name) };
    }
    fn main() {
        println!("{} {}", classify!(match), classify!(r#match));
    }
  stdout: |
    keyword r#match

- name: derived-debug-drops-the-raw-prefix
  expect: run-pass
  spec: [ident.raw.intro]
  source: |
    #[derive(Debug)]
    struct r#enum {
        r#in: u8,
    }
    fn main() {
        println!("{:?}", r#enum { r#in: 1 });
    }
  stdout: |
    enum { in: 1 }

- name: format-captures-a-keyword-name-without-prefix
  expect: run-pass
  spec: [ident.raw.intro]
  source: |
    fn main() {
        let r#type = 2;
        println!("{type} {fn}", r#fn = 3);
    }
  stdout: |
    2 3

- name: two-spellings-of-one-field
  expect: compile-fail
  spec: [ident.normalization]
  source: "\
    struct Unit {\n\
    \    \u00C5: u8,\n\
    \    \u212B: u8, //~ ERROR E0124\n\
    }\n\
    fn main() {}\n"

- name: string-contents-are-not-normalised
  expect: run-pass
  spec: [ident.normalization]
  source: "\
    fn main() {\n\
    \    println!(\"{} {}\", \"\u00E9\" == \"e\u0301\", '\u212B' as u32);\n\
    }\n"
  stdout: |
    false 8491

- name: module-file-name-is-ascii
  expect: compile-fail
  spec: [ident.ascii-limitations]
  source: |
    mod größe; //~ ERROR E0754
    //~^ ERROR E0583
    fn main() {}

- name: extern-crate-alias-may-be-non-ascii
  expect: run-pass
  spec: [ident.ascii-limitations]
  source: |
    extern crate core as kärna;
    mod größe {
        pub const BYTE: usize = kärna::mem::size_of::<u8>();
    }
    fn main() {
        println!("{}", größe::BYTE);
    }
  stdout: |
    1

- name: underscore-names-no-function
  expect: compile-fail
  spec: [lex.keywords.strict.list]
  source: |
    fn _() {} //~ ERROR
    fn __() {}
    fn main() {}

- name: word-of-an-unstable-form-is-an-identifier
  expect: run-pass
  source: |
    fn yeet(yeet: u8) -> u8 { yeet + 1 }
    fn main() {
        println!("{}", yeet(1));
    }
  stdout: |
    2
