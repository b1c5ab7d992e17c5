//! Sharing between threads.

mod arc;
pub mod atomic;
mod condvar;
mod locks;
mod monitor;
pub mod mpsc;
mod once;
mod poison;

pub use arc::{Arc, Weak};
pub use condvar::{Barrier, BarrierWaitResult, Condvar, WaitTimeoutResult};
pub use locks::{Mutex, MutexGuard, RwLock, RwLockReadGuard, RwLockWriteGuard};
pub(crate) use monitor::{FOREVER, Monitor};
pub use once::{LazyLock, Once, OnceLock, OnceState};
pub use poison::{LockResult, PoisonError, TryLockError, TryLockResult};

pub const ONCE_INIT: Once = Once::new();
