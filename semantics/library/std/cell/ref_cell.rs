//! Borrowing that is checked at run time.

use super::UnsafeCell;
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::marker::{PhantomData, Unsize};
use crate::mem;
use crate::ops::{CoerceUnsized, Deref, DerefMut};

/// `borrows` counts shared borrows upwards and mutable ones downwards.
pub struct RefCell<T: ?Sized> {
    borrows: UnsafeCell<isize>,
    value: UnsafeCell<T>,
}

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError;
error_message!([] BorrowError, "RefCell already mutably borrowed");

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError;
error_message!([] BorrowMutError, "RefCell already borrowed");

/// One borrow's share, `weight`, of a cell's count.
struct Claim<'b> {
    borrows: &'b UnsafeCell<isize>,
    weight: isize,
}

impl<'b> Claim<'b> {
    fn new(borrows: &'b UnsafeCell<isize>, weight: isize) -> Self {
        unsafe { *(&raw const borrows.value as *mut isize) += weight };
        Claim { borrows, weight }
    }
    fn another(&self) -> Self {
        Claim::new(self.borrows, self.weight)
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        unsafe { *(&raw const self.borrows.value as *mut isize) -= self.weight }
    }
}

impl<T> RefCell<T> {
    pub const fn new(value: T) -> RefCell<T> {
        RefCell { borrows: UnsafeCell { value: 0 }, value: UnsafeCell { value } }
    }
    pub const fn into_inner(self) -> T {
        self.value.value
    }
    pub fn replace(&self, t: T) -> T {
        mem::replace(&mut *self.borrow_mut(), t)
    }
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let old = &mut *self.borrow_mut();
        let new = f(old);
        mem::replace(old, new)
    }
    pub fn swap(&self, other: &Self) {
        mem::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut())
    }
}

impl<T: Default> RefCell<T> {
    pub fn take(&self) -> T {
        self.replace(T::default())
    }
}

impl<T: ?Sized> RefCell<T> {
    #[track_caller]
    pub fn borrow(&self) -> Ref<'_, T> {
        if self.borrows.value < 0 {
            panic!("{BorrowError}")
        }
        Ref { value: &raw const self.value.value, claim: Claim::new(&self.borrows, 1) }
    }
    #[rustc_effect]
    #[track_caller]
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        if self.borrows.value != 0 {
            panic!("{BorrowMutError}")
        }
        RefMut {
            value: &raw const self.value.value as *mut T,
            claim: Claim::new(&self.borrows, -1),
            borrowed: PhantomData,
        }
    }
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        if self.borrows.value < 0 { Err(BorrowError) } else { Ok(self.borrow()) }
    }
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        if self.borrows.value != 0 { Err(BorrowMutError) } else { Ok(self.borrow_mut()) }
    }
    pub unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError> {
        self.try_borrow().map(|_| &self.value.value)
    }
    pub fn as_ptr(&self) -> *mut T {
        self.value.get()
    }
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.value.value
    }
}

impl<T: ?Sized> !Sync for RefCell<T> {}

impl<T: Clone> Clone for RefCell<T> {
    fn clone(&self) -> Self {
        RefCell::new(T::clone(&self.borrow()))
    }
    fn clone_from(&mut self, source: &Self) {
        T::clone_from(self.get_mut(), &source.borrow())
    }
}

impl<T: ?Sized + PartialEq> PartialEq for RefCell<T> {
    fn eq(&self, other: &Self) -> bool {
        *self.borrow() == *other.borrow()
    }
}

impl<T: ?Sized + Eq> Eq for RefCell<T> {}

impl<T: ?Sized + PartialOrd> PartialOrd for RefCell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&*self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + Ord> Ord for RefCell<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&*self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + Debug> Debug for RefCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut builder = f.debug_struct("RefCell");
        match self.try_borrow() {
            Ok(value) => builder.field("value", &value).finish(),
            Err(_) => builder.field("value", &format_args!("<borrowed>")).finish(),
        }
    }
}

pub struct Ref<'b, T: ?Sized + 'b> {
    value: *const T,
    claim: Claim<'b>,
}

impl<'b, T: ?Sized> Ref<'b, T> {
    pub fn clone(orig: &Ref<'b, T>) -> Ref<'b, T> {
        Ref { value: orig.value, claim: orig.claim.another() }
    }
    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(orig: Ref<'b, T>, f: F) -> Ref<'b, U> {
        Ref { value: f(&*orig), claim: orig.claim }
    }
    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(orig: Ref<'b, T>, f: F) -> Result<Ref<'b, U>, Self> {
        match f(&*orig) {
            Some(value) => Ok(Ref { value, claim: orig.claim }),
            None => Err(orig),
        }
    }
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&T) -> (&U, &V)>(
        orig: Ref<'b, T>,
        f: F,
    ) -> (Ref<'b, U>, Ref<'b, V>) {
        let (left, right) = f(&*orig);
        (Ref { value: left, claim: orig.claim.another() }, Ref { value: right, claim: orig.claim })
    }
}

pub struct RefMut<'b, T: ?Sized + 'b> {
    value: *mut T,
    claim: Claim<'b>,
    borrowed: PhantomData<&'b mut ()>,
}

impl<'b, T: ?Sized> RefMut<'b, T> {
    fn narrowed<U: ?Sized>(orig: &Self, value: *mut U) -> RefMut<'b, U> {
        RefMut { value, claim: orig.claim.another(), borrowed: PhantomData }
    }
    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(orig: RefMut<'b, T>, f: F) -> RefMut<'b, U> {
        RefMut { value: f(unsafe { &mut *orig.value }), claim: orig.claim, borrowed: PhantomData }
    }
    pub fn filter_map<U: ?Sized, F: FnOnce(&mut T) -> Option<&mut U>>(
        orig: RefMut<'b, T>,
        f: F,
    ) -> Result<RefMut<'b, U>, Self> {
        match f(unsafe { &mut *orig.value }) {
            Some(value) => Ok(RefMut::narrowed(&orig, value)),
            None => Err(orig),
        }
    }
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&mut T) -> (&mut U, &mut V)>(
        orig: RefMut<'b, T>,
        f: F,
    ) -> (RefMut<'b, U>, RefMut<'b, V>) {
        let (left, right) = f(unsafe { &mut *orig.value });
        (RefMut::narrowed(&orig, left), RefMut::narrowed(&orig, right))
    }
}

impl<T: ?Sized> Deref for Ref<'_, T> {
    type Target = T;
    fn deref(&self) -> &T {
        unsafe { &*self.value }
    }
}

impl<T: ?Sized> Deref for RefMut<'_, T> {
    type Target = T;
    fn deref(&self) -> &T {
        unsafe { &*self.value }
    }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { &mut *self.value }
    }
}

impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Ref<'b, U>> for Ref<'b, T> {}
impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<RefMut<'b, U>> for RefMut<'b, T> {}
format_as_target!(Ref<'_, T>: Debug Display);
format_as_target!(RefMut<'_, T>: Debug Display);
