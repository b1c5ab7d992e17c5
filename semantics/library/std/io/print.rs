//! What the printing macros call.

use crate::fmt::{self, Arguments};
use crate::intrinsics;

pub(super) const STDOUT: u32 = 1;
pub(super) const STDERR: u32 = 2;

struct Stream(u32);

impl fmt::Write for Stream {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        intrinsics::output(self.0, unsafe { &*(text as *const str as *const [u8]) });
        Ok(())
    }
}

#[rustc_effect]
fn print(stream: u32, message: Arguments<'_>, ending: &str) {
    if let Err(_) = fmt::write(&mut Stream(stream), message) {
        panic!("a formatting trait implementation returned an error when the underlying stream did not")
    }
    intrinsics::output(stream, ending.as_bytes())
}

#[doc(hidden)]
pub fn print_to_stdout(message: Arguments<'_>, ending: &str) {
    print(STDOUT, message, ending)
}

#[doc(hidden)]
pub fn print_to_stderr(message: Arguments<'_>, ending: &str) {
    print(STDERR, message, ending)
}
