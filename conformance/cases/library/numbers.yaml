- name: checked-arithmetic
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", 200u8.checked_add(56));
        println!("{:?}", 3u8.checked_sub(4));
        println!("{:?}", i32::MIN.checked_div(-1));
        println!("{:?}", 7i8.checked_rem(0));
        println!("{:?}", 16u8.checked_mul(15));
        println!("{:?}", i8::MIN.checked_neg());
        println!("{:?}", 1u8.checked_neg());
        println!("{:?}", 1u32.checked_shl(32));
        println!("{:?}", 3u64.checked_pow(41));
        println!("{:?}", (-2i8).checked_pow(7));
    }
  stdout: |
    None
    None
    None
    None
    Some(240)
    None
    None
    None
    None
    Some(-128)

- name: wrapping-and-overflowing-arithmetic
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", 250u8.wrapping_add(9));
        println!("{:?}", i16::MIN.wrapping_div(-1));
        println!("{:?}", 5u32.wrapping_neg());
        println!("{:?}", 3u8.wrapping_pow(9));
        println!("{:?}", 1i32.wrapping_shl(35));
        println!("{:?}", 100i8.overflowing_mul(2));
        println!("{:?}", 0u64.overflowing_sub(1));
        println!("{:?}", i32::MIN.overflowing_rem(-1));
        println!("{:?}", 2u8.overflowing_pow(8));
    }
  stdout: |
    3
    -32768
    4294967291
    227
    8
    (-56, true)
    (18446744073709551615, true)
    (0, true)
    (0, true)

- name: saturating-arithmetic
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", 120i8.saturating_add(9));
        println!("{:?}", (-120i8).saturating_sub(9));
        println!("{:?}", 3u8.saturating_sub(4));
        println!("{:?}", (-20i8).saturating_mul(9));
        println!("{:?}", (-3i8).saturating_pow(5));
        println!("{:?}", (-3i8).saturating_pow(6));
        println!("{:?}", i8::MIN.saturating_abs());
        println!("{:?}", i8::MIN.saturating_div(-1));
    }
  stdout: |
    127
    -128
    0
    -128
    -128
    127
    127
    127

- name: mixed-signedness
  expect: run-pass
  since: "1.90"
  source: |
    fn main() {
        println!("{:?}", 5u8.checked_add_signed(-6));
        println!("{:?}", 5u8.checked_add_signed(-5));
        println!("{:?}", 250u8.saturating_add_signed(9));
        println!("{:?}", 2u8.wrapping_add_signed(-3));
        println!("{:?}", (-100i8).checked_add_unsigned(200));
        println!("{:?}", 1i8.checked_add_unsigned(200));
        println!("{:?}", 100i8.saturating_sub_unsigned(250));
        println!("{:?}", 3u8.saturating_sub_signed(-128));
    }
  stdout: |
    None
    Some(0)
    255
    255
    Some(100)
    None
    -128
    131

- name: euclidean-division
  expect: run-pass
  since: "1.73"
  source: |
    fn main() {
        for (a, b) in [(7i32, 3), (-7, 3), (7, -3), (-7, -3)] {
            println!("{:?}", a.div_euclid(b));
            println!("{:?}", a.rem_euclid(b));
            println!("{:?}", (a as f64).div_euclid(b as f64));
            println!("{:?}", (a as f64).rem_euclid(b as f64));
        }
        println!("{:?}", i32::MIN.rem_euclid(i32::MAX));
        println!("{:?}", (-1i32).rem_euclid(i32::MIN));
        println!("{:?}", 13u32.div_ceil(4));
        println!("{:?}", 13u32.next_multiple_of(4));
    }
  stdout: |
    2
    1
    2.0
    1.0
    -3
    2
    -3.0
    2.0
    -2
    1
    -2.0
    1.0
    3
    2
    3.0
    2.0
    2147483646
    2147483647
    4
    16

- name: bit-counting-and-rotation
  expect: run-pass
  source: |
    fn main() {
        let n = 0b0110_1000u8;
        println!("{:?}", n.count_ones());
        println!("{:?}", n.count_zeros());
        println!("{:?}", n.leading_zeros());
        println!("{:?}", n.trailing_zeros());
        println!("{:?}", (!n).leading_ones());
        println!("{:?}", n.reverse_bits());
        println!("{:?}", n.rotate_left(3));
        println!("{:?}", n.rotate_right(12));
        println!("{:?}", n.rotate_right(0));
        println!("{:?}", (-2i16).rotate_right(1));
        println!("{:?}", 0x1234u16.swap_bytes());
    }
  stdout: |
    3
    5
    1
    3
    1
    22
    67
    134
    104
    32767
    13330

- name: byte-order
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", 0x0102_0304u32.to_be_bytes());
        println!("{:?}", (-2i16).to_le_bytes());
        println!("{:?}", u16::from_be_bytes([1, 2]));
        println!("{:?}", i64::from_le_bytes([255; 8]));
        println!("{:?}", 1.5f32.to_be_bytes());
        println!("{:?}", f64::from_bits(0x4004_0000_0000_0000));
        println!("{:?}", (-0.0f32).to_bits());
    }
  stdout: |
    [1, 2, 3, 4]
    [254, 255]
    258
    -1
    [63, 192, 0, 0]
    2.5
    2147483648

- name: roots-logarithms-and-powers
  expect: run-pass
  since: "1.84"
  source: |
    fn main() {
        println!("{:?}", 99u32.isqrt());
        println!("{:?}", u64::MAX.isqrt());
        println!("{:?}", u128::MAX.isqrt());
        println!("{:?}", 3u8.isqrt());
        println!("{:?}", i64::MAX.isqrt());
        println!("{:?}", 1000u32.ilog10());
        println!("{:?}", 1023i32.ilog2());
        println!("{:?}", 80u8.ilog(3));
        println!("{:?}", 0u8.next_power_of_two());
        println!("{:?}", 65u8.next_power_of_two());
        println!("{:?}", 129u8.checked_next_power_of_two());
        println!("{:?}", (-2i64).pow(63));
        println!("{:?}", 0u8.pow(0));
    }
  stdout: |
    9
    4294967295
    18446744073709551615
    1
    3037000499
    3
    9
    3
    1
    128
    None
    -9223372036854775808
    1

- name: signs-and-distances
  expect: run-pass
  since: "1.87"
  source: |
    fn main() {
        println!("{:?}", (-9i32).signum());
        println!("{:?}", i8::MIN.unsigned_abs());
        println!("{:?}", (-100i8).abs_diff(100));
        println!("{:?}", 3u8.abs_diff(9));
        println!("{:?}", (-7i32).midpoint(0));
        println!("{:?}", 255u8.midpoint(253));
        println!("{:?}", 12.clamp(0, 9));
    }
  stdout: |
    -1
    128
    200
    6
    -3
    254
    9

- name: arithmetic-panics
  expect: run-pass
  since: "1.91"
  source: |
    fn main() {
        println!("{}", message_of(|| 5.clamp(3, 1)));
        println!("{}", message_of(|| 200u8.pow(2)));
        println!("{}", message_of(|| i32::MIN.abs()));
        println!("{}", message_of(|| 0u32.ilog2()));
        println!("{}", message_of(|| 5i32.rem_euclid(0)));
        println!("{}", message_of(|| [200u8, 100].iter().sum::<u8>()));
        println!("{}", message_of(|| 255u8.strict_add(1)));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    min > max. min = 3, max = 1
    attempt to multiply with overflow
    attempt to negate with overflow
    argument of integer logarithm must be positive
    attempt to calculate the remainder with a divisor of zero
    attempt to add with overflow
    attempt to add with overflow

- name: parsing-integers
  expect: run-pass
  source: |
    fn main() {
        for text in ["", "+", "-", "+7", "-0", "128", "-128", "-129", "1x", " 1", "999x"] {
            println!("{:?}", (text.parse::<i8>(), text.parse::<u8>().map_err(|error| error.to_string())));
        }
        println!("{:?}", i32::from_str_radix("-fF", 16));
        println!("{:?}", u8::from_str_radix("2", 2));
        println!("{:?}", u128::MAX.to_string().parse::<u128>());
    }
  stdout: |
    (Err(ParseIntError { kind: Empty }), Err("cannot parse integer from empty string"))
    (Err(ParseIntError { kind: InvalidDigit }), Err("invalid digit found in string"))
    (Err(ParseIntError { kind: InvalidDigit }), Err("invalid digit found in string"))
    (Ok(7), Ok(7))
    (Ok(0), Err("invalid digit found in string"))
    (Err(ParseIntError { kind: PosOverflow }), Ok(128))
    (Ok(-128), Err("invalid digit found in string"))
    (Err(ParseIntError { kind: NegOverflow }), Err("invalid digit found in string"))
    (Err(ParseIntError { kind: InvalidDigit }), Err("invalid digit found in string"))
    (Err(ParseIntError { kind: InvalidDigit }), Err("invalid digit found in string"))
    (Err(ParseIntError { kind: PosOverflow }), Err("number too large to fit in target type"))
    Ok(-255)
    Err(ParseIntError { kind: InvalidDigit })
    Ok(340282366920938463463374607431768211455)

- name: parsing-floats-and-others
  expect: run-pass
  source: |
    fn main() {
        for text in ["", "1e3", ".5", "5.", "-inf", "NaN", "1,5", "1e400"] {
            println!("{:?}", text.parse::<f64>());
        }
        println!("{:?}", "true".parse::<bool>());
        println!("{:?}", "True".parse::<bool>());
        println!("{:?}", "é".parse::<char>());
        println!("{:?}", "ab".parse::<char>());
    }
  stdout: |
    Err(ParseFloatError { kind: Empty })
    Ok(1000.0)
    Ok(0.5)
    Ok(5.0)
    Ok(-inf)
    Ok(NaN)
    Err(ParseFloatError { kind: Invalid })
    Ok(inf)
    Ok(true)
    Err(ParseBoolError)
    Ok('é')
    Err(ParseCharError { kind: TooManyChars })

- name: checked-conversions
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", u8::try_from(300i32));
        println!("{:?}", i8::try_from(200u8));
        println!("{:?}", u64::try_from(-1i8));
        println!("{:?}", usize::try_from(7i64));
        println!("{:?}", i64::from(u32::MAX));
        println!("{:?}", f64::from(3u8));
        println!("{}", u8::try_from(-1).unwrap_err());
    }
  stdout: |
    Err(TryFromIntError(()))
    Err(TryFromIntError(()))
    Err(TryFromIntError(()))
    Ok(7)
    4294967295
    3.0
    out of range integral type conversion attempted

- name: float-rounding
  expect: run-pass
  since: "1.77"
  source: |
    fn main() {
        for x in [2.5f64, -2.5, 0.49, -0.2] {
            println!("{:?}", x.floor());
            println!("{:?}", x.ceil());
            println!("{:?}", x.round());
            println!("{:?}", x.round_ties_even());
            println!("{:?}", x.trunc());
            println!("{:?}", x.fract());
            println!("{:?}", x.signum());
        }
    }
  stdout: |
    2.0
    3.0
    3.0
    2.0
    2.0
    0.5
    1.0
    -3.0
    -2.0
    -3.0
    -2.0
    -2.0
    -0.5
    -1.0
    0.0
    1.0
    0.0
    0.0
    0.0
    0.49
    1.0
    -1.0
    -0.0
    -0.0
    -0.0
    -0.0
    -0.2
    -1.0

- name: float-special-values
  expect: run-pass
  since: "1.86"
  source: |
    fn main() {
        let nan = f64::NAN;
        println!("{:?}", nan.max(1.0));
        println!("{:?}", 1f64.min(nan));
        println!("{:?}", nan.is_nan());
        println!("{:?}", nan.partial_cmp(&1.0));
        println!("{:?}", f64::INFINITY.is_finite());
        println!("{:?}", 1e-310f64.classify());
        println!("{:?}", (-0.0f64).is_sign_negative());
        println!("{:?}", f32::MAX);
        println!("{:?}", f32::MIN_POSITIVE);
        println!("{:?}", f32::EPSILON);
        println!("{:?}", f64::MIN);
        println!("{:?}", f64::EPSILON);
        println!("{:?}", 1f32.next_up());
        println!("{:?}", 0f64.next_down());
        let mut all = [1.0, -0.0, f64::INFINITY, 0.0, -3.5];
        all.sort_by(f64::total_cmp);
        println!("{:?}", all);
    }
  stdout: |
    1.0
    1.0
    true
    None
    false
    Subnormal
    true
    3.4028235e38
    1.1754944e-38
    1.1920929e-7
    -1.7976931348623157e308
    2.220446049250313e-16
    1.0000001
    -5e-324
    [-3.5, -0.0, 0.0, 1.0, inf]

- name: float-functions
  expect: run-pass
  source: |
    use std::f64::consts::PI;
    use std::iter;
    fn main() {
        println!("{:?}", 2f64.sqrt());
        println!("{:?}", 1.5f64.powi(3));
        println!("{:?}", 2f32.mul_add(3.0, 1.0));
        println!("{:?}", 180f64.to_radians() == PI);
        println!("{:?}", PI.to_degrees());
        println!("{:?}", 1f32.to_degrees());
        println!("{:?}", 4f64.recip());
        println!("{:?}", 7.5f64.clamp(0.0, 1.0));
        println!("{:?}", std::f32::consts::E);
        println!("{:?}", std::f32::consts::FRAC_PI_3);
        println!("{:?}", std::f64::consts::FRAC_PI_3);
        println!("{:?}", std::f64::consts::FRAC_PI_6);
        println!("{:?}", std::f64::consts::FRAC_1_SQRT_2);
        println!("{:?}", iter::empty::<f64>().sum::<f64>());
    }
  stdout: |
    1.4142135623730951
    3.375
    7.0
    true
    180.0
    57.29578
    0.25
    1.0
    2.7182817
    1.0471976
    1.0471975511965979
    0.5235987755982989
    0.7071067811865476
    -0.0

- name: non-zero
  expect: run-pass
  since: "1.80"
  source: |
    use std::num::NonZero;
    fn main() {
        let five = NonZero::new(5u32).unwrap();
        println!("{:?}", five);
        println!("{:?}", NonZero::new(0u8));
        println!("{:?}", five.get());
        println!("{:?}", 17 / five);
        println!("{:?}", 17 % five);
        println!("{:?}", five.checked_add(1));
        println!("{:?}", "0".parse::<NonZero<u8>>());
        println!("{:?}", size_of::<Option<NonZero<u32>>>());
    }
  stdout: |
    5
    None
    5
    3
    2
    Some(6)
    Err(ParseIntError { kind: Zero })
    4

- name: wrapping-types
  expect: run-pass
  since: "1.74"
  source: |
    use std::num::{Saturating, Wrapping};
    fn main() {
        let mut hash = Wrapping(250u8);
        hash += 10;
        hash *= Wrapping(77);
        hash ^= Wrapping(3u8) << 9;
        println!("{:?}", hash);
        println!("{:?}", -hash);
        println!("{:?}", Saturating(250u8) + Saturating(10));
        println!("{:?}", [Wrapping(200u8); 3].iter().sum::<Wrapping<u8>>());
    }
  stdout: |
    50
    206
    255
    88

- name: operators-on-references
  expect: run-pass
  source: |
    fn main() {
        let (a, b) = (&6i32, &4i32);
        let mut total = 1;
        total += a;
        total <<= &2u8;
        println!("{:?}", (a + b, a - 1, 2 * b, -a, !b, a >> 1u64, total, &1.5 / 2.0, &true ^ true));
    }
  stdout: |
    (10, 5, 8, -6, -5, 3, 28, 0.75, false)

- name: character-classes
  expect: run-pass
  source: |
    fn main() {
        for c in ['a', 'Z', '7', '٣', '\u{a0}', 'ß', '_', '\n'] {
            println!("{:?}", c);
            println!("{:?}", c.is_alphabetic());
            println!("{:?}", c.is_numeric());
            println!("{:?}", c.is_whitespace());
            println!("{:?}", c.is_uppercase());
            println!("{:?}", c.is_control());
            println!("{:?}", c.is_ascii_punctuation());
            println!("{:?}", c.len_utf8());
        }
    }
  stdout: |
    'a'
    true
    false
    false
    false
    false
    false
    1
    'Z'
    true
    false
    false
    true
    false
    false
    1
    '7'
    false
    true
    false
    false
    false
    false
    1
    '٣'
    false
    true
    false
    false
    false
    false
    2
    '\u{a0}'
    false
    false
    true
    false
    false
    false
    2
    'ß'
    true
    false
    false
    false
    false
    false
    2
    '_'
    false
    false
    false
    false
    false
    true
    1
    '\n'
    false
    false
    true
    false
    true
    false
    1

- name: character-conversions
  expect: run-pass
  source: |
    fn main() {
        println!("{:?}", 'f'.to_digit(16));
        println!("{:?}", 'g'.to_digit(16));
        println!("{:?}", char::from_digit(11, 12));
        println!("{:?}", char::from_u32(0xd800));
        println!("{:?}", char::from(0xe9));
        println!("{:?}", u8::try_from('€'));
        println!("{:?}", b'q'.to_ascii_uppercase());
        println!("{} {} {}", 'ß'.to_uppercase(), 'İ'.to_lowercase().count(), '€'.encode_utf8(&mut [0; 4]));
    }
  stdout: |
    Some(15)
    None
    Some('b')
    None
    'é'
    Err(TryFromCharError(()))
    81
    SS 2 €

- name: character-escapes
  expect: run-pass
  source: |
    fn main() {
        for c in ['\'', '"', '\t', '\0', 'é', '\u{301}', '\u{7f}'] {
            println!("{c:?} {} {} {}", c.escape_debug(), c.escape_default(), c.escape_unicode());
        }
    }
  stdout: |
    '\'' \' \' \u{27}
    '"' \" \" \u{22}
    '\t' \t \t \u{9}
    '\0' \0 \u{0} \u{0}
    'é' é \u{e9} \u{e9}
    '\u{301}' \u{301} \u{301} \u{301}
    '\u{7f}' \u{7f} \u{7f} \u{7f}

- name: durations
  expect: run-pass
  source: |
    use std::time::Duration;
    fn main() {
        let span = Duration::from_millis(1500) + Duration::from_nanos(250);
        println!("{:?}", span);
        println!("{:?}", span * 3);
        println!("{:?}", span / 7);
        println!("{:?}", span.as_secs_f64());
        println!("{:?}", span.subsec_micros());
        println!("{:?}", span.checked_sub(Duration::from_secs(2)));
        println!("{:?}", Duration::from_secs_f64(0.25));
        println!("{:?}", Duration::ZERO);
        println!(
            "{span:.2?}|{:>9?}|{:.0?}|{:.3?}",
            Duration::from_micros(12),
            Duration::from_micros(2500),
            Duration::from_nanos(5)
        );
    }
  stdout: |
    1.50000025s
    4.50000075s
    214.28575ms
    1.50000025
    500000
    None
    250ms
    0ns
    1.50s|     12µs|2ms|5.000ns

- name: integer-or-non-zero
  expect: run-pass
  source: |
    fn main() {
        let flag = std::num::NonZeroU8::new(4).unwrap();
        println!("{}", (1u8 | flag).get());
    }
  stdout: |
    5

- name: odd-power-beyond-the-precision-of-f32
  expect: run-pass
  since: "1.66"
  source: |
    fn main() {
        println!("{}", (-1f32).powi(std::hint::black_box(i32::MAX)));
    }
  stdout: |
    -1
