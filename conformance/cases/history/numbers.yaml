- name: every-operator-overflows-in-an-unused-constant
  expect: compile-fail
  edition: 2021
  since: "1.66"
  spec: [const-eval.const-expr.error]
  source: |
    const SUM: i16 = i16::MAX + 1; //~ ERROR E0080
    const NEGATED: i16 = -i16::MIN; //~ ERROR E0080
    const QUOTIENT: i16 = i16::MIN / -1; //~ ERROR E0080
    const REMAINDER: i16 = i16::MIN % -1; //~ ERROR E0080
    const SHIFTED: i16 = 1 << 16; //~ ERROR E0080
    const BY_ZERO: i16 = 1 / 0; //~ ERROR E0080
    fn main() {}

- name: negation-overflows-in-a-constant
  expect: compile-fail
  edition: 2021
  since: "1.66"
  spec: [expr.operator.int-overflow.unary-neg]
  source: |
    const LOWEST: i64 = i64::MIN;
    const FLIPPED: i64 = -LOWEST; //~ ERROR E0080
    fn main() {}

- name: sum-overflows-beneath-a-widening-cast
  expect: compile-fail
  edition: 2021
  since: "1.66"
  source: |
    const WIDE: u64 = (200u8 + 100u8) as u64; //~ ERROR E0080
    fn main() {}

- name: evident-overflow-is-denied
  expect: build-fail
  edition: 2021
  lints: true
  source: |
    fn main() {
        let _sum = 255u8 + 1; //~ ERROR arithmetic_overflow
    }

- name: evident-bad-index-is-denied
  expect: build-fail
  edition: 2021
  lints: true
  source: |
    fn main() {
        let _beyond = [1, 2, 3][3]; //~ ERROR unconditional_panic
    }

- name: addition-wraps-when-optimised
  expect: run-pass
  edition: 2021
  flags: "-O"
  spec: [expr.operator.int-overflow.intro]
  source: |
    fn next(count: u8) -> u8 {
        count + 1
    }
    fn main() {
        println!("{}", next(255));
    }
  stdout: |
    0

- name: minimum-by-minus-one-panics-when-optimised
  expect: run-fail
  edition: 2021
  flags: "-O"
  spec: [expr.operator.int-overflow.div]
  source: |
    fn divide(dividend: i32, divisor: i32) -> i32 {
        dividend / divisor
    }
    fn main() {
        println!("{}", divide(i32::MIN, 1));
        println!("{}", divide(i32::MIN, -1));
    }
  stdout: |
    -2147483648

- name: overflowing-division-reports
  expect: run-pass
  edition: 2021
  source: |
    fn main() {
        println!("{:?}", i8::MIN.overflowing_div(-1));
    }
  stdout: |
    (-128, true)

- name: most-negative-literal
  expect: run-pass
  edition: 2021
  lints: true
  spec: [expr.operator.int-overflow.unary-neg]
  source: |
    fn main() {
        let lowest: i8 = -128;
        println!("{} {}", lowest, -(128i8));
    }
  stdout: |
    -128 -128

- name: literal-beyond-its-type-is-denied
  expect: compile-fail
  edition: 2021
  lints: true
  source: |
    fn main() {
        let _beyond: i8 = 128; //~ ERROR overflowing_literals
    }

- name: unsigned-value-negated
  expect: compile-fail
  edition: 2021
  spec: [expr.negate.results]
  source: |
    fn main() {
        let count = 3u32;
        let _ = -count; //~ ERROR E0600
    }

- name: discriminant-is-not-an-integer
  expect: compile-fail
  edition: 2021
  source: |
    enum Grade {
        Top = 'a', //~ ERROR E0308
    }
    fn main() {}

- name: array-length-from-a-variable
  expect: compile-fail
  edition: 2021
  spec: [expr.array.length-restriction]
  source: |
    fn main() {
        let width = 4;
        let _row = [0u8; width]; //~ ERROR E0435
    }

- name: array-too-big-for-the-target
  expect: build-fail
  edition: 2021
  source: |
    fn main() {
        let _all = [0i32; 1 << 63]; //~ ERROR
    }

- name: byte-added-to-a-size
  expect: compile-fail
  edition: 2021
  source: |
    fn main() {
        let _ = 1usize + 1u8; //~ ERROR E0308
        //~^ ERROR E0277
    }

- name: cast-binds-tighter-than-product
  expect: compile-fail
  edition: 2021
  spec: [expr.precedence]
  source: |
    fn main() {
        let _ = 2u8 * 3u8 as u32; //~ ERROR E0308
        //~^ ERROR E0277
    }

- name: mask-binds-tighter-than-comparison
  expect: run-pass
  edition: 2021
  spec: [expr.precedence]
  source: |
    fn main() {
        println!("{}", 6 & 2 > 0);
    }
  stdout: |
    true

- name: tied-keys
  expect: run-pass
  edition: 2021
  source: |
    fn main() {
        let words = ["ab", "cd", "ef"];
        println!("{:?}", words.iter().min_by_key(|word| word.len()));
        println!("{:?}", words.iter().max_by_key(|word| word.len()));
    }
  stdout: |
    Some("ab")
    Some("ef")
