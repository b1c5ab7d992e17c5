//! Buffers in front of readers and writers.

use super::read::read_buffered;
use super::{BufRead, Error, ErrorKind, Read, Result, Seek, SeekFrom, Write, retrying};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics;
use crate::mem::ManuallyDrop;

const DEFAULT_CAPACITY: usize = 8192;

/// The bytes `start..end` of `buffer` are unread.
pub struct BufReader<R: ?Sized> {
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    reader: R,
}

impl<R: Read> BufReader<R> {
    pub fn new(inner: R) -> BufReader<R> {
        BufReader::with_capacity(DEFAULT_CAPACITY, inner)
    }
    pub fn with_capacity(capacity: usize, inner: R) -> BufReader<R> {
        BufReader { buffer: vec![0; capacity], start: 0, end: 0, reader: inner }
    }
}

impl<R: ?Sized> BufReader<R> {
    pub fn get_ref(&self) -> &R {
        &self.reader
    }
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.reader
    }
    pub fn buffer(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }
    pub fn capacity(&self) -> usize {
        self.buffer.len()
    }
    pub fn into_inner(self) -> R
    where
        R: Sized,
    {
        self.reader
    }
}

impl<R: ?Sized + Read> Read for BufReader<R> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if self.start == self.end && buf.len() >= self.capacity() {
            self.reader.read(buf)
        } else {
            read_buffered(self, buf)
        }
    }
}

impl<R: ?Sized + Read> BufRead for BufReader<R> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.start == self.end {
            (self.start, self.end) = (0, self.reader.read(&mut self.buffer)?);
        }
        Ok(self.buffer())
    }
    fn consume(&mut self, amount: usize) {
        self.start = self.end.min(self.start + amount)
    }
}

impl<R: ?Sized + Seek> BufReader<R> {
    pub fn seek_relative(&mut self, offset: i64) -> Result<()> {
        match self.start.checked_add_signed(offset as isize) {
            Some(start) if start <= self.end => self.start = start,
            _ => drop(self.seek(SeekFrom::Current(offset))?),
        }
        Ok(())
    }
}

impl<R: ?Sized + Seek> Seek for BufReader<R> {
    fn seek(&mut self, mut pos: SeekFrom) -> Result<u64> {
        if let SeekFrom::Current(offset) = &mut pos {
            *offset = offset.saturating_sub(self.buffer().len() as i64);
        }
        self.reader.seek(pos).inspect(|_| (self.start, self.end) = (0, 0))
    }
    fn stream_position(&mut self) -> Result<u64> {
        Ok(self.reader.stream_position()? - self.buffer().len() as u64)
    }
    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        BufReader::seek_relative(self, offset)
    }
}

pub struct BufWriter<W: ?Sized + Write> {
    buffer: Vec<u8>,
    writer: W,
}

impl<W: Write> BufWriter<W> {
    pub fn new(inner: W) -> BufWriter<W> {
        BufWriter::with_capacity(DEFAULT_CAPACITY, inner)
    }
    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W> {
        BufWriter { buffer: Vec::with_capacity(capacity), writer: inner }
    }
    pub fn into_inner(mut self) -> crate::result::Result<W, IntoInnerError<BufWriter<W>>> {
        if let Err(error) = self.pass_on() {
            return Err(IntoInnerError(self, error));
        }
        self.buffer = Vec::new();
        Ok(intrinsics::read(&ManuallyDrop::new(self).writer))
    }
}

impl<W: ?Sized + Write> BufWriter<W> {
    pub(super) fn pass_on(&mut self) -> Result<()> {
        while !self.buffer.is_empty() {
            match retrying(|| self.writer.write(&self.buffer))? {
                0 => return Err(Error::with_message(ErrorKind::WriteZero, "failed to write the buffered data")),
                count => drop(self.buffer.drain(..count)),
            }
        }
        Ok(())
    }
    pub fn get_ref(&self) -> &W {
        &self.writer
    }
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.writer
    }
    pub fn buffer(&self) -> &[u8] {
        &self.buffer
    }
    pub fn capacity(&self) -> usize {
        self.buffer.capacity
    }
}

impl<W: ?Sized + Write> Write for BufWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        if self.buffer.length + buf.len() > self.buffer.capacity {
            self.pass_on()?;
        }
        if buf.len() >= self.buffer.capacity {
            return self.writer.write(buf);
        }
        self.buffer.append_copies(buf);
        Ok(buf.len())
    }
    fn flush(&mut self) -> Result<()> {
        self.pass_on()?;
        self.writer.flush()
    }
}

impl<W: ?Sized + Write + Seek> Seek for BufWriter<W> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        self.pass_on()?;
        self.writer.seek(pos)
    }
}

impl<W: ?Sized + Write> Drop for BufWriter<W> {
    fn drop(&mut self) {
        drop(self.pass_on())
    }
}

#[derive(Debug)]
pub struct IntoInnerError<W>(pub(super) W, pub(super) Error);

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &Error {
        &self.1
    }
    pub fn into_parts(self) -> (Error, W) {
        (self.1, self.0)
    }
    pub fn into_error(self) -> Error {
        self.1
    }
    pub fn into_inner(self) -> W {
        self.0
    }
}

impl<W> Display for IntoInnerError<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.1, f)
    }
}

impl<W: Send + Debug> crate::error::Error for IntoInnerError<W> {}

impl<W> From<IntoInnerError<W>> for Error {
    fn from(failure: IntoInnerError<W>) -> Error {
        failure.1
    }
}

opaque_debug!([R: ?Sized + Debug] BufReader<R>, [W: ?Sized + Write + Debug] BufWriter<W>);
