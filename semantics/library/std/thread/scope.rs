//! Threads that may borrow, since they end before their scope does.

use super::{Builder, JoinHandle, Result, Thread};
use crate::marker::PhantomData;
use crate::sync::{Arc, Monitor};
use crate::{io, panic};

/// A panic stops counting once `join` has reported it.
struct Members {
    running: usize,
    panics: isize,
}

pub struct Scope<'scope, 'env: 'scope> {
    members: Arc<Monitor<Members>>,
    invariant: PhantomData<(&'scope mut &'scope (), &'env mut &'env ())>,
}

pub struct ScopedJoinHandle<'scope, T> {
    handle: JoinHandle<T>,
    members: &'scope Monitor<Members>,
    result: PhantomData<(Arc<Monitor<T>>, Unfinished<'scope>)>,
}

/// Keeps the scope borrowed until a handle is dropped.
struct Unfinished<'scope>(&'scope ());
empty_destructor!([] Unfinished<'_>);

pub fn scope<'env, F, T>(f: F) -> T
where
    F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T,
{
    let scope = Scope { members: Arc::new(Monitor::new(Members { running: 0, panics: 0 })), invariant: PhantomData };
    let result = panic::catch(|| f(&scope));
    scope.members.wait_until(|members| members.running == 0);
    let value = result.unwrap_or_else(|payload| panic::resume_unwind(payload));
    assert!(scope.members.enter().panics == 0, "a scoped thread panicked");
    value
}

impl<'scope, 'env> Scope<'scope, 'env> {
    pub fn spawn<F: FnOnce() -> T + Send + 'scope, T: Send + 'scope>(
        &'scope self,
        f: F,
    ) -> ScopedJoinHandle<'scope, T> {
        Builder::new().spawn_scoped(self, f).unwrap()
    }
}

impl Builder {
    pub fn spawn_scoped<'scope, 'env, F: FnOnce() -> T + Send + 'scope, T: Send + 'scope>(
        self,
        scope: &'scope Scope<'scope, 'env>,
        f: F,
    ) -> io::Result<ScopedJoinHandle<'scope, T>> {
        let members = scope.members.clone();
        members.enter().running += 1;
        let handle = self.start(f, move |panicked| {
            members.change(|members| {
                members.running -= 1;
                members.panics += panicked as isize;
            })
        });
        Ok(ScopedJoinHandle { handle, members: &scope.members, result: PhantomData })
    }
}

impl<'scope, T> ScopedJoinHandle<'scope, T> {
    pub fn thread(&self) -> &Thread {
        self.handle.thread()
    }
    pub fn is_finished(&self) -> bool {
        self.handle.is_finished()
    }
    pub fn join(self) -> Result<T> {
        self.handle.join().inspect_err(|_| self.members.enter().panics -= 1)
    }
}

opaque_debug!([] Scope<'_, '_>, [T] ScopedJoinHandle<'_, T>);
