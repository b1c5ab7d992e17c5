//! Strings that end with a NUL.

use super::c_char;
use crate::borrow::Cow;
use crate::fmt::{self, Debug, Formatter};
use crate::str::{self, FromStr, Utf8Error};
use crate::{ascii, slice};

/// `bytes` ends with its only NUL.
#[lang = "c_str"]
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct CStr {
    bytes: [u8],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}

error_message!([] FromBytesWithNulError, |error| &match error {
    FromBytesWithNulError::InteriorNul { position } => {
        format!("data provided contains an interior nul byte at byte pos {position}")
    }
    FromBytesWithNulError::NotNulTerminated => String::from("data provided is not nul terminated"),
});

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FromBytesUntilNulError(());
error_message!([] FromBytesUntilNulError, "data provided does not contain a nul");

fn first_nul(bytes: &[u8]) -> Option<usize> {
    bytes.iter().position(|&byte| byte == 0)
}

impl CStr {
    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        unsafe { &*(bytes as *const [u8] as *const CStr) }
    }
    pub const unsafe fn from_ptr<'a>(ptr: *const c_char) -> &'a CStr {
        let (start, mut length) = (ptr as *const u8, 0);
        unsafe {
            while *start.add(length) != 0 {
                length += 1;
            }
            CStr::from_bytes_with_nul_unchecked(slice::from_raw_parts(start, length + 1))
        }
    }
    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        let end = first_nul(bytes).ok_or(FromBytesUntilNulError(()))?;
        Ok(unsafe { CStr::from_bytes_with_nul_unchecked(&bytes[..=end]) })
    }
    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError> {
        match first_nul(bytes) {
            Some(position) if position + 1 < bytes.len() => Err(FromBytesWithNulError::InteriorNul { position }),
            Some(_) => Ok(unsafe { CStr::from_bytes_with_nul_unchecked(bytes) }),
            None => Err(FromBytesWithNulError::NotNulTerminated),
        }
    }
    pub const fn as_ptr(&self) -> *const c_char {
        self.bytes.as_ptr() as *const c_char
    }
    pub const fn count_bytes(&self) -> usize {
        self.bytes.len() - 1
    }
    pub const fn is_empty(&self) -> bool {
        self.bytes.len() == 1
    }
    pub const fn to_bytes(&self) -> &[u8] {
        &self.bytes[..self.count_bytes()]
    }
    pub const fn to_bytes_with_nul(&self) -> &[u8] {
        &self.bytes
    }
    pub const fn to_str(&self) -> Result<&str, Utf8Error> {
        str::from_utf8(self.to_bytes())
    }
    pub fn into_c_string(self: Box<CStr>) -> CString {
        CString::from(self)
    }
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(self.to_bytes())
    }
}

impl Debug for CStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.bytes.is_ascii() {
            crate::intrinsics::unspecified("the debug output of a C string that is not ASCII");
        }
        f.write_str("\"")?;
        self.to_bytes().iter().try_for_each(|&byte| write!(f, "{}", ascii::escape_default(byte)))?;
        f.write_str("\"")
    }
}

impl ToOwned for CStr {
    type Owned = CString;
    fn to_owned(&self) -> CString {
        CString { bytes: self.bytes.to_vec() }
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString {
    bytes: Vec<u8>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NulError(usize, Vec<u8>);

impl NulError {
    pub fn nul_position(&self) -> usize {
        self.0
    }
    pub fn into_vec(self) -> Vec<u8> {
        self.1
    }
}

error_message!([] NulError, |error| &format!("nul byte found in provided data at position: {}", error.0));

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct IntoStringError {
    inner: CString,
    error: Utf8Error,
}

impl IntoStringError {
    pub fn into_cstring(self) -> CString {
        self.inner
    }
    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

impl fmt::Display for IntoStringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("C string contained non-utf8 bytes")
    }
}

impl crate::error::Error for IntoStringError {
    fn source(&self) -> Option<&(dyn crate::error::Error + 'static)> {
        Some(&self.error)
    }
}

impl CString {
    pub fn new<T: Into<Vec<u8>>>(t: T) -> Result<CString, NulError> {
        let mut bytes = t.into();
        if let Some(position) = first_nul(&bytes) {
            return Err(NulError(position, bytes));
        }
        bytes.push(0);
        Ok(CString { bytes })
    }
    pub unsafe fn from_vec_unchecked(mut v: Vec<u8>) -> CString {
        v.push(0);
        CString { bytes: v }
    }
    pub unsafe fn from_vec_with_nul_unchecked(v: Vec<u8>) -> CString {
        CString { bytes: v }
    }
    pub fn into_string(self) -> Result<String, IntoStringError> {
        self.to_str().map(String::from).map_err(|error| IntoStringError { inner: self, error })
    }
    pub fn into_boxed_c_str(self) -> Box<CStr> {
        Box::from(self)
    }
    pub fn as_c_str(&self) -> &CStr {
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.bytes) }
    }
    pub fn as_bytes(&self) -> &[u8] {
        self.to_bytes()
    }
    pub fn as_bytes_with_nul(&self) -> &[u8] {
        &self.bytes
    }
    pub fn into_bytes(mut self) -> Vec<u8> {
        self.bytes.pop();
        self.bytes
    }
    pub fn into_bytes_with_nul(self) -> Vec<u8> {
        self.bytes
    }
    pub fn into_raw(self) -> *mut c_char {
        Box::into_raw(self.bytes.into_boxed_slice()) as *mut c_char
    }
    pub unsafe fn from_raw(ptr: *mut c_char) -> CString {
        let length = unsafe { CStr::from_ptr(ptr) }.bytes.len();
        CString { bytes: Vec::from_parts(ptr as *const u8, length, length) }
    }
}

borrowed_and_owned!(CStr, CString, as_c_str);

equal_as_borrowed! { CStr:
    CStr, &'b CStr; CStr, CString; CStr, Cow<'b, CStr>; CString, CStr; CString, &'b CStr; CString, Cow<'b, CStr>;
    Cow<'a, CStr>, CStr; Cow<'a, CStr>, &'b CStr; Cow<'a, CStr>, CString;
}

defaults! {
    [] &CStr = c"";
    [] CString = CStr::to_owned(c"");
    [] Box<CStr> = Box::from(c"");
    [] crate::rc::Rc<CStr> = Self::from(c"");
    [] crate::sync::Arc<CStr> = Self::from(c"");
}

conversions! {
    [] |text: &CStr| -> CString { text.to_owned() }
    [] |text: CString| -> Vec<u8> { text.into_bytes() }
    [] |_error: NulError| -> crate::io::Error {
        Self::with_message(crate::io::ErrorKind::InvalidInput, "data provided contains a nul byte")
    }
}

impl FromStr for CString {
    type Err = NulError;
    fn from_str(s: &str) -> Result<CString, NulError> {
        CString::new(s)
    }
}
