//! Thread-local values: tables indexed by the number of the thread.

use crate::cell::{Cell, RefCell, UnsafeCell};
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;

/// One `T` for each thread that has asked for it.
pub(super) struct PerThread<T>(UnsafeCell<Vec<T>>);
unsafe impl<T> Sync for PerThread<T> {}

impl<T: Default> PerThread<T> {
    pub(super) const fn new() -> Self {
        PerThread(UnsafeCell::new(Vec::new()))
    }
    pub(super) fn of(&self, thread: usize) -> &mut T {
        let all = self.0.contents();
        while all.len() <= thread {
            all.push(T::default());
        }
        &mut all[thread]
    }
    pub(super) fn own(&self) -> &mut T {
        self.of(intrinsics::current_thread())
    }
}

enum Slot<T> {
    Unused,
    Alive(*mut T),
    Destroyed,
}

impl<T> Default for Slot<T> {
    fn default() -> Self {
        Slot::Unused
    }
}

#[doc(hidden)]
pub struct LocalSlots<T>(PerThread<Slot<T>>);

impl<T> LocalSlots<T> {
    #[doc(hidden)]
    pub const fn new() -> Self {
        LocalSlots(PerThread::new())
    }
}

trait Destroy {
    fn destroy(&self);
}

impl<T> Destroy for LocalSlots<T> {
    fn destroy(&self) {
        if let Slot::Alive(value) = crate::mem::replace(self.0.own(), Slot::Destroyed) {
            drop(unsafe { Box::from_raw(value) })
        }
    }
}

static TO_DESTROY: PerThread<Vec<&'static dyn Destroy>> = PerThread::new();

/// Destroys the running thread's locals when it is dropped, the latest first.
pub(crate) struct LocalsGuard;

impl Drop for LocalsGuard {
    fn drop(&mut self) {
        if TO_DESTROY.0.value.length == 0 {
            return;
        }
        while let Some(slots) = TO_DESTROY.own().pop() {
            if crate::panic::catch(|| slots.destroy()).is_err() {
                intrinsics::abort()
            }
        }
    }
}

pub struct LocalKey<T: 'static> {
    initial: fn() -> T,
    slots: fn() -> &'static LocalSlots<T>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct AccessError;
error_message!([] AccessError, "already destroyed");

impl<T: 'static> LocalKey<T> {
    #[doc(hidden)]
    pub const fn __new(initial: fn() -> T, slots: fn() -> &'static LocalSlots<T>) -> Self {
        LocalKey { initial, slots }
    }
    fn value(&self, initial: impl FnOnce() -> T) -> Result<&T, AccessError> {
        let slots = (self.slots)();
        match *slots.0.own() {
            Slot::Alive(value) => Ok(unsafe { &*value }),
            Slot::Destroyed => Err(AccessError),
            Slot::Unused => {
                let value = Box::into_raw(Box::new(initial()));
                *slots.0.own() = Slot::Alive(value);
                if intrinsics::needs_drop::<T>() {
                    TO_DESTROY.own().push(slots);
                }
                Ok(unsafe { &*value })
            }
        }
    }
    pub fn try_with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> Result<R, AccessError> {
        self.value(self.initial).map(f)
    }
    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        self.try_with(f).expect(DESTROYED)
    }
    /// Stores `value` without running the initializer.
    fn store<V>(&self, value: V, wrap: fn(V) -> T, overwrite: fn(&T, V)) {
        let mut value = Some(value);
        let cell = self.value(|| wrap(value.take().unwrap())).expect(DESTROYED);
        if let Some(value) = value {
            overwrite(cell, value)
        }
    }
}

const DESTROYED: &str = "cannot access a Thread Local Storage value during or after destruction";

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn set(&'static self, value: T) {
        self.store(value, Cell::new, Cell::set)
    }
    pub fn get(&'static self) -> T
    where
        T: Copy,
    {
        self.with(Cell::get)
    }
    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(Cell::take)
    }
    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&cell.borrow()))
    }
    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&mut cell.borrow_mut()))
    }
    pub fn set(&'static self, value: T) {
        self.store(value, RefCell::new, |cell, value| *cell.borrow_mut() = value)
    }
    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(RefCell::take)
    }
    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }
}

impl<T: 'static> Debug for LocalKey<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("LocalKey { .. }")
    }
}
