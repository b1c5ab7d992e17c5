//! The methods that signed and unsigned integers share.

use super::parse::{ParseIntError, parse_integer};
use crate::intrinsics::{self, transmute};

/// The checked, wrapping, strict and unchecked forms of an operation, from its overflowing form.
macro_rules! overflow_forms {
    ($($overflowing:ident($($name:ident: $type:ty)?): $checked:ident $wrapping:ident $strict:ident $verb:tt;)*) => {$(
        pub const fn $checked(self $(, $name: $type)?) -> Option<Self> {
            if let (result, false) = self.$overflowing($($name)?) { Some(result) } else { None }
        }
        pub const fn $wrapping(self $(, $name: $type)?) -> Self { self.$overflowing($($name)?).0 }
        pub const fn $strict(self $(, $name: $type)?) -> Self {
            self.$checked($($name)?).expect(concat!("attempt to ", $verb, " with overflow"))
        }
    )*};
}

macro_rules! intrinsic_forms {
    ($(
        $overflows:ident: $overflowing:ident $checked:ident $wrapping:ident $strict:ident $unchecked:ident $verb:tt;
    )*) => {$(
        pub const fn $overflowing(self, rhs: Self) -> (Self, bool) {
            (intrinsics::$wrapping(self, rhs), intrinsics::$overflows(self, rhs))
        }
        pub const fn $checked(self, rhs: Self) -> Option<Self> {
            if intrinsics::$overflows(self, rhs) { None } else { Some(intrinsics::$wrapping(self, rhs)) }
        }
        pub const fn $wrapping(self, rhs: Self) -> Self { intrinsics::$wrapping(self, rhs) }
        pub const fn $strict(self, rhs: Self) -> Self {
            self.$checked(rhs).expect(concat!("attempt to ", $verb, " with overflow"))
        }
        pub const unsafe fn $unchecked(self, rhs: Self) -> Self {
            if intrinsics::$overflows(self, rhs) { intrinsics::undefined("unchecked arithmetic overflowed") }
            intrinsics::$wrapping(self, rhs)
        }
    )*};
}

/// `$overflowed` is the wrapped result of `MIN` and -1.
macro_rules! division_forms {
    ($($plain:ident $overflowed:expr => $overflowing:ident $checked:ident $wrapping:ident;)*) => {$(
        pub const fn $overflowing(self, rhs: Self) -> (Self, bool) {
            if self.division_overflows(rhs) { ($overflowed, true) } else { (self.$plain(rhs), false) }
        }
        pub const fn $checked(self, rhs: Self) -> Option<Self> {
            if rhs == 0 || self.division_overflows(rhs) { None } else { Some(self.$plain(rhs)) }
        }
        pub const fn $wrapping(self, rhs: Self) -> Self { self.$overflowing(rhs).0 }
    )*};
}

macro_rules! integers {
    ($($type:ident $bits:tt $bytes:tt $min:expr, $max:expr;)*) => {$(
        impl $type {
            pub const MIN: Self = $min;
            pub const MAX: Self = $max;
            pub const BITS: u32 = $bits;

            #[rustc_promotable]
            pub const fn min_value() -> Self { $min }
            #[rustc_promotable]
            pub const fn max_value() -> Self { $max }

            pub const fn from_str_radix(src: &str, radix: u32) -> Result<Self, ParseIntError> {
                let (negative, magnitude) = parse_integer(src, radix, (Self::MIN as i128).unsigned_abs(), $max)?;
                Ok(if negative { magnitude.wrapping_neg() as Self } else { magnitude as Self })
            }

            pub const fn count_ones(self) -> u32 { intrinsics::count_ones(self) }
            pub const fn count_zeros(self) -> u32 { intrinsics::count_ones(!self) }
            pub const fn leading_zeros(self) -> u32 { intrinsics::leading_zeros(self) }
            pub const fn trailing_zeros(self) -> u32 { intrinsics::trailing_zeros(self) }
            pub const fn leading_ones(self) -> u32 { intrinsics::leading_zeros(!self) }
            pub const fn trailing_ones(self) -> u32 { intrinsics::trailing_zeros(!self) }
            pub const fn rotate_left(self, n: u32) -> Self { intrinsics::rotate_left(self, n % $bits) }
            pub const fn rotate_right(self, n: u32) -> Self { self.rotate_left($bits - n % $bits) }
            pub const fn reverse_bits(self) -> Self { intrinsics::reverse_bits(self) }
            pub const fn swap_bytes(self) -> Self { intrinsics::swap_bytes(self) }

            pub const fn from_be(x: Self) -> Self { x.swap_bytes() }
            pub const fn from_le(x: Self) -> Self { x }
            pub const fn to_be(self) -> Self { self.swap_bytes() }
            pub const fn to_le(self) -> Self { self }
            pub const fn to_le_bytes(self) -> [u8; $bytes] { unsafe { transmute(self) } }
            pub const fn to_ne_bytes(self) -> [u8; $bytes] { unsafe { transmute(self) } }
            pub const fn to_be_bytes(self) -> [u8; $bytes] { self.swap_bytes().to_le_bytes() }
            pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self { unsafe { transmute(bytes) } }
            pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self { unsafe { transmute(bytes) } }
            pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self { Self::from_le_bytes(bytes).swap_bytes() }

            intrinsic_forms! {
                add_overflows: overflowing_add checked_add wrapping_add strict_add unchecked_add "add";
                sub_overflows: overflowing_sub checked_sub wrapping_sub strict_sub unchecked_sub "subtract";
                mul_overflows: overflowing_mul checked_mul wrapping_mul strict_mul unchecked_mul "multiply";
            }
            overflow_forms! {
                overflowing_neg(): checked_neg wrapping_neg strict_neg "negate";
                overflowing_shl(rhs: u32): checked_shl wrapping_shl strict_shl "shift left";
                overflowing_shr(rhs: u32): checked_shr wrapping_shr strict_shr "shift right";
                overflowing_pow(exp: u32): checked_pow wrapping_pow strict_pow "multiply";
            }
            division_forms! {
                strict_div $min => overflowing_div checked_div wrapping_div;
                strict_rem 0 => overflowing_rem checked_rem wrapping_rem;
                div_euclid $min => overflowing_div_euclid checked_div_euclid wrapping_div_euclid;
                rem_euclid 0 => overflowing_rem_euclid checked_rem_euclid wrapping_rem_euclid;
            }

            const fn division_overflows(self, rhs: Self) -> bool { self < 0 && self == $min && rhs == !0 }
            pub const unsafe fn unchecked_shl(self, rhs: u32) -> Self {
                self.checked_shl(rhs).unwrap_or_else(|| intrinsics::undefined("an unchecked shift overflows"))
            }
            pub const unsafe fn unchecked_shr(self, rhs: u32) -> Self {
                self.checked_shr(rhs).unwrap_or_else(|| intrinsics::undefined("an unchecked shift overflows"))
            }
            pub const fn strict_div(self, rhs: Self) -> Self { self / rhs }
            pub const fn strict_rem(self, rhs: Self) -> Self { self % rhs }
            pub const fn strict_div_euclid(self, rhs: Self) -> Self { self.div_euclid(rhs) }
            pub const fn strict_rem_euclid(self, rhs: Self) -> Self { self.rem_euclid(rhs) }
            pub const fn div_euclid(self, rhs: Self) -> Self {
                let quotient = self / rhs;
                if self % rhs >= 0 { quotient } else if rhs > 0 { quotient - 1 } else { quotient + 1 }
            }
            pub const fn rem_euclid(self, rhs: Self) -> Self {
                let remainder = self % rhs;
                if remainder >= 0 { remainder } else if rhs > 0 { remainder + rhs } else { remainder - rhs }
            }

            pub const fn overflowing_neg(self) -> (Self, bool) { Self::overflowing_sub(0, self) }
            pub const fn overflowing_shl(self, rhs: u32) -> (Self, bool) { (self << (rhs % $bits), rhs >= $bits) }
            pub const fn overflowing_shr(self, rhs: u32) -> (Self, bool) { (self >> (rhs % $bits), rhs >= $bits) }
            pub const fn unbounded_shl(self, rhs: u32) -> Self { if rhs < $bits { self << rhs } else { 0 } }
            pub const fn unbounded_shr(self, rhs: u32) -> Self {
                if rhs < $bits { self >> rhs } else if self < 0 { !0 } else { 0 }
            }

            pub const fn overflowing_pow(self, exp: u32) -> (Self, bool) {
                if exp == 0 {
                    return (1, false);
                }
                let (root, root_overflowed) = self.overflowing_pow(exp / 2);
                let (square, square_overflowed) = root.overflowing_mul(root);
                let (power, overflowed) = square.overflowing_mul(if exp % 2 == 1 { self } else { 1 });
                (power, root_overflowed | square_overflowed | overflowed)
            }
            pub const fn pow(self, exp: u32) -> Self {
                if exp == 0 {
                    return 1;
                }
                let root = self.pow(exp / 2);
                if exp % 2 == 1 { root * root * self } else { root * root }
            }

            const fn limit(upper: bool) -> Self { if upper { $max } else { $min } }
            pub const fn saturating_add(self, rhs: Self) -> Self {
                if intrinsics::add_overflows(self, rhs) { Self::limit(rhs > 0) } else { self + rhs }
            }
            pub const fn saturating_sub(self, rhs: Self) -> Self {
                if intrinsics::sub_overflows(self, rhs) { Self::limit(rhs < 0) } else { self - rhs }
            }
            pub const fn saturating_mul(self, rhs: Self) -> Self {
                if intrinsics::mul_overflows(self, rhs) { Self::limit((self < 0) == (rhs < 0)) } else { self * rhs }
            }
            pub const fn saturating_div(self, rhs: Self) -> Self {
                if self.division_overflows(rhs) { $max } else { self / rhs }
            }
            pub const fn saturating_pow(self, exp: u32) -> Self {
                self.checked_pow(exp).unwrap_or(Self::limit(self > 0 || exp % 2 == 0))
            }

            /// Rounds towards zero.
            pub const fn midpoint(self, rhs: Self) -> Self {
                let floor = (self & rhs) + ((self ^ rhs) >> 1);
                if floor < 0 { floor + ((self ^ rhs) & 1) } else { floor }
            }
            pub const fn isqrt(self) -> Self {
                assert!(self >= 0, "argument of integer square root cannot be negative");
                let mut root = (self as f64).sqrt() as Self;
                if root > 1 {
                    root = root.midpoint(self / root);
                    while root > self / root {
                        root -= 1;
                    }
                }
                root
            }

            pub const fn checked_ilog(self, base: Self) -> Option<u32> {
                if self <= 0 || base < 2 {
                    return None;
                }
                let (mut rest, mut logarithm) = (self, 0);
                while rest >= base {
                    rest /= base;
                    logarithm += 1;
                }
                Some(logarithm)
            }
            pub const fn checked_ilog2(self) -> Option<u32> {
                if self <= 0 { None } else { Some($bits - 1 - self.leading_zeros()) }
            }
            pub const fn checked_ilog10(self) -> Option<u32> { self.checked_ilog(10) }
            pub const fn ilog(self, base: Self) -> u32 {
                assert!(base >= 2, "base of integer logarithm must be at least 2");
                self.checked_ilog(base).unwrap_or_else(no_logarithm)
            }
            pub const fn ilog2(self) -> u32 { self.checked_ilog2().unwrap_or_else(no_logarithm) }
            pub const fn ilog10(self) -> u32 { self.ilog(10) }
        }

        impl crate::str::FromStr for $type {
            type Err = ParseIntError;
            fn from_str(src: &str) -> Result<$type, ParseIntError> { Self::from_str_radix(src, 10) }
        }
    )*};
}

const fn no_logarithm() -> u32 {
    panic!("argument of integer logarithm must be positive")
}

integers! {
    i8 8 1 -0x80, 0x7f;
    i16 16 2 -0x8000, 0x7fff;
    i32 32 4 -0x8000_0000, 0x7fff_ffff;
    i64 64 8 -0x8000_0000_0000_0000, 0x7fff_ffff_ffff_ffff;
    isize 64 8 -0x8000_0000_0000_0000, 0x7fff_ffff_ffff_ffff;
    i128 128 16 -0x8000_0000_0000_0000_0000_0000_0000_0000, 0x7fff_ffff_ffff_ffff_ffff_ffff_ffff_ffff;
    u8 8 1 0, 0xff;
    u16 16 2 0, 0xffff;
    u32 32 4 0, 0xffff_ffff;
    u64 64 8 0, 0xffff_ffff_ffff_ffff;
    usize 64 8 0, 0xffff_ffff_ffff_ffff;
    u128 128 16 0, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff;
}

/// An operation whose right operand has the other signedness.
macro_rules! mixed_sign_forms {
    ($other:ident: $(
        $base:ident $upwards:tt => $overflowing:ident $checked:ident $wrapping:ident $saturating:ident $strict:ident;
    )*) => {$(
        pub const fn $overflowing(self, rhs: $other) -> (Self, bool) {
            let (result, overflowed) = self.$base(rhs as Self);
            (result, overflowed != ((rhs as Self) < 0 || rhs < 0))
        }
        pub const fn $checked(self, rhs: $other) -> Option<Self> {
            if let (result, false) = self.$overflowing(rhs) { Some(result) } else { None }
        }
        pub const fn $wrapping(self, rhs: $other) -> Self { self.$overflowing(rhs).0 }
        pub const fn $strict(self, rhs: $other) -> Self {
            let message = if $upwards { "attempt to add with overflow" } else { "attempt to subtract with overflow" };
            self.$checked(rhs).expect(message)
        }
        pub const fn $saturating(self, rhs: $other) -> Self {
            self.$checked(rhs).unwrap_or(Self::limit((rhs > 0) == $upwards))
        }
    )*};
}

macro_rules! pairs {
    ($($signed:ident $unsigned:ident)*) => {$(
        impl $signed {
            mixed_sign_forms! { $unsigned:
                overflowing_add true =>
                    overflowing_add_unsigned checked_add_unsigned wrapping_add_unsigned
                    saturating_add_unsigned strict_add_unsigned;
                overflowing_sub false =>
                    overflowing_sub_unsigned checked_sub_unsigned wrapping_sub_unsigned
                    saturating_sub_unsigned strict_sub_unsigned;
            }
        }
        impl $unsigned {
            mixed_sign_forms! { $signed:
                overflowing_add true =>
                    overflowing_add_signed checked_add_signed wrapping_add_signed
                    saturating_add_signed strict_add_signed;
                overflowing_sub false =>
                    overflowing_sub_signed checked_sub_signed wrapping_sub_signed
                    saturating_sub_signed strict_sub_signed;
            }
        }
    )*};
}

pairs!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize);
