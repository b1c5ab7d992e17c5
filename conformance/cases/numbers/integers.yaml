- name: division-rounds-toward-zero
  expect: run-pass
  spec: [expr.arith-logic.behavior]
  source: |
    fn main() {
        for (a, b) in [(7, 2), (-7, 2), (7, -2), (-7, -2), (-1, 5)] {
            println!("{} {}", a / b, a % b);
        }
    }
  stdout: |
    3 1
    -3 -1
    -3 1
    3 -1
    0 -1

- name: sixty-four-bits-are-exact
  expect: run-pass
  spec: [type.numeric.int.unsigned, expr.arith-logic.behavior]
  source: |
    fn main() {
        let edge = 9_007_199_254_740_991u64;
        println!("{} {} {}", edge + 2, edge * 2047, (edge + 2) - edge);
        println!("{} {}", u64::MAX / 10, u64::MAX % 1_000_003);
    }
  stdout: |
    9007199254740993 18437736874454808577 2
    1844674407370955161 350686

- name: one-hundred-and-twenty-eight-bits
  expect: run-pass
  spec: [type.numeric.int.signed, type.numeric.int.unsigned]
  source: |
    fn main() {
        let wide = u64::MAX as u128;
        println!("{} {} {}", wide * wide, i128::MIN / 3, i128::MIN % 1000);
    }
  stdout: |
    340282366920938463426481119284349108225 -56713727820156410577229101238628035242 -728

- name: bitwise-operators-on-negative-values
  expect: run-pass
  spec: [expr.arith-logic.behavior, type.numeric.int.signed]
  source: |
    fn main() {
        let (a, b) = (-5_000_000_000i64, 0x1234_5678_9abci64);
        println!("{} {} {}", a & b, a | b, a ^ b);
        let (c, d) = (0xf000_0001u32, 0x9000_00ffu32);
        println!("{} {} {}", c & d, c | d, c ^ d);
    }
  stdout: |
    20015964752384 -4966408516 -20020931160900
    2415919105 4026532095 1610612990

- name: complement-depends-on-the-type
  expect: run-pass
  spec: [expr.negate.results, type.bool.expr.not]
  source: |
    fn main() {
        println!("{} {} {} {} {}", !5u8, !5i8, !5u64, !0i128, !true);
    }
  stdout: |
    250 -6 18446744073709551610 -1 false

- name: right-shift-follows-the-sign
  expect: run-pass
  spec: [expr.arith-logic.behavior]
  source: |
    fn main() {
        println!("{} {} {} {}", -9i8 >> 1, 247u8 >> 1, i64::MIN >> 63, u64::MAX >> 63u8);
    }
  stdout: |
    -5 123 -1 1

- name: left-shift-drops-high-bits-silently
  expect: run-pass
  spec: [expr.arith-logic.behavior, expr.operator.int-overflow.shift]
  source: |
    fn main() {
        println!("{} {} {} {} {}", 0xffu8 << 4, 3i8 << 6, 3u32 << 31, 3i64 << 62, 5u128 << 126);
    }
  stdout: |
    240 -64 2147483648 -4611686018427387904 85070591730234615865843651857942052864

- name: eager-operators-on-bool
  expect: run-pass
  spec: [type.bool.expr.and, type.bool.expr.or, type.bool.expr.xor, type.bool.expr.cmp.greater]
  source: |
    fn main() {
        for (a, b) in [(false, false), (false, true), (true, false), (true, true)] {
            println!("{} {} {} {}", a & b, a | b, a ^ b, a > b);
        }
    }
  stdout: |
    false false false false
    false true true false
    false true true true
    true true false false

- name: addition-overflow-panics
  expect: run-fail
  spec: [expr.operator.int-overflow.binary-arith]
  source: |
    fn main() {
        let mut level = 125i8;
        loop {
            println!("{level}");
            level += 1;
        }
    }
  stdout: |
    125
    126
    127

- name: unsigned-subtraction-overflow-panics
  expect: run-fail
  spec: [expr.operator.int-overflow.binary-arith]
  source: |
    fn main() {
        let mut left = 2usize;
        loop {
            println!("{left}");
            left -= 1;
        }
    }
  stdout: |
    2
    1
    0

- name: wide-multiplication-overflow-panics
  expect: run-fail
  spec: [expr.operator.int-overflow.binary-arith]
  source: |
    fn main() {
        let mut power = 1i64 << 60;
        loop {
            println!("{power}");
            power *= -2;
        }
    }
  stdout: |
    1152921504606846976
    -2305843009213693952
    4611686018427387904
    -9223372036854775808

- name: negating-the-minimum-panics
  expect: run-fail
  spec: [expr.operator.int-overflow.unary-neg]
  source: |
    fn main() {
        for value in [-32767i16, i16::MIN] {
            println!("{}", -value);
        }
    }
  stdout: |
    32767

- name: minimum-divided-by-minus-one-panics
  expect: run-fail
  spec: [expr.operator.int-overflow.div]
  source: |
    fn main() {
        for divisor in [1, -2, -1] {
            println!("{}", i32::MIN / divisor);
        }
    }
  stdout: |
    -2147483648
    1073741824

- name: minimum-modulo-minus-one-panics
  expect: run-fail
  spec: [expr.operator.int-overflow.div]
  source: |
    fn main() {
        for divisor in [7, -1] {
            println!("{}", i64::MIN % divisor);
        }
    }
  stdout: |
    -1

- name: remainder-by-zero-panics
  expect: run-fail
  spec: [expr.arith-logic.behavior]
  source: |
    fn main() {
        for divisor in [3u8, 0] {
            println!("{}", 10 % divisor);
        }
    }
  stdout: |
    1

- name: shift-by-the-width-panics
  expect: run-fail
  spec: [expr.operator.int-overflow.shift]
  source: |
    fn main() {
        for amount in [15u64, 16] {
            println!("{}", 1u16 << amount);
        }
    }
  stdout: |
    32768

- name: negative-shift-panics
  expect: run-fail
  spec: [expr.operator.int-overflow.shift]
  source: |
    fn main() {
        for amount in [0i8, -1] {
            println!("{}", 64u32 >> amount);
        }
    }
  stdout: |
    64

- name: overflow-unwinds-like-any-panic
  expect: run-pass
  spec: [expr.operator.int-overflow.binary-arith, panic.unwind.destruction]
  source: |
    struct Note;
    impl Drop for Note {
        fn drop(&mut self) {
            println!("cleaned up");
        }
    }
    fn bump(x: u8) -> u8 {
        let _note = Note;
        x + 1
    }
    fn main() {
        println!("{}", std::panic::catch_unwind(|| bump(255)).is_err());
    }
  stdout: |
    cleaned up
    true
