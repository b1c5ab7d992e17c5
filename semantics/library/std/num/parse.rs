//! Reading numbers from text.

use crate::intrinsics;
use crate::str::FromStr;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IntErrorKind {
    Empty,
    InvalidDigit,
    PosOverflow,
    NegOverflow,
    Zero,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseIntError {
    pub(super) kind: IntErrorKind,
}

impl ParseIntError {
    pub const fn kind(&self) -> &IntErrorKind {
        &self.kind
    }
    fn message(&self) -> &'static str {
        match self.kind {
            IntErrorKind::Empty => "cannot parse integer from empty string",
            IntErrorKind::InvalidDigit => "invalid digit found in string",
            IntErrorKind::PosOverflow => "number too large to fit in target type",
            IntErrorKind::NegOverflow => "number too small to fit in target type",
            IntErrorKind::Zero => "number would be zero for non-zero type",
        }
    }
}

/// The sign and magnitude of a number between `-lowest` and `highest`.
pub(super) fn parse_integer(
    text: &str,
    radix: u32,
    lowest: u128,
    highest: u128,
) -> Result<(bool, u128), ParseIntError> {
    assert!(radix >= 2 && radix <= 36, "from_ascii_radix: radix must lie in the range `[2, 36]` - found {radix}");
    let (negative, digits) = match text.as_bytes() {
        [] => return Err(ParseIntError { kind: IntErrorKind::Empty }),
        [b'+', digits @ ..] if !digits.is_empty() => (false, digits),
        [b'-', digits @ ..] if !digits.is_empty() && lowest > 0 => (true, digits),
        digits => (false, digits),
    };
    let (limit, overflow) =
        if negative { (lowest, IntErrorKind::NegOverflow) } else { (highest, IntErrorKind::PosOverflow) };
    let mut magnitude = 0;
    for &byte in digits {
        let Some(digit) = (byte as char).to_digit(radix) else {
            return Err(ParseIntError { kind: IntErrorKind::InvalidDigit });
        };
        if magnitude > (limit - digit as u128) / radix as u128 {
            return Err(ParseIntError { kind: overflow });
        }
        magnitude = magnitude * radix as u128 + digit as u128;
    }
    Ok((negative, magnitude))
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum FloatErrorKind {
    Empty,
    Invalid,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseFloatError {
    kind: FloatErrorKind,
}

error_message!([] ParseIntError, |error| error.message());

error_message!([] ParseFloatError, |error| match error.kind {
    FloatErrorKind::Empty => "cannot parse float from empty string",
    FloatErrorKind::Invalid => "invalid float literal",
});

fn parse_float<T>(text: &str, mut result: T) -> Result<T, ParseFloatError> {
    if intrinsics::float_parse(text, &mut result) {
        return Ok(result);
    }
    Err(ParseFloatError { kind: if text.is_empty() { FloatErrorKind::Empty } else { FloatErrorKind::Invalid } })
}

impl FromStr for f32 {
    type Err = ParseFloatError;
    fn from_str(src: &str) -> Result<f32, ParseFloatError> {
        parse_float(src, 0.0)
    }
}

impl FromStr for f64 {
    type Err = ParseFloatError;
    fn from_str(src: &str) -> Result<f64, ParseFloatError> {
        parse_float(src, 0.0)
    }
}
