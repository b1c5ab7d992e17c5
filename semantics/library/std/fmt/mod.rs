//! Formatting.

mod builders;
mod formatter;
mod numbers;
mod primitives;
#[doc(hidden)]
pub mod rt;

pub use crate::builtin::Debug;
pub use builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple};
pub use formatter::{Formatter, write};
use rt::{Erased, Template};

pub type Result = crate::result::Result<(), Error>;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;
error_message!([] Error, "an error occurred when formatting an argument");

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

macro_rules! format_traits {
    ($($name:ident)*) => {$(
        pub trait $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result;
        }
    )*};
}

format_traits!(Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp Pointer);

pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;
    fn write_char(&mut self, c: char) -> Result {
        self.write_str(crate::intrinsics::char_text(c))
    }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        args.note_sink::<Self>();
        let mut sink = self;
        write(&mut sink, args)
    }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write_str(&mut self, s: &str) -> Result {
        W::write_str(self, s)
    }
    fn write_char(&mut self, c: char) -> Result {
        W::write_char(self, c)
    }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        W::write_fmt(self, args)
    }
}

#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    #[doc(hidden)]
    pub __pieces: Template,
    #[doc(hidden)]
    pub __arguments: &'a [Erased<'a>],
}

impl<'a> Arguments<'a> {
    pub(crate) fn note_sink<W: ?Sized>(&self) {
        if let Template::Pieces(_) = self.__pieces {
            crate::rt::unspecified_to::<W>("how formatted text is cut into writes")
        }
    }
    pub const fn as_str(&self) -> Option<&'static str> {
        match self.__pieces {
            Template::Text(text) => Some(text),
            Template::Folded(_) => Some(format(*self).leak()),
            Template::Pieces(_) => None,
        }
    }
}

impl Debug for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_fmt(*self)
    }
}

impl Display for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_fmt(*self)
    }
}

pub fn format(args: Arguments<'_>) -> String {
    let mut text = String::new();
    write(&mut text, args)
        .expect("a formatting trait implementation returned an error when the underlying stream did not");
    text
}

pub struct FromFn<F>(F);

pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> {
    FromFn(f)
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}
