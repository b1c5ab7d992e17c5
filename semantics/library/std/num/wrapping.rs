//! Integers whose operators wrap or saturate.

use crate::fmt::{self, Formatter};
use crate::iter::{Product, Sum};
use crate::ops::{BitAnd, BitOr, BitXor, Rem};

macro_rules! wrapper {
    ($Wrapper:ident: $($format:ident)*) => {
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(transparent)]
        pub struct $Wrapper<T>(pub T);

        $(impl<T: fmt::$format> fmt::$format for $Wrapper<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(&self.0, f) }
        })*
    };
}

wrapper!(Wrapping: Debug Display Binary Octal LowerHex UpperHex);
wrapper!(Saturating: Debug Display Binary Octal LowerHex UpperHex);

macro_rules! operators {
    ($Wrapper:ident $type:ident: $($Op:ident $op:ident $Assign:ident $assign:ident => $method:ident),*) => {$(
        binary_operator!($Op $op $Assign $assign, $Wrapper<$type>, $Wrapper<$type>, |left, right| {
            $Wrapper($type::$method(left.0, right.0))
        });
        impl crate::ops::$Assign<$type> for $Wrapper<$type> {
            fn $assign(&mut self, rhs: $type) { self.0 = $type::$method(self.0, rhs) }
        }
        impl crate::ops::$Assign<&$type> for $Wrapper<$type> {
            fn $assign(&mut self, rhs: &$type) { self.0 = $type::$method(self.0, *rhs) }
        }
    )*};
}

macro_rules! wrapped_integers {
    ($($type:ident)*) => {$(
        operators! { Wrapping $type:
            Add add AddAssign add_assign => wrapping_add, Sub sub SubAssign sub_assign => wrapping_sub,
            Mul mul MulAssign mul_assign => wrapping_mul, Div div DivAssign div_assign => wrapping_div,
            Rem rem RemAssign rem_assign => wrapping_rem, BitAnd bitand BitAndAssign bitand_assign => bitand,
            BitOr bitor BitOrAssign bitor_assign => bitor, BitXor bitxor BitXorAssign bitxor_assign => bitxor
        }
        operators! { Saturating $type:
            Add add AddAssign add_assign => saturating_add, Sub sub SubAssign sub_assign => saturating_sub,
            Mul mul MulAssign mul_assign => saturating_mul, Div div DivAssign div_assign => saturating_div,
            Rem rem RemAssign rem_assign => rem, BitAnd bitand BitAndAssign bitand_assign => bitand,
            BitOr bitor BitOrAssign bitor_assign => bitor, BitXor bitxor BitXorAssign bitxor_assign => bitxor
        }
        binary_operator!(Shl shl ShlAssign shl_assign, Wrapping<$type>, usize, |left, right| {
            Wrapping(left.0.wrapping_shl(right as u32))
        });
        binary_operator!(Shr shr ShrAssign shr_assign, Wrapping<$type>, usize, |left, right| {
            Wrapping(left.0.wrapping_shr(right as u32))
        });
        unary_operator!(Neg neg, Wrapping<$type>, |value| Wrapping(value.0.wrapping_neg()));
        unary_operator!(Not not, Wrapping<$type>, |value| Wrapping(!value.0));
        unary_operator!(Not not, Saturating<$type>, |value| Saturating(!value.0));
        accumulations!(Wrapping<$type>, Wrapping(0), Wrapping(1));

        impl Wrapping<$type> {
            pub const fn reverse_bits(self) -> Self { Wrapping(self.0.reverse_bits()) }
        }
        impl Saturating<$type> {
            pub const MIN: Self = Saturating($type::MIN);
            pub const MAX: Self = Saturating($type::MAX);
            pub const BITS: u32 = $type::BITS;
            pub const fn count_ones(self) -> u32 { self.0.count_ones() }
            pub const fn count_zeros(self) -> u32 { self.0.count_zeros() }
            pub const fn leading_zeros(self) -> u32 { self.0.leading_zeros() }
            pub const fn trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
            pub const fn rotate_left(self, n: u32) -> Self { Saturating(self.0.rotate_left(n)) }
            pub const fn rotate_right(self, n: u32) -> Self { Saturating(self.0.rotate_right(n)) }
            pub const fn reverse_bits(self) -> Self { Saturating(self.0.reverse_bits()) }
            pub const fn swap_bytes(self) -> Self { Saturating(self.0.swap_bytes()) }
            pub const fn from_be(x: Self) -> Self { x.swap_bytes() }
            pub const fn from_le(x: Self) -> Self { x }
            pub const fn to_be(self) -> Self { self.swap_bytes() }
            pub const fn to_le(self) -> Self { self }
            pub const fn pow(self, exp: u32) -> Self { Saturating(self.0.saturating_pow(exp)) }
        }
    )*};
}

for_integers!(wrapped_integers!());

macro_rules! by_signedness {
    ($($signed:ident $unsigned:ident)*) => {$(
        unary_operator!(Neg neg, Saturating<$signed>, |value| Saturating(value.0.saturating_neg()));
        accumulations!(Saturating<$unsigned>, Saturating(0), Saturating(1));

        impl Saturating<$signed> {
            pub const fn abs(self) -> Self { Saturating(self.0.saturating_abs()) }
            pub const fn signum(self) -> Self { Saturating(self.0.signum()) }
            pub const fn is_positive(self) -> bool { self.0 > 0 }
            pub const fn is_negative(self) -> bool { self.0 < 0 }
        }
        impl Saturating<$unsigned> {
            pub const fn is_power_of_two(self) -> bool { self.0.is_power_of_two() }
        }
    )*};
}

by_signedness!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize);
