//! Readers and writers that need no device.

use super::read::{ended_early, not_text, read_buffered};
use super::{BufRead, Error, ErrorKind, IoSlice, Read, Result, Write};
use crate::collections::VecDeque;
use crate::mem;

/// `Read` for a type whose buffer holds all that is left. `$exhaust` follows a `read_exact` that asks for more.
macro_rules! readers {
    ($([$($generics:tt)*] $type:ty, |$reader:ident| $exhaust:expr;)*) => {$(
        impl<$($generics)*> Read for $type {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> { read_buffered(self, buf) }
            fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
                if buf.len() <= self.fill_buf()?.len() {
                    return self.read(buf).map(drop);
                }
                let $reader = self;
                $exhaust;
                Err(ended_early())
            }
            fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
                let text = crate::str::from_utf8(self.fill_buf()?).map_err(|_| not_text())?;
                let count = text.len();
                buf.push_str(text);
                self.consume(count);
                Ok(count)
            }
        }
    )*};
}

readers! {
    [] &[u8], |bytes| bytes.consume(bytes.len());
    [] VecDeque<u8>, |deque| deque.clear();
    [T: AsRef<[u8]>] Cursor<T>, |cursor| cursor.pos = cursor.inner.as_ref().len() as u64;
}

impl BufRead for &[u8] {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(*self)
    }
    fn consume(&mut self, amount: usize) {
        *self = &self[amount..]
    }
}

impl BufRead for VecDeque<u8> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(self.make_contiguous())
    }
    fn consume(&mut self, amount: usize) {
        self.drain(..amount);
    }
}

/// `Write` for a type that has nothing to flush.
macro_rules! writers {
    ($([$($generics:tt)*] $type:ty, |$writer:ident, $bytes:ident| $count:expr;)*) => {$(
        impl<$($generics)*> Write for $type {
            fn write(&mut self, $bytes: &[u8]) -> Result<usize> {
                let $writer = self;
                Ok($count)
            }
            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                bufs.iter().map(|part| self.write(part)).sum()
            }
            fn write_all(&mut self, buf: &[u8]) -> Result<()> {
                if self.write(buf)? == buf.len() { Ok(()) } else { Err(super::write::filled_up()) }
            }
            fn flush(&mut self) -> Result<()> { Ok(()) }
        }
    )*};
}

writers! {
    [] Vec<u8>, |vec, bytes| { vec.append_copies(bytes); bytes.len() };
    [] VecDeque<u8>, |deque, bytes| { deque.extend(bytes); bytes.len() };
    [] &mut [u8], |slice, bytes| {
        let count = overwrite(slice, &mut 0, bytes);
        *slice = &mut mem::take(slice)[count..];
        count
    };
    [] Cursor<&mut [u8]>, |cursor, bytes| overwrite(cursor.inner, &mut cursor.pos, bytes);
    [] Cursor<Box<[u8]>>, |cursor, bytes| overwrite(&mut cursor.inner, &mut cursor.pos, bytes);
    [const N: usize] Cursor<[u8; N]>, |cursor, bytes| overwrite(&mut cursor.inner, &mut cursor.pos, bytes);
    [] Cursor<Vec<u8>>, |cursor, bytes| overwrite_growing(&mut cursor.inner, &mut cursor.pos, bytes);
    [] Cursor<&mut Vec<u8>>, |cursor, bytes| overwrite_growing(cursor.inner, &mut cursor.pos, bytes);
    [] Sink, |_sink, bytes| bytes.len();
    [] &Sink, |_sink, bytes| bytes.len();
    [] &Empty, |_empty, bytes| bytes.len();
    [] Empty, |_empty, bytes| bytes.len();
}

fn overwrite(target: &mut [u8], position: &mut u64, bytes: &[u8]) -> usize {
    let start = target.len().min(*position as usize);
    let count = bytes.len().min(target.len() - start);
    target[start..start + count].copy_from_slice(&bytes[..count]);
    *position += count as u64;
    count
}

fn overwrite_growing(target: &mut Vec<u8>, position: &mut u64, bytes: &[u8]) -> usize {
    target.resize(target.len().max(*position as usize + bytes.len()), 0);
    overwrite(target, position, bytes)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

pub trait Seek {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;
    fn rewind(&mut self) -> Result<()> {
        self.seek(SeekFrom::Start(0)).map(drop)
    }
    fn stream_position(&mut self) -> Result<u64> {
        self.seek(SeekFrom::Current(0))
    }
    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        self.seek(SeekFrom::Current(offset)).map(drop)
    }
}

impl<S: Seek + ?Sized> Seek for &mut S {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        S::seek(self, pos)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Cursor<T> {
        Cursor { inner, pos: 0 }
    }
    pub fn into_inner(self) -> T {
        self.inner
    }
    pub const fn get_ref(&self) -> &T {
        &self.inner
    }
    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.inner
    }
    pub const fn position(&self) -> u64 {
        self.pos
    }
    pub const fn set_position(&mut self, pos: u64) {
        self.pos = pos
    }
}

impl<T: AsRef<[u8]>> BufRead for Cursor<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(self.inner.as_ref().get(self.pos as usize..).unwrap_or(&[]))
    }
    fn consume(&mut self, amount: usize) {
        self.pos += amount as u64
    }
}

impl<T: AsRef<[u8]>> Seek for Cursor<T> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let (base, offset) = match pos {
            SeekFrom::Start(position) => (position, 0),
            SeekFrom::End(offset) => (self.inner.as_ref().len() as u64, offset),
            SeekFrom::Current(offset) => (self.pos, offset),
        };
        let invalid =
            Error::with_message(ErrorKind::InvalidInput, "invalid seek to a negative or overflowing position");
        self.pos = base.checked_add_signed(offset).ok_or(invalid)?;
        Ok(self.pos)
    }
}

#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Sink;

pub const fn sink() -> Sink {
    Sink
}

#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Empty;

pub const fn empty() -> Empty {
    Empty
}

impl Read for Empty {
    fn read(&mut self, _buf: &mut [u8]) -> Result<usize> {
        Ok(0)
    }
}

impl BufRead for Empty {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(&[])
    }
    fn consume(&mut self, _amount: usize) {}
}

pub struct Repeat {
    byte: u8,
}

pub const fn repeat(byte: u8) -> Repeat {
    Repeat { byte }
}

impl Read for Repeat {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        buf.fill(self.byte);
        Ok(buf.len())
    }
}

impl<S: Seek + ?Sized> Seek for Box<S> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        S::seek(self, pos)
    }
}
