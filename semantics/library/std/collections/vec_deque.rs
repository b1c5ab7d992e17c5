//! `VecDeque`, as a vector with room at both ends.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::ops::{Index, IndexMut, RangeBounds};
use crate::{intrinsics, mem, slice, vec};

/// The slots of `slots` before `head` hold nothing.
pub struct VecDeque<T> {
    slots: Vec<T>,
    head: usize,
}

sequence_traits!(VecDeque);

impl<T> VecDeque<T> {
    pub(super) fn elements(&self) -> &[T] {
        unsafe { &*intrinsics::slice_from_parts::<T>(self.slots.slot(self.head), self.slots.length - self.head) }
    }
    pub(super) fn elements_mut(&mut self) -> &mut [T] {
        &mut self.slots[self.head..]
    }
    /// Gives up the room at the front, which leaves an ordinary vector.
    pub(super) fn packed(&mut self) -> &mut Vec<T> {
        self.slots.overwrite_range(0, mem::take(&mut self.head), &[]);
        &mut self.slots
    }
    pub(super) fn into_vec(mut self) -> Vec<T> {
        mem::take(self.packed())
    }

    pub const fn new() -> Self {
        VecDeque { slots: Vec::new(), head: 0 }
    }
    pub fn with_capacity(capacity: usize) -> Self {
        VecDeque::from(Vec::with_capacity(capacity))
    }
    pub fn capacity(&self) -> usize {
        intrinsics::unspecified("the capacity of a `VecDeque`");
        self.slots.capacity()
    }
    pub fn reserve(&mut self, additional: usize) {
        self.packed().reserve(additional)
    }
    pub fn reserve_exact(&mut self, additional: usize) {
        self.packed().reserve_exact(additional)
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
        self.packed().try_reserve(additional)
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
        self.packed().try_reserve_exact(additional)
    }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.packed().shrink_to(min_capacity)
    }
    pub fn shrink_to_fit(&mut self) {
        self.packed().shrink_to_fit()
    }

    pub fn push_back(&mut self, value: T) {
        if self.slots.length == self.slots.capacity && self.head * 2 > self.slots.length {
            self.packed();
        }
        self.slots.push(value)
    }
    pub fn push_front(&mut self, value: T) {
        if self.head == 0 {
            let (length, room) = (self.slots.length, self.slots.length + 1);
            self.slots.reserve(room);
            intrinsics::copy(self.slots.start, self.slots.slot(room), length);
            (self.head, self.slots.length) = (room, room + length);
        }
        self.head -= 1;
        intrinsics::write(self.slots.slot(self.head), value)
    }
    pub fn pop_back(&mut self) -> Option<T> {
        if self.head == self.slots.length { None } else { self.slots.pop() }
    }
    pub fn pop_front(&mut self) -> Option<T> {
        let head = self.head;
        if head == self.slots.length {
            return None;
        }
        self.head = head + 1;
        Some(intrinsics::read::<T>(self.slots.slot(head)))
    }
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.front_mut()?) { self.pop_front() } else { None }
    }
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.back_mut()?) { self.pop_back() } else { None }
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.elements().get(index)
    }
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        self.elements_mut().get_mut(index)
    }
    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T> {
        let (start, end) = slice::checked_range(range, self.len());
        Iter { inner: self.elements()[start..end].iter() }
    }
    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T> {
        let (start, end) = slice::checked_range(range, self.len());
        IterMut { inner: self.elements_mut()[start..end].iter_mut() }
    }
    pub fn make_contiguous(&mut self) -> &mut [T] {
        self.elements_mut()
    }
    pub fn as_slices(&self) -> (&[T], &[T]) {
        intrinsics::unspecified(WRAPPING);
        (self.elements(), &[])
    }
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]) {
        intrinsics::unspecified(WRAPPING);
        (self.elements_mut(), &mut [])
    }

    pub fn swap(&mut self, i: usize, j: usize) {
        assert!(i < self.len());
        assert!(j < self.len());
        self.elements_mut().swap(i, j)
    }
    pub fn rotate_left(&mut self, n: usize) {
        assert!(n <= self.len());
        self.elements_mut().rotate_left(n)
    }
    pub fn rotate_right(&mut self, n: usize) {
        assert!(n <= self.len());
        self.elements_mut().rotate_right(n)
    }
    pub fn insert(&mut self, index: usize, value: T) {
        assert!(index <= self.len(), "index out of bounds");
        self.packed().insert(index, value)
    }
    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
        self.insert(index, value);
        &mut self.slots[index]
    }
    pub fn remove(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        Some(self.packed().remove(index))
    }
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        Some(self.slots.swap_remove(self.head + index))
    }
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(0, index);
        self.pop_front()
    }
    pub fn truncate(&mut self, len: usize) {
        self.slots.truncate(self.head.saturating_add(len))
    }
    pub fn clear(&mut self) {
        self.truncate(0)
    }
    pub fn split_off(&mut self, at: usize) -> Self {
        assert!(at <= self.len(), "`at` out of bounds");
        VecDeque::from(self.packed().split_off(at))
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        Drain { inner: self.packed().drain(range) }
    }
    fn overwrite_with(&mut self, elements: &[T])
    where
        T: Clone,
    {
        self.clear();
        self.packed().extend_from_slice(elements)
    }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.retain_mut(|element| f(element))
    }
    /// Unlike a vector, it drops nothing until every element has been looked at.
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        let (elements, mut kept) = (self.packed(), 0);
        for index in 0..elements.length {
            if f(&mut elements[index]) {
                elements.swap(kept, index);
                kept += 1;
            }
        }
        elements.truncate(kept)
    }
    pub fn resize(&mut self, new_len: usize, value: T)
    where
        T: Clone,
    {
        self.packed().resize(new_len, value)
    }
    pub fn resize_with(&mut self, new_len: usize, generator: impl FnMut() -> T) {
        self.packed().resize_with(new_len, generator)
    }

    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.elements().binary_search(x)
    }
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, f: F) -> Result<usize, usize> {
        self.elements().binary_search_by(f)
    }
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, f: F) -> Result<usize, usize> {
        self.elements().binary_search_by_key(b, f)
    }
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, pred: P) -> usize {
        self.elements().partition_point(pred)
    }
}

const WRAPPING: &str = "where a `VecDeque` wraps around";

unsafe impl<#[may_dangle] T> Drop for VecDeque<T> {
    fn drop(&mut self) {
        self.packed();
    }
}

impl<T> Index<usize> for VecDeque<T> {
    type Output = T;
    fn index(&self, index: usize) -> &T {
        self.get(index).expect("Out of bounds access")
    }
}

impl<T> IndexMut<usize> for VecDeque<T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        self.get_mut(index).expect("Out of bounds access")
    }
}

macro_rules! equal_to_slices {
    ($([$($generics:tt)*] $other:ty),*) => {$(
        impl<T: PartialEq<U>, U, $($generics)*> PartialEq<$other> for VecDeque<T> {
            fn eq(&self, other: &$other) -> bool { *self.elements() == other[..] }
        }
    )*};
}

equal_to_slices!([] Vec<U>, [] &[U], [] &mut [U]);
equal_to_slices!([const N: usize] [U; N], [const N: usize] &[U; N], [const N: usize] &mut [U; N]);

conversions! {
    [T] |slots: Vec<T>| -> VecDeque<T> { VecDeque { slots, head: 0 } }
    [T] |deque: VecDeque<T>| -> Vec<T> { deque.into_vec() }
}

pub struct Drain<'a, T: 'a> {
    inner: vec::Drain<'a, T>,
}

mapped_iterator!(exact reversible [T] Drain<'_, T> => T, |element| element);
opaque_debug!([T: Debug] Drain<'_, T>);
