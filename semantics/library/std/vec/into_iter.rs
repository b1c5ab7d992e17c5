//! Moving the elements out of a vector.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;

/// `storage` counts as empty, and its slots `front..back` are still full.
pub struct IntoIter<T> {
    storage: Vec<T>,
    front: usize,
    back: usize,
}

impl<T> IntoIterator for Vec<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(mut self) -> IntoIter<T> {
        let back = self.length;
        self.length = 0;
        IntoIter { storage: self, front: 0, back }
    }
}

impl<T> IntoIter<T> {
    fn remaining(&self) -> *mut [T] {
        intrinsics::slice_from_parts::<T>(self.storage.slot(self.front), self.back - self.front)
    }
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.remaining() }
    }
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *self.remaining() }
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        let index = self.front;
        if index == self.back {
            return None;
        }
        self.front = index + 1;
        Some(intrinsics::read::<T>(intrinsics::offset(self.storage.start, index as isize)))
    }
    fn __indexed(&self) -> Option<bool> {
        (!intrinsics::needs_drop::<T>()).then_some(false)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.back - self.front, Some(self.back - self.front))
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        if self.front == self.back {
            return None;
        }
        self.back -= 1;
        Some(intrinsics::read::<T>(self.storage.slot(self.back)))
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}
impl<T> crate::iter::FusedIterator for IntoIter<T> {}

unsafe impl<#[may_dangle] T> Drop for IntoIter<T> {
    fn drop(&mut self) {
        unsafe { intrinsics::drop_in_place(self.remaining()) }
    }
}

impl<T: Clone> Clone for IntoIter<T> {
    fn clone(&self) -> Self {
        self.as_slice().to_vec().into_iter()
    }
}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        Vec::new().into_iter()
    }
}

impl<T> AsRef<[T]> for IntoIter<T> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T: Debug> Debug for IntoIter<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}
