- name: every-binary-operator-reaches-its-trait
  expect: run-pass
  spec: [expr.overload, expr.arith-logic.syntax]
  source: |
    struct Spy;
    macro_rules! report {
        ($($name:ident $method:ident)*) => {$(
            impl std::ops::$name<u8> for Spy {
                type Output = &'static str;
                fn $method(self, _: u8) -> &'static str {
                    stringify!($method)
                }
            }
        )*};
    }
    report!(Add add Sub sub Mul mul Div div Rem rem BitAnd bitand BitOr bitor BitXor bitxor Shl shl Shr shr);
    fn main() {
        println!("{:?}", [Spy + 0, Spy - 0, Spy * 0, Spy / 0, Spy % 0]);
        println!("{:?}", [Spy & 0, Spy | 0, Spy ^ 0, Spy << 0, Spy >> 0]);
    }
  stdout: |
    ["add", "sub", "mul", "div", "rem"]
    ["bitand", "bitor", "bitxor", "shl", "shr"]

- name: every-compound-assignment
  expect: run-pass
  spec: [expr.compound-assign.syntax, expr.compound-assign.intro]
  source: |
    fn main() {
        let mut row = [22; 10];
        row[0] += 3;
        row[1] -= 3;
        row[2] *= 3;
        row[3] /= 3;
        row[4] %= 3;
        row[5] &= 3;
        row[6] |= 3;
        row[7] ^= 3;
        row[8] <<= 3;
        row[9] >>= 3;
        println!("{:?}", row);
    }
  stdout: |
    [25, 19, 66, 7, 1, 2, 23, 21, 176, 2]

- name: compound-assignment-is-one-token
  expect: compile-fail
  spec: [expr.compound-assign.intro]
  source: |
    fn main() {
        let mut total = 1;
        total + = 2; //~ ERROR
    }

- name: compound-assignment-yields-unit
  expect: compile-fail
  spec: [expr.compound-assign.result]
  source: |
    fn main() {
        let mut total = 1;
        let _unit: () = total += 1;
        let _number: i32 = total += 1; //~ ERROR E0308
    }

- name: assignment-groups-to-the-right
  expect: run-pass
  spec: [expr.assign.syntax, expr.precedence]
  source: |
    fn main() {
        let (outer, middle, inner);
        outer = middle = inner = 5;
        println!("{:?} {:?} {:?}", outer, middle, inner);
    }
  stdout: |
    () () 5

- name: unary-operators-stack
  expect: run-pass
  spec: [expr.negate.syntax]
  source: |
    fn main() {
        let value = 5;
        println!("{} {} {} {}", --value, -!value, !-value, !!true);
    }
  stdout: |
    5 6 4 true

- name: no-unary-plus
  expect: compile-fail
  spec: [expr.negate.syntax, expr.operator.syntax]
  source: |
    fn main() {
        let _ = +5; //~ ERROR
    }

- name: no-increment-operator
  expect: compile-fail
  spec: [expr.operator.syntax]
  source: |
    fn main() {
        let mut count = 0;
        count++; //~ ERROR
    }

- name: no-conditional-operator
  expect: compile-fail
  spec: [expr.syntax]
  source: |
    fn main() {
        let _ = true ? 1 : 2; //~ ERROR
    }

- name: every-comparison-on-library-types
  expect: run-pass
  spec: [expr.cmp.syntax, expr.cmp.intro]
  source: |
    fn all<T: PartialOrd>(left: T, right: T) {
        println!("{:?}", [left == right, left != right, left < right, left <= right, left > right, left >= right]);
    }
    fn main() {
        all((), ());
        all(false, true);
        all("b", "ab");
        all((1, 9), (2, 0));
        all(Some(0), None);
    }
  stdout: |
    [true, false, false, true, false, true]
    [false, true, true, true, false, false]
    [false, true, false, false, true, true]
    [false, true, true, true, false, false]
    [false, true, false, false, true, true]

- name: mixed-comparisons-do-not-chain
  expect: compile-fail
  spec: [expr.cmp.paren-chaining]
  source: |
    fn main() {
        let _ = 1 <= 2 != false; //~ ERROR
    }

- name: parenthesised-comparisons-chain
  expect: run-pass
  spec: [expr.cmp.paren-chaining]
  source: |
    fn main() {
        println!("{} {}", (1 <= 2) != false, false < (2 > 1));
    }
  stdout: |
    true true

- name: and-binds-tighter-than-or
  expect: run-pass
  spec: [expr.bool-logic.syntax, expr.precedence]
  source: |
    fn main() {
        println!("{} {}", true || true && false, false && true || true);
        println!("{}", false && true | true);
    }
  stdout: |
    true true
    false

- name: each-level-of-binary-precedence
  expect: run-pass
  spec: [expr.precedence, expr.arith-logic.intro]
  source: |
    fn main() {
        println!("{} {}", 2 + 3 * 4, 1 << 2 + 1);
        println!("{} {} {}", 6 & 1 << 2, 1 ^ 3 & 2, 1 | 1 ^ 1);
        println!("{} {}", 64 / 4 % 5 * 2, 64 >> 2 << 1);
    }
  stdout: |
    14 8
    4 3 1
    2 32

- name: casts-chain-from-the-left
  expect: run-pass
  spec: [expr.as.syntax, expr.as.result, expr.as.intro]
  source: |
    fn main() {
        println!("{} {}", -1i32 as u8 as u32, -1i32 as u32 as u8 as char as u32 + 1);
        println!("{}", 2.9 as u8 as f32 * 1.5);
    }
  stdout: |
    255 256
    3

- name: method-call-does-not-follow-a-cast
  expect: compile-fail
  spec: [expr.as.syntax]
  source: |
    fn main() {
        let _ = 2u8 as u32.pow(2); //~ ERROR
    }

- name: wide-pointer-cast-keeps-its-length
  expect: run-pass
  since: "1.79"
  spec: [expr.as.pointer.unsized.unchanged]
  source: |
    fn main() {
        let text: *const str = "héllo";
        let bytes = text as *const [i8];
        println!("{} {}", bytes.len(), bytes as *const u8 == text as *const u8);
    }
  stdout: |
    6 true

- name: slice-pointer-is-not-cast-to-an-object-pointer
  expect: compile-fail
  spec: [expr.as.pointer.unsized.unchanged]
  source: |
    fn convert(bytes: *const [u8]) -> *const dyn Send {
        bytes as *const dyn Send //~ ERROR E0277
    }
    fn main() {}

- name: question-marks-stack-and-bind-tightly
  expect: run-pass
  spec: [expr.try.syntax]
  source: |
    fn negated(input: Option<Option<&i8>>) -> Option<i8> {
        Some(-*input??)
    }
    fn main() {
        println!("{:?} {:?} {:?}", negated(Some(Some(&4))), negated(Some(None)), negated(None));
    }
  stdout: |
    Some(-4) None None

- name: overflow-checks-flag-overrides-optimisation
  expect: run-fail
  flags: "-O -Coverflow-checks=on"
  spec: [expr.operator.int-overflow.intro]
  source: |
    fn triple(value: u8) -> u8 {
        value * 3
    }
    fn main() {
        println!("{}", triple(85));
        println!("{}", triple(86));
    }
  stdout: |
    255

- name: attribute-before-a-range
  expect: compile-fail
  spec: [expr.attr.never-before]
  source: |
    fn main() {
        let _ = [#[allow(unused)] ..5]; //~ ERROR
    }

- name: attribute-before-a-binary-expression
  expect: compile-fail
  spec: [expr.attr.never-before]
  source: |
    fn main() {
        let mut total = 0;
        #[allow(unused)] //~ ERROR E0658
        total = 1;
    }

- name: assignment-is-no-condition
  expect: compile-fail
  spec: [expr.assign.result]
  source: |
    fn main() {
        let mut ready = false;
        if ready = true {} //~ ERROR E0308
    }

- name: compound-assignments-group-to-the-right
  expect: run-pass
  spec: [expr.precedence]
  source: |
    struct Log;
    impl std::ops::AddAssign<()> for Log {
        fn add_assign(&mut self, _: ()) {
            println!("logged");
        }
    }
    fn main() {
        let (mut log, mut count) = (Log, 1);
        log += count *= 3;
        println!("{}", count);
    }
  stdout: |
    logged
    3

- name: cast-before-a-shift-opens-generics
  expect: compile-fail
  spec: [expr.as.syntax]
  source: |
    fn main() {
        let _ = 1u8 as u32 << 4; //~ ERROR
    }

- name: cast-type-ends-before-other-operators
  expect: run-pass
  spec: [expr.as.syntax]
  source: |
    fn main() {
        let byte = 6u8;
        println!("{} {} {}", byte as u32 >> 1, byte as u32 + 1, byte as u32 & 3);
        println!("{} {}", byte as u32 <= 6, byte as u32 > 6);
    }
  stdout: |
    3 7 2
    true false

- name: jump-operand-reaches-as-far-as-it-can
  expect: run-pass
  spec: [expr.precedence]
  source: |
    fn pick(early: bool) -> bool {
        early && return false || true;
        false
    }
    fn main() {
        println!("{} {}", pick(true), pick(false));
    }
  stdout: |
    true false

- name: borrowed-range-start
  expect: run-pass
  spec: [expr.precedence]
  source: |
    fn main() {
        let span: std::ops::Range<&u8> = &1..&2;
        let nested = ..(..1);
        println!("{:?} {:?}", span, nested);
    }
  stdout: |
    1..2 ....1

- name: three-dots-make-no-range
  expect: compile-fail
  spec: [expr.range.syntax]
  source: |
    fn main() {
        let _ = 1...3; //~ ERROR
    }

- name: words-are-no-logical-operators
  expect: compile-fail
  spec: [expr.bool-logic.syntax]
  source: |
    fn main() {
        let _ = true and false; //~ ERROR
    }

- name: tilde-is-no-complement
  expect: compile-fail
  spec: [expr.negate.syntax]
  source: |
    fn main() {
        let _ = ~1u8; //~ ERROR
    }

- name: minimum-literal-negated-twice-overflows
  expect: run-fail
  spec: [expr.operator.int-overflow.unary-neg]
  source: |
    fn main() {
        println!("{}", -((128i8)));
        println!("{}", - -128i8);
    }
  stdout: |
    -128

- name: block-around-the-minimum-literal-overflows
  expect: run-fail
  spec: [expr.operator.int-overflow.unary-neg]
  source: |
    fn main() {
        println!("{}", { -128i8 });
        println!("{}", -{ 128i8 });
    }
  stdout: |
    -128

- name: cfg-removes-elements-and-arguments
  expect: run-pass
  spec: [expr.attr.restriction]
  source: |
    fn main() {
        let row = [1, #[cfg(any())] 2, 3];
        let single = (#[cfg(any())] 1, 2);
        let wrapped = Some(#[cfg(any())] 1, #[cfg(all())] 2);
        println!("{:?} {:?} {:?} {}", row, single, wrapped, 2u8.pow(#[cfg(any())] 1, 3));
    }
  stdout: |
    [1, 3] (2,) Some(2) 8

- name: attribute-on-an-initialiser
  expect: compile-fail
  spec: [expr.attr.restriction]
  source: |
    fn main() {
        let _value = #[allow(unused)] 1; //~ ERROR E0658
    }

- name: attribute-on-an-else-branch
  expect: compile-fail
  spec: [expr.attr.restriction]
  source: |
    fn main() {
        if true {} else #[allow(unused)] {} //~ ERROR
    }
