//! The types of range expressions.

use crate::fmt::{self, Debug, Formatter};
use Bound::{Excluded, Included, Unbounded};

#[lang = "range"]
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Range<Idx> {
    pub start: Idx,
    pub end: Idx,
}

#[lang = "range_from"]
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeFrom<Idx> {
    pub start: Idx,
}

#[lang = "range_to"]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeTo<Idx> {
    pub end: Idx,
}

#[lang = "range_to_inclusive"]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeToInclusive<Idx> {
    pub end: Idx,
}

#[lang = "range_full"]
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct RangeFull;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub(crate) start: Idx,
    pub(crate) end: Idx,
    pub(crate) exhausted: bool,
}

impl<Idx> RangeInclusive<Idx> {
    #[lang = "range_inclusive_new"]
    #[rustc_promotable]
    pub const fn new(start: Idx, end: Idx) -> Self {
        RangeInclusive { start, end, exhausted: false }
    }
    pub const fn start(&self) -> &Idx {
        &self.start
    }
    pub const fn end(&self) -> &Idx {
        &self.end
    }
    pub fn into_inner(self) -> (Idx, Idx) {
        (self.start, self.end)
    }
}

impl<Idx: PartialOrd> RangeInclusive<Idx> {
    pub fn is_empty(&self) -> bool {
        self.exhausted || !(self.start <= self.end)
    }
}

impl<Idx: PartialOrd> Range<Idx> {
    pub fn is_empty(&self) -> bool {
        !(self.start < self.end)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Bound<T> {
    Included(T),
    Excluded(T),
    Unbounded,
}

impl<T> Bound<T> {
    pub fn as_ref(&self) -> Bound<&T> {
        match self {
            Included(value) => Included(value),
            Excluded(value) => Excluded(value),
            Unbounded => Unbounded,
        }
    }
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Bound<U> {
        match self {
            Included(value) => Included(f(value)),
            Excluded(value) => Excluded(f(value)),
            Unbounded => Unbounded,
        }
    }
}

impl<T: Clone> Bound<&T> {
    pub fn cloned(self) -> Bound<T> {
        self.map(T::clone)
    }
}

pub trait RangeBounds<T: ?Sized> {
    fn start_bound(&self) -> Bound<&T>;
    fn end_bound(&self) -> Bound<&T>;
    fn contains<U>(&self, item: &U) -> bool
    where
        T: PartialOrd<U>,
        U: ?Sized + PartialOrd<T>,
    {
        let after_start = match self.start_bound() {
            Included(start) => *start <= *item,
            Excluded(start) => *start < *item,
            Unbounded => true,
        };
        after_start
            && match self.end_bound() {
                Included(end) => *item <= *end,
                Excluded(end) => *item < *end,
                Unbounded => true,
            }
    }
}

macro_rules! bounded_ranges {
    ($($Range:ident |$range:ident| $start:expr, $end:expr, $text:expr;)*) => {$(
        impl<T> RangeBounds<T> for $Range<T> {
            fn start_bound(&self) -> Bound<&T> { let $range = self; $start }
            fn end_bound(&self) -> Bound<&T> { let $range = self; $end }
        }
        impl<T> RangeBounds<T> for $Range<&T> {
            fn start_bound(&self) -> Bound<&T> { <Self as RangeBounds<&T>>::start_bound(self).cloned() }
            fn end_bound(&self) -> Bound<&T> { <Self as RangeBounds<&T>>::end_bound(self).cloned() }
        }
        impl<Idx: PartialOrd> $Range<Idx> {
            pub fn contains<U>(&self, item: &U) -> bool
            where
                Idx: PartialOrd<U>,
                U: ?Sized + PartialOrd<Idx>,
            {
                <Self as RangeBounds<Idx>>::contains(self, item)
            }
        }
        impl<Idx: Debug> Debug for $Range<Idx> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let $range = self;
                let (start, dots, end, note): (Option<&Idx>, &str, Option<&Idx>, &str) = $text;
                start.map_or(Ok(()), |start| start.fmt(f))?;
                f.write_str(dots)?;
                end.map_or(Ok(()), |end| end.fmt(f))?;
                f.write_str(note)
            }
        }
    )*};
}

bounded_ranges! {
    Range |range| Included(&range.start), Excluded(&range.end), (Some(&range.start), "..", Some(&range.end), "");
    RangeFrom |range| Included(&range.start), Unbounded, (Some(&range.start), "..", None, "");
    RangeTo |range| Unbounded, Excluded(&range.end), (None, "..", Some(&range.end), "");
    RangeToInclusive |range| Unbounded, Included(&range.end), (None, "..=", Some(&range.end), "");
    RangeInclusive |range| Included(&range.start),
        if range.exhausted { Excluded(&range.end) } else { Included(&range.end) },
        (Some(&range.start), "..=", Some(&range.end), if range.exhausted { " (exhausted)" } else { "" });
}

impl Debug for RangeFull {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl<T: ?Sized> RangeBounds<T> for RangeFull {
    fn start_bound(&self) -> Bound<&T> {
        Unbounded
    }
    fn end_bound(&self) -> Bound<&T> {
        Unbounded
    }
}

impl<T> RangeBounds<T> for (Bound<T>, Bound<T>) {
    fn start_bound(&self) -> Bound<&T> {
        self.0.as_ref()
    }
    fn end_bound(&self) -> Bound<&T> {
        self.1.as_ref()
    }
}

impl<'a, T: ?Sized + 'a> RangeBounds<T> for (Bound<&'a T>, Bound<&'a T>) {
    fn start_bound(&self) -> Bound<&T> {
        self.0
    }
    fn end_bound(&self) -> Bound<&T> {
        self.1
    }
}
