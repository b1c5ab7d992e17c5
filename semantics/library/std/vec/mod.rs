//! `Vec`: its storage, and adding and removing single elements. Capacity grows as std's does today.

mod bulk;
mod into_iter;
mod traits;

use crate::collections::TryReserveError;
use crate::intrinsics;
use crate::marker::PhantomData;
use crate::mem::MaybeUninit;
pub use bulk::{Drain, ExtractIf, Splice};
pub use into_iter::IntoIter;

/// `start` dangles just while `capacity` is 0.
pub struct Vec<T> {
    pub(crate) start: *const T,
    pub(crate) length: usize,
    pub(crate) capacity: usize,
    owned: PhantomData<T>,
}

/// How much room std gives the items of an iterator depends on its type, and it may even reuse the iterator's buffer.
static mut FILLED_FROM_ITERATOR: bool = false;

#[doc(hidden)]
pub fn from_array<T, const N: usize>(array: [T; N]) -> Vec<T> {
    let mut vec = Vec::with_capacity(N);
    intrinsics::copy(&raw const array as *const T, vec.start as *mut T, N);
    intrinsics::forget(array);
    vec.length = N;
    vec
}

#[doc(hidden)]
pub fn from_elem<T: Clone>(element: T, count: usize) -> Vec<T> {
    let mut vec = Vec::with_capacity(count);
    vec.resize(count, element);
    vec
}

impl<T> Vec<T> {
    pub(crate) const fn from_parts(start: *const T, length: usize, capacity: usize) -> Self {
        Vec { start, length, capacity, owned: PhantomData }
    }
    pub const fn new() -> Self {
        Vec { start: intrinsics::dangling::<T>(), length: 0, capacity: 0, owned: PhantomData }
    }
    pub fn with_capacity(capacity: usize) -> Self {
        if capacity == 0 {
            return Vec::new();
        }
        assert!(Self::fits(capacity), "capacity overflow");
        Vec { start: intrinsics::allocate::<T>(capacity), length: 0, capacity, owned: PhantomData }
    }
    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Self {
        Vec::from_parts(ptr, length, capacity)
    }
    pub fn into_raw_parts(self) -> (*mut T, usize, usize) {
        let parts = (self.start as *mut T, self.length, self.capacity);
        intrinsics::forget(self);
        parts
    }
    pub fn into_boxed_slice(mut self) -> Box<[T]> {
        self.shrink_to_fit();
        unsafe { Box::from_raw(self.leak()) }
    }
    pub fn leak<'a>(self) -> &'a mut [T] {
        let (start, length, _) = self.into_raw_parts();
        unsafe { crate::slice::from_raw_parts_mut(start, length) }
    }

    fn fits(capacity: usize) -> bool {
        capacity <= 0xff_ffff || intrinsics::likely_size_of::<T>().saturating_mul(capacity) <= isize::MAX as usize
    }
    fn set_capacity(&mut self, capacity: usize) {
        if capacity == self.capacity {
            return;
        }
        assert!(Self::fits(capacity), "capacity overflow");
        self.start = if self.capacity == 0 {
            intrinsics::allocate::<T>(capacity)
        } else if capacity == 0 {
            intrinsics::deallocate(self.start as *mut T);
            intrinsics::dangling::<T>()
        } else {
            intrinsics::reallocate(self.start as *mut T, capacity)
        };
        self.capacity = capacity;
    }
    fn needed_for(&self, additional: usize) -> usize {
        assert!(!intrinsics::add_overflows(self.length, additional), "capacity overflow");
        self.length + additional
    }
    pub const fn capacity(&self) -> usize {
        if self.capacity > 0 && unsafe { FILLED_FROM_ITERATOR } {
            intrinsics::unspecified("the capacity of a `Vec`, once one has been filled from an iterator");
        }
        if intrinsics::likely_size_of::<T>() == 0 { usize::MAX } else { self.capacity }
    }
    pub fn reserve(&mut self, additional: usize) {
        if additional > self.capacity - self.length {
            let smallest = match intrinsics::likely_size_of::<T>() {
                1 => 8,
                ..=1024 => 4,
                _ => 1,
            };
            let (needed, grown) =
                (self.needed_for(additional), if self.capacity * 2 < smallest { smallest } else { self.capacity * 2 });
            self.set_capacity(if needed < grown { grown } else { needed })
        }
    }
    pub fn reserve_exact(&mut self, additional: usize) {
        self.set_capacity(self.needed_for(additional).max(self.capacity))
    }
    fn check_room(&self, additional: usize) -> Result<(), TryReserveError> {
        if self.length.checked_add(additional).is_some_and(Self::fits) {
            Ok(())
        } else {
            Err(TryReserveError::overflow())
        }
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.check_room(additional).map(|()| self.reserve(additional))
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.check_room(additional).map(|()| self.reserve_exact(additional))
    }
    pub fn shrink_to_fit(&mut self) {
        self.set_capacity(self.length)
    }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.set_capacity(min_capacity.clamp(self.length, self.capacity))
    }

    pub const fn len(&self) -> usize {
        self.length
    }
    pub const fn is_empty(&self) -> bool {
        self.length == 0
    }
    pub unsafe fn set_len(&mut self, new_len: usize) {
        self.length = new_len
    }
    pub const fn as_ptr(&self) -> *const T {
        self.start
    }
    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self.start as *mut T
    }
    pub const fn as_slice(&self) -> &[T] {
        unsafe { &*intrinsics::slice_from_parts(self.start, self.length) }
    }
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *intrinsics::slice_from_parts(self.start, self.length) }
    }
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        unsafe {
            crate::slice::from_raw_parts_mut(self.slot(self.length) as *mut MaybeUninit<T>, self.capacity - self.length)
        }
    }
    pub(crate) const fn slot(&self, index: usize) -> *mut T {
        intrinsics::offset(self.start, index as isize)
    }

    pub fn push(&mut self, value: T) {
        let length = self.length;
        if length == self.capacity {
            self.reserve(1)
        }
        intrinsics::write(intrinsics::offset(self.start, length as isize), value);
        self.length = length + 1;
    }
    pub fn push_mut(&mut self, value: T) -> &mut T {
        self.push(value);
        unsafe { &mut *self.slot(self.length - 1) }
    }
    pub fn pop(&mut self) -> Option<T> {
        if self.length == 0 {
            return None;
        }
        self.length -= 1;
        Some(intrinsics::read::<T>(intrinsics::offset(self.start, self.length as isize)))
    }
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) { self.pop() } else { None }
    }
    pub fn insert(&mut self, index: usize, element: T) {
        assert!(index <= self.length, "insertion index (is {index}) should be <= len (is {})", self.length);
        self.reserve(1);
        intrinsics::copy::<T>(self.slot(index), self.slot(index + 1), self.length - index);
        intrinsics::write(self.slot(index), element);
        self.length += 1;
    }
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        &mut self[index]
    }
    pub fn remove(&mut self, index: usize) -> T {
        assert!(index < self.length, "removal index (is {index}) should be < len (is {})", self.length);
        let element = intrinsics::read::<T>(self.slot(index));
        self.length -= 1;
        intrinsics::copy::<T>(self.slot(index + 1), self.slot(index), self.length - index);
        element
    }
    pub fn swap_remove(&mut self, index: usize) -> T {
        assert!(index < self.length, "swap_remove index (is {index}) should be < len (is {})", self.length);
        let element = intrinsics::read::<T>(self.slot(index));
        self.length -= 1;
        intrinsics::copy::<T>(self.slot(self.length), self.slot(index), 1);
        element
    }
    pub fn truncate(&mut self, len: usize) {
        if len >= self.length {
            return;
        }
        let removed = intrinsics::slice_from_parts::<T>(self.slot(len), self.length - len);
        self.length = len;
        unsafe { intrinsics::drop_in_place(removed) }
    }
    pub fn clear(&mut self) {
        self.truncate(0)
    }
}

unsafe impl<#[may_dangle] T> Drop for Vec<T> {
    fn drop(&mut self) {
        if self.capacity != 0 {
            unsafe { intrinsics::drop_in_place(intrinsics::slice_from_parts(self.start, self.length)) };
            intrinsics::deallocate(self.start as *mut T);
        }
    }
}
