//! String slices.

mod chars;
#[unstable]
pub mod pattern;
mod search;
mod split;
mod utf8;
mod whitespace;

use crate::cmp::Ordering;
use crate::intrinsics;
use crate::slice::{SliceIndex, part};
pub use chars::*;
pub use search::{MatchIndices, Matches, RMatchIndices, RMatches};
pub use split::*;
pub use utf8::{
    Utf8Chunk, Utf8Chunks, Utf8Error, from_utf8, from_utf8_mut, from_utf8_unchecked, from_utf8_unchecked_mut,
};
pub use whitespace::{SplitAsciiWhitespace, SplitWhitespace};

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;
error_message!([] ParseBoolError, "provided string was not `true` or `false`");

impl FromStr for bool {
    type Err = ParseBoolError;
    fn from_str(s: &str) -> Result<bool, ParseBoolError> {
        match s {
            "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(ParseBoolError),
        }
    }
}

impl str {
    pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
        from_utf8(v)
    }
    pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
        from_utf8_mut(v)
    }
    pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str {
        unsafe { from_utf8_unchecked_mut(v) }
    }
    pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str {
        unsafe { from_utf8_unchecked(v) }
    }
    pub const fn len(&self) -> usize {
        intrinsics::slice_length(self as *const str as *const [u8])
    }
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
    pub const fn as_bytes(&self) -> &[u8] {
        unsafe { &*(self as *const str as *const [u8]) }
    }
    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8] {
        unsafe { &mut *(self as *mut str as *mut [u8]) }
    }
    pub const fn as_ptr(&self) -> *const u8 {
        self as *const str as *const u8
    }
    pub const fn as_mut_ptr(&mut self) -> *mut u8 {
        self as *mut str as *mut u8
    }

    pub const fn is_char_boundary(&self, index: usize) -> bool {
        let bytes = unsafe { &*(self as *const str as *const [u8]) };
        let length = intrinsics::slice_length::<u8>(bytes);
        if index < length { bytes[index] & 0xc0 != 0x80 } else { index == length }
    }
    pub const fn floor_char_boundary(&self, index: usize) -> usize {
        if index >= self.len() {
            self.len()
        } else if self.is_char_boundary(index) {
            index
        } else {
            self.floor_char_boundary(index - 1)
        }
    }
    pub const fn ceil_char_boundary(&self, index: usize) -> usize {
        if index >= self.len() {
            self.len()
        } else if self.is_char_boundary(index) {
            index
        } else {
            self.ceil_char_boundary(index + 1)
        }
    }

    /// The text between two boundaries, unchecked.
    pub(crate) const fn between(&self, start: usize, end: usize) -> &str {
        unsafe { &*(part(self as *const str as *const [u8], start, end) as *const str) }
    }
    pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output> {
        Some(unsafe { &*i.__find(self)? })
    }
    pub fn get_mut<I: SliceIndex<str>>(&mut self, i: I) -> Option<&mut I::Output> {
        Some(unsafe { &mut *i.__find(self)? })
    }
    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, i: I) -> &I::Output {
        unsafe { self.get(i).unwrap_unchecked() }
    }
    pub unsafe fn get_unchecked_mut<I: SliceIndex<str>>(&mut self, i: I) -> &mut I::Output {
        unsafe { self.get_mut(i).unwrap_unchecked() }
    }
    pub const fn split_at(&self, mid: usize) -> (&str, &str) {
        (&self[..mid], self.between(mid, self.len()))
    }
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        self.is_char_boundary(mid).then(|| self.split_at(mid))
    }
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut str, &mut str)> {
        if self.is_char_boundary(mid) { Some(self.split_at_mut(mid)) } else { None }
    }
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str) {
        unsafe { (&mut *(..mid).__locate(self), &mut *(mid..).__locate(self)) }
    }

    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> {
        F::from_str(self)
    }
    pub fn to_lowercase(&self) -> String {
        intrinsics::change_case(self, false).to_owned()
    }
    pub fn to_uppercase(&self) -> String {
        intrinsics::change_case(self, true).to_owned()
    }
    pub fn repeat(&self, n: usize) -> String {
        String { bytes: self.as_bytes().repeat(n) }
    }
    pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]> {
        unsafe { Box::from_raw(Box::into_raw(self) as *mut [u8]) }
    }
    pub fn into_string(self: Box<str>) -> String {
        String { bytes: self.into_boxed_bytes().into_vec() }
    }
}

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool {
        unsafe {
            intrinsics::compare_bytes(&*(self as *const str as *const [u8]), &*(other as *const str as *const [u8]))
                == 0
        }
    }
}

impl Eq for str {}

impl PartialOrd for str {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for str {
    fn cmp(&self, other: &str) -> Ordering {
        Ord::cmp(&intrinsics::compare_bytes(self.as_bytes(), other.as_bytes()), &0)
    }
}

impl AsRef<str> for str {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsMut<str> for str {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}

impl AsRef<[u8]> for str {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}
