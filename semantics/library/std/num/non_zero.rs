//! Integers that are never zero.

use super::{IntErrorKind, ParseIntError, TryFromIntError};
use crate::fmt::{self, Formatter};
use crate::intrinsics;
use crate::ops::{BitOr, BitOrAssign, Div, DivAssign, Rem, RemAssign};
use crate::str::FromStr;

#[unstable]
pub unsafe trait ZeroablePrimitive: Sized + Copy {
    #[doc(hidden)]
    fn __is_zero(self) -> bool;
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[rustc_nonnull_optimization_guaranteed]
pub struct NonZero<T: ZeroablePrimitive>(T);

impl<T: ZeroablePrimitive> NonZero<T> {
    pub const fn new(n: T) -> Option<Self> {
        if n.__is_zero() { None } else { Some(NonZero(n)) }
    }
    pub const unsafe fn new_unchecked(n: T) -> Self {
        if n.__is_zero() {
            intrinsics::undefined("a `NonZero` of zero")
        }
        NonZero(n)
    }
    pub const fn get(self) -> T {
        self.0
    }
}

unsafe impl ZeroablePrimitive for char {
    fn __is_zero(self) -> bool {
        self == '\0'
    }
}

impl<T: ZeroablePrimitive> From<NonZero<T>> for T {
    fn from(number: NonZero<T>) -> T {
        number.0
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr for NonZero<T> {
    type Output = Self;
    fn bitor(self, rhs: Self) -> Self {
        NonZero(self.0 | rhs.0)
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr<T> for NonZero<T> {
    type Output = Self;
    fn bitor(self, rhs: T) -> Self {
        NonZero(self.0 | rhs)
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr<NonZero<T>> for T {
    type Output = NonZero<T>;
    fn bitor(self, rhs: NonZero<T>) -> NonZero<T> {
        rhs | self
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOrAssign for NonZero<T> {
    fn bitor_assign(&mut self, rhs: Self) {
        self.0 = self.0 | rhs.0
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOrAssign<T> for NonZero<T> {
    fn bitor_assign(&mut self, rhs: T) {
        self.0 = self.0 | rhs
    }
}

macro_rules! formats {
    ($($format:ident)*) => {$(
        impl<T: ZeroablePrimitive + fmt::$format> fmt::$format for NonZero<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(&self.0, f) }
        }
    )*};
}

formats!(Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);

macro_rules! non_zero {
    ($($alias:ident $type:ident)*) => {$(
        pub type $alias = NonZero<$type>;

        unsafe impl ZeroablePrimitive for $type {
            fn __is_zero(self) -> bool { self == 0 }
        }
        impl NonZero<$type> {
            pub const MIN: Self = NonZero(if $type::MIN == 0 { 1 } else { $type::MIN });
            pub const MAX: Self = NonZero($type::MAX);
            pub const BITS: u32 = $type::BITS;
            pub const fn leading_zeros(self) -> u32 { self.0.leading_zeros() }
            pub const fn trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
            pub const fn count_ones(self) -> NonZero<u32> { NonZero(self.0.count_ones()) }
            pub const fn checked_mul(self, other: Self) -> Option<Self> { self.0.checked_mul(other.0).map(NonZero) }
            pub const fn saturating_mul(self, other: Self) -> Self { NonZero(self.0.saturating_mul(other.0)) }
            pub const fn checked_pow(self, other: u32) -> Option<Self> { self.0.checked_pow(other).map(NonZero) }
            pub const fn saturating_pow(self, other: u32) -> Self { NonZero(self.0.saturating_pow(other)) }
        }
        impl TryFrom<$type> for NonZero<$type> {
            type Error = TryFromIntError;
            fn try_from(value: $type) -> Result<Self, TryFromIntError> { Self::new(value).ok_or(TryFromIntError(())) }
        }
        impl FromStr for NonZero<$type> {
            type Err = ParseIntError;
            fn from_str(src: &str) -> Result<Self, ParseIntError> {
                Self::new($type::from_str(src)?).ok_or(ParseIntError { kind: IntErrorKind::Zero })
            }
        }
    )*};
}

non_zero!(NonZeroU8 u8 NonZeroU16 u16 NonZeroU32 u32 NonZeroU64 u64 NonZeroU128 u128 NonZeroUsize usize);
non_zero!(NonZeroI8 i8 NonZeroI16 i16 NonZeroI32 i32 NonZeroI64 i64 NonZeroI128 i128 NonZeroIsize isize);

macro_rules! by_signedness {
    ($($signed:ident $unsigned:ident)*) => {$(
        impl NonZero<$unsigned> {
            pub const fn checked_add(self, other: $unsigned) -> Option<Self> { self.0.checked_add(other).map(NonZero) }
            pub const fn saturating_add(self, other: $unsigned) -> Self { NonZero(self.0.saturating_add(other)) }
            pub const fn is_power_of_two(self) -> bool { self.0.is_power_of_two() }
            pub const fn ilog2(self) -> u32 { self.0.ilog2() }
            pub const fn ilog10(self) -> u32 { self.0.ilog10() }
            pub const fn isqrt(self) -> Self { NonZero(self.0.isqrt()) }
            pub const fn midpoint(self, rhs: Self) -> Self { NonZero(self.0.midpoint(rhs.0)) }
            pub const fn div_ceil(self, rhs: Self) -> Self { NonZero(self.0.div_ceil(rhs.0)) }
            pub const fn checked_next_power_of_two(self) -> Option<Self> {
                self.0.checked_next_power_of_two().map(NonZero)
            }
            pub const fn cast_signed(self) -> NonZero<$signed> { NonZero(self.0 as $signed) }
        }
        impl Div<NonZero<$unsigned>> for $unsigned {
            type Output = $unsigned;
            fn div(self, rhs: NonZero<$unsigned>) -> $unsigned { self / rhs.0 }
        }
        impl Rem<NonZero<$unsigned>> for $unsigned {
            type Output = $unsigned;
            fn rem(self, rhs: NonZero<$unsigned>) -> $unsigned { self % rhs.0 }
        }
        impl DivAssign<NonZero<$unsigned>> for $unsigned {
            fn div_assign(&mut self, rhs: NonZero<$unsigned>) { *self /= rhs.0 }
        }
        impl RemAssign<NonZero<$unsigned>> for $unsigned {
            fn rem_assign(&mut self, rhs: NonZero<$unsigned>) { *self %= rhs.0 }
        }
        impl NonZero<$signed> {
            pub const fn abs(self) -> Self { NonZero(self.0.abs()) }
            pub const fn unsigned_abs(self) -> NonZero<$unsigned> { NonZero(self.0.unsigned_abs()) }
            pub const fn is_positive(self) -> bool { self.0 > 0 }
            pub const fn is_negative(self) -> bool { self.0 < 0 }
            pub const fn cast_unsigned(self) -> NonZero<$unsigned> { NonZero(self.0 as $unsigned) }
            pub const fn checked_abs(self) -> Option<Self> { self.0.checked_abs().map(NonZero) }
            pub const fn saturating_abs(self) -> Self { NonZero(self.0.saturating_abs()) }
            pub const fn wrapping_abs(self) -> Self { NonZero(self.0.wrapping_abs()) }
            pub const fn overflowing_abs(self) -> (Self, bool) { (self.wrapping_abs(), self.0 == $signed::MIN) }
            pub const fn checked_neg(self) -> Option<Self> { self.0.checked_neg().map(NonZero) }
            pub const fn saturating_neg(self) -> Self { NonZero(self.0.saturating_neg()) }
            pub const fn wrapping_neg(self) -> Self { NonZero(self.0.wrapping_neg()) }
            pub const fn overflowing_neg(self) -> (Self, bool) { (self.wrapping_neg(), self.0 == $signed::MIN) }
        }
        unary_operator!(Neg neg, NonZero<$signed>, |value| NonZero(-value.0));
    )*};
}

by_signedness!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize);

macro_rules! widenings {
    ($($source:ident: $($wider:ident)*;)*) => {$($(
        impl From<NonZero<$source>> for NonZero<$wider> {
            fn from(value: NonZero<$source>) -> Self { NonZero(value.0 as $wider) }
        }
    )*)*};
}

widenings! {
    u8: u16 u32 u64 u128 usize i16 i32 i64 i128 isize;
    u16: u32 u64 u128 usize i32 i64 i128;
    u32: u64 u128 i64 i128;
    u64: u128 i128;
    i8: i16 i32 i64 i128 isize;
    i16: i32 i64 i128 isize;
    i32: i64 i128;
    i64: i128;
}
