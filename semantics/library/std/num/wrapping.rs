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
    )*};
}

for_integers!(wrapped_integers!());

macro_rules! by_signedness {
    ($($signed:ident $unsigned:ident)*) => {$(
        unary_operator!(Neg neg, Saturating<$signed>, |value| Saturating(value.0.saturating_neg()));
        accumulations!(Saturating<$unsigned>, Saturating(0), Saturating(1));
    )*};
}

by_signedness!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize);
