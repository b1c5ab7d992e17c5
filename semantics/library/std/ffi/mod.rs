//! The types and strings of C and of the operating system.

#[macro_use]
mod string_macros;

pub mod c_str;
pub mod os_str;

use crate::fmt::{self, Debug, Formatter};
pub use c_str::{CStr, CString, FromBytesUntilNulError, FromBytesWithNulError, IntoStringError, NulError};
pub use os_str::{OsStr, OsString};

pub type c_char = i8;
pub type c_schar = i8;
pub type c_uchar = u8;
pub type c_short = i16;
pub type c_ushort = u16;
pub type c_int = i32;
pub type c_uint = u32;
pub type c_long = i64;
pub type c_ulong = u64;
pub type c_longlong = i64;
pub type c_ulonglong = u64;
pub type c_float = f32;
pub type c_double = f64;

#[repr(u8)]
pub enum c_void {
    #[doc(hidden)]
    __First,
    #[doc(hidden)]
    __Second,
}

impl Debug for c_void {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("c_void")
    }
}
