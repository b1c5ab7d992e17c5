//! `Mutex` and `RwLock`.

use super::poison::checked;
use super::{FOREVER, LockResult, Monitor, TryLockError, TryLockResult};
use crate::cell::UnsafeCell;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;
use crate::ops::{Deref, DerefMut};
use crate::panic::{RefUnwindSafe, UnwindSafe};

struct Holders {
    readers: usize,
    writer: bool,
    poisoned: bool,
}

impl Holders {
    /// Whether the lock is poisoned, if it could be taken.
    fn admit(&mut self, exclusive: bool) -> Option<bool> {
        if self.writer || exclusive && self.readers > 0 {
            return None;
        }
        if exclusive {
            self.writer = true
        } else {
            self.readers += 1
        }
        Some(self.poisoned)
    }
}

/// One holder's part in a lock.
struct Hold<'a> {
    holders: &'a Monitor<Holders>,
    exclusive: bool,
    was_panicking: bool,
}

impl<'a> Hold<'a> {
    fn new(holders: &'a Monitor<Holders>, exclusive: bool) -> Self {
        Hold { holders, exclusive, was_panicking: intrinsics::panicking() }
    }
}

impl Drop for Hold<'_> {
    fn drop(&mut self) {
        let holders = self.holders.enter();
        if self.exclusive {
            holders.writer = false;
            holders.poisoned |= intrinsics::panicking() && !self.was_panicking;
        } else {
            holders.readers -= 1;
        }
        self.holders.notify()
    }
}

macro_rules! lock {
    ($Lock:ident, $try_look:ident, $locked:expr) => {
        pub struct $Lock<T: ?Sized> {
            holders: Monitor<Holders>,
            data: UnsafeCell<T>,
        }

        impl<T> $Lock<T> {
            pub const fn new(t: T) -> $Lock<T> {
                let holders = Monitor::new(Holders { readers: 0, writer: false, poisoned: false });
                $Lock { holders, data: UnsafeCell::new(t) }
            }
            pub fn into_inner(self) -> LockResult<T> {
                let poisoned = self.is_poisoned();
                checked(self.data.value, poisoned)
            }
        }

        impl<T: ?Sized> $Lock<T> {
            pub fn is_poisoned(&self) -> bool {
                self.holders.enter().poisoned
            }
            pub fn clear_poison(&self) {
                self.holders.enter().poisoned = false
            }
            pub fn get_mut(&mut self) -> LockResult<&mut T> {
                checked(self.data.contents(), self.is_poisoned())
            }
        }

        impl<T: ?Sized> UnwindSafe for $Lock<T> {}
        impl<T: ?Sized> RefUnwindSafe for $Lock<T> {}
        defaults! { [T: Default] $Lock<T> = $Lock::new(T::default()); }
        conversions! { [T] |value: T| -> $Lock<T> { $Lock::new(value) } }

        impl<T: ?Sized + Debug> Debug for $Lock<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let mut builder = f.debug_struct(stringify!($Lock));
                match self.$try_look() {
                    Ok(guard) => builder.field("data", &guard),
                    Err(TryLockError::Poisoned(error)) => builder.field("data", error.get_ref()),
                    Err(TryLockError::WouldBlock) => builder.field("data", &$locked),
                };
                builder.field("poisoned", &self.is_poisoned()).finish_non_exhaustive()
            }
        }
    };
}

lock!(Mutex, try_lock, "<locked>");
lock!(RwLock, try_read, format_args!("<locked>"));

unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}

macro_rules! guard {
    ($Guard:ident of $Lock:ident: $take:ident $try_take:ident, exclusive: $exclusive:tt,
     keeps: $Kept:ty = [$($inwards:tt)*], data: [$($rest:tt)*]) => {
        pub struct $Guard<'a, T: ?Sized + 'a> {
            pub(super) kept: &'a $Kept,
            _hold: Hold<'a>,
        }

        impl<T: ?Sized> $Lock<T> {
            pub fn $take(&self) -> LockResult<$Guard<'_, T>> {
                let poisoned = self.holders.wait_for(FOREVER, |holders| holders.admit($exclusive));
                checked($Guard { kept: &(*self)$($inwards)*, _hold: Hold::new(&self.holders, $exclusive) }, poisoned.unwrap())
            }
            pub fn $try_take(&self) -> TryLockResult<$Guard<'_, T>> {
                let poisoned = self.holders.enter().admit($exclusive).ok_or(TryLockError::WouldBlock)?;
                Ok(checked($Guard { kept: &(*self)$($inwards)*, _hold: Hold::new(&self.holders, $exclusive) }, poisoned)?)
            }
        }

        impl<T: ?Sized> !Send for $Guard<'_, T> {}
        unsafe impl<T: ?Sized + Sync> Sync for $Guard<'_, T> {}
        impl<T: ?Sized> Deref for $Guard<'_, T> {
            type Target = T;
            fn deref(&self) -> &T { &(*self.kept)$($rest)* }
        }
        format_as_target!($Guard<'_, T>: Debug Display);
    };
}

guard!(MutexGuard of Mutex: lock try_lock, exclusive: true, keeps: Mutex<T> = [], data: [.data.value]);
// It keeps only the data, and so is covariant.
guard!(RwLockReadGuard of RwLock: read try_read, exclusive: false, keeps: T = [.data.value], data: []);
guard!(RwLockWriteGuard of RwLock: write try_write, exclusive: true, keeps: RwLock<T> = [], data: [.data.value]);

impl<T: ?Sized> DerefMut for MutexGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.kept.data.contents()
    }
}

impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.kept.data.contents()
    }
}

impl<'a, T: ?Sized> RwLockWriteGuard<'a, T> {
    pub fn downgrade(s: Self) -> RwLockReadGuard<'a, T> {
        let RwLockWriteGuard { kept: lock, _hold: mut hold } = s;
        let holders = lock.holders.enter();
        (holders.writer, holders.readers, hold.exclusive) = (false, 1, false);
        lock.holders.notify();
        RwLockReadGuard { kept: &lock.data.value, _hold: hold }
    }
}
