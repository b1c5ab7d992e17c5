//! Ending the process.

mod command;

use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::intrinsics;
pub use command::{Child, ChildStderr, ChildStdin, ChildStdout, Command, ExitStatus, Output, Stdio};

pub fn id() -> u32 {
    intrinsics::unspecified("the process's id");
    4000
}

pub fn exit(code: i32) -> ! {
    drop(crate::thread::LocalsGuard);
    intrinsics::exit(code)
}

pub fn abort() -> ! {
    intrinsics::abort()
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct ExitCode(pub(crate) u8);

impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(0);
    pub const FAILURE: ExitCode = ExitCode(1);
}

impl From<u8> for ExitCode {
    fn from(code: u8) -> ExitCode {
        ExitCode(code)
    }
}

opaque_debug!([] ExitCode);

#[lang = "termination"]
pub trait Termination {
    fn report(self) -> ExitCode;
}

impl Termination for () {
    fn report(self) -> ExitCode {
        ExitCode(0)
    }
}

impl Termination for ! {
    fn report(self) -> ExitCode {
        self
    }
}

impl Termination for Infallible {
    fn report(self) -> ExitCode {
        match self {}
    }
}

impl Termination for ExitCode {
    fn report(self) -> ExitCode {
        self
    }
}

impl<T: Termination, E: Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                eprintln!("Error: {error:?}");
                ExitCode(1)
            }
        }
    }
}
