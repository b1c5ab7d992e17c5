//! `Condvar` and `Barrier`. No wake-up is spurious.

use super::poison::checked;
use super::{FOREVER, LockResult, Monitor, MutexGuard, PoisonError};
use crate::intrinsics;
use crate::mem::ManuallyDrop;
use crate::time::Duration;

pub struct Condvar {
    sleepers: Monitor<ManuallyDrop<Vec<usize>>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WaitTimeoutResult(bool);

impl WaitTimeoutResult {
    pub fn timed_out(&self) -> bool {
        self.0
    }
}

impl Condvar {
    pub const fn new() -> Condvar {
        Condvar { sleepers: Monitor::new(ManuallyDrop::new(Vec::new())) }
    }
    fn sleep<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        timeout: i64,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        let (mutex, thread) = (guard.kept, intrinsics::current_thread());
        self.sleepers.enter().push(thread);
        drop(guard);
        let timed_out =
            self.sleepers.wait_for(timeout, |sleepers| (!sleepers.contains(&thread)).then_some(())).is_none();
        if timed_out {
            self.sleepers.enter().retain(|&sleeper| sleeper != thread);
        }
        let relocked = mutex.lock();
        let poisoned = relocked.is_err();
        checked((relocked.unwrap_or_else(PoisonError::into_inner), WaitTimeoutResult(timed_out)), poisoned)
    }
    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> {
        match self.sleep(guard, FOREVER) {
            Ok((guard, _)) => Ok(guard),
            Err(error) => Err(PoisonError::new(error.into_inner().0)),
        }
    }
    pub fn wait_while<'a, T, F: FnMut(&mut T) -> bool>(
        &self,
        mut guard: MutexGuard<'a, T>,
        mut condition: F,
    ) -> LockResult<MutexGuard<'a, T>> {
        while condition(&mut *guard) {
            guard = self.wait(guard)?;
        }
        Ok(guard)
    }
    pub fn wait_timeout<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        dur: Duration,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        self.sleep(guard, dur.as_timeout())
    }
    pub fn wait_timeout_while<'a, T, F: FnMut(&mut T) -> bool>(
        &self,
        mut guard: MutexGuard<'a, T>,
        dur: Duration,
        mut condition: F,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        let mut outcome = WaitTimeoutResult(false);
        while condition(&mut *guard) {
            if outcome.0 {
                return Ok((guard, outcome));
            }
            (guard, outcome) = self.wait_timeout(guard, dur)?;
        }
        Ok((guard, WaitTimeoutResult(false)))
    }
    pub fn notify_one(&self) {
        self.sleepers.change(|sleepers| {
            if !sleepers.is_empty() {
                sleepers.remove(0);
            }
        })
    }
    pub fn notify_all(&self) {
        self.sleepers.change(|sleepers| sleepers.clear())
    }
}

impl Default for Condvar {
    fn default() -> Condvar {
        Condvar::new()
    }
}

pub struct Barrier {
    size: usize,
    arrivals: Monitor<usize>,
}

pub struct BarrierWaitResult(bool);

impl BarrierWaitResult {
    pub fn is_leader(&self) -> bool {
        self.0
    }
}

impl Barrier {
    pub const fn new(n: usize) -> Barrier {
        Barrier { size: if n == 0 { 1 } else { n }, arrivals: Monitor::new(0) }
    }
    pub fn wait(&self) -> BarrierWaitResult {
        let own = self.arrivals.change(|arrivals| {
            *arrivals += 1;
            *arrivals
        });
        let last = own.next_multiple_of(self.size);
        self.arrivals.wait_until(|arrivals| *arrivals >= last);
        BarrierWaitResult(own == last)
    }
}

opaque_debug!([] Condvar, [] Barrier, [] BarrierWaitResult);
