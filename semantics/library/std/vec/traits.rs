//! The traits of `Vec`.

use super::from_array;
use crate::borrow::{Borrow, BorrowMut, Cow};
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::slice_from_parts;
use crate::ops::{Deref, DerefMut, Index, IndexMut};
use crate::slice::{Iter, IterMut, SliceIndex};

unsafe impl<T: Send> Send for Vec<T> {}
unsafe impl<T: Sync> Sync for Vec<T> {}
impl<T: crate::panic::UnwindSafe> crate::panic::UnwindSafe for Vec<T> {}

impl<T> Deref for Vec<T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        unsafe { &*slice_from_parts(self.start, self.length) }
    }
}

impl<T> DerefMut for Vec<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        unsafe { &mut *slice_from_parts(self.start, self.length) }
    }
}

impl<T, I: SliceIndex<[T]>> Index<I> for Vec<T> {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*index.__locate(&*slice_from_parts(self.start, self.length)) }
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for Vec<T> {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *index.__locate(&*slice_from_parts(self.start, self.length)) }
    }
}

impl<T: Clone> Clone for Vec<T> {
    fn clone(&self) -> Self {
        self.to_vec()
    }
    fn clone_from(&mut self, source: &Self) {
        <[T]>::clone_into(source, self)
    }
}

impl<T> Default for Vec<T> {
    fn default() -> Self {
        Vec::new()
    }
}

impl<T: Debug> Debug for Vec<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        <[T]>::fmt(self, f)
    }
}

impl<T> AsRef<[T]> for Vec<T> {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T> AsMut<[T]> for Vec<T> {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T> AsRef<Vec<T>> for Vec<T> {
    fn as_ref(&self) -> &Vec<T> {
        self
    }
}

impl<T> AsMut<Vec<T>> for Vec<T> {
    fn as_mut(&mut self) -> &mut Vec<T> {
        self
    }
}

impl<T> Borrow<[T]> for Vec<T> {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T> BorrowMut<[T]> for Vec<T> {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}

order_as_slice!([] Vec<T>, |vec| vec);

equal_as_slices! {
    [] Vec<T>, Vec<U>;
    [] Vec<T>, [U];
    [] Vec<T>, &[U];
    [] Vec<T>, &mut [U];
    [const N: usize] Vec<T>, [U; N];
    [const N: usize] Vec<T>, &[U; N];
    [] [T], Vec<U>;
    [] &[T], Vec<U>;
    [] &mut [T], Vec<U>;
}

impl<T: Clone + PartialEq<U>, U> PartialEq<Vec<U>> for Cow<'_, [T]> {
    fn eq(&self, other: &Vec<U>) -> bool {
        **self == **other
    }
}

impl<T: Clone + PartialEq<U>, U> PartialEq<&[U]> for Cow<'_, [T]> {
    fn eq(&self, other: &&[U]) -> bool {
        **self == **other
    }
}

impl<T: Clone + PartialEq<U>, U> PartialEq<&mut [U]> for Cow<'_, [T]> {
    fn eq(&self, other: &&mut [U]) -> bool {
        **self == **other
    }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        let items = iter.into_iter();
        let mut vec = match items.size_hint() {
            (lower, Some(upper)) if lower == upper => Vec::with_capacity(lower),
            _ => Vec::new(),
        };
        unsafe { super::FILLED_FROM_ITERATOR = true };
        for item in items {
            vec.push(item);
        }
        vec
    }
}

impl<T: Clone> FromIterator<T> for Cow<'_, [T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        Cow::Owned(Vec::from_iter(iter))
    }
}

impl<T> Extend<T> for Vec<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let items = iter.into_iter();
        self.reserve(items.size_hint().0);
        unsafe { super::FILLED_FROM_ITERATOR = true };
        for item in items {
            self.push(item);
        }
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for Vec<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        <Self as Extend<T>>::extend(self, iter.into_iter().copied())
    }
}

iterate_by_reference! {
    ['a, T] &'a Vec<T> => iter: Iter<'a, T>, &'a T;
    ['a, T] &'a mut Vec<T> => iter_mut: IterMut<'a, T>, &'a mut T;
}

conversions! {
    [T: Clone] |slice: &[T]| -> Vec<T> { slice.to_vec() }
    [T: Clone] |slice: &mut [T]| -> Vec<T> { slice.to_vec() }
    [T: Clone, const N: usize] |array: &[T; N]| -> Vec<T> { array.to_vec() }
    [T: Clone, const N: usize] |array: &mut [T; N]| -> Vec<T> { array.to_vec() }
    [T, const N: usize] |array: [T; N]| -> Vec<T> { from_array(array) }
    [T: Clone] |slice: Cow<'_, [T]>| -> Vec<T> { slice.into_owned() }
    [T] |slice: Box<[T]>| -> Vec<T> { slice.into_vec() }
    [] |text: &str| -> Vec<u8> { text.as_bytes().to_vec() }
    [] |text: String| -> Vec<u8> { text.bytes }
    ['a, T: Clone] |slice: &'a [T]| -> Cow<'a, [T]> { Cow::Borrowed(slice) }
    ['a, T: Clone, const N: usize] |array: &'a [T; N]| -> Cow<'a, [T]> { Cow::Borrowed(array.as_slice()) }
    ['a, T: Clone] |vec: &'a Vec<T>| -> Cow<'a, [T]> { Cow::Borrowed(vec.as_slice()) }
    ['a, T: Clone] |vec: Vec<T>| -> Cow<'a, [T]> { Cow::Owned(vec) }
}
