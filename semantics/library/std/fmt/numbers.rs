//! How numbers are printed.

use super::{Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Result, UpperExp, UpperHex};
use crate::intrinsics::{float_digits, integer_digits};

macro_rules! formats {
    ($type:ident: $($format:ident |$value:ident, $f:ident| $body:expr;)*) => {$(
        impl $format for $type {
            fn fmt(&self, $f: &mut Formatter<'_>) -> Result {
                let $value = *self;
                $body
            }
        }
    )*};
}

macro_rules! integer_formats {
    ($($type:ident)*) => {$(
        formats! { $type:
            Display |n, f| f.pad_integral(n >= 0, "", integer_digits(n, 10));
            Binary |n, f| f.pad_integral(true, "0b", integer_digits(n, 2));
            Octal |n, f| f.pad_integral(true, "0o", integer_digits(n, 8));
            LowerHex |n, f| f.pad_integral(true, "0x", integer_digits(n, 16));
            UpperHex |n, f| f.pad_integral(true, "0x", &integer_digits(n, 16).to_uppercase());
            LowerExp |n, f| f.pad_integral(n >= 0, "", &scientific(n.abs_diff(0) as u128, f.precision));
            UpperExp |n, f| f.pad_integral(n >= 0, "", &scientific(n.abs_diff(0) as u128, f.precision).to_uppercase());
            Debug |n, f| match (f.flags.lower_hex, f.flags.upper_hex) {
                (true, _) => LowerHex::fmt(&n, f),
                (_, true) => UpperHex::fmt(&n, f),
                _ => f.pad_integral(n >= 0, "", integer_digits(n, 10)),
            };
        }
    )*};
}

for_integers!(integer_formats!());

/// An integer as `{:e}` prints it. Ties round to even.
fn scientific(mut value: u128, precision: Option<usize>) -> String {
    let dropped = precision.map_or(0, |precision| integer_digits(value, 10).len().saturating_sub(precision + 1));
    if dropped > 0 {
        let unit = 10u128.pow(dropped as u32);
        let (kept, rest) = (value / unit, value % unit);
        value = kept + (rest > unit / 2 || rest == unit / 2 && kept % 2 == 1) as u128;
    }
    let (first, rest) = integer_digits(value, 10).split_at(1);
    let fraction = rest.trim_end_matches('0');
    let width = precision.unwrap_or(fraction.len());
    format!("{first}{}{fraction:0<width$}e{}", if width > 0 { "." } else { "" }, rest.len() + dropped)
}

enum Notation {
    Decimal,
    WithPoint,
    LowerExponent,
    UpperExponent,
}

/// `wide` is `value` as an `f64`.
fn float<T>(value: T, wide: f64, notation: Notation, f: &mut Formatter<'_>) -> Result {
    if wide.is_nan() {
        return f.pad_number("", "", "NaN");
    }
    let positive = wide.is_sign_positive();
    if wide.is_infinite() {
        return f.pad_integral(positive, "", "inf");
    }
    let precision = f.precision.map_or(-1, |precision| precision as isize);
    let digits = float_digits(value, precision, matches!(notation, Notation::LowerExponent | Notation::UpperExponent));
    match notation {
        Notation::WithPoint if wide == wide.trunc() => f.pad_integral(positive, "", &(String::from(digits) + ".0")),
        Notation::UpperExponent => f.pad_integral(positive, "", &digits.to_uppercase()),
        _ => f.pad_integral(positive, "", digits),
    }
}

macro_rules! float_formats {
    ($($type:ident)*) => {$(
        formats! { $type:
            Display |x, f| float(x, x as f64, Notation::Decimal, f);
            LowerExp |x, f| float(x, x as f64, Notation::LowerExponent, f);
            UpperExp |x, f| float(x, x as f64, Notation::UpperExponent, f);
            Debug |x, f| {
                let notation = match x.abs() {
                    _ if f.precision.is_some() => Notation::Decimal,
                    0.0 | 1e-4..1e16 => Notation::WithPoint,
                    _ => Notation::LowerExponent,
                };
                float(x, x as f64, notation, f)
            };
        }
    )*};
}

float_formats!(f32 f64);
