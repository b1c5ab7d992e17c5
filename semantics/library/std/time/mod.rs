//! Spans of time.

mod clocks;

use crate::fmt::{self, Alignment, Debug, Formatter};
use crate::intrinsics;
use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};
pub use clocks::{Instant, SystemTime, SystemTimeError, UNIX_EPOCH};

const MICROSECOND: u128 = 1_000;
const MILLISECOND: u128 = 1_000_000;
const SECOND: u128 = 1_000_000_000;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Duration {
    nanos: u128,
}

impl crate::hash::Hash for Duration {
    fn hash<H: crate::hash::Hasher>(&self, state: &mut H) {
        state.write_u64(self.as_secs());
        state.write_u32(self.subsec_nanos());
    }
}

impl Duration {
    pub const ZERO: Duration = Duration { nanos: 0 };
    pub const MAX: Duration = Duration { nanos: (SECOND << 64) - 1 };

    const fn checked(nanos: u128) -> Option<Duration> {
        if nanos <= Duration::MAX.nanos { Some(Duration { nanos }) } else { None }
    }
    pub const fn new(secs: u64, nanos: u32) -> Duration {
        Duration::checked(secs as u128 * SECOND + nanos as u128).expect("overflow in Duration::new")
    }
    pub const fn from_hours(hours: u64) -> Duration {
        Duration::checked(hours as u128 * 3600 * SECOND).expect("overflow in Duration::from_hours")
    }
    pub const fn from_mins(mins: u64) -> Duration {
        Duration::checked(mins as u128 * 60 * SECOND).expect("overflow in Duration::from_mins")
    }
    pub const fn from_secs(secs: u64) -> Duration {
        Duration { nanos: secs as u128 * SECOND }
    }
    pub const fn from_millis(millis: u64) -> Duration {
        Duration { nanos: millis as u128 * MILLISECOND }
    }
    pub const fn from_micros(micros: u64) -> Duration {
        Duration { nanos: micros as u128 * MICROSECOND }
    }
    pub const fn from_nanos(nanos: u64) -> Duration {
        Duration { nanos: nanos as u128 }
    }
    pub const fn from_nanos_u128(nanos: u128) -> Duration {
        Duration::checked(nanos).expect("overflow in `Duration::from_nanos_u128`")
    }
    pub fn try_from_secs_f64(secs: f64) -> Result<Duration, TryFromFloatSecsError> {
        match secs {
            0.0..18446744073709551616.0 => {
                Ok(Duration { nanos: intrinsics::float_digits(secs, 9, false).replace('.', "").parse().unwrap() })
            }
            _ => Err(TryFromFloatSecsError { negative: secs < 0.0 }),
        }
    }
    pub fn try_from_secs_f32(secs: f32) -> Result<Duration, TryFromFloatSecsError> {
        Duration::try_from_secs_f64(secs as f64)
    }
    pub fn from_secs_f64(secs: f64) -> Duration {
        Duration::try_from_secs_f64(secs).unwrap_or_else(|error| panic!("{error}"))
    }
    pub fn from_secs_f32(secs: f32) -> Duration {
        Duration::from_secs_f64(secs as f64)
    }

    pub const fn is_zero(&self) -> bool {
        self.nanos == 0
    }
    pub const fn as_secs(&self) -> u64 {
        (self.nanos / SECOND) as u64
    }
    pub const fn as_millis(&self) -> u128 {
        self.nanos / MILLISECOND
    }
    pub const fn as_micros(&self) -> u128 {
        self.nanos / MICROSECOND
    }
    pub const fn as_nanos(&self) -> u128 {
        self.nanos
    }
    pub const fn subsec_millis(&self) -> u32 {
        (self.nanos % SECOND / MILLISECOND) as u32
    }
    pub const fn subsec_micros(&self) -> u32 {
        (self.nanos % SECOND / MICROSECOND) as u32
    }
    pub const fn subsec_nanos(&self) -> u32 {
        (self.nanos % SECOND) as u32
    }
    pub const fn as_secs_f64(&self) -> f64 {
        self.as_secs() as f64 + self.subsec_nanos() as f64 / 1e9
    }
    pub const fn as_secs_f32(&self) -> f32 {
        self.as_secs() as f32 + self.subsec_nanos() as f32 / 1e9
    }
    /// As the machine takes it.
    pub(crate) fn as_timeout(self) -> i64 {
        self.nanos.min(i64::MAX as u128) as i64
    }

    pub const fn abs_diff(self, other: Duration) -> Duration {
        Duration { nanos: self.nanos.abs_diff(other.nanos) }
    }
    pub const fn checked_add(self, rhs: Duration) -> Option<Duration> {
        Duration::checked(self.nanos + rhs.nanos)
    }
    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration> {
        Duration::checked(self.nanos.checked_sub(rhs.nanos)?)
    }
    pub const fn checked_mul(self, rhs: u32) -> Option<Duration> {
        Duration::checked(self.nanos * rhs as u128)
    }
    pub const fn checked_div(self, rhs: u32) -> Option<Duration> {
        Duration::checked(self.nanos.checked_div(rhs as u128)?)
    }
    pub const fn saturating_add(self, rhs: Duration) -> Duration {
        self.checked_add(rhs).unwrap_or(Duration::MAX)
    }
    pub const fn saturating_sub(self, rhs: Duration) -> Duration {
        self.checked_sub(rhs).unwrap_or(Duration::ZERO)
    }
    pub const fn saturating_mul(self, rhs: u32) -> Duration {
        self.checked_mul(rhs).unwrap_or(Duration::MAX)
    }
    pub fn mul_f64(self, rhs: f64) -> Duration {
        Duration::from_secs_f64(self.as_secs_f64() * rhs)
    }
    pub fn mul_f32(self, rhs: f32) -> Duration {
        Duration::from_secs_f32(self.as_secs_f32() * rhs)
    }
    pub const fn div_duration_f64(self, rhs: Duration) -> f64 {
        (self.as_secs() as f64 * 1e9 + self.subsec_nanos() as f64)
            / (rhs.as_secs() as f64 * 1e9 + rhs.subsec_nanos() as f64)
    }
    pub const fn div_duration_f32(self, rhs: Duration) -> f32 {
        (self.as_secs() as f32 * 1e9 + self.subsec_nanos() as f32)
            / (rhs.as_secs() as f32 * 1e9 + rhs.subsec_nanos() as f32)
    }
    pub fn div_f64(self, rhs: f64) -> Duration {
        Duration::from_secs_f64(self.as_secs_f64() / rhs)
    }
    pub fn div_f32(self, rhs: f32) -> Duration {
        Duration::from_secs_f32(self.as_secs_f32() / rhs)
    }
}

#[derive(Clone, PartialEq, Eq)]
pub struct TryFromFloatSecsError {
    negative: bool,
}

opaque_debug!([] TryFromFloatSecsError);

error_message!([] TryFromFloatSecsError, |error| match error.negative {
    true => "cannot convert float seconds to Duration: value is negative",
    false => "cannot convert float seconds to Duration: value is either too big or NaN",
});

macro_rules! operators {
    ($($Op:ident $op:ident $Assign:ident $assign:ident $Rhs:ident $checked:ident $message:tt)*) => {$(
        impl $Op<$Rhs> for Duration {
            type Output = Duration;
            fn $op(self, rhs: $Rhs) -> Duration { self.$checked(rhs).expect($message) }
        }
        impl $Assign<$Rhs> for Duration {
            fn $assign(&mut self, rhs: $Rhs) { *self = self.$op(rhs) }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign Duration checked_add "overflow when adding durations"
    Sub sub SubAssign sub_assign Duration checked_sub "overflow when subtracting durations"
    Mul mul MulAssign mul_assign u32 checked_mul "overflow when multiplying duration by scalar"
    Div div DivAssign div_assign u32 checked_div "divide by zero error when dividing duration by scalar"
}

impl Mul<Duration> for u32 {
    type Output = Duration;
    fn mul(self, rhs: Duration) -> Duration {
        rhs * self
    }
}

impl Sum for Duration {
    fn sum<I: Iterator<Item = Duration>>(iter: I) -> Duration {
        iter.fold(Duration::ZERO, Duration::add)
    }
}

impl<'a> Sum<&'a Duration> for Duration {
    fn sum<I: Iterator<Item = &'a Duration>>(iter: I) -> Duration {
        iter.copied().sum()
    }
}

impl Debug for Duration {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (places, suffix) = match self.nanos {
            SECOND.. => (9, "s"),
            MILLISECOND.. => (6, "ms"),
            MICROSECOND.. => (3, "µs"),
            _ => (0, "ns"),
        };
        let kept = f.precision().unwrap_or(places).min(places);
        let (step, unit) = (10u128.pow((places - kept) as u32), 10u128.pow(kept as u32));
        let (truncated, rest) = (self.nanos / step, self.nanos % step * 2);
        let rounded = truncated + (rest > step || rest == step && truncated % 2 == 1) as u128;
        let digits = format!("{:0kept$}", rounded % unit);
        let fraction = digits.trim_end_matches('0');
        let width = f.precision().unwrap_or(fraction.len());
        let (sign, point) = (if f.sign_plus() { "+" } else { "" }, if width > 0 { "." } else { "" });
        f.align_text(&format!("{sign}{}{point}{fraction:0<width$}{suffix}", rounded / unit), Alignment::Left)
    }
}
