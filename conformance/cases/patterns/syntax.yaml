- name: leading-bar-at-any-depth
  expect: run-pass
  spec: [patterns.syntax]
  source: |
    fn main() {
        match (2, 5) {
            | (| 1 | 2, 5) => println!("low"),
            | _ => println!("other"),
        }
    }
  stdout: |
    low

- name: operator-is-no-pattern
  expect: compile-fail
  spec: [patterns.syntax]
  source: |
    fn main() {
        let 1 + 1 = 2 else { return }; //~ ERROR
    }

- name: literal-takes-one-minus
  expect: compile-fail
  spec: [patterns.literal.syntax]
  source: |
    fn main() {
        let - -1 = 1 else { return }; //~ ERROR
    }

- name: negative-literals
  expect: run-pass
  spec: [patterns.literal.syntax]
  source: |
    fn main() {
        println!("{} {}", matches!(0 - 3, -3), matches!(2.5, -2.5));
    }
  stdout: |
    true false

- name: binding-with-every-part
  expect: run-pass
  spec: [patterns.ident.syntax, patterns.ident.intro]
  source: |
    fn main() {
        let mut level = 4;
        if let ref mut low @ 0..=9 = level {
            *low += 1;
        }
        println!("{level}");
    }
  stdout: |
    5

- name: at-binds-tighter-than-bar
  expect: compile-fail
  spec: [patterns.ident.syntax]
  source: |
    fn main() {
        match 1 {
            digit @ 1 | 2 => {} //~ ERROR E0408
            _ => {}
        }
    }

- name: wildcard-takes-no-subpattern
  expect: compile-fail
  spec: [patterns.wildcard.syntax]
  source: |
    fn main() {
        let _ @ (_, _) = (1, 2); //~ ERROR
    }

- name: rest-has-two-dots
  expect: compile-fail
  spec: [patterns.rest.syntax]
  source: |
    fn main() {
        let (_first, ...) = (1, 2, 3); //~ ERROR
    }

- name: each-kind-of-range
  expect: run-pass
  since: "1.80"
  spec: [patterns.range.syntax]
  source: |
    fn band(level: i8) -> u8 {
        match level {
            ..-10 => 0,
            ..=-1 => 1,
            0..5 => 2,
            5..=9 => 3,
            10.. => 4,
        }
    }
    fn main() {
        println!("{:?}", [-11, -10, 4, 5, 10].map(band));
    }
  stdout: |
    [0, 1, 2, 3, 4]

- name: range-directly-under-a-reference
  expect: compile-fail
  since: "1.65"
  spec: [patterns.ref.syntax]
  source: |
    fn main() {
        let &0..=9 = &4 else { return }; //~ ERROR
    }

- name: double-ampersand-with-mut
  expect: run-pass
  spec: [patterns.ref.syntax]
  source: |
    fn main() {
        let &&mut level = &&mut 6;
        println!("{level}");
    }
  stdout: |
    6

- name: every-kind-of-field
  expect: run-pass
  spec: [patterns.struct.syntax, patterns.destructure.intro]
  source: |
    struct Span(u8, u8, u8);
    struct Track { span: Span, plays: u8, title: char }
    fn main() {
        let track = Track { span: Span(1, 2, 3), plays: 7, title: 'x' };
        let Track { span: Span { 2: end, .. }, mut plays, ref title, } = track;
        plays += end;
        println!("{plays} {title}");
    }
  stdout: |
    10 x

- name: no-comma-after-the-rest-of-a-struct
  expect: compile-fail
  spec: [patterns.struct.syntax]
  source: |
    struct Track { plays: u8 }
    fn main() {
        let Track { .., } = Track { plays: 1 }; //~ ERROR
    }

- name: tuple-struct-empty-or-with-a-last-comma
  expect: run-pass
  spec: [patterns.tuple-struct.syntax]
  source: |
    struct Bare();
    struct Wrapped<T>(T);
    fn main() {
        let Bare() = Bare();
        let Wrapped::<u8>(inner,) = Wrapped(3);
        println!("{inner}");
    }
  stdout: |
    3

- name: comma-tells-a-tuple-from-a-group
  expect: run-pass
  spec: [patterns.tuple.syntax, patterns.paren.syntax]
  source: |
    fn main() {
        let (whole) = (8,);
        let (element,) = (8,);
        let (..) = (1, 2);
        println!("{whole:?} {element:?}");
    }
  stdout: |
    (8,) 8

- name: slice-empty-or-with-a-last-comma
  expect: run-pass
  spec: [patterns.slice.syntax]
  source: |
    fn main() {
        for row in [&[][..], &[1], &[1, 2]] {
            match row {
                [] => println!("none"),
                [only,] => println!("{only}"),
                [_, .., ] => println!("several"),
            }
        }
    }
  stdout: |
    none
    1
    several

- name: qualified-path-as-a-pattern
  expect: run-pass
  spec: [patterns.path.syntax]
  source: |
    trait Limit { const TOP: u8; }
    impl Limit for bool { const TOP: u8 = 1; }
    fn main() {
        println!("{} {}", matches!(1, <bool as Limit>::TOP), matches!(1, <u8>::MAX));
    }
  stdout: |
    true false

- name: patterns-in-each-binding-position
  expect: run-pass
  spec: [patterns.intro]
  source: |
    fn width((left, right): (u8, u8)) -> u8 { right - left }
    fn main() {
        let [first, second] = [(1, 4), (2, 9)];
        let add = |(a, b): (u8, u8)| a + b;
        println!("{}", add((width(first), width(second))));
    }
  stdout: |
    10

- name: macro-call-as-a-pattern
  expect: run-pass
  spec: [patterns.syntax, macro.invocation.intro]
  source: |
    macro_rules! vowel { () => { 'a' | 'e' | 'o' } }
    fn main() {
        for letter in ['e', 'f'] {
            println!("{}", if let vowel!() = letter { "vowel" } else { "consonant" });
        }
    }
  stdout: |
    vowel
    consonant
