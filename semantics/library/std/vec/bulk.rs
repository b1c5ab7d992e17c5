//! Adding and removing many of a vector's elements at once.

use super::IntoIter;
use crate::fmt::{self, Debug, Formatter};
use crate::ops::RangeBounds;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::slice::checked_range;
use crate::{intrinsics, iter};

impl<T> Vec<T> {
    /// Appends bitwise copies.
    pub(crate) fn append_copies(&mut self, elements: &[T]) {
        let (length, count) = (self.length, intrinsics::slice_length::<T>(elements));
        if count > self.capacity - length {
            self.reserve(count)
        }
        intrinsics::copy(elements as *const [T] as *const T, intrinsics::offset(self.start, length as isize), count);
        self.length = length + count;
    }
    /// Grows within the capacity, by bitwise copies.
    pub(crate) fn resize_with_copies(&mut self, length: usize, element: &T) {
        intrinsics::fill(self.slot(self.length), element, length - self.length);
        self.length = length;
    }
    /// Puts bitwise copies in the place of `start..end`, and drops nothing.
    pub(crate) fn overwrite_range(&mut self, start: usize, end: usize, elements: &[T]) {
        let (tail, new_end) = (self.length - end, start + elements.len());
        self.reserve(new_end.saturating_sub(end));
        intrinsics::copy::<T>(self.slot(end), self.slot(new_end), tail);
        intrinsics::copy(elements.as_ptr(), self.slot(start), elements.len());
        self.length = new_end + tail;
    }
    pub(crate) fn take_range(&mut self, start: usize, end: usize) -> Vec<T> {
        let mut taken = Vec::with_capacity(end - start);
        taken.append_copies(&self[start..end]);
        self.overwrite_range(start, end, &[]);
        taken
    }
    pub fn append(&mut self, other: &mut Self) {
        self.append_copies(other);
        other.length = 0;
    }
    pub fn split_off(&mut self, at: usize) -> Self {
        assert!(at <= self.length, "`at` split index (is {at}) should be <= len (is {})", self.length);
        self.take_range(at, self.length)
    }
    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, mut f: F) {
        self.truncate(new_len);
        self.reserve(new_len - self.length);
        while self.length < new_len {
            self.push(f());
        }
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let (start, end) = checked_range(range, self.length);
        let inner = self.take_range(start, end).into_iter();
        let length = crate::mem::replace(&mut self.length, start);
        Drain { inner, owner: &mut self.length, length }
    }
    pub fn splice<R: RangeBounds<usize>, I: IntoIterator<Item = T>>(
        &mut self,
        range: R,
        replace_with: I,
    ) -> Splice<'_, I::IntoIter> {
        let (start, end) = checked_range(range, self.length);
        Splice {
            removed: self.take_range(start, end).into_iter(),
            vec: self,
            position: start,
            replacement: replace_with.into_iter(),
        }
    }
    pub fn extract_if<F: FnMut(&mut T) -> bool, R: RangeBounds<usize>>(
        &mut self,
        range: R,
        filter: F,
    ) -> ExtractIf<'_, T, F> {
        let (position, end) = checked_range(range, self.length);
        ExtractIf { vec: self, position, end, filter }
    }

    /// Keeps the elements that `keep` accepts, given the last one kept.
    fn sift(&mut self, mut keep: impl FnMut(&mut T, Option<&mut T>) -> bool) {
        let mut gap = Gap { vec: self, start: 0, end: 0 };
        while gap.end < gap.vec.length {
            let element = gap.vec.slot(gap.end);
            let previous = if gap.start == 0 { None } else { Some(unsafe { &mut *gap.vec.slot(gap.start - 1) }) };
            let kept = keep(unsafe { &mut *element }, previous);
            gap.end += 1;
            if kept {
                intrinsics::copy::<T>(element, gap.vec.slot(gap.start), 1);
                gap.start += 1;
            } else {
                unsafe { intrinsics::drop_in_place(element) }
            }
        }
    }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.sift(|element, _| f(element))
    }
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        self.sift(|element, _| f(element))
    }
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut same_bucket: F) {
        self.sift(|element, previous| match previous {
            Some(previous) => !same_bucket(element, previous),
            None => true,
        })
    }
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|left, right| key(left) == key(right))
    }
}

/// Slots without elements, which are closed up at the end, or on a panic.
struct Gap<'a, T> {
    vec: &'a mut Vec<T>,
    start: usize,
    end: usize,
}

impl<T> Drop for Gap<'_, T> {
    fn drop(&mut self) {
        self.vec.overwrite_range(self.start, self.end, &[])
    }
}

impl<T: PartialEq> Vec<T> {
    pub fn dedup(&mut self) {
        self.dedup_by(|left, right| *left == *right)
    }
}

impl<T: Clone> Vec<T> {
    pub fn resize(&mut self, new_len: usize, value: T) {
        if new_len <= self.length {
            return self.truncate(new_len);
        }
        self.reserve(new_len - self.length);
        if intrinsics::clones_by_copy::<T>() {
            self.resize_with_copies(new_len, &value);
        } else {
            while self.length + 1 < new_len {
                self.push(value.clone());
            }
            self.push(value);
        }
    }
    pub fn extend_from_slice(&mut self, other: &[T]) {
        if intrinsics::clones_by_copy::<T>() {
            return self.append_copies(other);
        }
        self.reserve(other.len());
        for element in other {
            self.push(T::clone(element));
        }
    }
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let (start, end) = checked_range(src, self.length);
        let mut copies = self[start..end].to_vec();
        self.append(&mut copies)
    }
}

impl<T, const N: usize> Vec<[T; N]> {
    pub fn into_flattened(self) -> Vec<T> {
        self.into_iter().flatten().collect()
    }
}

/// The vector gets its `length` only at the end, so that leaking a drain loses the later elements, as it does in std.
pub struct Drain<'a, T: 'a> {
    inner: IntoIter<T>,
    owner: &'a mut usize,
    length: usize,
}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        *self.owner = self.length
    }
}

impl<T> Drain<'_, T> {
    pub fn as_slice(&self) -> &[T] {
        self.inner.as_slice()
    }
}

mapped_iterator!(exact reversible [T] Drain<'_, T> => T, |element| element);

impl<T: Debug> Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_slice()).finish()
    }
}

pub struct Splice<'a, I: Iterator + 'a> {
    removed: IntoIter<I::Item>,
    vec: &'a mut Vec<I::Item>,
    position: usize,
    replacement: I,
}

impl<I: Iterator> Iterator for Splice<'_, I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        self.removed.next()
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.removed.size_hint()
    }
}

impl<I: Iterator> DoubleEndedIterator for Splice<'_, I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.removed.next_back()
    }
}

impl<I: Iterator> ExactSizeIterator for Splice<'_, I> {}

impl<I: Iterator> Drop for Splice<'_, I> {
    fn drop(&mut self) {
        self.removed.by_ref().for_each(drop);
        let mut added = Vec::from_iter(iter::from_fn(|| self.replacement.next()));
        self.vec.overwrite_range(self.position, self.position, &added);
        added.length = 0;
    }
}

pub struct ExtractIf<'a, T, F> {
    vec: &'a mut Vec<T>,
    position: usize,
    end: usize,
    filter: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        while self.position < self.end {
            if (self.filter)(&mut self.vec[self.position]) {
                self.end -= 1;
                return Some(self.vec.remove(self.position));
            }
            self.position += 1;
        }
        None
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.end - self.position))
    }
}

empty_destructor!([T, F] ExtractIf<'_, T, F>);

impl<T> Unpin for Drain<'_, T> {}
impl<T: RefUnwindSafe> UnwindSafe for Drain<'_, T> {}
impl<I: Iterator + Unpin> Unpin for Splice<'_, I> {}
impl<I: Iterator<Item: RefUnwindSafe> + UnwindSafe> UnwindSafe for Splice<'_, I> {}

impl<T> AsRef<[T]> for Drain<'_, T> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

opaque_debug!([I: Debug + Iterator<Item: Debug>] Splice<'_, I>, [T: Debug, F] ExtractIf<'_, T, F>);
