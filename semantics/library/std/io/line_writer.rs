//! A writer that passes on each line as it is finished.

use super::{BufWriter, IntoInnerError, Result, Write};
use crate::fmt::Debug;

pub struct LineWriter<W: ?Sized + Write> {
    inner: BufWriter<W>,
}

impl<W: Write> LineWriter<W> {
    pub fn new(inner: W) -> LineWriter<W> {
        LineWriter::with_capacity(1024, inner)
    }
    pub fn with_capacity(capacity: usize, inner: W) -> LineWriter<W> {
        LineWriter { inner: BufWriter::with_capacity(capacity, inner) }
    }
    pub fn into_inner(self) -> crate::result::Result<W, IntoInnerError<LineWriter<W>>> {
        self.inner.into_inner().map_err(|IntoInnerError(inner, error)| IntoInnerError(LineWriter { inner }, error))
    }
}

impl<W: ?Sized + Write> LineWriter<W> {
    pub fn get_ref(&self) -> &W {
        self.inner.get_ref()
    }
    pub fn get_mut(&mut self) -> &mut W
    where
        W: Sized,
    {
        self.inner.get_mut()
    }
}

impl<W: ?Sized + Write> Write for LineWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let (lines, rest) = buf.split_at(buf.iter().rposition(|byte| *byte == b'\n').map_or(0, |last| last + 1));
        if !lines.is_empty() {
            self.inner.write_all(lines)?;
            self.inner.pass_on()?;
        }
        self.inner.write_all(rest).map(|()| buf.len())
    }
    fn flush(&mut self) -> Result<()> {
        self.inner.flush()
    }
}

opaque_debug!([W: ?Sized + Write + Debug] LineWriter<W>);
