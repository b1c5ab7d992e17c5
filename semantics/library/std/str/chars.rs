//! Iterating over a string's characters and code units.

use crate::fmt::{self, Debug, Display, Formatter, Write};
use crate::iter::{Chain, FlatMap, FusedIterator, Once, once};
use crate::{char, intrinsics, option, slice};

impl str {
    pub fn chars(&self) -> Chars<'_> {
        Chars { bytes: self.as_bytes(), front: 0, back: self.len() }
    }
    pub fn char_indices(&self) -> CharIndices<'_> {
        CharIndices { chars: self.chars() }
    }
    pub fn bytes(&self) -> Bytes<'_> {
        Bytes { inner: self.as_bytes().iter() }
    }
}

/// The bytes `front..back` are still to come.
#[derive(Clone)]
pub struct Chars<'a> {
    bytes: &'a [u8],
    front: usize,
    back: usize,
}

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str {
        unsafe { super::from_utf8_unchecked(self.bytes) }.between(self.front, self.back)
    }
}

/// The character of more than one byte that starts at `index`.
pub(super) fn decode(bytes: &[u8], index: usize) -> char {
    let length = bytes[index].leading_ones() as usize;
    let mut value = (bytes[index] & (0x7f >> length)) as u32;
    for offset in 1..length {
        value = value << 6 | (bytes[index + offset] & 0x3f) as u32;
    }
    unsafe { intrinsics::transmute(value) }
}

impl Iterator for Chars<'_> {
    type Item = char;
    fn next(&mut self) -> Option<char> {
        let index = self.front;
        if index == self.back {
            return None;
        }
        let byte = self.bytes[index];
        if byte < 0x80 {
            self.front = index + 1;
            return Some(byte as char);
        }
        self.front = index + byte.leading_ones() as usize;
        Some(decode(self.bytes, index))
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        ((self.back - self.front + 3) / 4, Some(self.back - self.front))
    }
    fn count(self) -> usize {
        let (mut index, mut count) = (self.front, self.back - self.front);
        while index < self.back {
            if self.bytes[index] & 0xc0 == 0x80 {
                count -= 1;
            }
            index += 1;
        }
        count
    }
    fn last(mut self) -> Option<char> {
        self.next_back()
    }
}

impl DoubleEndedIterator for Chars<'_> {
    fn next_back(&mut self) -> Option<char> {
        while self.front < self.back {
            self.back -= 1;
            let byte = self.bytes[self.back];
            if byte < 0x80 {
                return Some(byte as char);
            }
            if byte >= 0xc0 {
                return Some(decode(self.bytes, self.back));
            }
        }
        None
    }
}

impl FusedIterator for Chars<'_> {}

impl Debug for Chars<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Chars(")?;
        f.debug_list().entries(self.clone()).finish()?;
        f.write_str(")")
    }
}

#[derive(Clone)]
pub struct CharIndices<'a> {
    chars: Chars<'a>,
}

impl<'a> CharIndices<'a> {
    pub fn as_str(&self) -> &'a str {
        self.chars.as_str()
    }
    pub fn offset(&self) -> usize {
        self.chars.front
    }
}

impl Iterator for CharIndices<'_> {
    type Item = (usize, char);
    fn next(&mut self) -> Option<(usize, char)> {
        let index = self.chars.front;
        if let Some(c) = self.chars.next() { Some((index, c)) } else { None }
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.chars.size_hint()
    }
}

impl DoubleEndedIterator for CharIndices<'_> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        if let Some(c) = self.chars.next_back() { Some((self.chars.back, c)) } else { None }
    }
}

impl FusedIterator for CharIndices<'_> {}

#[derive(Clone)]
pub struct Bytes<'a> {
    inner: slice::Iter<'a, u8>,
}

mapped_iterator!(exact reversible [] Bytes<'_> => u8, |byte| *byte);
opaque_debug!([] CharIndices<'_>, [] Bytes<'_>);

/// An iterator that turns each character, given with its position, into several items.
macro_rules! expansions {
    ($($name:ident $method:ident $item:ident $(+ $display:ident)?, $pieces:ty, $expand:expr;)*) => {$(
        #[derive(Clone)]
        pub struct $name<'a> {
            inner: FlatMap<CharIndices<'a>, $pieces, fn((usize, char)) -> $pieces>,
        }

        impl str {
            pub fn $method(&self) -> $name<'_> {
                let expand: fn((usize, char)) -> $pieces = $expand;
                $name { inner: self.char_indices().flat_map(expand) }
            }
        }
        mapped_iterator!([] $name<'_> => $item, |item| item);
        opaque_debug!([] $name<'_>);
        $(impl $display for $name<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.clone().try_for_each(|c| f.write_char(c)) }
        })?
    )*};
}

fn code_units(c: char) -> Chain<Once<u16>, option::IntoIter<u16>> {
    let mut units = [0; 2];
    let is_pair = c.encode_utf16(&mut units).len() == 2;
    once(units[0]).chain(is_pair.then_some(units[1]))
}

expansions! {
    EncodeUtf16 encode_utf16 u16, Chain<Once<u16>, option::IntoIter<u16>>, |(_, c)| code_units(c);
    EscapeDebug escape_debug char + Display, char::EscapeDebug, |(index, c)| c.escape_debug_at(index == 0);
    EscapeDefault escape_default char + Display, char::EscapeDefault, |(_, c)| c.escape_default();
    EscapeUnicode escape_unicode char + Display, char::EscapeUnicode, |(_, c)| c.escape_unicode();
}
