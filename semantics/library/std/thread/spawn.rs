//! Starting and joining threads.

use super::{CURRENT, LocalsGuard, Result, Thread};
use crate::sync::{Arc, FOREVER, Monitor};
use crate::{intrinsics, io, panic};

pub struct Builder {
    name: Option<String>,
}

pub struct JoinHandle<T> {
    thread: Thread,
    outcome: Arc<Monitor<Option<Result<T>>>>,
}

empty_destructor!([T] JoinHandle<T>);
unsafe impl<T> Send for JoinHandle<T> {}
unsafe impl<T> Sync for JoinHandle<T> {}
impl<T> !crate::panic::UnwindSafe for JoinHandle<T> {}
impl<T> !crate::panic::RefUnwindSafe for JoinHandle<T> {}

pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(f: F) -> JoinHandle<T> {
    Builder::new().start(f, |_| {})
}

fn run<F: FnOnce()>(task: *mut F) {
    (*unsafe { Box::from_raw(task) })()
}

impl Builder {
    pub fn new() -> Builder {
        Builder { name: None }
    }
    pub fn name(self, name: String) -> Builder {
        Builder { name: Some(name) }
    }
    pub fn stack_size(self, _size: usize) -> Builder {
        self
    }
    pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(self, f: F) -> io::Result<JoinHandle<T>> {
        Ok(self.start(f, |_| {}))
    }
    /// `at_end` is the last thing that the thread does, and is told whether it panicked.
    pub(super) fn start<T>(self, body: impl FnOnce() -> T, at_end: impl FnOnce(bool)) -> JoinHandle<T> {
        let handle = JoinHandle { thread: Thread::fresh(self.name), outcome: Arc::new(Monitor::new(None)) };
        let (thread, outcome) = (handle.thread.clone(), handle.outcome.clone());
        let task = move || {
            *CURRENT.own() = Some(thread);
            let result = panic::catch(body);
            let panicked = result.is_err();
            drop(LocalsGuard);
            outcome.change(|outcome| *outcome = Some(result));
            drop(outcome);
            at_end(panicked)
        };
        intrinsics::spawn(run, Box::into_raw(Box::new(task)));
        handle
    }
}

impl<T> JoinHandle<T> {
    pub fn thread(&self) -> &Thread {
        &self.thread
    }
    pub fn is_finished(&self) -> bool {
        self.outcome.enter().is_some()
    }
    pub fn join(self) -> Result<T> {
        self.outcome.wait_for(FOREVER, Option::take).unwrap()
    }
}

opaque_debug!([] Builder, [T] JoinHandle<T>);
