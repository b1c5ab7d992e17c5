//! What a lock reports after a thread has panicked while holding it.

use crate::fmt::{self, Debug, Formatter};

pub struct PoisonError<T> {
    data: T,
}

pub enum TryLockError<T> {
    Poisoned(PoisonError<T>),
    WouldBlock,
}

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<Guard> = Result<Guard, TryLockError<Guard>>;

impl<T> PoisonError<T> {
    pub fn new(data: T) -> PoisonError<T> {
        PoisonError { data }
    }
    pub fn into_inner(self) -> T {
        self.data
    }
    pub fn get_ref(&self) -> &T {
        &self.data
    }
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.data
    }
}

pub(super) fn checked<T>(data: T, poisoned: bool) -> LockResult<T> {
    if poisoned { Err(PoisonError { data }) } else { Ok(data) }
}

impl<T> From<PoisonError<T>> for TryLockError<T> {
    fn from(error: PoisonError<T>) -> Self {
        TryLockError::Poisoned(error)
    }
}

impl<T> Debug for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("PoisonError { .. }")
    }
}

impl<T> Debug for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(if let TryLockError::WouldBlock = self { "WouldBlock" } else { "Poisoned(..)" }, f)
    }
}

const POISONED: &str = "poisoned lock: another task failed inside";

error_message!([T] PoisonError<T>, |_error| POISONED);

error_message!([T] TryLockError<T>, |error| match error {
    TryLockError::Poisoned(_) => POISONED,
    TryLockError::WouldBlock => "try_lock failed because the operation would block",
});
