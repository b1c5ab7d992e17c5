//! What can index a slice or a string.

use super::part;
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

pub unsafe trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;
    #[doc(hidden)]
    fn __find(self, whole: &T) -> Option<*mut Self::Output>;
    /// Panics where `__find` gives None.
    #[doc(hidden)]
    fn __locate(self, whole: &T) -> *mut Self::Output;
}

impl<T, I: SliceIndex<[T]>> Index<I> for [T] {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*index.__locate(self) }
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *index.__locate(self) }
    }
}

impl<I: SliceIndex<str>> Index<I> for str {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*index.__locate(self) }
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for str {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *index.__locate(self) }
    }
}

unsafe impl<T> SliceIndex<[T]> for usize {
    type Output = T;
    fn __find(self, whole: &[T]) -> Option<*mut T> {
        if self < whole.len() { Some(&raw const whole[self] as *mut T) } else { None }
    }
    fn __locate(self, whole: &[T]) -> *mut T {
        &raw const whole[self] as *mut T
    }
}

fn limits(range: &impl RangeBounds<usize>, length: usize) -> (usize, usize) {
    let start = match range.start_bound() {
        Bound::Included(start) => *start,
        Bound::Excluded(start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(end) => end.saturating_add(1),
        Bound::Excluded(end) => *end,
        Bound::Unbounded => length,
    };
    (start, end)
}

pub(crate) fn checked_range(range: impl RangeBounds<usize>, length: usize) -> (usize, usize) {
    let (start, end) = limits(&range, length);
    if start > end || end > length {
        // Unlike indexing, a method that takes a range looks at its end first.
        let (first, last) = (written_start(&range), written_end(&range, length));
        assert!(end <= length, "range end index {last} out of range for slice of length {length}");
        assert!(first <= length, "range start index {first} out of range for slice of length {length}");
        assert!(first <= end, "slice index starts at {first} but ends at {end}");
        panic!("range end index {end} out of range for slice of length {length}")
    }
    (start, end)
}

fn written_start(range: &impl RangeBounds<usize>) -> usize {
    if let Bound::Included(start) | Bound::Excluded(start) = range.start_bound() { *start } else { 0 }
}

/// An inclusive end is reported as it was written.
fn written_end(range: &impl RangeBounds<usize>, length: usize) -> usize {
    if let Bound::Included(end) = range.end_bound() { *end } else { limits(range, length).1 }
}

fn out_of_range(range: impl RangeBounds<usize>, length: usize) -> ! {
    let (start, end) = limits(&range, length);
    assert!(start <= length, "range start index {start} out of range for slice of length {length}");
    assert!(end <= length, "range end index {} out of range for slice of length {length}", written_end(&range, length));
    panic!("slice index starts at {start} but ends at {end}")
}

fn no_substring(range: impl RangeBounds<usize>, text: &str) -> ! {
    let (start, end) = limits(&range, text.len());
    let shown = format!("`{}`{}", &text[..text.floor_char_boundary(256)], if text.len() > 256 { "[...]" } else { "" });
    assert!(start <= text.len(), "start byte index {start} is out of bounds of {shown}");
    assert!(end <= text.len(), "end byte index {} is out of bounds of {shown}", written_end(&range, text.len()));
    assert!(start <= end, "begin > end ({start} > {end}) when slicing {shown}");
    let (side, index) = if text.is_char_boundary(start) { ("end", end) } else { ("start", start) };
    let bytes = text.floor_char_boundary(index)..text.ceil_char_boundary(index);
    let inside = text[bytes.clone()].chars().next().unwrap();
    panic!("{side} byte index {index} is not a char boundary; it is inside {inside:?} (bytes {bytes:?}) of {shown}")
}

macro_rules! range_indices {
    ($($type:ty, |$range:ident, $length:ident| $limits:expr;)*) => {$(
        unsafe impl<T> SliceIndex<[T]> for $type {
            type Output = [T];
            fn __find(self, whole: &[T]) -> Option<*mut [T]> {
                let ($range, $length) = (&self, whole.len());
                let (start, end) = $limits;
                if start <= end && end <= $length { Some(part(whole, start, end)) } else { None }
            }
            fn __locate(self, whole: &[T]) -> *mut [T] {
                let ($range, $length) = (&self, whole.len());
                let (start, end) = $limits;
                if start <= end && end <= $length { part(whole, start, end) } else { out_of_range(self, $length) }
            }
        }

        unsafe impl SliceIndex<str> for $type {
            type Output = str;
            fn __find(self, whole: &str) -> Option<*mut str> {
                let ($range, $length) = (&self, whole.len());
                let (start, end) = $limits;
                let valid = start <= end && whole.is_char_boundary(start) && whole.is_char_boundary(end);
                if valid { Some(part(whole as *const str as *const [u8], start, end) as *mut str) } else { None }
            }
            fn __locate(self, whole: &str) -> *mut str {
                match self.clone().__find(whole) {
                    Some(found) => found,
                    None => no_substring(self, whole),
                }
            }
        }
    )*};
}

range_indices! {
    Range<usize>, |range, _length| (range.start, range.end);
    RangeFrom<usize>, |range, length| (range.start, length);
    RangeTo<usize>, |range, _length| (0, range.end);
    RangeFull, |_range, length| (0, length);
    RangeInclusive<usize>, |range, length| limits(range, length);
    RangeToInclusive<usize>, |range, length| limits(range, length);
    (Bound<usize>, Bound<usize>), |range, length| limits(range, length);
}
