- name: array-lists-its-elements-in-order
  expect: run-pass
  spec: [expr.array.array-behavior, expr.array.array, expr.array.syntax]
  source: |
    fn main() {
        let mut ticket = 0;
        let mut next = || {
            ticket += 1;
            ticket
        };
        let none: [u8; 0] = [];
        println!("{:?} {:?} {:?}", [next(), 0, next(),], [next()], none);
    }
  stdout: |
    [1, 0, 2] [3] []

- name: array-elements-share-a-type
  expect: compile-fail
  spec: [expr.array.array-syntax]
  source: |
    fn main() {
        let _ = [1u8, 2, 3u16]; //~ ERROR E0308
    }

- name: semicolon-repeats-and-comma-lists
  expect: run-pass
  spec: [expr.array.repeat, expr.array.constructor]
  source: |
    fn main() {
        println!("{:?} {:?} {:?}", [2; 3], [2, 3], [[1, 2]; 1 + 1]);
    }
  stdout: |
    [2, 2, 2] [2, 3] [[1, 2], [1, 2]]

- name: list-and-repeat-do-not-mix
  expect: compile-fail
  spec: [expr.array.syntax]
  source: |
    fn main() {
        let _ = [1, 2; 3]; //~ ERROR
    }

- name: comma-alone-is-no-array
  expect: compile-fail
  spec: [expr.array.syntax]
  source: |
    fn main() {
        let _: [u8; 0] = [,]; //~ ERROR
    }

- name: any-expression-may-be-indexed
  expect: run-pass
  spec: [expr.array.index.syntax]
  source: |
    fn rows() -> [[u8; 2]; 2] {
        [[1, 0], [3, 4]]
    }
    fn main() {
        println!("{} {} {}", [7, 8][1], rows()[rows()[0][0] as usize][1], b"xyz"[1..][{ 1 }]);
    }
  stdout: |
    8 4 122

- name: one-index-between-brackets
  expect: compile-fail
  spec: [expr.array.index.syntax]
  source: |
    fn main() {
        let _ = [[1]][0, 0]; //~ ERROR
    }

- name: index-alone-does-not-allow-writing
  expect: compile-fail
  spec: [expr.array.index.trait-impl]
  source: |
    struct Constant;
    impl std::ops::Index<()> for Constant {
        type Output = u8;
        fn index(&self, _: ()) -> &u8 {
            &0
        }
    }
    fn main() {
        let mut table = Constant;
        let _read = table[()];
        table[()] = 1; //~ ERROR E0594
    }

- name: comma-makes-a-one-tuple
  expect: run-pass
  spec: [expr.tuple.unary-tuple-restriction, expr.tuple.syntax]
  source: |
    fn main() {
        println!("{:?} {:?} {:?} {:?}", (1), (1,), ((1,)), ((1, 2,),));
    }
  stdout: |
    1 (1,) (1,) ((1, 2),)

- name: parentheses-alone-make-no-tuple
  expect: compile-fail
  spec: [expr.tuple.unary-tuple-restriction]
  source: |
    fn main() {
        let _single: (u8,) = (1); //~ ERROR E0308
    }

- name: empty-parentheses-are-unit
  expect: run-pass
  since: "1.80"
  spec: [expr.tuple.unit]
  source: |
    fn main() {
        let nothing: () = (());
        println!("{:?} {:?} {}", nothing, ((),), size_of_val(&()));
    }
  stdout: |
    () ((),) 0

- name: arity-is-part-of-the-type
  expect: compile-fail
  spec: [expr.tuple.type]
  source: |
    fn main() {
        let _flat: (u8, u8, u8) = (1, 2); //~ ERROR E0308
        let _padded: (u8, u8) = (1, 2, ()); //~ ERROR E0308
    }

- name: operands-fill-the-fields-in-order
  expect: run-pass
  spec: [expr.tuple.fields, expr.tuple.result, expr.tuple.intro]
  source: |
    fn main() {
        let wide = (0u8, 1u64, 2u8, 3u32, 4, 5, 6, 7, 8, 9, "ten", 'e', 12.5);
        println!("{} {} {} {} {} {}", wide.0, wide.1, wide.2, wide.3, wide.10, wide.12);
    }
  stdout: |
    0 1 2 3 ten 12.5

- name: tuple-of-places-is-a-new-value
  expect: run-pass
  spec: [expr.tuple.value]
  source: |
    fn main() {
        let (mut left, right) = (1, 2);
        (left, right).0 = 9;
        let (ref mut copy, _) = (left, right);
        *copy += 10;
        println!("{} {}", left, copy);
    }
  stdout: |
    1 11

- name: tuple-index-with-a-leading-zero-or-separator
  expect: compile-fail
  spec: [expr.tuple-index.index-syntax, lex.token.literal.int.tuple-field.eq]
  source: |
    fn main() {
        let pair = (1, 2);
        let _ = pair.00; //~ ERROR E0609
        let _ = pair.1_; //~ ERROR E0609
        let _ = pair.0b1; //~ ERROR E0609
    }

- name: tuple-index-with-a-suffix
  expect: compile-fail
  since: "1.91"
  spec: [expr.tuple-index.index-syntax, lex.token.literal.int.tuple-field.syntax]
  source: |
    fn main() {
        let _ = (1, 2).1usize; //~ ERROR
    }

- name: tuple-index-is-a-place-and-a-callee
  expect: run-pass
  spec: [expr.tuple-index.result, expr.tuple-index.intro]
  source: |
    struct Step(fn(i8) -> i8, (i8, i8));
    fn main() {
        let mut step = Step(i8::abs, (0, 0));
        step.1.1 = -3;
        step.1.0 = step.0(step.1.1);
        println!("{:?}", step.1);
    }
  stdout: |
    (3, -3)

- name: tuple-index-may-be-spaced
  expect: run-pass
  spec: [expr.tuple-index.syntax]
  source: |
    fn main() {
        let nested = ((1, 2), (3, (4, 5)));
        println!("{} {} {}", nested . 1 . 0, nested.0. 1, nested.1.1 .0);
    }
  stdout: |
    3 2 4

- name: tuple-index-is-not-computed
  expect: compile-fail
  spec: [expr.tuple-index.syntax]
  source: |
    #[cfg(any())]
    fn first(pair: (u8, u8)) -> u8 {
        pair.(0) //~ ERROR
    }
    fn main() {}

- name: struct-expression-builds-structs-variants-and-unions
  expect: run-pass
  spec: [expr.struct.intro]
  source: |
    #[derive(Debug)]
    enum Shape {
        Dot,
        Line(u8),
        Frame { side: u8 },
    }
    type Alias = Shape;
    union Bits {
        whole: u8,
    }
    fn main() {
        println!("{:?} {:?} {:?}", Shape::Dot {}, Shape::Line { 0: 1 }, Alias::Frame { side: 2 });
        println!("{}", unsafe { Bits { whole: 3 }.whole });
    }
  stdout: |
    Dot Line(1) Frame { side: 2 }
    3

- name: shorthand-goes-by-name
  expect: run-pass
  spec: [expr.struct.field.named]
  source: |
    #[derive(Debug)]
    struct Size {
        width: u8,
        height: u8,
        depth: u8,
    }
    fn main() {
        const depth: u8 = 3;
        let (width, height) = (1, 2);
        println!("{:?}", Size { height, depth, width });
    }
  stdout: |
    Size { width: 1, height: 2, depth: 3 }

- name: shorthand-needs-a-name-in-scope
  expect: compile-fail
  spec: [expr.struct.field.named]
  source: |
    struct Size {
        width: u8,
    }
    fn main() {
        let _ = Size { width }; //~ ERROR E0425
    }

- name: numbered-field-has-no-shorthand
  expect: compile-fail
  spec: [expr.struct.field.named, expr.struct.syntax]
  source: |
    struct Id(u8);
    fn main() {
        let _ = Id { 0 }; //~ ERROR
        //~^ ERROR E0063
    }

- name: no-comma-after-the-base
  expect: compile-fail
  spec: [expr.struct.syntax]
  source: |
    fn main() {
        let _ = std::ops::Range { start: 1, ..(0..5), }; //~ ERROR
    }

- name: field-is-as-mutable-as-its-container
  expect: compile-fail
  spec: [expr.field.mut]
  source: |
    struct Outer {
        span: std::ops::Range<u8>,
    }
    fn main() {
        let mut open = Outer { span: 0..1 };
        open.span.end = 2;
        let frozen = open;
        frozen.span.end = 3; //~ ERROR E0594
    }

- name: field-of-any-expression
  expect: run-pass
  spec: [expr.field.syntax, expr.field.form]
  source: |
    struct Token {
        r#type: u8,
    }
    fn main() {
        let chosen = if true { 1..2 } else { 3..4 }.end;
        println!("{} {} {}", chosen, Token { r#type: 5 }.r#type, (&&(6..7)).start);
    }
  stdout: |
    2 5 6

- name: field-takes-no-type-arguments
  expect: compile-fail
  spec: [expr.field.syntax]
  source: |
    fn main() {
        let _ = (0..1).start::<u8>; //~ ERROR
    }

- name: each-range-form-has-its-own-type
  expect: run-pass
  spec: [expr.range.behavior, expr.range.syntax]
  source: |
    use std::ops::*;
    fn main() {
        let both: (Range<u8>, RangeInclusive<u8>) = (1..2, 1..=2);
        let ends: (RangeTo<u8>, RangeToInclusive<u8>) = (..3, ..=3);
        let open: (RangeFrom<u8>, RangeFull) = (4.., ..);
        println!("{:?} {:?} {:?}", both, ends, open);
    }
  stdout: |
    (1..2, 1..=2) (..3, ..=3) (4.., ..)

- name: range-is-only-a-struct
  expect: run-pass
  spec: [expr.range.equivalence]
  source: |
    struct Range;
    fn main() {
        let words = String::from("z")..String::from("a");
        assert_eq!(words, std::ops::Range { start: "z".to_string(), end: "a".to_string() });
        let std::ops::RangeTo { end: Range } = ..Range;
    }

- name: range-bounds-share-a-type
  expect: compile-fail
  spec: [expr.range.behavior]
  source: |
    fn main() {
        let _ = 0u8..9u16; //~ ERROR E0308
    }

- name: range-binds-looser-than-or
  expect: run-pass
  spec: [expr.precedence]
  source: |
    fn main() {
        let span;
        span = false || true..true && false;
        println!("{:?} {:?}", span, 1 + 1..-2 * 3);
    }
  stdout: |
    true..false 2..-6

- name: ranges-drive-for-loops
  expect: run-pass
  spec: [expr.range.for]
  source: |
    fn main() {
        for last in 254..=u8::MAX {
            println!("{}", last);
        }
        for never in 3..1 {
            println!("{}", never);
        }
        for open in 7.. {
            println!("{}", open);
            break;
        }
    }
  stdout: |
    254
    255
    7

- name: range-without-a-start-is-not-iterated
  expect: compile-fail
  spec: [expr.range.for]
  source: |
    fn main() {
        for _ in ..3 {} //~ ERROR E0277
    }
