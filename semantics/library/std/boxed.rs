//! `Box`. Dereferencing and dropping one are built into the language.

use crate::borrow::{Borrow, BorrowMut, Cow};
use crate::marker::{PhantomData, Tuple, Unsize};
use crate::mem::MaybeUninit;
use crate::ops::{CoerceUnsized, Deref, DerefMut, LegacyReceiver};
use crate::pin::Pin;
use crate::ptr::NonNull;
use crate::{intrinsics, slice, vec};

#[lang = "owned_box"]
#[fundamental]
pub struct Box<T: ?Sized> {
    pointer: NonNull<T>,
    owned: PhantomData<T>,
}

impl<T> Box<T> {
    pub fn new(x: T) -> Self {
        let pointer = intrinsics::allocate::<T>(1);
        intrinsics::write(pointer, x);
        Box { pointer: NonNull { pointer }, owned: PhantomData }
    }
    pub fn pin(x: T) -> Pin<Box<T>> {
        Box::into_pin(Box::new(x))
    }
    pub fn new_uninit() -> Box<MaybeUninit<T>> {
        Box::new(MaybeUninit::uninit())
    }
    pub fn new_zeroed() -> Box<MaybeUninit<T>> {
        Box::new(MaybeUninit::zeroed())
    }
}

impl<T> Box<[T]> {
    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        (0..len).map(|_| MaybeUninit::zeroed()).collect()
    }
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        (0..len).map(|_| MaybeUninit::uninit()).collect()
    }
}

impl<T> Box<MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> Box<T> {
        unsafe { Box::from_raw(Box::into_raw(self) as *mut T) }
    }
    pub fn write(mut boxed: Self, value: T) -> Box<T> {
        MaybeUninit::write(&mut boxed, value);
        unsafe { boxed.assume_init() }
    }
}

impl<T> Box<[MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> Box<[T]> {
        unsafe { Box::from_raw(Box::into_raw(self) as *mut [T]) }
    }
}

impl<T: ?Sized> Box<T> {
    pub unsafe fn from_raw(raw: *mut T) -> Self {
        Box { pointer: NonNull { pointer: raw }, owned: PhantomData }
    }
    pub fn into_raw(mut b: Self) -> *mut T {
        let pointer = &raw mut *b;
        intrinsics::forget(b);
        pointer
    }
    pub fn leak<'a>(b: Self) -> &'a mut T {
        unsafe { &mut *Box::into_raw(b) }
    }
    /// A bitwise copy of text or other plain data.
    pub(crate) fn copy_of(value: &T) -> Self {
        let copy = intrinsics::allocate_like::<T, T>(value);
        intrinsics::copy_value::<T>(value, copy);
        unsafe { Box::from_raw(copy) }
    }
    pub fn into_pin(boxed: Self) -> Pin<Self> {
        Pin { __pointer: boxed }
    }
}

/// Frees the memory of a box whose contents have been moved out.
pub(crate) struct Vacated<T: ?Sized>(pub(crate) *mut T);

impl<T: ?Sized> Drop for Vacated<T> {
    fn drop(&mut self) {
        drop(unsafe { Box::from_raw(self.0 as *mut crate::mem::ManuallyDrop<T>) })
    }
}

unsafe impl<#[may_dangle] T: ?Sized> Drop for Box<T> {
    fn drop(&mut self) {}
}

unsafe impl<T: ?Sized + Send> Send for Box<T> {}
unsafe impl<T: ?Sized + Sync> Sync for Box<T> {}
impl<T: ?Sized> Unpin for Box<T> {}
impl<T: ?Sized> LegacyReceiver for Box<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Box<U>> for Box<T> {}

impl<T: ?Sized> Deref for Box<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> DerefMut for Box<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: ?Sized> Borrow<T> for Box<T> {
    fn borrow(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> BorrowMut<T> for Box<T> {
    fn borrow_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: ?Sized> AsRef<T> for Box<T> {
    fn as_ref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> AsMut<T> for Box<T> {
    fn as_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: Clone> Clone for Box<T> {
    fn clone(&self) -> Self {
        Box::new(T::clone(self))
    }
    fn clone_from(&mut self, source: &Self) {
        T::clone_from(self, source)
    }
}

impl<T: Clone> Clone for Box<[T]> {
    fn clone(&self) -> Self {
        self.to_vec().into_boxed_slice()
    }
    fn clone_from(&mut self, source: &Self) {
        if self.len() == source.len() { self.clone_from_slice(source) } else { *self = source.clone() }
    }
}

impl Clone for Box<str> {
    fn clone(&self) -> Self {
        String::from(&**self).into_boxed_str()
    }
}

format_as_target!(Box<T>: Debug Display);
compare_as_target!(Box<T>);

defaults! {
    [T: Default] Box<T> = Box::new(T::default());
    [T] Box<[T]> = Vec::new().into_boxed_slice();
    [] Box<str> = String::new().into_boxed_str();
}

conversions! {
    [T] |value: T| -> Box<T> { Box::new(value) }
    [T: ?Sized] |boxed: Box<T>| -> Pin<Box<T>> { Box::into_pin(boxed) }
    [T: Clone] |slice: &[T]| -> Box<[T]> { slice.to_vec().into_boxed_slice() }
    [T: Clone] |slice: &mut [T]| -> Box<[T]> { slice.to_vec().into_boxed_slice() }
    [T: Clone] |slice: Cow<'_, [T]>| -> Box<[T]> { slice.into_owned().into_boxed_slice() }
    [T, const N: usize] |array: [T; N]| -> Box<[T]> { vec::from_array(array).into_boxed_slice() }
    [T] |vec: Vec<T>| -> Box<[T]> { vec.into_boxed_slice() }
    [] |text: &str| -> Box<str> { String::from(text).into_boxed_str() }
    [] |text: &mut str| -> Box<str> { String::from(text).into_boxed_str() }
    [] |text: Cow<'_, str>| -> Box<str> { text.into_owned().into_boxed_str() }
    [] |text: String| -> Box<str> { text.into_boxed_str() }
    [] |text: Box<str>| -> Box<[u8]> { text.into_boxed_bytes() }
}

impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> {
    type Error = Box<[T]>;
    fn try_from(slice: Box<[T]>) -> Result<Self, Box<[T]>> {
        <Self as TryFrom<Vec<T>>>::try_from(slice.into_vec()).map_err(Vec::into_boxed_slice)
    }
}

impl<T, const N: usize> TryFrom<Vec<T>> for Box<[T; N]> {
    type Error = Vec<T>;
    fn try_from(vec: Vec<T>) -> Result<Self, Vec<T>> {
        <[T; N]>::try_from(vec).map(Box::new)
    }
}

impl<T> FromIterator<T> for Box<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        Vec::from_iter(iter).into_boxed_slice()
    }
}

impl<T> IntoIterator for Box<[T]> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;
    fn into_iter(self) -> vec::IntoIter<T> {
        self.into_vec().into_iter()
    }
}

iterate_by_reference! {
    ['a, T] &'a Box<[T]> => iter: slice::Iter<'a, T>, &'a T;
    ['a, T] &'a mut Box<[T]> => iter_mut: slice::IterMut<'a, T>, &'a mut T;
}

impl<A: Tuple, F: ?Sized + FnOnce<A>> FnOnce<A> for Box<F> {
    type Output = F::Output;
    fn call_once(self, args: A) -> F::Output {
        let memory = Vacated(Box::into_raw(self));
        intrinsics::call_once_in_place(memory.0, args)
    }
}

impl<A: Tuple, F: ?Sized + FnMut<A>> FnMut<A> for Box<F> {
    fn call_mut(&mut self, args: A) -> F::Output {
        F::call_mut(&mut **self, args)
    }
}

impl<A: Tuple, F: ?Sized + Fn<A>> Fn<A> for Box<F> {
    fn call(&self, args: A) -> F::Output {
        F::call(&**self, args)
    }
}

impl<A: Tuple, F: AsyncFnOnce<A>> AsyncFnOnce<A> for Box<F> {
    type CallOnceFuture = F::CallOnceFuture;
    type Output = F::Output;
    fn async_call_once(self, args: A) -> F::CallOnceFuture {
        F::async_call_once(*self, args)
    }
}

impl<A: Tuple, F: AsyncFnMut<A>> AsyncFnMut<A> for Box<F> {
    type CallRefFuture<'a>
        = F::CallRefFuture<'a>
    where
        Self: 'a;
    fn async_call_mut(&mut self, args: A) -> F::CallRefFuture<'_> {
        F::async_call_mut(&mut **self, args)
    }
}

impl<A: Tuple, F: AsyncFn<A>> AsyncFn<A> for Box<F> {
    fn async_call(&self, args: A) -> F::CallRefFuture<'_> {
        F::async_call(&**self, args)
    }
}
