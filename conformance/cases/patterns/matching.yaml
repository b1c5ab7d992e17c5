- name: literals-of-each-kind
  expect: run-pass
  spec: [patterns.literal.intro, patterns.match]
  source: |
    fn main() {
        println!("{}", matches!(-3i8, -3));
        println!("{}", matches!('é', 'é'));
        println!("{}", matches!(b'a', 97));
        println!("{}", matches!(-1.5, -1.5));
        println!("{}", matches!(i128::MIN, -170141183460469231731687303715884105728));
    }
  stdout: |
    true
    true
    true
    true
    true

- name: negative-zero-equals-zero
  expect: run-pass
  spec: [patterns.literal.intro]
  source: |
    fn main() {
        match -0.0f32 {
            0.0 => println!("zero"),
            _ => println!("other"),
        }
    }
  stdout: |
    zero

- name: nan-matches-no-range
  expect: run-pass
  since: "1.80"
  spec: [patterns.range.intro]
  source: |
    fn main() {
        match f64::NAN {
            ..0.0 => println!("negative"),
            0.0.. => println!("positive"),
            _ => println!("other"),
        }
    }
  stdout: |
    other

- name: strings-compare-by-content
  expect: run-pass
  spec: [patterns.literal.intro]
  source: |
    fn rank(word: &str) -> u8 {
        match word {
            "" => 0,
            "a" => 1,
            "ab" | "ba" => 2,
            _ => 3,
        }
    }
    fn main() {
        for word in ["", "a", &String::from("ba"), "abc"] {
            println!("{}", rank(word));
        }
    }
  stdout: |
    0
    1
    2
    3

- name: byte-strings-match-slices-and-arrays
  expect: run-pass
  spec: [patterns.literal.intro]
  source: |
    fn main() {
        let bytes: &[u8] = &[104, 105];
        println!("{}", matches!(bytes, b"hi"));
        println!("{}", matches!(bytes, b"h"));
        println!("{}", matches!(&[104, 105], b"hi"));
    }
  stdout: |
    true
    false
    true

- name: range-edges
  expect: run-pass
  since: "1.80"
  spec: [patterns.range.exclusive, patterns.range.inclusive, patterns.range.from, patterns.range.to-exclusive, patterns.range.negation]
  source: |
    fn band(value: i8) -> u8 {
        match value {
            ..-5 => 0,
            -5..0 => 1,
            0..=5 => 2,
            6.. => 3,
        }
    }
    fn main() {
        for value in [-6, -5, -1, 0, 5, 6] {
            println!("{}", band(value));
        }
    }
  stdout: |
    0
    1
    1
    2
    2
    3

- name: range-bounds-from-constants
  expect: run-pass
  since: "1.66"
  spec: [patterns.range.path-value, patterns.range.to-inclusive, patterns.range.literal-value, patterns.range.bound]
  source: |
    const LIMIT: char = 'f';
    fn main() {
        for letter in ['f', 'g', 'z'] {
            match letter {
                ..=LIMIT => println!("low"),
                LIMIT..='y' => println!("middle"),
                _ => println!("high"),
            }
        }
    }
  stdout: |
    low
    middle
    high

- name: three-dot-range-before-2021
  expect: run-pass
  edition: 2018
  spec: [patterns.range.edition2021]
  source: |
    fn main() {
        println!("{}", matches!(3, 1...3));
    }
  stdout: |
    true

- name: overlapping-arms-go-in-order
  expect: run-pass
  spec: [patterns.match, expr.match.scrutinee-value]
  source: |
    fn first(pair: (u8, bool)) -> char {
        match pair {
            (1, true) => 'a',
            (0..=2, false) => 'b',
            (2, _) => 'c',
            (1, _) => '?',
            _ => 'd',
        }
    }
    fn main() {
        for pair in [(1, true), (1, false), (2, true), (2, false), (0, true)] {
            println!("{}", first(pair));
        }
    }
  stdout: |
    a
    b
    c
    b
    d

- name: rest-in-tuples-and-tuple-structs
  expect: run-pass
  spec: [patterns.rest.intro, patterns.tuple.rest-syntax, patterns.tuple-struct.intro, patterns.tuple.intro]
  source: |
    struct Three(u8, u8, u8);
    fn main() {
        let (..) = (0, 0);
        let (first, .., last) = (1, 2, 3, 4);
        let Three(.., middle, end) = Three(5, 6, 7);
        println!("{first} {last} {middle} {end}");
    }
  stdout: |
    1 4 6 7

- name: struct-fields-by-name-and-position
  expect: run-pass
  spec: [patterns.struct.intro, patterns.struct.ignore-rest, patterns.struct.binding-shorthand, patterns.destructure.named-field-shorthand]
  source: |
    struct Named {
        skipped: u8,
        left: u8,
        right: u8,
    }
    struct Pair(u8, u8);
    fn main() {
        let Named { mut right, ref left, .. } = Named { skipped: 0, left: 2, right: 1 };
        right += left;
        let Pair { 1: second, .. } = Pair(8, 9);
        println!("{right} {left} {second}");
    }
  stdout: |
    3 2 9

- name: slices-by-length
  expect: run-pass
  spec: [patterns.slice.intro, patterns.rest.intro]
  source: |
    fn show(items: &[u8]) {
        match items {
            [] => println!("empty"),
            [only] => println!("one {only}"),
            [first, middle @ .., last] => println!("{first} {middle:?} {last}"),
        }
    }
    fn main() {
        show(&[]);
        show(&[1]);
        show(&[1, 2]);
        show(&[1, 2, 3, 4]);
    }
  stdout: |
    empty
    one 1
    1 [] 2
    1 [2, 3] 4

- name: slice-ends-may-overlap-between-arms
  expect: run-pass
  spec: [patterns.slice.intro]
  source: |
    fn main() {
        for items in [&[7][..], &[7, 0], &[]] {
            match items {
                [.., 7] => println!("back"),
                [7, ..] => println!("front"),
                _ => println!("none"),
            }
        }
    }
  stdout: |
    back
    front
    none

- name: array-rest-is-an-array
  expect: run-pass
  spec: [patterns.slice.intro, patterns.ident.scrutinized]
  source: |
    fn main() {
        let [_, rest @ ..] = [1, 2, 3];
        let rest: [u8; 2] = rest;
        println!("{rest:?}");
    }
  stdout: |
    [2, 3]

- name: disjoint-mutable-parts-of-a-slice
  expect: run-pass
  spec: [patterns.slice.intro, patterns.ident.binding.ref-mut]
  source: |
    fn main() {
        let mut items = [1, 2, 3];
        if let [first, middle @ .., last] = &mut items[..] {
            std::mem::swap(first, last);
            middle[0] = 0;
        }
        println!("{items:?}");
    }
  stdout: |
    [3, 0, 1]

- name: binding-with-subpattern
  expect: run-pass
  spec: [patterns.ident.scrutinized]
  source: |
    fn main() {
        if let whole @ Some(part @ 1..=5) = Some(4) {
            println!("{whole:?} {part}");
        }
    }
  stdout: |
    Some(4) 4

- name: copy-part-then-move-whole
  expect: run-pass
  spec: [patterns.ident.scrutinized, patterns.ident.move]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let whole @ (number, _) = (1, Noisy("whole"));
        println!("{number}");
    }
  stdout: |
    1
    whole

- name: ref-mut-writes-through
  expect: run-pass
  spec: [patterns.ident.ref, patterns.ident.ref-ignored, expr.match.scrutinee-place]
  source: |
    fn main() {
        let mut slot = Some(1);
        match slot {
            Some(ref mut inner) => *inner += 1,
            None => {}
        }
        println!("{slot:?}");
    }
  stdout: |
    Some(2)

- name: value-scrutinee-is-a-copy
  expect: run-pass
  spec: [expr.match.scrutinee-value]
  source: |
    fn main() {
        let number = 1;
        match { number } {
            ref mut copy => *copy += 1,
        }
        println!("{number}");
    }
  stdout: |
    1

- name: reference-patterns
  expect: run-pass
  spec: [patterns.ref.intro, patterns.ref.ref-ref, patterns.ref.mut, patterns.ref.refutable]
  source: |
    fn main() {
        let &&deep = &&1;
        let &mut (unique,) = &mut (2,);
        println!("{deep} {unique}");
    }
  stdout: |
    1 2

- name: default-modes-through-several-references
  expect: run-pass
  since: "1.65"
  spec: [patterns.ident.binding.auto-deref, patterns.ident.binding.nested-references, patterns.ident.binding.ref, patterns.ident.binding.default-mode]
  source: |
    fn main() {
        let (Some(inner),) = &&mut (&Some(5),) else { return };
        let inner: &i32 = inner;
        println!("{inner}");
    }
  stdout: |
    5

- name: moves-and-borrows-in-one-pattern
  expect: run-pass
  spec: [patterns.ident.binding.mixed]
  source: |
    struct Noisy(&'static str);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    impl Noisy {
        fn yes(&self) -> bool {
            true
        }
    }
    fn main() {
        let pair = (Noisy("moved"), Noisy("lent"));
        let (moved, ref lent) = pair;
        drop(moved);
        println!("{}", lent.yes());
    }
  stdout: |
    moved
    true
    lent

- name: wildcard-does-not-read-a-moved-value
  expect: check-pass
  since: "1.75"
  spec: [patterns.wildcard.no-binding, patterns.wildcard.intro]
  source: |
    fn main() {
        let text = String::new();
        drop(text);
        let _ = text;
        match text {
            _ => {}
        }
    }

- name: unit-variant-path-beats-a-binding
  expect: run-pass
  spec: [patterns.ident.precedent, patterns.path.unqualified]
  source: |
    fn main() {
        match Some(1) {
            None => println!("none"),
            _other => println!("some"),
        }
    }
  stdout: |
    some

- name: associated-constants
  expect: run-pass
  spec: [patterns.path.qualified, patterns.path.intro]
  source: |
    trait Limit {
        const FULL: u8;
    }
    impl Limit for bool {
        const FULL: u8 = 1;
    }
    fn main() {
        match 1 {
            u8::MAX => println!("max"),
            <bool as Limit>::FULL => println!("full"),
            _ => {}
        }
    }
  stdout: |
    full

- name: or-patterns-nest
  expect: run-pass
  spec: [patterns.or, patterns.behavior.nested-or-patterns, patterns.paren.intro]
  source: |
    fn main() {
        for value in [(Some(2), 'b'), (Some(3), 'b'), (None, 'a')] {
            println!("{}", matches!(value, (Some(1 | (2 | 4)) | None, 'a' | 'b')));
        }
    }
  stdout: |
    true
    false
    true

- name: leftmost-alternative-binds
  expect: run-pass
  spec: [patterns.behavior.nested-or-patterns, expr.match.or-pattern]
  source: |
    fn main() {
        let ((Some(x), _) | (None, x), (x2 @ 9, _) | (_, x2)) = ((Some(1), 2), (3, 4));
        println!("{x} {x2}");
    }
  stdout: |
    1 4

- name: at-binds-tighter-than-or
  expect: run-pass
  spec: [patterns.precedence]
  source: |
    fn main() {
        for number in [2, 7] {
            if let low @ 1..=3 | low @ (7 | 8) = number {
                println!("{low}");
            }
        }
    }
  stdout: |
    2
    7

- name: many-or-patterns-stay-small
  expect: run-pass
  spec: [patterns.or]
  source: |
    fn main() {
        let row = [1; 16];
        println!(
            "{}",
            matches!(
                row,
                [
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1,
                    0 | 1
                ]
            )
        );
    }
  stdout: |
    true

- name: union-pattern-reads-one-field
  expect: run-pass
  spec: [patterns.struct.constraint-union, items.union.pattern.intro]
  source: |
    union Bits {
        signed: i8,
        unsigned: u8,
    }
    fn main() {
        unsafe {
            match (Bits { signed: -1 }) {
                Bits { unsigned: 255 } => println!("all"),
                _ => println!("some"),
            }
        }
    }
  stdout: |
    all
