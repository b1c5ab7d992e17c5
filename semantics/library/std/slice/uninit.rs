//! Slices of elements that may be uninitialised.

use crate::intrinsics;
use crate::mem::MaybeUninit;

impl<T> [MaybeUninit<T>] {
    pub const unsafe fn assume_init_ref(&self) -> &[T] {
        unsafe { &*(self as *const Self as *const [T]) }
    }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] {
        unsafe { &mut *(self as *mut Self as *mut [T]) }
    }
    pub unsafe fn assume_init_drop(&mut self) {
        unsafe { intrinsics::drop_in_place(self as *mut Self as *mut [T]) }
    }
    pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T]
    where
        T: Copy,
    {
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        intrinsics::copy(src.as_ptr(), self.as_mut_ptr() as *mut T, src.len());
        unsafe { self.assume_init_mut() }
    }
    pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T]
    where
        T: Clone,
    {
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        for (slot, clone) in self.iter_mut().zip(src.to_vec()) {
            slot.write(clone);
        }
        unsafe { self.assume_init_mut() }
    }
}
