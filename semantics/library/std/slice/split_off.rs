//! Shrinking a reference to a slice by taking one end off.

use crate::mem;
use crate::ops::{RangeFrom, RangeTo, RangeToInclusive};

#[doc(hidden)]
pub trait OneEnd {
    /// Where to cut, and whether the part that is taken lies before the cut.
    fn cut(self) -> Option<(usize, bool)>;
}

impl OneEnd for RangeFrom<usize> {
    fn cut(self) -> Option<(usize, bool)> {
        Some((self.start, false))
    }
}

impl OneEnd for RangeTo<usize> {
    fn cut(self) -> Option<(usize, bool)> {
        Some((self.end, true))
    }
}

impl OneEnd for RangeToInclusive<usize> {
    fn cut(self) -> Option<(usize, bool)> {
        Some((self.end.checked_add(1)?, true))
    }
}

macro_rules! split_off {
    ([$($mut:tt)?] $split_at:ident $split_off:ident $first:ident $last:ident) => {
        impl<T> [T] {
            pub fn $split_off<'a, R: OneEnd>(self: &mut &'a $($mut)? Self, range: R) -> Option<&'a $($mut)? Self> {
                let (at, before) = range.cut().filter(|(at, _)| *at <= self.len())?;
                let (front, back) = mem::take(self).$split_at(at);
                let taken;
                (taken, *self) = if before { (front, back) } else { (back, front) };
                Some(taken)
            }
            pub fn $first<'a>(self: &mut &'a $($mut)? Self) -> Option<&'a $($mut)? T> {
                Some(&$($mut)? self.$split_off(..1)?[0])
            }
            pub fn $last<'a>(self: &mut &'a $($mut)? Self) -> Option<&'a $($mut)? T> {
                let last = self.len().checked_sub(1)?;
                Some(&$($mut)? self.$split_off(last..)?[0])
            }
        }
    };
}

split_off!([] split_at split_off split_off_first split_off_last);
split_off!([mut] split_at_mut split_off_mut split_off_first_mut split_off_last_mut);
