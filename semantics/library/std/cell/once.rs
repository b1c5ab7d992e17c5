//! Cells that are written once.

use super::{Cell, UnsafeCell};
use crate::fmt::{self, Debug, Formatter};
use crate::ops::{Deref, DerefMut};

pub struct OnceCell<T> {
    value: UnsafeCell<Option<T>>,
}

impl<T> OnceCell<T> {
    pub const fn new() -> OnceCell<T> {
        OnceCell { value: UnsafeCell::new(None) }
    }
    pub fn get(&self) -> Option<&T> {
        self.value.value.as_ref()
    }
    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.value.value.as_mut()
    }
    pub fn set(&self, value: T) -> Result<(), T> {
        if self.get().is_some() {
            return Err(value);
        }
        *self.value.contents() = Some(value);
        Ok(())
    }
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T {
        if self.get().is_none() {
            assert!(self.set(f()).is_ok(), "reentrant init");
        }
        self.get().unwrap()
    }
    pub const fn into_inner(self) -> Option<T> {
        self.value.value
    }
    pub fn take(&mut self) -> Option<T> {
        self.value.value.take()
    }
    pub(crate) fn show(&self, name: &str, f: &mut Formatter<'_>) -> fmt::Result
    where
        T: Debug,
    {
        match self.get() {
            Some(value) => f.debug_tuple(name).field(value).finish(),
            None => f.debug_tuple(name).field(&format_args!("<uninit>")).finish(),
        }
    }
}

impl<T> Default for OnceCell<T> {
    fn default() -> Self {
        OnceCell::new()
    }
}

impl<T: Clone> Clone for OnceCell<T> {
    fn clone(&self) -> Self {
        OnceCell { value: UnsafeCell::new(self.get().cloned()) }
    }
}

impl<T> From<T> for OnceCell<T> {
    fn from(value: T) -> Self {
        OnceCell { value: UnsafeCell::new(Some(value)) }
    }
}

impl<T: PartialEq> PartialEq for OnceCell<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Eq> Eq for OnceCell<T> {}

impl<T: Debug> Debug for OnceCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.show("OnceCell", f)
    }
}

lazy_value!(LazyCell, OnceCell);
