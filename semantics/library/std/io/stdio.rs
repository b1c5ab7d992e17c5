//! The standard streams. Output is not buffered, and a lock keeps no other thread from printing. Input is empty, and a
//! run that reads it is marked as unspecified.

use super::print::{STDERR, STDOUT};
use super::{BufRead, Lines, Read, Result, Write};
use crate::intrinsics;
use crate::marker::PhantomData;

/// std's locks have a destructor, which the ownership rules notice.
struct Held<'a>(PhantomData<&'a ()>);

impl Drop for Held<'_> {
    fn drop(&mut self) {}
}

/// std's is sealed.
pub trait IsTerminal: Sealed {
    fn is_terminal(&self) -> bool;
}

#[doc(hidden)]
pub trait Sealed {}

fn is_terminal() -> bool {
    intrinsics::unspecified("whether a stream is a terminal");
    false
}

macro_rules! stream {
    ($Handle:ident $Lock:ident $handle:ident $($number:ident)?) => {
        pub struct $Handle(());
        pub struct $Lock<'a>(Held<'a>);

        pub fn $handle() -> $Handle { $Handle(()) }

        impl $Handle {
            pub fn lock(&self) -> $Lock<'static> { $Lock(Held(PhantomData)) }
        }
        impl Sealed for $Handle {}
        impl Sealed for $Lock<'_> {}
        impl IsTerminal for $Handle {
            fn is_terminal(&self) -> bool { is_terminal() }
        }
        impl IsTerminal for $Lock<'_> {
            fn is_terminal(&self) -> bool { is_terminal() }
        }
        impl !Send for $Lock<'_> {}
        opaque_debug!([] $Handle, [] $Lock<'_>);
        $(stream!(@write $number: $Handle, &$Handle, $Lock<'_>);)?
    };
    (@write $number:ident: $($type:ty),*) => {$(
        impl Write for $type {
            fn write(&mut self, buf: &[u8]) -> Result<usize> { self.write_all(buf).map(|()| buf.len()) }
            #[rustc_effect]
            fn write_all(&mut self, buf: &[u8]) -> Result<()> { Ok(intrinsics::output($number, buf)) }
            fn flush(&mut self) -> Result<()> { Ok(()) }
        }
    )*};
}

stream!(Stdout StdoutLock stdout STDOUT);
stream!(Stderr StderrLock stderr STDERR);
stream!(Stdin StdinLock stdin);

impl !Sync for StdoutLock<'_> {}
impl !Sync for StderrLock<'_> {}

impl Stdin {
    pub fn read_line(&self, buf: &mut String) -> Result<usize> {
        self.lock().read_line(buf)
    }
    pub fn lines(self) -> Lines<StdinLock<'static>> {
        self.lock().lines()
    }
}

impl Read for Stdin {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        self.lock().read(buf)
    }
}

impl Read for StdinLock<'_> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        super::read::read_buffered(self, buf)
    }
}

impl BufRead for StdinLock<'_> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        intrinsics::unspecified("standard input");
        Ok(&[])
    }
    fn consume(&mut self, _amount: usize) {}
}

impl Read for &Stdin {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        self.lock().read(buf)
    }
}
