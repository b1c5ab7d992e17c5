//! Backtraces, so that error types can hold one. The model never captures any.

use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics;
use crate::sync::Once;

/// std resolves a backtrace on first use, which gives it a destructor and interior mutability.
pub struct Backtrace {
    _frames: Option<(Once, Vec<usize>)>,
}

#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}

impl Backtrace {
    pub const fn disabled() -> Backtrace {
        Backtrace { _frames: None }
    }
    pub fn capture() -> Backtrace {
        intrinsics::unspecified("whether the environment enables backtraces");
        Backtrace::disabled()
    }
    pub fn force_capture() -> Backtrace {
        intrinsics::unsupported("capturing a backtrace")
    }
    pub fn status(&self) -> BacktraceStatus {
        BacktraceStatus::Disabled
    }
}

impl Debug for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("<disabled>")
    }
}

impl Display for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("disabled backtrace")
    }
}
