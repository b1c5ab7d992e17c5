//! How the built-in types other than numbers are printed.

use super::{Debug, Display, Formatter, Pointer, Result, Write};
use crate::intrinsics;
use crate::marker::FnPtr;

format_as_target!(&T: Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);
format_as_target!(&mut T: Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);

impl Debug for ! {
    fn fmt(&self, _f: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Display for ! {
    fn fmt(&self, _f: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Debug for () {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad("()")
    }
}

impl Debug for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self, f)
    }
}

impl Display for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(if *self { "true" } else { "false" })
    }
}

impl Display for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(self)
    }
}

impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(intrinsics::char_text(*self))
    }
}

impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        quoted(self, '"', '\'', f)
    }
}

impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        quoted(intrinsics::char_text(*self), '\'', '"', f)
    }
}

impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.debug_list().entries(self).finish()
    }
}

fn quoted(text: &str, quote: char, other_quote: char, f: &mut Formatter<'_>) -> Result {
    f.write_char(quote)?;
    let mut written = 0;
    for (index, c) in text.char_indices() {
        if c != other_quote
            && let Some(escape) = c.debug_escape(true)
        {
            f.write_str(&text[written..index])?;
            f.write_str(&escape)?;
            written = index + c.len_utf8();
        }
    }
    f.write_str(&text[written..])?;
    f.write_char(quote)
}

fn address(pointer: *const (), f: &mut Formatter<'_>) -> Result {
    let digits = intrinsics::integer_digits(pointer as usize, 16);
    if f.flags.alternate && f.width.is_none() { write!(f, "0x{digits:0>16}") } else { f.pad_number("", "0x", digits) }
}

macro_rules! addresses {
    ($format:ident: $($type:ty),*) => {$(
        impl<T: ?Sized> $format for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                if intrinsics::likely_size_of::<*const T>() > size_of::<usize>() {
                    intrinsics::unspecified("how a wide pointer is shown")
                }
                address(&raw const **self as *const (), f)
            }
        }
    )*};
}

addresses!(Pointer: &T, &mut T, *const T, *mut T, Box<T>, crate::rc::Rc<T>, crate::sync::Arc<T>);
addresses!(Debug: *const T, *mut T);

impl<F: FnPtr> Pointer for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        address(crate::ptr::function_address(self), f)
    }
}

impl<F: FnPtr> Debug for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Pointer::fmt(self, f)
    }
}
