//! Sinks of bytes.

use super::slices::first_filled;
use super::{Error, ErrorKind, IoSlice, Read, Result, retrying};
use crate::fmt;

pub(super) fn filled_up() -> Error {
    Error::with_message(ErrorKind::WriteZero, "failed to write whole buffer")
}

pub trait Write {
    fn write(&mut self, buf: &[u8]) -> Result<usize>;
    fn flush(&mut self) -> Result<()>;
    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        self.write(first_filled(bufs).map_or(&[], |index| &bufs[index]))
    }
    fn write_all(&mut self, mut buf: &[u8]) -> Result<()> {
        while !buf.is_empty() {
            match retrying(|| self.write(buf))? {
                0 => return Err(filled_up()),
                count => buf = &buf[count..],
            }
        }
        Ok(())
    }
    fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> {
        args.note_sink::<Self>();
        let mut text = TextSink { writer: self, result: Ok(()) };
        let formatted = fmt::write(&mut text, args);
        assert!(
            formatted.is_ok() || text.result.is_err(),
            "a formatting trait implementation returned an error when the underlying stream did not"
        );
        text.result
    }
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }
}

struct TextSink<'a, W: ?Sized> {
    writer: &'a mut W,
    result: Result<()>,
}

impl<W: Write + ?Sized> fmt::Write for TextSink<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.writer.write_all(text.as_bytes()).map_err(|error| {
            self.result = Err(error);
            fmt::Error
        })
    }
}

macro_rules! through_pointer {
    ($($pointer:ty),*) => {$(
        impl<W: Write + ?Sized> Write for $pointer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> { W::write(self, buf) }
            fn flush(&mut self) -> Result<()> { W::flush(self) }
            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> { W::write_vectored(self, bufs) }
            fn write_all(&mut self, buf: &[u8]) -> Result<()> { W::write_all(self, buf) }
            fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> { W::write_fmt(self, args) }
        }
    )*};
}

through_pointer!(&mut W, Box<W>);

pub fn copy<R: Read + ?Sized, W: Write + ?Sized>(reader: &mut R, writer: &mut W) -> Result<u64> {
    crate::rt::unspecified_to::<(&R, &W)>("the sizes of the reads that take all of a reader");
    let (mut total, mut chunk) = (0, vec![0; 8192]);
    loop {
        let count = retrying(|| reader.read(&mut chunk))?;
        if count == 0 {
            return Ok(total);
        }
        writer.write_all(&chunk[..count])?;
        total += count as u64;
    }
}
