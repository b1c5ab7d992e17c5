//! The methods of `f32` and `f64`.

use crate::cmp::Ordering;
use crate::intrinsics::{self, transmute};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}

macro_rules! machine_functions {
    (const $($name:ident)*) => {
        $(pub const fn $name(self) -> Self { intrinsics::float_unary(stringify!($name), self) })*
    };
    (binary $($name:ident)*) => {
        $(pub fn $name(self, other: Self) -> Self { intrinsics::float_binary(stringify!($name), self, other) })*
    };
    ($($name:ident)*) => {
        $(pub fn $name(self) -> Self { intrinsics::float_unary(stringify!($name), self) })*
    };
}

macro_rules! floats {
    ($($type:ident $bits:ident $signed:ident $bytes:tt { $($constant:ident: $of:ty = $value:expr,)* })*) => {$(
        impl $type {
            $(pub const $constant: $of = $value;)*
            pub const RADIX: u32 = 2;
            pub const MIN: Self = -Self::MAX;
            pub const INFINITY: Self = 1.0 / 0.0;
            pub const NEG_INFINITY: Self = -1.0 / 0.0;
            pub const NAN: Self = 0.0 / 0.0;

            machine_functions!(const abs floor ceil trunc round round_ties_even);
            machine_functions!(sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10);
            machine_functions!(sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);
            machine_functions!(binary powf atan2 hypot);

            pub fn powi(self, n: i32) -> Self { intrinsics::float_binary("powi", self, n) }
            pub fn log(self, base: Self) -> Self { self.ln() / base.ln() }
            pub fn sin_cos(self) -> (Self, Self) { (self.sin(), self.cos()) }
            pub const fn mul_add(self, a: Self, b: Self) -> Self { intrinsics::float_mul_add(self, a, b) }
            pub const fn copysign(self, sign: Self) -> Self { intrinsics::float_binary("copysign", self, sign) }
            pub const fn signum(self) -> Self { if self != self { self } else { Self::copysign(1.0, self) } }
            pub const fn fract(self) -> Self { self - self.trunc() }
            pub const fn recip(self) -> Self { 1.0 / self }
            pub const fn to_degrees(self) -> Self { self * ((180.0 / crate::f64::consts::PI) as Self) }
            pub const fn to_radians(self) -> Self { self * (crate::$type::consts::PI / 180.0) }
            pub fn div_euclid(self, rhs: Self) -> Self {
                let quotient = (self / rhs).trunc();
                if self % rhs < 0.0 { quotient - rhs.signum() } else { quotient }
            }
            pub fn rem_euclid(self, rhs: Self) -> Self {
                let remainder = self % rhs;
                if remainder < 0.0 { remainder + rhs.abs() } else { remainder }
            }

            pub const fn max(self, other: Self) -> Self { if self < other || self != self { other } else { self } }
            pub const fn min(self, other: Self) -> Self { if other < self || self != self { other } else { self } }
            pub const fn clamp(self, min: Self, max: Self) -> Self {
                assert!(min <= max, "min > max, or either was NaN. min = {min:?}, max = {max:?}");
                if self < min { min } else if self > max { max } else { self }
            }
            pub const fn midpoint(self, other: Self) -> Self {
                if (self + other).is_finite() { (self + other) / 2.0 } else { self / 2.0 + other / 2.0 }
            }

            /// A position in IEEE 754's total order, where -0 is -1 and +0 is 0.
            const fn rank(self) -> $signed {
                let bits = self.to_bits() as $signed;
                if bits < 0 { bits ^ $signed::MAX } else { bits }
            }
            pub fn abs_sub(self, other: Self) -> Self { if self <= other { 0.0 } else { self - other } }
            pub fn total_cmp(&self, other: &Self) -> Ordering { Ord::cmp(&self.rank(), &other.rank()) }
            pub const fn next_up(self) -> Self {
                if self != self || self == Self::INFINITY {
                    self
                } else if self < 0.0 {
                    Self::from_bits(self.to_bits() - 1)
                } else {
                    Self::from_bits(self.abs().to_bits() + 1)
                }
            }
            pub const fn next_down(self) -> Self { -(-self).next_up() }

            pub const fn is_nan(self) -> bool { self != self }
            pub const fn is_infinite(self) -> bool { self.abs() == Self::INFINITY }
            pub const fn is_finite(self) -> bool { self - self == 0.0 }
            pub const fn is_normal(self) -> bool { self.is_finite() && self.abs() >= Self::MIN_POSITIVE }
            pub const fn is_subnormal(self) -> bool { self != 0.0 && self.abs() < Self::MIN_POSITIVE }
            pub const fn is_sign_positive(self) -> bool { !self.is_sign_negative() }
            pub const fn is_sign_negative(self) -> bool { Self::copysign(1.0, self) < 0.0 }
            pub const fn classify(self) -> FpCategory {
                match self {
                    0.0 => FpCategory::Zero,
                    _ if self.is_nan() => FpCategory::Nan,
                    _ if self.is_infinite() => FpCategory::Infinite,
                    _ if self.is_normal() => FpCategory::Normal,
                    _ => FpCategory::Subnormal,
                }
            }

            pub const fn to_bits(self) -> $bits { unsafe { transmute(self) } }
            pub const fn from_bits(v: $bits) -> Self { unsafe { transmute(v) } }
            pub const fn to_be_bytes(self) -> [u8; $bytes] { self.to_bits().to_be_bytes() }
            pub const fn to_le_bytes(self) -> [u8; $bytes] { self.to_bits().to_le_bytes() }
            pub const fn to_ne_bytes(self) -> [u8; $bytes] { self.to_le_bytes() }
            pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self { Self::from_bits($bits::from_be_bytes(bytes)) }
            pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self { Self::from_bits($bits::from_le_bytes(bytes)) }
            pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self { Self::from_le_bytes(bytes) }
        }
    )*};
}

floats! {
    f32 u32 i32 4 {
        MAX: f32 = 3.4028235e38, MIN_POSITIVE: f32 = 1.1754944e-38, EPSILON: f32 = 1.1920929e-7,
        MANTISSA_DIGITS: u32 = 24, DIGITS: u32 = 6,
        MIN_EXP: i32 = -125, MAX_EXP: i32 = 128, MIN_10_EXP: i32 = -37, MAX_10_EXP: i32 = 38,
    }
    f64 u64 i64 8 {
        MAX: f64 = 1.7976931348623157e308, MIN_POSITIVE: f64 = 2.2250738585072014e-308,
        EPSILON: f64 = 2.220446049250313e-16, MANTISSA_DIGITS: u32 = 53, DIGITS: u32 = 15,
        MIN_EXP: i32 = -1021, MAX_EXP: i32 = 1024, MIN_10_EXP: i32 = -307, MAX_10_EXP: i32 = 308,
    }
}
