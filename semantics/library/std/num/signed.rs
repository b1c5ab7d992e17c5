//! The methods of signed integers alone.

macro_rules! signed {
    ($($type:ident $unsigned:ident)*) => {$(
        impl $type {
            pub const fn abs(self) -> Self { if self < 0 { -self } else { self } }
            pub const fn overflowing_abs(self) -> (Self, bool) { (self.wrapping_abs(), self == Self::MIN) }
            pub const fn checked_abs(self) -> Option<Self> { if self < 0 { self.checked_neg() } else { Some(self) } }
            pub const fn wrapping_abs(self) -> Self { if self < 0 { self.wrapping_neg() } else { self } }
            pub const fn strict_abs(self) -> Self { if self < 0 { self.strict_neg() } else { self } }
            pub const fn saturating_abs(self) -> Self { if self < 0 { self.saturating_neg() } else { self } }
            pub const fn saturating_neg(self) -> Self { Self::saturating_sub(0, self) }
            pub const unsafe fn unchecked_neg(self) -> Self { unsafe { Self::unchecked_sub(0, self) } }
            pub const fn unsigned_abs(self) -> $unsigned { self.wrapping_abs() as $unsigned }
            pub const fn abs_diff(self, other: Self) -> $unsigned {
                (if self < other { other.wrapping_sub(self) } else { self.wrapping_sub(other) }) as $unsigned
            }
            pub const fn signum(self) -> Self { if self < 0 { -1 } else if self == 0 { 0 } else { 1 } }
            pub const fn is_positive(self) -> bool { self > 0 }
            pub const fn is_negative(self) -> bool { self < 0 }
            pub const fn checked_isqrt(self) -> Option<Self> { if self < 0 { None } else { Some(self.isqrt()) } }
            pub const fn cast_unsigned(self) -> $unsigned { self as $unsigned }
        }
    )*};
}

signed!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize);
