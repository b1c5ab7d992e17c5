//! Initialisation that happens once, whichever thread comes first.

use super::{FOREVER, Monitor};
use crate::cell::{Cell, OnceCell};
use crate::fmt::{self, Debug, Formatter};
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};
use crate::panic::{RefUnwindSafe, UnwindSafe};

#[derive(Clone, Copy)]
enum Progress {
    NotBegun,
    Running,
    Poisoned,
    Complete,
}

pub struct Once {
    progress: Monitor<Progress>,
}

pub struct OnceState {
    poisoned: bool,
    unshared: PhantomData<Cell<()>>,
}

impl OnceState {
    pub fn is_poisoned(&self) -> bool {
        self.poisoned
    }
}

/// Records the outcome, on a panic too.
struct Attempt<'a> {
    once: &'a Once,
    outcome: Progress,
}

impl Drop for Attempt<'_> {
    fn drop(&mut self) {
        self.once.progress.change(|progress| *progress = self.outcome)
    }
}

impl Once {
    pub const fn new() -> Once {
        Once { progress: Monitor::new(Progress::NotBegun) }
    }
    pub fn is_completed(&self) -> bool {
        matches!(self.progress.enter(), Progress::Complete)
    }
    pub fn wait(&self) {
        self.progress.wait_until(|progress| matches!(progress, Progress::Complete))
    }
    pub fn call_once<F: FnOnce()>(&self, f: F) {
        self.call_once_force(|state| {
            assert!(!state.poisoned, "Once instance has previously been poisoned");
            f()
        })
    }
    pub fn call_once_force<F: FnOnce(&OnceState)>(&self, f: F) {
        let before = self.progress.wait_for(FOREVER, |progress| match *progress {
            Progress::Running => None,
            Progress::Complete => Some(Progress::Complete),
            _ => Some(crate::mem::replace(progress, Progress::Running)),
        });
        if let Some(Progress::Complete) = before {
            return;
        }
        let mut attempt = Attempt { once: self, outcome: Progress::Poisoned };
        f(&OnceState { poisoned: matches!(before, Some(Progress::Poisoned)), unshared: PhantomData });
        attempt.outcome = Progress::Complete;
    }
}

opaque_debug!([] Once, [] OnceState);

pub struct OnceLock<T> {
    once: Once,
    cell: OnceCell<T>,
}

impl<T> OnceLock<T> {
    pub const fn new() -> OnceLock<T> {
        OnceLock { once: Once::new(), cell: OnceCell::new() }
    }
    pub fn get(&self) -> Option<&T> {
        if self.once.is_completed() { self.cell.get() } else { None }
    }
    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.cell.get_mut()
    }
    pub fn wait(&self) -> &T {
        self.once.wait();
        self.cell.get().unwrap()
    }
    pub fn set(&self, value: T) -> Result<(), T> {
        let mut unused = Some(value);
        self.get_or_init(|| unused.take().unwrap());
        unused.map_or(Ok(()), Err)
    }
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T {
        self.once.call_once_force(|_| {
            self.cell.get_or_init(f);
        });
        self.cell.get().unwrap()
    }
    pub fn into_inner(mut self) -> Option<T> {
        self.cell.take()
    }
    pub fn take(&mut self) -> Option<T> {
        crate::mem::take(self).into_inner()
    }
    fn show(&self, name: &str, f: &mut Formatter<'_>) -> fmt::Result
    where
        T: Debug,
    {
        self.get();
        self.cell.show(name, f)
    }
}

unsafe impl<#[may_dangle] T> Drop for OnceLock<T> {
    fn drop(&mut self) {}
}

unsafe impl<T: Sync + Send> Sync for OnceLock<T> {}
impl<T: RefUnwindSafe + UnwindSafe> RefUnwindSafe for OnceLock<T> {}

impl<T> Default for OnceLock<T> {
    fn default() -> Self {
        OnceLock::new()
    }
}

impl<T> From<T> for OnceLock<T> {
    fn from(value: T) -> Self {
        let lock = OnceLock::new();
        lock.get_or_init(|| value);
        lock
    }
}

impl<T: Clone> Clone for OnceLock<T> {
    fn clone(&self) -> Self {
        self.get().cloned().map_or(OnceLock::new(), OnceLock::from)
    }
}

impl<T: PartialEq> PartialEq for OnceLock<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Eq> Eq for OnceLock<T> {}

impl<T: Debug> Debug for OnceLock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.show("OnceLock", f)
    }
}

lazy_value!(LazyLock, OnceLock);
empty_destructor!([T, F] LazyLock<T, F>);
unsafe impl<T: Sync + Send, F: Send> Sync for LazyLock<T, F> {}
impl<T: RefUnwindSafe + UnwindSafe, F: UnwindSafe> RefUnwindSafe for LazyLock<T, F> {}
