//! The ASCII methods of `u8`, `char`, `[u8]` and `str`.

use crate::fmt::{self, Display, Formatter, Write};
use crate::str::from_utf8_unchecked;

macro_rules! classes {
    ($($method:ident: $bytes:pat,)*) => {
        impl u8 {
            $(pub const fn $method(&self) -> bool { matches!(*self, $bytes) })*
        }
        impl char {
            $(pub const fn $method(&self) -> bool { *self < '\u{80}' && matches!(*self as u8, $bytes) })*
        }
    };
}

classes! {
    is_ascii: 0..=127,
    is_ascii_alphabetic: b'a'..=b'z' | b'A'..=b'Z',
    is_ascii_uppercase: b'A'..=b'Z',
    is_ascii_lowercase: b'a'..=b'z',
    is_ascii_alphanumeric: b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9',
    is_ascii_digit: b'0'..=b'9',
    is_ascii_hexdigit: b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F',
    is_ascii_punctuation: b'!'..=b'/' | b':'..=b'@' | b'['..=b'`' | b'{'..=b'~',
    is_ascii_graphic: b'!'..=b'~',
    is_ascii_whitespace: b' ' | b'\t' | b'\n' | b'\x0c' | b'\r',
    is_ascii_control: 0..=31 | 127,
}

macro_rules! cases {
    ($($type:ident)*) => {$(
        impl $type {
            pub const fn to_ascii_uppercase(&self) -> $type {
                if self.is_ascii_lowercase() { (*self as u8 - 32) as $type } else { *self }
            }
            pub const fn to_ascii_lowercase(&self) -> $type {
                if self.is_ascii_uppercase() { (*self as u8 + 32) as $type } else { *self }
            }
            pub const fn make_ascii_uppercase(&mut self) { *self = self.to_ascii_uppercase() }
            pub const fn make_ascii_lowercase(&mut self) { *self = self.to_ascii_lowercase() }
            pub const fn eq_ignore_ascii_case(&self, other: &$type) -> bool {
                self.to_ascii_lowercase() == other.to_ascii_lowercase()
            }
        }
    )*};
}

cases!(u8 char);

impl u8 {
    pub fn escape_ascii(self) -> EscapeDefault {
        escape_default(self)
    }
}

impl [u8] {
    pub const fn is_ascii(&self) -> bool {
        self.iter().all(u8::is_ascii)
    }
    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }
    pub const fn make_ascii_uppercase(&mut self) {
        self.iter_mut().for_each(u8::make_ascii_uppercase)
    }
    pub const fn make_ascii_lowercase(&mut self) {
        self.iter_mut().for_each(u8::make_ascii_lowercase)
    }
    pub fn to_ascii_uppercase(&self) -> Vec<u8> {
        self.iter().map(u8::to_ascii_uppercase).collect()
    }
    pub fn to_ascii_lowercase(&self) -> Vec<u8> {
        self.iter().map(u8::to_ascii_lowercase).collect()
    }
    pub const fn trim_ascii_start(&self) -> &[u8] {
        &self[self.iter().take_while(|byte| byte.is_ascii_whitespace()).count()..]
    }
    pub const fn trim_ascii_end(&self) -> &[u8] {
        &self[..self.iter().rposition(|byte| !byte.is_ascii_whitespace()).map_or(0, |last| last + 1)]
    }
    pub const fn trim_ascii(&self) -> &[u8] {
        self.trim_ascii_start().trim_ascii_end()
    }
}

impl str {
    pub const fn is_ascii(&self) -> bool {
        self.as_bytes().is_ascii()
    }
    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_bytes())
    }
    pub const fn make_ascii_uppercase(&mut self) {
        unsafe { self.as_bytes_mut() }.make_ascii_uppercase()
    }
    pub const fn make_ascii_lowercase(&mut self) {
        unsafe { self.as_bytes_mut() }.make_ascii_lowercase()
    }
    pub fn to_ascii_uppercase(&self) -> String {
        String { bytes: self.as_bytes().to_ascii_uppercase() }
    }
    pub fn to_ascii_lowercase(&self) -> String {
        String { bytes: self.as_bytes().to_ascii_lowercase() }
    }
    pub const fn trim_ascii_start(&self) -> &str {
        unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_start()) }
    }
    pub const fn trim_ascii_end(&self) -> &str {
        unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_end()) }
    }
    pub const fn trim_ascii(&self) -> &str {
        self.trim_ascii_start().trim_ascii_end()
    }
}

#[derive(Clone)]
pub struct EscapeDefault {
    bytes: [u8; 4],
    inner: crate::ops::Range<usize>,
}

pub fn escape_default(c: u8) -> EscapeDefault {
    let text = match c {
        b'\t' | b'\r' | b'\n' | b' '..=b'~' => (c as char).escape_default().to_string(),
        _ => format!("\\x{c:02x}"),
    };
    let mut bytes = [0; 4];
    bytes[..text.len()].copy_from_slice(text.as_bytes());
    EscapeDefault { bytes, inner: 0..text.len() }
}

impl Iterator for EscapeDefault {
    type Item = u8;
    fn next(&mut self) -> Option<u8> {
        Some(self.bytes[self.inner.next()?])
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }
}

impl DoubleEndedIterator for EscapeDefault {
    fn next_back(&mut self) -> Option<u8> {
        Some(self.bytes[self.inner.next_back()?])
    }
}

impl ExactSizeIterator for EscapeDefault {}
impl crate::iter::FusedIterator for EscapeDefault {}
opaque_debug!([] EscapeDefault);

impl Display for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| f.write_char(byte as char))
    }
}

/// From before these methods were inherent.
pub trait AsciiExt {
    type Owned;
    fn is_ascii(&self) -> bool;
    fn to_ascii_uppercase(&self) -> Self::Owned;
    fn to_ascii_lowercase(&self) -> Self::Owned;
    fn eq_ignore_ascii_case(&self, other: &Self) -> bool;
    fn make_ascii_uppercase(&mut self);
    fn make_ascii_lowercase(&mut self);
}

macro_rules! extended {
    ($($type:ty => $owned:ty),*) => {$(
        impl AsciiExt for $type {
            type Owned = $owned;
            fn is_ascii(&self) -> bool { <$type>::is_ascii(self) }
            fn to_ascii_uppercase(&self) -> $owned { <$type>::to_ascii_uppercase(self) }
            fn to_ascii_lowercase(&self) -> $owned { <$type>::to_ascii_lowercase(self) }
            fn eq_ignore_ascii_case(&self, other: &Self) -> bool { <$type>::eq_ignore_ascii_case(self, other) }
            fn make_ascii_uppercase(&mut self) { <$type>::make_ascii_uppercase(self) }
            fn make_ascii_lowercase(&mut self) { <$type>::make_ascii_lowercase(self) }
        }
    )*};
}

extended!(u8 => u8, char => char, [u8] => Vec<u8>, str => String);
