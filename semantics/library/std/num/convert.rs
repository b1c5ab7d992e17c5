//! Conversions between numbers.

use crate::convert::Infallible;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TryFromIntError(pub(crate) ());
error_message!([] TryFromIntError, "out of range integral type conversion attempted");

impl From<Infallible> for TryFromIntError {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

macro_rules! numeric_conversions {
    ($($source:ident: always $($wider:ident)*, checked $($other:ident)*;)*) => {$(
        $(impl From<$source> for $wider {
            fn from(value: $source) -> $wider { value as $wider }
        })*
        $(impl TryFrom<$source> for $other {
            type Error = TryFromIntError;
            fn try_from(value: $source) -> Result<$other, TryFromIntError> {
                let result = value as $other;
                let fits = result as $source == value && (result < 0) == (value < 0);
                if fits { Ok(result) } else { Err(TryFromIntError(())) }
            }
        })*
    )*};
}

numeric_conversions! {
    bool: always u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize, checked;
    u8: always u16 u32 u64 u128 usize i16 i32 i64 i128 isize f32 f64, checked i8;
    u16: always u32 u64 u128 usize i32 i64 i128 f32 f64, checked u8 i8 i16 isize;
    u32: always u64 u128 i64 i128 f64, checked u8 u16 usize i8 i16 i32 isize;
    u64: always u128 i128, checked u8 u16 u32 usize i8 i16 i32 i64 isize;
    u128: always, checked u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize;
    usize: always, checked u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize;
    i8: always i16 i32 i64 i128 isize f32 f64, checked u8 u16 u32 u64 u128 usize;
    i16: always i32 i64 i128 isize f32 f64, checked u8 u16 u32 u64 u128 usize i8;
    i32: always i64 i128 f64, checked u8 u16 u32 u64 u128 usize i8 i16 isize;
    i64: always i128, checked u8 u16 u32 u64 u128 usize i8 i16 i32 isize;
    i128: always, checked u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize;
    isize: always, checked u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128;
    f32: always f64, checked;
}

conversions! {
    [] |value: bool| -> f32 { value as u8 as f32 }
    [] |value: bool| -> f64 { value as u8 as f64 }
}

macro_rules! to_bool {
    ($($type:ident)*) => {$(
        impl TryFrom<$type> for bool {
            type Error = TryFromIntError;
            fn try_from(value: $type) -> Result<bool, TryFromIntError> {
                if value == 0 || value == 1 { Ok(value == 1) } else { Err(TryFromIntError(())) }
            }
        }
    )*};
}

to_bool!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);
