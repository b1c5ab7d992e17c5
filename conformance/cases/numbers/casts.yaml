- name: same-size-reinterprets
  expect: run-pass
  spec: [expr.as.numeric.int-same-size]
  source: |
    fn main() {
        println!("{} {} {} {}", -1i8 as u8, 0x8000_0000u32 as i32, -2i64 as u64, u128::MAX as i128);
    }
  stdout: |
    255 -2147483648 18446744073709551614 -1

- name: narrowing-truncates
  expect: run-pass
  spec: [expr.as.numeric.int-truncation]
  source: |
    fn main() {
        println!("{} {} {} {}", 0x1ffu16 as u8, 0x1ffu16 as i8, -5_000_000_000i64 as u32, (u128::MAX - 6) as i16);
    }
  stdout: |
    255 -1 3589934592 -7

- name: widening-follows-the-source-sign
  expect: run-pass
  spec: [expr.as.numeric.int-extension]
  source: |
    fn main() {
        println!("{} {} {} {}", -1i8 as u32, 255u8 as i32, -3i32 as u128, u32::MAX as i64);
    }
  stdout: |
    4294967295 255 340282366920938463463374607431768211453 4294967295

- name: float-to-integer-truncates
  expect: run-pass
  spec: [expr.as.numeric.float-as-int]
  source: |
    fn main() {
        println!("{} {} {} {}", 2.99f32 as i32, -2.99 as i32, -0.5 as u8, 1e18 as u64);
    }
  stdout: |
    2 -2 0 1000000000000000000

- name: float-to-integer-saturates
  expect: run-pass
  spec: [expr.as.numeric.float-as-int]
  source: |
    fn main() {
        println!(
            "{} {} {} {} {}",
            256.0 as u8,
            -1e30 as i64,
            1.8446744073709552e19 as u64,
            f32::INFINITY as i128,
            f64::NAN as i32
        );
    }
  stdout: |
    255 -9223372036854775808 18446744073709551615 170141183460469231731687303715884105727 0

- name: integer-to-float-ties-to-even
  expect: run-pass
  spec: [expr.as.numeric.int-as-float]
  source: |
    fn main() {
        println!("{} {} {} {}", 16_777_217 as f32, 16_777_219 as f32, u64::MAX as f64, u128::MAX as f32);
    }
  stdout: |
    16777216 16777220 18446744073709552000 inf

- name: integer-to-single-rounds-once
  expect: run-pass
  spec: [expr.as.numeric.int-as-float]
  source: |
    fn main() {
        let above_a_tie = (1u64 << 60) + (1 << 36) + 1;
        println!("{} {}", above_a_tie as f32 as u64, above_a_tie as f64 as f32 as u64);
    }
  stdout: |
    1152921642045800448 1152921504606846976

- name: between-floats
  expect: run-pass
  spec: [expr.as.numeric.float-widening, expr.as.numeric.float-narrowing]
  source: |
    fn main() {
        println!("{} {} {} {:?}", 0.1f32 as f64, 0.1f64 as f32, 1e39f64 as f32, -1e-60f64 as f32);
    }
  stdout: |
    0.10000000149011612 0.1 inf -0.0

- name: bool-and-char
  expect: run-pass
  spec: [expr.as.bool-char-as-int, expr.as.u8-as-char]
  source: |
    fn main() {
        println!("{} {} {} {}", true as i8, '€' as u32, '€' as u8, 0xe9u8 as char);
    }
  stdout: |
    1 8364 172 é

- name: enum-casts-its-discriminant
  expect: run-pass
  spec: [expr.as.enum.discriminant]
  source: |
    #[derive(Clone, Copy)]
    enum Step {
        Back = -1,
        Leap = 257,
    }
    fn main() {
        println!("{} {} {}", Step::Back as u16, Step::Leap as u8, Step::Leap as i64);
    }
  stdout: |
    65535 1 257
