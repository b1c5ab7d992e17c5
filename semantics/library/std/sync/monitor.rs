//! The one way in which the library's threads wait for each other. The machine switches threads only at the intrinsics
//! called here, so the code between two such calls is atomic.

use crate::cell::UnsafeCell;
use crate::intrinsics;
use crate::mem::ManuallyDrop;
use crate::panic::{RefUnwindSafe, UnwindSafe};

/// The timeout that never ends.
pub(crate) const FOREVER: i64 = -1;

pub(crate) struct Monitor<T> {
    state: UnsafeCell<T>,
    /// Never dropped, since std's locks have no destructor.
    waiting: ManuallyDrop<UnsafeCell<Vec<usize>>>,
}

unsafe impl<T: Send> Sync for Monitor<T> {}
impl<T> UnwindSafe for Monitor<T> {}
impl<T> RefUnwindSafe for Monitor<T> {}

impl<T> Monitor<T> {
    pub(crate) const fn new(state: T) -> Self {
        Monitor { state: UnsafeCell::new(state), waiting: ManuallyDrop::new(UnsafeCell::new(Vec::new())) }
    }
    /// The state, after other threads have had a turn.
    pub(crate) fn enter(&self) -> &mut T {
        intrinsics::synchronize(self);
        self.state.contents()
    }
    /// Has all waiting threads look at the state again.
    pub(crate) fn notify(&self) {
        while let Some(thread) = self.waiting.contents().pop() {
            intrinsics::unpark(thread);
        }
    }
    pub(crate) fn change<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let result = change(self.enter());
        self.notify();
        result
    }
    /// Repeats `attempt` after each change until it succeeds. None after `timeout` nanoseconds without a change.
    pub(crate) fn wait_for<R>(&self, timeout: i64, mut attempt: impl FnMut(&mut T) -> Option<R>) -> Option<R> {
        loop {
            if let Some(result) = attempt(self.enter()) {
                return Some(result);
            }
            self.waiting.contents().push(intrinsics::current_thread());
            if !intrinsics::park(timeout) {
                return attempt(self.enter());
            }
        }
    }
    pub(crate) fn wait_until(&self, mut condition: impl FnMut(&mut T) -> bool) {
        self.wait_for(FOREVER, |state| condition(state).then_some(()));
    }
}
