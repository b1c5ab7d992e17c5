//! What `format_args!` expands to. A template without placeholders becomes `constant("text")`, and
//! `format_args!("{0} is {0:>4?}", x)` becomes
//!
//! ```text
//! Arguments {
//!     __pieces: template(&[
//!         Piece::Plain { argument: 0, style: 0 },
//!         Piece::Text { text: " is " },
//!         Piece::Formatted { argument: 0, style: 1, flags: Flags { .. }, width: Count::Is { value: 4 }, .. },
//!     ]),
//!     __arguments: &[Erased { argument: &Argument { value: &x, styles: (AsDisplay, AsDebug) } }],
//! }
//! ```
//!
//! Arguments sit in struct literals and borrows alone, so that their temporaries are extended with the whole.

use crate::fmt::{self, Alignment, Formatter};

#[derive(Clone, Copy)]
pub enum Template {
    Text(&'static str),
    Pieces(&'static [Piece]),
    /// Every argument is a literal, so rustc would have made one string of them.
    Folded(&'static [Piece]),
}

pub enum Piece {
    Text { text: &'static str },
    Plain { argument: usize, style: usize },
    Formatted { argument: usize, style: usize, flags: Flags, width: Count, precision: Count },
}

#[derive(Clone, Copy)]
pub struct Flags {
    pub fill: char,
    pub align: Option<Alignment>,
    pub plus: bool,
    pub minus: bool,
    pub alternate: bool,
    pub zero: bool,
    /// `{:x?}`
    pub lower_hex: bool,
    /// `{:X?}`
    pub upper_hex: bool,
}

pub enum Count {
    Implied,
    Is { value: usize },
    Argument { argument: usize, style: usize },
}

/// Not a `const fn`, which is what keeps formatting out of constants.
pub const fn constant<'a>(text: &'static str) -> super::Arguments<'a> {
    super::Arguments { __pieces: Template::Text(text), __arguments: &[] }
}

pub fn template(pieces: &'static [Piece]) -> Template {
    Template::Pieces(pieces)
}

pub fn folded(pieces: &'static [Piece]) -> Template {
    Template::Folded(pieces)
}

/// One argument expression with every style it is used in: `A`, `(A, B)`, `(A, (B, C))` and so on, or `()`.
pub struct Argument<'a, T, S> {
    pub value: &'a T,
    pub styles: S,
}

pub type CountArgument<'a, S> = Argument<'a, usize, S>;

pub struct Erased<'a> {
    pub argument: &'a (dyn AnyArgument + 'a),
}

impl crate::panic::RefUnwindSafe for Erased<'_> {}

pub trait AnyArgument {
    fn format(&self, style: usize, f: &mut Formatter<'_>) -> fmt::Result;
    fn count(&self, style: usize) -> usize;
}

impl<T, S: Styles<T>> AnyArgument for Argument<'_, T, S> {
    fn format(&self, style: usize, f: &mut Formatter<'_>) -> fmt::Result {
        S::format(self.value, style, f)
    }
    fn count(&self, style: usize) -> usize {
        S::count(self.value, style)
    }
}

pub trait Styles<T> {
    fn format(_value: &T, _style: usize, _f: &mut Formatter<'_>) -> fmt::Result {
        unreachable!()
    }
    fn count(_value: &T, _style: usize) -> usize {
        unreachable!()
    }
}

impl<T> Styles<T> for () {}

impl<T, A: Styles<T>, B: Styles<T>> Styles<T> for (A, B) {
    fn format(value: &T, style: usize, f: &mut Formatter<'_>) -> fmt::Result {
        if style == 0 { A::format(value, 0, f) } else { B::format(value, style - 1, f) }
    }
    fn count(value: &T, style: usize) -> usize {
        if style == 0 { A::count(value, 0) } else { B::count(value, style - 1) }
    }
}

/// The style of an argument that gives a width or a precision.
pub struct AsCount;

impl Styles<usize> for AsCount {
    fn count(value: &usize, _style: usize) -> usize {
        *value
    }
}

macro_rules! styles {
    ($($style:ident $format:ident)*) => {$(
        pub struct $style;

        impl<T: fmt::$format> Styles<T> for $style {
            fn format(value: &T, _style: usize, f: &mut Formatter<'_>) -> fmt::Result {
                <T as fmt::$format>::fmt(value, f)
            }
        }
    )*};
}

styles! {
    AsDisplay Display AsDebug Debug AsBinary Binary AsOctal Octal AsLowerHex LowerHex AsUpperHex UpperHex
    AsLowerExp LowerExp AsUpperExp UpperExp AsPointer Pointer
}
