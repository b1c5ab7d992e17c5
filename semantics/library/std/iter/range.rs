//! Ranges as iterators.

use super::{FusedIterator, SizeHint};
use crate::mem;
use crate::ops::{Range, RangeFrom, RangeInclusive};

#[unstable]
pub trait Step: Clone + PartialOrd + Sized {
    /// The ranges' `next` and `next_back`, here so that they can use the type's own operators.
    #[doc(hidden)]
    fn __next(range: &mut Range<Self>) -> Option<Self>;
    #[doc(hidden)]
    fn __next_inclusive(range: &mut RangeInclusive<Self>) -> Option<Self>;
    #[doc(hidden)]
    fn __next_back(range: &mut Range<Self>) -> Option<Self>;
    #[doc(hidden)]
    fn __next_back_inclusive(range: &mut RangeInclusive<Self>) -> Option<Self>;
    /// A shortcut for `nth`: moves `count` steps up and gives true, provided that this stays below `end`.
    #[doc(hidden)]
    fn __skip(&mut self, _count: usize, _end: &Self) -> bool {
        false
    }
    #[doc(hidden)]
    fn __after(&self) -> Self;
    /// The number of steps from `self` up to `end`, which is not below it.
    #[doc(hidden)]
    fn __distance(&self, end: &Self) -> u128;
    /// `count` steps up or down, which must stay inside the type.
    #[doc(hidden)]
    fn __moved(&self, count: i128) -> Self;
}

macro_rules! advancing {
    (|$value:ident| $after:expr, $before:expr) => {
        fn __next(range: &mut Range<Self>) -> Option<Self> {
            let $value = range.start;
            if $value < range.end {
                range.start = $after;
                Some($value)
            } else {
                None
            }
        }
        fn __next_inclusive(range: &mut RangeInclusive<Self>) -> Option<Self> {
            let $value = range.start;
            if $value < range.end {
                range.start = $after;
            } else if $value == range.end && !range.exhausted {
                range.exhausted = true;
            } else {
                return None;
            }
            Some($value)
        }
        fn __next_back(range: &mut Range<Self>) -> Option<Self> {
            let $value = range.end;
            if range.start < $value {
                range.end = $before;
                Some(range.end)
            } else {
                None
            }
        }
        fn __next_back_inclusive(range: &mut RangeInclusive<Self>) -> Option<Self> {
            let $value = range.end;
            if range.start < $value {
                range.end = $before;
                Some($value)
            } else {
                Self::__next_inclusive(range)
            }
        }
        fn __after(&self) -> Self {
            let $value = *self;
            $after
        }
    };
}

macro_rules! integer_steps {
    ($($type:ident)*) => {$(
        impl Step for $type {
            advancing!(|value| value + 1, value - 1);
            fn __skip(&mut self, count: usize, end: &Self) -> bool {
                let target = crate::intrinsics::wrapping_add(*self, count as Self);
                if count as Self as usize == count && count as Self >= 0 && *self <= target && target < *end {
                    *self = target;
                    return true;
                }
                false
            }
            fn __distance(&self, end: &Self) -> u128 { end.abs_diff(*self) as u128 }
            fn __moved(&self, count: i128) -> Self { crate::intrinsics::wrapping_add(*self, count as Self) }
        }
    )*};
}

for_integers!(integer_steps!());

const SURROGATES: u32 = 0x800;

fn rank(c: char) -> u32 {
    if c < '\u{e000}' { c as u32 } else { c as u32 - SURROGATES }
}

impl Step for char {
    advancing!(|value| value.__moved(1), value.__moved(-1));
    fn __distance(&self, end: &char) -> u128 {
        (rank(*end) - rank(*self)) as u128
    }
    fn __moved(&self, count: i128) -> char {
        let rank = rank(*self).__moved(count);
        char::from_u32(if rank < 0xd800 { rank } else { rank + SURROGATES }).expect("overflow in `Step::forward`")
    }
}

fn hint(length: u128) -> SizeHint {
    if length > usize::MAX as u128 { (usize::MAX, None) } else { (length as usize, Some(length as usize)) }
}

/// What a range can answer without visiting its items.
macro_rules! from_both_ends {
    () => {
        fn count(self) -> usize {
            self.size_hint().1.expect("count overflowed usize")
        }
        fn last(mut self) -> Option<A> {
            self.next_back()
        }
        fn min(mut self) -> Option<A>
        where
            A: Ord,
        {
            self.next()
        }
        fn max(mut self) -> Option<A>
        where
            A: Ord,
        {
            self.next_back()
        }
    };
}

impl<A: Step> Range<A> {
    fn steps(&self) -> u128 {
        if self.start < self.end { self.start.__distance(&self.end) } else { 0 }
    }
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        A::__next(self)
    }
    fn __indexed(&self) -> Option<bool> {
        Some(false)
    }
    fn size_hint(&self) -> SizeHint {
        hint(self.steps())
    }
    fn nth(&mut self, n: usize) -> Option<A> {
        if !self.start.__skip(n, &self.end) {
            self.start = self.start.__moved(self.steps().min(n as u128) as i128);
        }
        A::__next(self)
    }
    from_both_ends!();
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        A::__next_back(self)
    }
    fn nth_back(&mut self, n: usize) -> Option<A> {
        self.end = self.end.__moved(-(self.steps().min(n as u128) as i128));
        self.next_back()
    }
}

impl<A: Step> RangeInclusive<A> {
    fn steps(&self) -> u128 {
        if self.is_empty() { 0 } else { self.start.__distance(&self.end).saturating_add(1) }
    }
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        A::__next_inclusive(self)
    }
    fn size_hint(&self) -> SizeHint {
        hint(self.steps())
    }
    fn nth(&mut self, n: usize) -> Option<A> {
        if self.start.__skip(n, &self.end) {
            return A::__next_inclusive(self);
        }
        if self.is_empty() {
            return None;
        }
        if self.start.__distance(&self.end) < n as u128 {
            self.start = self.end.clone();
            self.exhausted = true;
        } else {
            self.start = self.start.__moved(n as i128);
        }
        A::__next_inclusive(self)
    }
    from_both_ends!();
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> {
        A::__next_back_inclusive(self)
    }
}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        let after = self.start.__after();
        Some(mem::replace(&mut self.start, after))
    }
    fn size_hint(&self) -> SizeHint {
        (usize::MAX, None)
    }
}

impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}
impl<A: Step> FusedIterator for RangeFrom<A> {}

macro_rules! exact_sizes {
    ($Range:ident: $($type:ident)*) => { $(impl ExactSizeIterator for $Range<$type> {})* };
}

exact_sizes!(Range: u8 u16 u32 usize i8 i16 i32 isize);
exact_sizes!(RangeInclusive: u8 u16 i8 i16);
