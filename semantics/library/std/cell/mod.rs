//! Mutation through shared references, within one thread.

mod once;
mod ref_cell;

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::ops::CoerceUnsized;
use crate::{intrinsics, mem};
pub use once::{LazyCell, OnceCell};
pub use ref_cell::{BorrowError, BorrowMutError, Ref, RefCell, RefMut};

#[lang = "unsafe_cell"]
#[repr(transparent)]
pub struct UnsafeCell<T: ?Sized> {
    pub(crate) value: T,
}

impl<T> UnsafeCell<T> {
    pub const fn new(value: T) -> UnsafeCell<T> {
        UnsafeCell { value }
    }
    pub const fn into_inner(self) -> T {
        self.value
    }
}

impl<T: ?Sized> UnsafeCell<T> {
    pub const fn from_mut(value: &mut T) -> &mut UnsafeCell<T> {
        unsafe { &mut *(value as *mut T as *mut UnsafeCell<T>) }
    }
    pub const fn get(&self) -> *mut T {
        &raw const self.value as *mut T
    }
    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.value
    }
    pub const fn raw_get(this: *const Self) -> *mut T {
        this as *const T as *mut T
    }
    /// The contents, for library code that gives other threads no turn while it uses them.
    pub(crate) const fn contents(&self) -> &mut T {
        unsafe { &mut *(&raw const self.value as *mut T) }
    }
}

impl<T: ?Sized> !Sync for UnsafeCell<T> {}

impl<T: ?Sized> Debug for UnsafeCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("UnsafeCell { .. }")
    }
}

#[repr(transparent)]
pub struct Cell<T: ?Sized> {
    value: UnsafeCell<T>,
}

impl<T> Cell<T> {
    pub const fn new(value: T) -> Cell<T> {
        Cell { value: UnsafeCell { value } }
    }
    pub fn set(&self, val: T) {
        self.replace(val);
    }
    #[rustc_effect]
    pub const fn replace(&self, val: T) -> T {
        mem::replace(self.value.contents(), val)
    }
    #[rustc_effect]
    pub fn swap(&self, other: &Self) {
        intrinsics::swap(self.as_ptr(), other.as_ptr())
    }
    pub const fn into_inner(self) -> T {
        self.value.value
    }
}

impl<T: Copy> Cell<T> {
    pub const fn get(&self) -> T {
        self.value.value
    }
    pub fn update(&self, f: impl FnOnce(T) -> T) {
        self.set(f(self.get()))
    }
}

impl<T: Default> Cell<T> {
    pub fn take(&self) -> T {
        self.replace(T::default())
    }
}

impl<T: ?Sized> Cell<T> {
    pub const fn as_ptr(&self) -> *mut T {
        self.value.get()
    }
    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.value.value
    }
    pub const fn from_mut(t: &mut T) -> &Cell<T> {
        unsafe { &*(t as *mut T as *const Cell<T>) }
    }
}

impl<T> Cell<[T]> {
    pub const fn as_slice_of_cells(&self) -> &[Cell<T>] {
        unsafe { &*(self.as_ptr() as *const [Cell<T>]) }
    }
}

impl<T: ?Sized> !Sync for Cell<T> {}

impl<T: Copy> Clone for Cell<T> {
    fn clone(&self) -> Self {
        Cell::new(self.get())
    }
}

impl<T: Copy + PartialEq> PartialEq for Cell<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Copy + Eq> Eq for Cell<T> {}

impl<T: Copy + PartialOrd> PartialOrd for Cell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&self.get(), &other.get())
    }
}

impl<T: Copy + Ord> Ord for Cell<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&self.get(), &other.get())
    }
}

impl<T: Copy + Debug> Debug for Cell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cell").field("value", &self.get()).finish()
    }
}

impl<T: CoerceUnsized<U>, U> CoerceUnsized<UnsafeCell<U>> for UnsafeCell<T> {}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<Cell<U>> for Cell<T> {}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<RefCell<U>> for RefCell<T> {}

defaults! {
    [T: Default] UnsafeCell<T> = Self::new(T::default());
    [T: Default] Cell<T> = Self::new(T::default());
    [T: Default] RefCell<T> = Self::new(T::default());
}

conversions! {
    [T] |value: T| -> UnsafeCell<T> { Self::new(value) }
    [T] |value: T| -> Cell<T> { Self::new(value) }
    [T] |value: T| -> RefCell<T> { Self::new(value) }
}

impl<T, const N: usize> Cell<[T; N]> {
    pub const fn as_array_of_cells(&self) -> &[Cell<T>; N] {
        unsafe { &*(self.as_ptr() as *const [Cell<T>; N]) }
    }
}
