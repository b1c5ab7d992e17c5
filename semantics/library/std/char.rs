//! Unicode scalar values.

use crate::fmt::{self, Display, Formatter, Write};
use crate::intrinsics::{self, char_has};
use crate::ops::Range;
use crate::str::{self, Chars, FromStr};

pub const MAX: char = char::MAX;
pub const REPLACEMENT_CHARACTER: char = char::REPLACEMENT_CHARACTER;

pub const fn from_u32(i: u32) -> Option<char> {
    char::from_u32(i)
}

pub const unsafe fn from_u32_unchecked(i: u32) -> char {
    unsafe { char::from_u32_unchecked(i) }
}

pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
    char::from_digit(num, radix)
}

pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
    char::decode_utf16(iter)
}

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10ffff}';
    pub const MAX_LEN_UTF8: usize = 4;
    pub const MAX_LEN_UTF16: usize = 2;
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';

    pub const fn from_u32(i: u32) -> Option<char> {
        if let 0..=0xd7ff | 0xe000..=0x10ffff = i {
            Some(unsafe { intrinsics::transmute::<u32, char>(i) })
        } else {
            None
        }
    }
    pub const unsafe fn from_u32_unchecked(i: u32) -> char {
        unsafe { intrinsics::transmute(i) }
    }
    pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
        assert!(radix <= 36, "from_digit: radix is too high (maximum 36)");
        if num >= radix {
            return None;
        }
        Some((if num < 10 { b'0' + num as u8 } else { b'a' + num as u8 - 10 }) as char)
    }
    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        assert!(radix >= 2 && radix <= 36, "to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
        let digit = match self {
            '0'..='9' => self as u32 - 48,
            'a'..='z' => self as u32 - 87,
            'A'..='Z' => self as u32 - 55,
            _ => return None,
        };
        if digit < radix { Some(digit) } else { None }
    }
    pub const fn is_digit(self, radix: u32) -> bool {
        self.to_digit(radix).is_some()
    }
    pub const fn len_utf8(self) -> usize {
        match self as u32 {
            ..0x80 => 1,
            0x80..0x800 => 2,
            0x800..0x10000 => 3,
            _ => 4,
        }
    }
    pub const fn len_utf16(self) -> usize {
        if (self as u32) < 0x10000 { 1 } else { 2 }
    }
    pub const fn encode_utf8(self, dst: &mut [u8]) -> &mut str {
        let bytes = intrinsics::char_text(self).as_bytes();
        let (needed, code, room) = (bytes.len(), self as u32, dst.len());
        assert!(needed <= room, "encode_utf8: need {needed} bytes to encode U+{code:04X} but buffer has just {room}");
        let encoded = &mut dst[..needed];
        encoded.copy_from_slice(bytes);
        unsafe { str::from_utf8_unchecked_mut(encoded) }
    }
    pub const fn encode_utf16(self, dst: &mut [u16]) -> &mut [u16] {
        let encoded = &mut dst[..self.len_utf16()];
        match (self as u32).checked_sub(0x10000) {
            None => encoded[0] = self as u16,
            Some(rest) => encoded.copy_from_slice(&[0xd800 + (rest >> 10) as u16, 0xdc00 + (rest & 0x3ff) as u16]),
        }
        encoded
    }
    pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
        DecodeUtf16 { units: iter.into_iter(), ahead: None }
    }

    pub fn is_alphabetic(self) -> bool {
        char_has("Alphabetic", self)
    }
    pub fn is_numeric(self) -> bool {
        char_has("N", self)
    }
    pub fn is_alphanumeric(self) -> bool {
        char_has("Alphabetic", self) || char_has("N", self)
    }
    pub const fn is_lowercase(self) -> bool {
        char_has("Lowercase", self)
    }
    pub const fn is_uppercase(self) -> bool {
        char_has("Uppercase", self)
    }
    pub const fn is_whitespace(self) -> bool {
        char_has("White_Space", self)
    }
    pub fn is_control(self) -> bool {
        char_has("Cc", self)
    }
    pub fn to_lowercase(self) -> ToLowercase {
        ToLowercase { inner: intrinsics::change_case(intrinsics::char_text(self), false).chars() }
    }
    pub fn to_uppercase(self) -> ToUppercase {
        ToUppercase { inner: intrinsics::change_case(intrinsics::char_text(self), true).chars() }
    }

    pub fn escape_unicode(self) -> EscapeUnicode {
        EscapeUnicode { inner: spelled(&self.unicode_escape()) }
    }
    pub fn escape_debug(self) -> EscapeDebug {
        self.escape_debug_at(true)
    }
    pub(crate) fn escape_debug_at(self, leading: bool) -> EscapeDebug {
        EscapeDebug { inner: spelled(self.debug_escape(leading).as_deref().unwrap_or(intrinsics::char_text(self))) }
    }
    pub fn escape_default(self) -> EscapeDefault {
        let inner = match self {
            '\t' | '\r' | '\n' | ' '..='~' => self.escape_debug().inner,
            _ => self.escape_unicode().inner,
        };
        EscapeDefault { inner }
    }
    fn unicode_escape(self) -> String {
        format!("\\u{{{:x}}}", self as u32)
    }
    /// None for a character that stands for itself. A `leading` combining mark does not, as it has nothing to join.
    pub(crate) fn debug_escape(self, leading: bool) -> Option<String> {
        let letter = match self {
            '\\' | '\'' | '"' => self,
            ' '..='~' => return None,
            '\0' => '0',
            '\t' => 't',
            '\r' => 'r',
            '\n' => 'n',
            _ if char_has("Printable", self) && !(leading && char_has("Grapheme_Extend", self)) => return None,
            _ => return Some(self.unicode_escape()),
        };
        Some(String::from_iter(['\\', letter]))
    }
}

/// The characters of an escape, of which `\u{10ffff}` is the longest.
#[derive(Clone)]
struct Spelling {
    letters: [char; 10],
    remaining: Range<usize>,
}

impl Iterator for Spelling {
    type Item = char;
    fn next(&mut self) -> Option<char> {
        Some(self.letters[self.remaining.next()?])
    }
}

fn spelled(text: &str) -> Spelling {
    let mut spelling = Spelling { letters: [' '; 10], remaining: 0..0 };
    for letter in text.chars() {
        spelling.letters[spelling.remaining.end] = letter;
        spelling.remaining.end += 1;
    }
    spelling
}

macro_rules! character_sequences {
    ($($name:ident $inner:ty, $($direction:ident)?;)*) => {$(
        #[derive(Clone)]
        pub struct $name { inner: $inner }

        impl Iterator for $name {
            type Item = char;
            fn next(&mut self) -> Option<char> { self.inner.next() }
            fn size_hint(&self) -> (usize, Option<usize>) {
                let length = self.inner.clone().count();
                (length, Some(length))
            }
        }
        $(impl $direction for $name {
            fn next_back(&mut self) -> Option<char> { self.inner.next_back() }
        })?
        impl ExactSizeIterator for $name {}
        impl crate::iter::FusedIterator for $name {}
        impl Display for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.clone().try_for_each(|c| f.write_char(c)) }
        }
        opaque_debug!([] $name);
    )*};
}

character_sequences! {
    ToLowercase Chars<'static>, DoubleEndedIterator;
    ToUppercase Chars<'static>, DoubleEndedIterator;
    EscapeUnicode Spelling,;
    EscapeDebug Spelling,;
    EscapeDefault Spelling,;
}

empty_destructor!([] ToLowercase, [] ToUppercase);

#[derive(Clone)]
pub struct DecodeUtf16<I: Iterator<Item = u16>> {
    units: I,
    ahead: Option<u16>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DecodeUtf16Error {
    code: u16,
}

impl DecodeUtf16Error {
    pub fn unpaired_surrogate(&self) -> u16 {
        self.code
    }
}

error_message!([] DecodeUtf16Error, |error| &format!("unpaired surrogate found: {:x}", error.code));

impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> {
    type Item = Result<char, DecodeUtf16Error>;
    fn next(&mut self) -> Option<Self::Item> {
        let code = self.ahead.take().or_else(|| self.units.next())?;
        let mut value = code as u32;
        if let 0xd800..0xdc00 = code {
            match self.units.next() {
                Some(low @ 0xdc00..0xe000) => value = 0x10000 + ((value - 0xd800) << 10) + (low as u32 - 0xdc00),
                other => self.ahead = other,
            }
        }
        Some(from_u32(value).ok_or(DecodeUtf16Error { code }))
    }
}

conversions! {
    [] |byte: u8| -> char { byte as char }
    [] |c: char| -> u32 { c as u32 }
    [] |c: char| -> u64 { c as u64 }
    [] |c: char| -> u128 { c as u128 }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CharTryFromError(());
error_message!([] CharTryFromError, "converted integer out of range for `char`");

impl TryFrom<u32> for char {
    type Error = CharTryFromError;
    fn try_from(i: u32) -> Result<char, CharTryFromError> {
        from_u32(i).ok_or(CharTryFromError(()))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TryFromCharError(());
error_message!([] TryFromCharError, "unicode code point out of range");

macro_rules! narrowings {
    ($($type:ident)*) => {$(
        impl TryFrom<char> for $type {
            type Error = TryFromCharError;
            fn try_from(c: char) -> Result<$type, TryFromCharError> {
                $type::try_from(c as u32).or(Err(TryFromCharError(())))
            }
        }
    )*};
}

narrowings!(u8 u16 usize);

#[derive(Debug, Clone, PartialEq, Eq)]
enum CharErrorKind {
    EmptyString,
    TooManyChars,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseCharError {
    kind: CharErrorKind,
}

error_message!([] ParseCharError, |error| match error.kind {
    CharErrorKind::EmptyString => "cannot parse char from empty string",
    CharErrorKind::TooManyChars => "too many characters in string",
});

impl FromStr for char {
    type Err = ParseCharError;
    fn from_str(s: &str) -> Result<char, ParseCharError> {
        let mut chars = s.chars();
        let first = chars.next().ok_or(ParseCharError { kind: CharErrorKind::EmptyString })?;
        if chars.next().is_none() { Ok(first) } else { Err(ParseCharError { kind: CharErrorKind::TooManyChars }) }
    }
}

pub const UNICODE_VERSION: (u8, u8, u8) = (17, 0, 0);

impl char {
    pub const UNICODE_VERSION: (u8, u8, u8) = UNICODE_VERSION;
}
