//! `String`.

mod traits;

use crate::borrow::Cow;
use crate::collections::TryReserveError;
use crate::fmt::{Display, Formatter};
use crate::ops::RangeBounds;
use crate::str::{self, Utf8Error};
use crate::{intrinsics, slice};

pub struct String {
    pub(crate) bytes: Vec<u8>,
}

pub type ParseError = crate::convert::Infallible;

impl String {
    pub const fn new() -> String {
        String { bytes: Vec::new() }
    }
    pub fn with_capacity(capacity: usize) -> String {
        String { bytes: Vec::with_capacity(capacity) }
    }
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String {
        String { bytes }
    }
    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String {
        String { bytes: Vec::from_parts(buf, length, capacity) }
    }
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> {
        match str::from_utf8(&vec) {
            Ok(_) => Ok(String { bytes: vec }),
            Err(error) => Err(FromUtf8Error { bytes: vec, error }),
        }
    }
    pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str> {
        if let Ok(text) = str::from_utf8(v) {
            return Cow::Borrowed(text);
        }
        let mark = |invalid: &[u8]| if invalid.is_empty() { "" } else { "\u{fffd}" };
        Cow::Owned(v.utf8_chunks().flat_map(|chunk| [chunk.valid(), mark(chunk.invalid())]).collect())
    }
    pub fn from_utf16(v: &[u16]) -> Result<String, FromUtf16Error> {
        char::decode_utf16(v.iter().copied()).map(|c| c.or(Err(FromUtf16Error(())))).collect()
    }
    pub fn from_utf16_lossy(v: &[u16]) -> String {
        char::decode_utf16(v.iter().copied()).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    }

    pub const fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) {
        self.bytes.into_raw_parts()
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
        self.bytes.try_reserve_exact(additional)
    }
    pub fn into_boxed_str(self) -> Box<str> {
        unsafe { Box::from_raw(Box::into_raw(self.bytes.into_boxed_slice()) as *mut str) }
    }
    pub fn leak<'a>(self) -> &'a mut str {
        unsafe { str::from_utf8_unchecked_mut(self.bytes.leak()) }
    }
    pub const fn as_str(&self) -> &str {
        unsafe { &*(intrinsics::slice_from_parts(self.bytes.start, self.bytes.length) as *mut str) }
    }
    pub const fn as_mut_str(&mut self) -> &mut str {
        unsafe { str::from_utf8_unchecked_mut(self.bytes.as_mut_slice()) }
    }
    pub const fn as_bytes(&self) -> &[u8] {
        self.bytes.as_slice()
    }
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> {
        &mut self.bytes
    }
    pub const fn len(&self) -> usize {
        self.bytes.length
    }
    pub const fn is_empty(&self) -> bool {
        self.bytes.length == 0
    }

    pub const fn capacity(&self) -> usize {
        if self.bytes.capacity != self.bytes.length {
            intrinsics::unspecified("the spare capacity of a `String`");
        }
        self.bytes.capacity
    }
    pub fn reserve(&mut self, additional: usize) {
        self.bytes.reserve(additional)
    }
    pub fn reserve_exact(&mut self, additional: usize) {
        self.bytes.reserve_exact(additional)
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.bytes.try_reserve(additional)
    }
    pub fn shrink_to_fit(&mut self) {
        self.bytes.shrink_to_fit()
    }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.bytes.shrink_to(min_capacity)
    }

    pub fn push_str(&mut self, string: &str) {
        self.bytes.append_copies(string.as_bytes())
    }
    pub fn push(&mut self, ch: char) {
        if ch < '\u{80}' { self.bytes.push(ch as u8) } else { self.push_str(intrinsics::char_text(ch)) }
    }
    pub fn pop(&mut self) -> Option<char> {
        let last = self.chars().next_back()?;
        self.bytes.length -= last.len_utf8();
        Some(last)
    }
    pub fn clear(&mut self) {
        self.bytes.length = 0
    }
    pub fn truncate(&mut self, new_len: usize) {
        if new_len <= self.len() {
            assert!(self.is_char_boundary(new_len));
            self.bytes.length = new_len
        }
    }
    pub fn remove(&mut self, idx: usize) -> char {
        let Some(removed) = self[idx..].chars().next() else { panic!("cannot remove a char from the end of a string") };
        self.bytes.overwrite_range(idx, idx + removed.len_utf8(), &[]);
        removed
    }
    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut f: F) {
        let kept: String = self.chars().filter(|&c| f(c)).collect();
        self.replace_range(.., &kept)
    }
    pub fn insert(&mut self, idx: usize, ch: char) {
        self.insert_str(idx, intrinsics::char_text(ch))
    }
    pub fn insert_str(&mut self, idx: usize, string: &str) {
        assert!(self.is_char_boundary(idx));
        self.bytes.overwrite_range(idx, idx, string.as_bytes())
    }
    pub fn split_off(&mut self, at: usize) -> String {
        assert!(self.is_char_boundary(at));
        String { bytes: self.bytes.split_off(at) }
    }

    fn boundaries(&self, range: impl RangeBounds<usize>) -> (usize, usize) {
        let (start, end) = slice::checked_range(range, self.len());
        assert!(self.is_char_boundary(start));
        assert!(self.is_char_boundary(end));
        (start, end)
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let (start, end) = self.boundaries(range);
        let owner: *mut String = self;
        Drain { inner: unsafe { &*owner }.between(start, end).chars(), owner, start, end }
    }
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, replace_with: &str) {
        let (start, end) = slice::checked_range(range, self.len());
        assert!(self.is_char_boundary(start), "start of range should be a character boundary");
        assert!(self.is_char_boundary(end), "end of range should be a character boundary");
        self.bytes.overwrite_range(start, end, replace_with.as_bytes())
    }
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let (start, end) = self.boundaries(src);
        self.bytes.extend_from_within(start..end)
    }
}

pub struct Drain<'a> {
    inner: str::Chars<'a>,
    owner: *mut String,
    start: usize,
    end: usize,
}

unsafe impl Send for Drain<'_> {}
unsafe impl Sync for Drain<'_> {}

impl Drain<'_> {
    pub fn as_str(&self) -> &str {
        self.inner.as_str()
    }
}

mapped_iterator!(reversible [] Drain<'_> => char, |c| c);

impl Drop for Drain<'_> {
    fn drop(&mut self) {
        unsafe { &mut *self.owner }.bytes.overwrite_range(self.start, self.end, &[])
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FromUtf8Error {
    bytes: Vec<u8>,
    error: Utf8Error,
}

impl FromUtf8Error {
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

error_message!([] FromUtf8Error, |failure| &failure.error.to_string());

#[derive(Debug)]
pub struct FromUtf16Error(());
error_message!([] FromUtf16Error, "invalid utf-16: lone surrogate found");

pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        // std gives a copy of a `str` its exact capacity.
        if intrinsics::type_id::<T>() == intrinsics::type_id::<str>() {
            return String::from(intrinsics::read(&raw const self as *const &str));
        }
        let mut text = String::new();
        T::fmt(self, &mut Formatter::new(&mut text)).expect("a Display implementation returned an error unexpectedly");
        text
    }
}

impl crate::fmt::Debug for Drain<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> crate::fmt::Result {
        f.debug_tuple("Drain").field(&self.as_str()).finish()
    }
}

impl AsRef<str> for Drain<'_> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<[u8]> for Drain<'_> {
    fn as_ref(&self) -> &[u8] {
        self.as_str().as_bytes()
    }
}
