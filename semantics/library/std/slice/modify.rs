//! Changing a slice's elements in place.

use super::checked_range;
use crate::ops::RangeBounds;
use crate::{intrinsics, mem};

impl<T> [T] {
    pub const fn swap(&mut self, a: usize, b: usize) {
        intrinsics::swap(&raw mut self[a], &raw mut self[b])
    }
    pub const fn reverse(&mut self) {
        let (mut front, mut back) = (0, self.len());
        while front + 1 < back {
            back -= 1;
            intrinsics::swap(&raw mut self[front], &raw mut self[back]);
            front += 1;
        }
    }
    pub const fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        let (start, rest) = (self.as_mut_ptr(), self.len() - mid);
        let saved = Vec::<T>::with_capacity(mid);
        intrinsics::copy::<T>(start, saved.start as *mut T, mid);
        intrinsics::copy::<T>(intrinsics::offset::<T>(start, mid as isize), start, rest);
        intrinsics::copy(saved.start, intrinsics::offset::<T>(start, rest as isize), mid);
    }
    pub const fn rotate_right(&mut self, k: usize) {
        assert!(k <= self.len());
        self.rotate_left(self.len() - k)
    }
    pub fn fill(&mut self, value: T)
    where
        T: Clone,
    {
        if intrinsics::clones_by_copy::<T>() {
            return intrinsics::fill(self.as_mut_ptr(), &raw const value, self.len());
        }
        if let [others @ .., last] = self {
            for element in others {
                element.clone_from(&value);
            }
            *last = value;
        }
    }
    pub fn fill_with<F: FnMut() -> T>(&mut self, mut f: F) {
        for element in self {
            *element = f();
        }
    }
    pub fn clone_from_slice(&mut self, src: &[T])
    where
        T: Clone,
    {
        if self.len() != src.len() {
            intrinsics::unspecified("the message for slices of different lengths, which depends on whether `T` is `Copy`");
            panic!("destination and source slices have different lengths")
        }
        for (element, source) in self.iter_mut().zip(src) {
            element.clone_from(source);
        }
    }
    pub const fn copy_from_slice(&mut self, src: &[T])
    where
        T: Copy,
    {
        let (source, target) = (src.len(), self.len());
        assert!(
            source == target,
            "copy_from_slice: source slice length ({source}) does not match destination slice length ({target})"
        );
        intrinsics::copy(src.as_ptr(), self.as_mut_ptr(), source)
    }
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize)
    where
        T: Copy,
    {
        let (start, end) = checked_range(src, self.len());
        assert!(dest <= self.len() - (end - start), "dest is out of bounds");
        intrinsics::copy(self[start..].as_ptr(), self[dest..].as_mut_ptr(), end - start)
    }
    pub fn swap_with_slice(&mut self, other: &mut [T]) {
        assert!(self.len() == other.len(), "destination and source slices have different lengths");
        for (left, right) in self.iter_mut().zip(other) {
            mem::swap(left, right);
        }
    }
}
