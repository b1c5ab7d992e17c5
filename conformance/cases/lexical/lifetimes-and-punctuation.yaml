- name: closing-quote-makes-a-char
  expect: run-pass
  spec: [lex.token.life.syntax, lex.token.syntax]
  source: |
    macro_rules! kind {
        ($token:lifetime) => { "lifetime" };
        ($token:literal) => { "literal" };
    }
    fn main() {
        println!("{:?}", [kind!('a), kind!('a'), kind!('_), kind!('_'), kind!('é)]);
    }
  stdout: |
    ["lifetime", "literal", "lifetime", "literal", "lifetime"]

- name: lifetime-does-not-start-with-a-digit
  expect: compile-fail
  spec: [lex.token.life.syntax]
  source: |
    fn first<'1>() {} //~ ERROR
    fn main() {}

- name: keyword-lifetime-is-a-token
  expect: run-pass
  spec: [lex.token.life.intro]
  source: |
    macro_rules! spell {
        ($token:tt) => { stringify!($token) };
    }
    fn main() {
        println!("{}", spell!('while));
    }
  stdout: |
    'while

- name: raw-lifetime-is-the-plain-one
  expect: run-pass
  edition: 2021
  since: "1.83"
  spec: [lex.token.life.raw.intro, lex.token.life.raw.edition2021]
  source: |
    fn same<'r#a>(text: &'a str) -> &'r#a str {
        'r#exit: loop {
            break 'exit text;
        }
    }
    fn main() {
        let forever: &'r#static str = same("kept");
        println!("{}", forever);
    }
  stdout: |
    kept

- name: raw-lifetime-may-be-a-keyword
  expect: run-pass
  since: "1.83"
  spec: [lex.token.life.raw.allowed]
  source: |
    struct Holder<'r#fn>(&'r#fn u8);
    fn main() {
        let held = 'r#loop: loop { break 'r#loop Holder(&4) };
        println!("{}", held.0);
    }
  stdout: |
    4

- name: raw-self-lifetime
  expect: compile-fail
  spec: [lex.token.life.raw.reserved]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!('r#self); //~ ERROR
    }

- name: raw-lifetime-is-three-tokens-in-2018
  expect: run-pass
  edition: 2018
  spec: [lex.token.life.raw.edition2021]
  source: |
    macro_rules! tokens {
        ($($token:tt)*) => { [$(stringify!($token)),*] };
    }
    fn main() {
        println!("{:?}", tokens!('r#name));
    }
  stdout: |
    ["'r", "#", "name"]

- name: pound-after-a-lifetime
  expect: compile-fail
  spec: [lex.token.reserved-prefix.life, lex.token.reserved-prefix.syntax]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!('k #name);
        ignore!('k#name); //~ ERROR
    }

- name: keyword-before-a-char-is-a-reserved-prefix
  expect: compile-fail
  spec: [lex.token.reserved-prefix.intro, lex.token.reserved-prefix.syntax]
  source: |
    fn letter() -> char {
        return'x'; //~ ERROR
    }
    fn main() {}

- name: known-prefixes-are-not-reserved
  expect: run-pass
  since: "1.77"
  spec: [lex.token.reserved-prefix.strings, lex.token.reserved-prefix.raw-token]
  source: |
    macro_rules! count {
        ($($token:tt)*) => { [$(stringify!($token)),*].len() };
    }
    fn main() {
        println!("{}", count!(b'a' b"a" r"a" br"a" c"a" cr"a"));
        println!("{}", count!(r#a r#"a"# br#"a"# r#let#a));
    }
  stdout: |
    6
    6

- name: prefix-letters-in-the-wrong-order
  expect: compile-fail
  spec: [lex.token.reserved-prefix.strings]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!(rb"a"); //~ ERROR
    }

- name: two-pounds-are-reserved
  expect: compile-fail
  edition: 2024
  spec: [lex.token.reserved-guards.pounds, lex.token.reserved-guards.syntax, lex.token.reserved-guards.intro]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!(# #);
        ignore!(##); //~ ERROR
    }

- name: three-pounds-are-three-tokens-in-2021
  expect: run-pass
  edition: 2021
  spec: [lex.token.reserved-guards.edition2024]
  source: |
    macro_rules! pounds {
        (# # # $rest:ident) => { stringify!($rest) };
    }
    fn main() {
        println!("{}", pounds!(###heading));
    }
  stdout: |
    heading

- name: unused-punctuation-is-still-a-token
  expect: run-pass
  spec: [lex.token.punct.syntax]
  source: |
    macro_rules! tokens {
        ($($token:tt)*) => { [$(stringify!($token)),*] };
    }
    fn main() {
        println!("{:?}", tokens!(~<-...@?$));
    }
  stdout: |
    ["~", "<-", "...", "@", "?", "$"]

- name: backtick-is-no-token
  expect: compile-fail
  spec: [lex.token.syntax]
  source: |
    macro_rules! ignore {
        ($($token:tt)*) => {};
    }
    fn main() {
        ignore!(`); //~ ERROR
    }

- name: brackets-of-each-kind-make-one-tree
  expect: run-pass
  spec: [lex.token.delim]
  source: |
    macro_rules! trees {
        ($($tree:tt)*) => { [$(stringify!($tree)),*].len() };
    }
    fn main() {
        println!("{} {}", trees!((a b) [c {d}] {}), trees!(<a b>));
    }
  stdout: |
    3 4

- name: closing-bracket-without-an-opening
  expect: compile-fail
  spec: [lex.token.delim]
  source: |
    fn main() {}
    ] //~ ERROR
