//! Arrays.

use crate::borrow::{Borrow, BorrowMut};
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;
use crate::mem::MaybeUninit;
use crate::ops::{Index, IndexMut};
use crate::slice::{Iter, IterMut};

pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(mut f: F) -> [T; N] {
    let mut elements = Vec::with_capacity(N);
    while elements.length < N {
        elements.push(f(elements.length));
    }
    take_all(elements)
}

/// `elements` has a length of `N`.
fn take_all<T, const N: usize>(mut elements: Vec<T>) -> [T; N] {
    let mut array = MaybeUninit::<[T; N]>::uninit();
    intrinsics::copy(elements.start, &raw mut array as *mut T, N);
    elements.length = 0;
    unsafe { array.assume_init() }
}

pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N] {
    take_all(vec![val; N])
}

pub const fn from_ref<T>(s: &T) -> &[T; 1] {
    unsafe { &*(s as *const T as *const [T; 1]) }
}

pub const fn from_mut<T>(s: &mut T) -> &mut [T; 1] {
    unsafe { &mut *(s as *mut T as *mut [T; 1]) }
}

impl<T, const N: usize> [T; N] {
    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] {
        let mut elements = IntoIterator::into_iter(self);
        from_fn(|_| f(elements.next().unwrap()))
    }
    pub const fn as_slice(&self) -> &[T] {
        self
    }
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        self
    }
    pub const fn each_ref(&self) -> [&T; N] {
        take_all(self.iter().collect())
    }
    pub const fn each_mut(&mut self) -> [&mut T; N] {
        take_all(self.iter_mut().collect())
    }
}

impl<T: Copy, const N: usize> Copy for [T; N] {}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self {
        if intrinsics::clones_by_copy::<T>() { intrinsics::read(self) } else { take_all(self.to_vec()) }
    }
    fn clone_from(&mut self, source: &Self) {
        self.clone_from_slice(source)
    }
}

impl<T: Debug, const N: usize> Debug for [T; N] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        <[T]>::fmt(self, f)
    }
}

impl<T, const N: usize> AsRef<[T]> for [T; N] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> AsMut<[T]> for [T; N] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, const N: usize> Borrow<[T]> for [T; N] {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> BorrowMut<[T]> for [T; N] {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, I, const N: usize> Index<I> for [T; N]
where
    [T]: Index<I>,
{
    type Output = <[T] as Index<I>>::Output;
    fn index(&self, index: I) -> &Self::Output {
        <[T] as Index<I>>::index(self, index)
    }
}

impl<T, I, const N: usize> IndexMut<I> for [T; N]
where
    [T]: IndexMut<I>,
{
    fn index_mut(&mut self, index: I) -> &mut Self::Output {
        <[T] as IndexMut<I>>::index_mut(self, index)
    }
}

order_as_slice!([const N: usize] [T; N], |array| array);

equal_as_slices! {
    [const N: usize] [T; N], [U; N];
    [const N: usize] [T; N], [U];
    [const N: usize] [T], [U; N];
    [const N: usize] [T; N], &[U];
    [const N: usize] &[T], [U; N];
    [const N: usize] [T; N], &mut [U];
    [const N: usize] &mut [T], [U; N];
}

macro_rules! default_arrays {
    ($($length:tt)*) => { defaults! { $([T: Default] [T; $length] = from_fn(|_| T::default());)* } };
}

impl<T> Default for [T; 0] {
    fn default() -> Self {
        []
    }
}

default_arrays!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

#[derive(Debug, Clone, Copy)]
pub struct TryFromSliceError(());
error_message!([] TryFromSliceError, "could not convert slice to array");

impl From<Infallible> for TryFromSliceError {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<'a, T, const N: usize> TryFrom<&'a [T]> for &'a [T; N] {
    type Error = TryFromSliceError;
    fn try_from(slice: &'a [T]) -> Result<Self, TryFromSliceError> {
        slice.as_array().ok_or(TryFromSliceError(()))
    }
}

impl<'a, T, const N: usize> TryFrom<&'a mut [T]> for &'a mut [T; N] {
    type Error = TryFromSliceError;
    fn try_from(slice: &'a mut [T]) -> Result<Self, TryFromSliceError> {
        slice.as_mut_array().ok_or(TryFromSliceError(()))
    }
}

impl<T: Copy, const N: usize> TryFrom<&[T]> for [T; N] {
    type Error = TryFromSliceError;
    fn try_from(slice: &[T]) -> Result<Self, TryFromSliceError> {
        slice.as_array().copied().ok_or(TryFromSliceError(()))
    }
}

impl<T: Copy, const N: usize> TryFrom<&mut [T]> for [T; N] {
    type Error = TryFromSliceError;
    fn try_from(slice: &mut [T]) -> Result<Self, TryFromSliceError> {
        slice.as_array().copied().ok_or(TryFromSliceError(()))
    }
}

impl<T, const N: usize> TryFrom<Vec<T>> for [T; N] {
    type Error = Vec<T>;
    fn try_from(vec: Vec<T>) -> Result<Self, Vec<T>> {
        if vec.length == N { Ok(take_all(vec)) } else { Err(vec) }
    }
}

/// The elements `front..back` are still there.
pub struct IntoIter<T, const N: usize> {
    elements: MaybeUninit<[T; N]>,
    front: usize,
    back: usize,
}

impl<T, const N: usize> IntoIter<T, N> {
    pub fn new(array: [T; N]) -> Self {
        IntoIter { elements: MaybeUninit::new(array), front: 0, back: N }
    }
    fn remaining(&self) -> *mut [T] {
        intrinsics::slice_from_parts::<T>(
            intrinsics::offset(&raw const self.elements as *const T, self.front as isize),
            self.back - self.front,
        )
    }
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.remaining() }
    }
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *self.remaining() }
    }
}

impl<T, const N: usize> Iterator for IntoIter<T, N> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        let index = self.front;
        if index == self.back {
            return None;
        }
        self.front = index + 1;
        Some(intrinsics::read::<T>(intrinsics::offset(&raw const self.elements as *const T, index as isize)))
    }
    fn __indexed(&self) -> Option<bool> {
        (!intrinsics::needs_drop::<T>()).then_some(false)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.back - self.front, Some(self.back - self.front))
    }
}

impl<T, const N: usize> DoubleEndedIterator for IntoIter<T, N> {
    fn next_back(&mut self) -> Option<T> {
        let last = intrinsics::read::<T>(self.as_slice().last()?);
        self.back -= 1;
        Some(last)
    }
}

impl<T, const N: usize> ExactSizeIterator for IntoIter<T, N> {}
impl<T, const N: usize> crate::iter::FusedIterator for IntoIter<T, N> {}

impl<T, const N: usize> Drop for IntoIter<T, N> {
    fn drop(&mut self) {
        unsafe { intrinsics::drop_in_place(self.remaining()) }
    }
}

impl<T: Clone, const N: usize> Clone for IntoIter<T, N> {
    fn clone(&self) -> Self {
        let mut copy = IntoIter { elements: MaybeUninit::uninit(), front: 0, back: 0 };
        for element in self.as_slice() {
            intrinsics::write(
                intrinsics::offset(&raw const copy.elements as *const T, copy.back as isize),
                T::clone(element),
            );
            copy.back += 1;
        }
        copy
    }
}

impl<T: Debug, const N: usize> Debug for IntoIter<T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}

impl<T, const N: usize> IntoIterator for [T; N] {
    type Item = T;
    type IntoIter = IntoIter<T, N>;
    fn into_iter(self) -> IntoIter<T, N> {
        IntoIter::new(self)
    }
}

iterate_by_reference! {
    ['a, T, const N: usize] &'a [T; N] => iter: Iter<'a, T>, &'a T;
    ['a, T, const N: usize] &'a mut [T; N] => iter_mut: IterMut<'a, T>, &'a mut T;
}

defaults! { [T, const N: usize] IntoIter<T, N> = IntoIter { elements: MaybeUninit::uninit(), front: 0, back: 0 }; }
