//! Threads.

mod local;
mod scope;
mod spawn;

use crate::any::Any;
use crate::fmt::{self, Debug, Formatter};
use crate::num::NonZero;
use crate::sync::{Arc, FOREVER, Monitor};
use crate::time::Duration;
use crate::{intrinsics, io, mem};
pub(crate) use local::LocalsGuard;
use local::PerThread;
pub use local::{AccessError, LocalKey, LocalSlots};
pub use scope::{Scope, ScopedJoinHandle, scope};
pub use spawn::{Builder, JoinHandle, spawn};

pub type Result<T> = crate::result::Result<T, Box<dyn Any + Send + 'static>>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ThreadId(u64);

struct Identity {
    id: ThreadId,
    name: Option<String>,
    token: Monitor<bool>,
}

#[derive(Clone)]
pub struct Thread {
    identity: Arc<Identity>,
}

static CURRENT: PerThread<Option<Thread>> = PerThread::new();
static mut LAST_ID: u64 = 1;

impl Thread {
    fn new(id: u64, name: Option<String>) -> Thread {
        Thread { identity: Arc::new(Identity { id: ThreadId(id), name, token: Monitor::new(false) }) }
    }
    fn fresh(name: Option<String>) -> Thread {
        unsafe {
            LAST_ID += 1;
            Thread::new(LAST_ID, name)
        }
    }
    pub fn id(&self) -> ThreadId {
        self.identity.id
    }
    pub fn name(&self) -> Option<&str> {
        self.identity.name.as_deref()
    }
    pub fn unpark(&self) {
        self.identity.token.change(|token| *token = true)
    }
}

impl Debug for Thread {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Thread").field("id", &self.id()).field("name", &self.name()).finish_non_exhaustive()
    }
}

pub fn current() -> Thread {
    CURRENT.own().get_or_insert_with(|| Thread::new(1, Some(String::from("main")))).clone()
}

pub(crate) fn current_name() -> Option<&'static str> {
    CURRENT.own().as_ref().map_or(Some("main"), Thread::name)
}

pub fn panicking() -> bool {
    intrinsics::panicking() || crate::panic::in_hook().contains(&intrinsics::current_thread())
}

pub fn yield_now() {
    intrinsics::sleep(0)
}

pub fn sleep(dur: Duration) {
    intrinsics::sleep(dur.as_timeout() as u64)
}

pub fn sleep_ms(ms: u32) {
    sleep(Duration::from_millis(ms as u64))
}

fn take_token(timeout: i64) {
    current().identity.token.wait_for(timeout, |token| mem::take(token).then_some(()));
}

pub fn park() {
    take_token(FOREVER)
}

pub fn park_timeout(dur: Duration) {
    take_token(dur.as_timeout())
}

pub fn available_parallelism() -> io::Result<NonZero<usize>> {
    intrinsics::unspecified("the number of processors");
    Ok(NonZero::new(4).unwrap())
}
