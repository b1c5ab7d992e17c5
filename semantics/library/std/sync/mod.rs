//! Sharing between threads.

mod arc;

pub use arc::{Arc, Weak};
