//! The methods of unsigned integers alone.

macro_rules! unsigned {
    ($($type:ident $signed:ident)*) => {$(
        impl $type {
            pub const fn abs_diff(self, other: Self) -> Self { if self < other { other - self } else { self - other } }
            pub const fn div_ceil(self, rhs: Self) -> Self { self / rhs + (self % rhs != 0) as Self }
            pub const fn is_multiple_of(self, rhs: Self) -> bool { if rhs == 0 { self == 0 } else { self % rhs == 0 } }
            pub const fn next_multiple_of(self, rhs: Self) -> Self { self + (rhs - self % rhs) % rhs }
            pub const fn checked_next_multiple_of(self, rhs: Self) -> Option<Self> {
                self.checked_add((rhs - self.checked_rem(rhs)?) % rhs)
            }
            pub const fn is_power_of_two(self) -> bool { self.count_ones() == 1 }
            const fn mask_below(self) -> Self {
                if self <= 1 { 0 } else { Self::MAX >> (self - 1).leading_zeros() }
            }
            pub const fn next_power_of_two(self) -> Self { self.mask_below() + 1 }
            pub const fn checked_next_power_of_two(self) -> Option<Self> { self.mask_below().checked_add(1) }
            pub const fn checked_signed_diff(self, rhs: Self) -> Option<$signed> {
                let difference = self.wrapping_sub(rhs) as $signed;
                if (self < rhs) == (difference < 0) { Some(difference) } else { None }
            }
            pub fn carrying_add(self, rhs: Self, carry: bool) -> (Self, bool) {
                let (sum, first) = self.overflowing_add(rhs);
                let (sum, second) = sum.overflowing_add(carry as Self);
                (sum, first | second)
            }
            pub fn borrowing_sub(self, rhs: Self, borrow: bool) -> (Self, bool) {
                let (difference, first) = self.overflowing_sub(rhs);
                let (difference, second) = difference.overflowing_sub(borrow as Self);
                (difference, first | second)
            }
            pub fn carrying_mul(self, rhs: Self, carry: Self) -> (Self, Self) { self.carrying_mul_add(rhs, carry, 0) }
            /// Long multiplication in half words, none of whose partial sums can overflow.
            pub fn carrying_mul_add(self, rhs: Self, carry: Self, add: Self) -> (Self, Self) {
                let half = Self::BITS / 2;
                let (low, high) = (|word: Self| word << half >> half, |word: Self| word >> half);
                let first = low(self) * low(rhs) + low(carry) + low(add);
                let second = high(self) * low(rhs) + high(first) + high(carry);
                let third = low(self) * high(rhs) + low(second) + high(add);
                (third << half | low(first), high(self) * high(rhs) + high(second) + high(third))
            }
            pub const fn cast_signed(self) -> $signed { self as $signed }
        }
    )*};
}

unsigned!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);
