//! The model of Rust's standard library: std's paths, signatures and observable behaviour, on the simplest algorithms
//! that give them. One crate stands for `std`, `core` and `alloc`.
//!
//! What real std does not expose is private or `#[doc(hidden)]`, and what it keeps unstable is `#[unstable]`. A hidden
//! field or method of a public type or trait has a name that starts with `__`, which no program can spell.
//!
//! Where std leaves a result open the model calls `intrinsics::unspecified`; what needs an operating system calls
//! `unsupported`. Where it leaves open how the program's code is called, a function is `#[rustc_calls_unspecified]`, and
//! the run is marked if that code has an effect, such as calling a `#[rustc_effect]` function.

#[macro_use]
#[doc(hidden)]
pub mod builtin;
#[macro_use]
mod macros;
#[macro_use]
mod impl_macros;
#[macro_use]
mod counted;

pub mod alloc;
pub mod any;
pub mod array;
pub mod ascii;
pub mod backtrace;
mod bool;
pub mod borrow;
pub mod boxed;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
pub mod collections;
pub mod convert;
pub mod default;
pub mod env;
pub mod error;
#[macro_use]
pub mod ffi;
pub mod fmt;
pub mod fs;
pub mod future;
pub mod hash;
pub mod hint;
#[doc(hidden)]
pub mod intrinsics;
pub mod io;
pub mod iter;
pub mod marker;
pub mod mem;
pub mod net;
pub mod num;
pub mod ops;
pub mod option;
pub mod panic;
pub mod path;
pub mod pin;
pub mod prelude;
pub mod process;
pub mod ptr;
pub mod rc;
pub mod result;
#[doc(hidden)]
pub mod rt;
pub mod slice;
pub mod str;
pub mod string;
pub mod sync;
pub mod task;
pub mod thread;
pub mod time;
mod tuple;
pub mod vec;

pub use num::modules::{f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};

#[doc(hidden)]
pub use panic::__CorePanicInfo;

pub mod primitive {
    pub use {bool, char, f32, f64, i8, i16, i32, i64, i128, isize, str, u8, u16, u32, u64, u128, usize};
}

pub mod os {
    pub mod raw {
        pub use crate::ffi::{c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short};
        pub use crate::ffi::{c_uchar, c_uint, c_ulong, c_ulonglong, c_ushort, c_void};
    }
}
