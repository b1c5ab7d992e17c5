//! Iterating over a string's characters and code units.

use crate::fmt::{self, Debug, Display, Formatter, Write};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::{intrinsics, slice, vec};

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
    pub fn encode_utf16(&self) -> EncodeUtf16<'_> {
        EncodeUtf16::new(self.chars().flat_map(|c| c.encode_utf16(&mut [0; 2]).to_vec()))
    }
    pub fn escape_default(&self) -> EscapeDefault<'_> {
        EscapeDefault::new(self.chars().flat_map(char::escape_default))
    }
    pub fn escape_unicode(&self) -> EscapeUnicode<'_> {
        EscapeUnicode::new(self.chars().flat_map(char::escape_unicode))
    }
    pub fn escape_debug(&self) -> EscapeDebug<'_> {
        let escaped: String =
            self.char_indices().map(|(index, c)| c.debug_escape(index == 0).unwrap_or_else(|| c.into())).collect();
        EscapeDebug::new(escaped.chars())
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

/// An iterator whose items are all worked out in advance.
macro_rules! eager_iterators {
    ($($name:ident $item:ident $(+ $display:ident)?,)*) => {$(
        #[derive(Clone)]
        pub struct $name<'a> {
            inner: vec::IntoIter<$item>,
            borrowed: PhantomData<&'a str>,
        }

        impl $name<'_> {
            fn new(items: impl Iterator<Item = $item>) -> Self {
                $name { inner: Vec::from_iter(items).into_iter(), borrowed: PhantomData }
            }
        }
        mapped_iterator!([] $name<'_> => $item, |item| item);
        opaque_debug!([] $name<'_>);
        $(impl $display for $name<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.clone().try_for_each(|c| f.write_char(c)) }
        })?
    )*};
}

eager_iterators! {
    EncodeUtf16 u16, EscapeDebug char + Display, EscapeDefault char + Display, EscapeUnicode char + Display,
}
