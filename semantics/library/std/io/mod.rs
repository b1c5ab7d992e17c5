//! Input and output, on memory and the standard streams.

mod buffered;
mod error;
mod line_writer;
mod memory;
mod print;
mod read;
mod slices;
mod stdio;
mod write;

pub use buffered::{BufReader, BufWriter, IntoInnerError};
pub use error::{Error, ErrorKind, Result};
pub use line_writer::LineWriter;
pub use memory::{Cursor, Empty, Repeat, Seek, SeekFrom, Sink, empty, repeat, sink};
pub use print::{print_to_stderr, print_to_stdout};
pub use read::{BufRead, Bytes, Chain, Lines, Read, Split, Take, read_to_string};
pub use slices::{IoSlice, IoSliceMut};
pub use stdio::{IsTerminal, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock, stderr, stdin, stdout};
pub use write::{Write, copy};

pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}

/// Repeats an operation for as long as it is interrupted.
fn retrying<T>(mut operation: impl FnMut() -> Result<T>) -> Result<T> {
    loop {
        match operation() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}
