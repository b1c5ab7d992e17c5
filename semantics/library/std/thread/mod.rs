//! Threads.

mod local;

use crate::any::Any;
use crate::intrinsics;
pub(crate) use local::LocalsGuard;
pub use local::{AccessError, LocalKey, LocalSlots};

pub type Result<T> = crate::result::Result<T, Box<dyn Any + Send + 'static>>;

pub fn panicking() -> bool { intrinsics::panicking() }
pub(crate) fn current_name() -> Option<&'static str> { Some("main") }
