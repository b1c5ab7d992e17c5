//! Sources of bytes.

use super::slices::first_filled;
use super::{Error, ErrorKind, IoSliceMut, Result, retrying};
use crate::fmt::Debug;
use crate::{intrinsics, slice, str};

pub(super) fn not_text() -> Error {
    Error::with_message(ErrorKind::InvalidData, "stream did not contain valid UTF-8")
}

pub(super) fn ended_early() -> Error {
    Error::with_message(ErrorKind::UnexpectedEof, "failed to fill whole buffer")
}

fn append_text(text: &mut String, read: impl FnOnce(&mut Vec<u8>) -> Result<usize>) -> Result<usize> {
    let mut bytes = Vec::new();
    let result = read(&mut bytes);
    match str::from_utf8(&bytes) {
        Ok(added) => {
            text.push_str(added);
            result
        }
        Err(_) => result.and(Err(not_text())),
    }
}

pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;
    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
        self.read(if let Some(index) = first_filled(bufs) { &mut bufs[index] } else { &mut [] })
    }
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        crate::rt::unspecified_to::<Self>("the sizes of the reads that take all of a reader");
        let (before, mut chunk) = (buf.len(), [0; 32]);
        loop {
            match retrying(|| self.read(&mut chunk))? {
                0 => return Ok(buf.len() - before),
                count => buf.extend_from_slice(&chunk[..count]),
            }
        }
    }
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
        append_text(buf, |bytes| self.read_to_end(bytes))
    }
    fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
        let mut filled = 0;
        while filled < buf.len() {
            match retrying(|| self.read(&mut buf[filled..]))? {
                0 => return Err(ended_early()),
                count => filled += count,
            }
        }
        Ok(())
    }
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }
    fn bytes(self) -> Bytes<Self>
    where
        Self: Sized,
    {
        Bytes { reader: self }
    }
    fn chain<R: Read>(self, next: R) -> Chain<Self, R>
    where
        Self: Sized,
    {
        Chain { first: self, second: next, first_ended: false }
    }
    fn take(self, limit: u64) -> Take<Self>
    where
        Self: Sized,
    {
        Take { reader: self, limit }
    }
}

pub fn read_to_string<R: Read>(mut reader: R) -> Result<String> {
    let mut text = String::new();
    reader.read_to_string(&mut text)?;
    Ok(text)
}

pub trait BufRead: Read {
    fn fill_buf(&mut self) -> Result<&[u8]>;
    fn consume(&mut self, amount: usize);
    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
        let before = buf.len();
        loop {
            let (count, found) = retrying(|| {
                let available = self.fill_buf()?;
                let position = intrinsics::find_bytes(available, &[byte]);
                let count = if position < 0 { available.len() } else { position as usize + 1 };
                buf.extend_from_slice(&available[..count]);
                Ok((count, position >= 0))
            })?;
            self.consume(count);
            if found || count == 0 {
                return Ok(buf.len() - before);
            }
        }
    }
    fn skip_until(&mut self, byte: u8) -> Result<usize> {
        self.read_until(byte, &mut Vec::new())
    }
    fn read_line(&mut self, buf: &mut String) -> Result<usize> {
        append_text(buf, |bytes| self.read_until(b'\n', bytes))
    }
    fn split(self, byte: u8) -> Split<Self>
    where
        Self: Sized,
    {
        Split { reader: self, separator: byte }
    }
    fn lines(self) -> Lines<Self>
    where
        Self: Sized,
    {
        Lines { reader: self }
    }
}

/// `Read::read` for a reader with a buffer.
pub(super) fn read_buffered(reader: &mut (impl BufRead + ?Sized), target: &mut [u8]) -> Result<usize> {
    let available = reader.fill_buf()?;
    let count = available.len().min(target.len());
    target[..count].copy_from_slice(&available[..count]);
    reader.consume(count);
    Ok(count)
}

macro_rules! through_pointer {
    ($($pointer:ty),*) => {$(
        impl<R: Read + ?Sized> Read for $pointer {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> { R::read(self, buf) }
            fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> { R::read_to_end(self, buf) }
            fn read_to_string(&mut self, buf: &mut String) -> Result<usize> { R::read_to_string(self, buf) }
            fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> { R::read_vectored(self, bufs) }
            fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> { R::read_exact(self, buf) }
        }
        impl<R: BufRead + ?Sized> BufRead for $pointer {
            fn fill_buf(&mut self) -> Result<&[u8]> { R::fill_buf(self) }
            fn consume(&mut self, amount: usize) { R::consume(self, amount) }
            fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> { R::read_until(self, byte, buf) }
            fn read_line(&mut self, buf: &mut String) -> Result<usize> { R::read_line(self, buf) }
        }
    )*};
}

through_pointer!(&mut R, Box<R>);

pub struct Bytes<R> {
    reader: R,
}

impl<R: Read> Iterator for Bytes<R> {
    type Item = Result<u8>;
    fn next(&mut self) -> Option<Result<u8>> {
        let mut byte = 0;
        retrying(|| self.reader.read(slice::from_mut(&mut byte))).map(|count| (count > 0).then_some(byte)).transpose()
    }
}

pub struct Lines<B> {
    reader: B,
}

impl<B: BufRead> Iterator for Lines<B> {
    type Item = Result<String>;
    fn next(&mut self) -> Option<Result<String>> {
        let mut line = String::new();
        self.reader
            .read_line(&mut line)
            .map(|count| (count > 0).then(|| line.without_line_end().to_owned()))
            .transpose()
    }
}

pub struct Split<B> {
    reader: B,
    separator: u8,
}

impl<B: BufRead> Iterator for Split<B> {
    type Item = Result<Vec<u8>>;
    fn next(&mut self) -> Option<Result<Vec<u8>>> {
        let mut part = Vec::new();
        let result = self.reader.read_until(self.separator, &mut part);
        part.pop_if(|last| *last == self.separator);
        result.map(|count| (count > 0).then_some(part)).transpose()
    }
}

pub struct Chain<T, U> {
    first: T,
    second: U,
    first_ended: bool,
}

impl<T, U> Chain<T, U> {
    pub fn get_ref(&self) -> (&T, &U) {
        (&self.first, &self.second)
    }
    pub fn get_mut(&mut self) -> (&mut T, &mut U) {
        (&mut self.first, &mut self.second)
    }
    pub fn into_inner(self) -> (T, U) {
        (self.first, self.second)
    }
}

impl<T: Read, U: Read> Read for Chain<T, U> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if !self.first_ended {
            match self.first.read(buf)? {
                0 if !buf.is_empty() => self.first_ended = true,
                count => return Ok(count),
            }
        }
        self.second.read(buf)
    }
}

impl<T: BufRead, U: BufRead> BufRead for Chain<T, U> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if !self.first_ended {
            let available = self.first.fill_buf()?;
            if !available.is_empty() {
                return Ok(available);
            }
            self.first_ended = true;
        }
        self.second.fill_buf()
    }
    fn consume(&mut self, amount: usize) {
        if self.first_ended { self.second.consume(amount) } else { self.first.consume(amount) }
    }
}

pub struct Take<T> {
    reader: T,
    limit: u64,
}

impl<T> Take<T> {
    pub fn get_ref(&self) -> &T {
        &self.reader
    }
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.reader
    }
    pub fn limit(&self) -> u64 {
        self.limit
    }
    pub fn set_limit(&mut self, limit: u64) {
        self.limit = limit
    }
    pub fn into_inner(self) -> T {
        self.reader
    }
}

impl<T: Read> Read for Take<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if self.limit == 0 {
            return Ok(0);
        }
        let wanted = buf.len().min(self.limit as usize);
        self.reader.read(&mut buf[..wanted]).inspect(|count| self.limit -= *count as u64)
    }
}

impl<T: BufRead> BufRead for Take<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.limit == 0 {
            return Ok(&[]);
        }
        let available = self.reader.fill_buf()?;
        Ok(&available[..available.len().min(self.limit as usize)])
    }
    fn consume(&mut self, amount: usize) {
        let amount = amount.min(self.limit as usize);
        self.limit -= amount as u64;
        self.reader.consume(amount)
    }
}

opaque_debug!([R: Debug] Bytes<R>, [B: Debug] Lines<B>, [B: Debug] Split<B>);
opaque_debug!([T: Debug, U: Debug] Chain<T, U>, [T: Debug] Take<T>);
