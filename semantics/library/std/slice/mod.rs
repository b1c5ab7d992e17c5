//! Slices.

mod access;
mod chunks;
mod escape;
mod index;
mod iter;
mod modify;
mod owned;
mod search;
mod sort;
mod split;
mod split_off;
mod uninit;

use crate::cmp::Ordering;
use crate::intrinsics;
pub use access::GetDisjointMutError;
pub use chunks::*;
pub use escape::EscapeAscii;
pub use index::SliceIndex;
pub(crate) use index::checked_range;
pub use iter::{Iter, IterMut};
pub use owned::{Concat, Join};
pub use split::*;

pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T] {
    unsafe { &*intrinsics::slice_from_parts(data, len) }
}

pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T] {
    unsafe { &mut *intrinsics::slice_from_parts::<T>(data, len) }
}

pub const fn from_ref<T>(s: &T) -> &[T] {
    unsafe { from_raw_parts(s, 1) }
}

pub const fn from_mut<T>(s: &mut T) -> &mut [T] {
    unsafe { from_raw_parts_mut(s, 1) }
}

/// The elements `start..end`, which must be in bounds.
pub(crate) const fn part<T>(slice: *const [T], start: usize, end: usize) -> *mut [T] {
    intrinsics::slice_from_parts::<T>(intrinsics::offset(slice as *const T, start as isize), end - start)
}

impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] {
    fn eq(&self, other: &[U]) -> bool {
        let length = self.len();
        if length != other.len() {
            return false;
        }
        let mut index = 0;
        while index < length {
            if self[index] != other[index] {
                return false;
            }
            index += 1;
        }
        true
    }
}

impl<T: Eq> Eq for [T] {}

impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &[T]) -> Option<Ordering> {
        Iterator::partial_cmp(self.iter(), other)
    }
}

impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &[T]) -> Ordering {
        Iterator::cmp(self.iter(), other)
    }
}

impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}
