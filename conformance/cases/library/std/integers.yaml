- name: the-minimum-has-no-positive-twin
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?}",
            i8::MIN.checked_abs(),
            i8::MIN.wrapping_div(-1),
            i8::MIN.overflowing_rem(-1),
            i8::MIN.saturating_neg(),
            i8::MIN.checked_rem_euclid(-1),
            i8::MIN.saturating_div(-1)
        );
    }
  stdout: |
    None -128 (0, true) 127 None 127

- name: long-shifts
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            1u8.wrapping_shl(9),
            1u8.checked_shl(8),
            0x81u8.overflowing_shr(15),
            (-8i8).unbounded_shr(99),
            0x81u8.unbounded_shl(1)
        );
    }
  stdout: |
    2 None (1, true) -1 2

- name: rounding-up-to-multiples
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?}",
            7u8.div_ceil(2),
            255u8.div_ceil(255),
            250u8.checked_next_multiple_of(16),
            0u8.next_power_of_two(),
            129u8.checked_next_power_of_two(),
            0u8.is_multiple_of(0)
        );
    }
  stdout: |
    4 1 None 1 None true

- name: midpoints-do-not-overflow
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?}",
            255u8.midpoint(253),
            i8::MIN.midpoint(i8::MAX),
            (-7i32).midpoint(0),
            u128::MAX.midpoint(u128::MAX - 1)
        );
    }
  stdout: |
    254 0 -3 340282366920938463463374607431768211454

- name: powers-at-the-limit
  expect: run-pass
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?}",
            (-2i8).checked_pow(7),
            2i8.checked_pow(7),
            (-3i8).saturating_pow(5),
            3u8.overflowing_pow(6),
            0u8.pow(0),
            (-1i64).pow(u32::MAX)
        );
    }
  stdout: |
    Some(-128) None -128 (217, true) 1 -1

- name: the-widest-integers
  expect: run-pass
  since: "1.84"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            u128::MAX.isqrt(),
            u128::MAX.ilog10(),
            i128::MIN.abs_diff(i128::MAX),
            (1u128 << 100).rotate_left(30),
            u128::MAX.wrapping_mul(3)
        );
    }
  stdout: |
    18446744073709551615 38 340282366920938463463374607431768211455 4 340282366920938463463374607431768211453

- name: radixes-and-their-errors
  expect: run-pass
  source: |
    use std::panic;
    use std::panic::AssertUnwindSafe;

    fn panics<R>(f: impl FnOnce() -> R) -> bool {
        panic::catch_unwind(AssertUnwindSafe(f)).is_err()
    }

    fn main() {
        for text in ["+zz", "-0", "", "+", "100000", "1_0"] {
            println!("{:?}", u16::from_str_radix(text, 36).map_err(|e| e.kind().clone()));
        }
        println!("{:?}", panics(|| u8::from_str_radix("1", 37)));
    }
  stdout: |
    Ok(1295)
    Err(InvalidDigit)
    Err(Empty)
    Err(InvalidDigit)
    Err(PosOverflow)
    Err(InvalidDigit)
    true

- name: saturating-wrappers
  expect: run-pass
  since: "1.74"
  source: |
    use std::num::Saturating;

    fn main() {
        let mut level = Saturating(250u8);
        level += 10;
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?}",
            level,
            Saturating(3u8) - level,
            -Saturating(i8::MIN),
            Saturating(-4i8).pow(5),
            Saturating(i8::MIN).abs(),
            Saturating::<u8>::MAX.count_ones()
        );
    }
  stdout: |
    255 0 127 -128 127 8

- name: non-zero-stays-non-zero
  expect: run-pass
  since: "1.87"
  source: |
    use std::num::NonZero;

    fn main() {
        let n = NonZero::new(-128i8).unwrap();
        let m = NonZero::new(200u8).unwrap();
        println!(
            "{:?} {:?} {:?} {:?} {:?} {:?} {:?}",
            n.checked_neg(),
            n.saturating_abs(),
            n.cast_unsigned(),
            m.isqrt(),
            m.checked_next_power_of_two(),
            255u8 / m,
            "0".parse::<NonZero<u8>>().is_err()
        );
    }
  stdout: |
    None 127 128 14 None 1 true

- name: multiplication-with-carries
  expect: run-pass
  since: "1.91"
  source: |
    fn main() {
        println!(
            "{:?} {:?} {:?}",
            200u8.carrying_mul(100, 77),
            u128::MAX.carrying_mul_add(u128::MAX, u128::MAX, u128::MAX),
            u32::MAX.carrying_mul_add(3, 1 << 31, 9)
        );
    }
  stdout: |
    (109, 78) (340282366920938463463374607431768211455, 340282366920938463463374607431768211455) (2147483654, 3)

- name: unsigned-integers-have-no-abs
  expect: compile-fail
  source: |
    fn main() {
        1u32.abs(); //~ ERROR E0599
    }
