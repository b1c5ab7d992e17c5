//! The operating system's strings. Nothing in the model can make one that is not Unicode.

use crate::borrow::Cow;
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Formatter};
use crate::str::{FromStr, Utf8Error};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct OsStr {
    pub(crate) text: str,
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct OsString {
    pub(crate) text: String,
}

impl OsStr {
    pub(crate) fn of(text: &str) -> &OsStr {
        unsafe { &*(text as *const str as *const OsStr) }
    }
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr {
        s.as_ref()
    }
    pub fn to_str(&self) -> Option<&str> {
        Some(&self.text)
    }
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        Cow::Borrowed(&self.text)
    }
    pub fn to_os_string(&self) -> OsString {
        OsString { text: self.text.to_owned() }
    }
    pub fn as_encoded_bytes(&self) -> &[u8] {
        self.text.as_bytes()
    }
    pub fn len(&self) -> usize {
        self.text.len()
    }
    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }
    pub fn to_ascii_lowercase(&self) -> OsString {
        OsString { text: self.text.to_ascii_lowercase() }
    }
    pub fn to_ascii_uppercase(&self) -> OsString {
        OsString { text: self.text.to_ascii_uppercase() }
    }
    pub fn make_ascii_lowercase(&mut self) {
        self.text.make_ascii_lowercase()
    }
    pub fn make_ascii_uppercase(&mut self) {
        self.text.make_ascii_uppercase()
    }
    pub fn is_ascii(&self) -> bool {
        self.text.is_ascii()
    }
    pub fn display(&self) -> Display<'_> {
        Display(self)
    }
    pub fn into_os_string(self: Box<OsStr>) -> OsString {
        self.to_os_string()
    }
    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool {
        self.text.eq_ignore_ascii_case(&other.as_ref().text)
    }
}

impl OsString {
    pub const fn new() -> OsString {
        OsString { text: String::new() }
    }
    pub fn into_encoded_bytes(self) -> Vec<u8> {
        self.text.into_bytes()
    }
    pub fn into_boxed_os_str(self) -> Box<OsStr> {
        Box::from(self)
    }
    pub fn as_os_str(&self) -> &OsStr {
        OsStr::of(&self.text)
    }
    pub fn into_string(self) -> Result<String, OsString> {
        Ok(self.text)
    }
    pub fn push<T: AsRef<OsStr>>(&mut self, s: T) {
        self.text.push_str(&s.as_ref().text)
    }
    pub fn clear(&mut self) {
        self.text.clear()
    }
}

impl Debug for OsStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.text, f)
    }
}

pub struct Display<'a>(&'a OsStr);

impl Debug for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.0, f)
    }
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.text)
    }
}

impl ToOwned for OsStr {
    type Owned = OsString;
    fn to_owned(&self) -> OsString {
        self.to_os_string()
    }
}

impl FromStr for OsString {
    type Err = Infallible;
    fn from_str(s: &str) -> Result<OsString, Infallible> {
        Ok(OsString::from(s))
    }
}

impl<'a> TryFrom<&'a OsStr> for &'a str {
    type Error = Utf8Error;
    fn try_from(text: &'a OsStr) -> Result<&'a str, Utf8Error> {
        Ok(&text.text)
    }
}

impl fmt::Write for OsString {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Ok(self.push(text))
    }
}

macro_rules! collected_from {
    ($([$($lifetime:lifetime)?] $part:ty),*) => {$(
        impl<$($lifetime)?> Extend<$part> for OsString {
            fn extend<I: IntoIterator<Item = $part>>(&mut self, iter: I) {
                iter.into_iter().for_each(|part| self.push(part))
            }
        }
        impl<$($lifetime)?> FromIterator<$part> for OsString {
            fn from_iter<I: IntoIterator<Item = $part>>(iter: I) -> OsString {
                let mut whole = OsString::new();
                whole.extend(iter);
                whole
            }
        }
    )*};
}

collected_from!([] OsString, ['a] &'a OsStr, ['a] Cow<'a, OsStr>);
borrowed_and_owned!(OsStr, OsString, as_os_str);
owned_text!(OsString);
opaque_hash! { OsStr, |string| string.text; OsString, |string| string.text; }

views! { OsStr: |text| OsStr::of(text); str, String }
equal_as_borrowed! { OsStr:
    OsStr, str; str, OsStr; OsString, str; str, OsString; OsString, &'a str; &'a str, OsString;
}

ordered_as_borrowed! { OsStr: OsStr, str; OsString, str; }
compared_as_borrowed! { OsStr:
    OsString, OsStr; OsString, &'a OsStr; Cow<'a, OsStr>, OsStr; Cow<'a, OsStr>, &'b OsStr; Cow<'a, OsStr>, OsString;
}

defaults! {
    [] &OsStr = OsStr::of("");
    [] Box<OsStr> = Box::from(OsStr::of(""));
}

conversions! {
    [] |text: String| -> OsString { OsString { text } }
    [T: ?Sized + AsRef<OsStr>] |text: &T| -> OsString { text.as_ref().to_os_string() }
}
