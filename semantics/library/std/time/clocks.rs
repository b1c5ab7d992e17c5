//! Points in time, on the machine's simulated clock. A run that reads it is marked as unspecified.

use super::Duration;
use crate::intrinsics;
use crate::ops::{Add, AddAssign, Sub, SubAssign};

/// Both clocks start far from zero, so that a program can go back from them.
const ORIGIN: Duration = Duration::from_secs(i64::MAX as u64 + 1);

fn read_clock() -> Duration {
    intrinsics::unspecified("the time");
    ORIGIN + Duration::from_secs(1_700_000_000) + Duration::from_nanos(intrinsics::clock())
}

macro_rules! point_in_time {
    ($Point:ident) => {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $Point(Duration);
        opaque_debug!([] $Point);

        impl $Point {
            pub fn now() -> $Point { $Point(read_clock()) }
            pub fn checked_add(&self, duration: Duration) -> Option<$Point> { self.0.checked_add(duration).map($Point) }
            pub fn checked_sub(&self, duration: Duration) -> Option<$Point> { self.0.checked_sub(duration).map($Point) }
        }
        impl Add<Duration> for $Point {
            type Output = $Point;
            fn add(self, rhs: Duration) -> $Point {
                self.checked_add(rhs).expect("overflow when adding duration to instant")
            }
        }
        impl Sub<Duration> for $Point {
            type Output = $Point;
            fn sub(self, rhs: Duration) -> $Point {
                self.checked_sub(rhs).expect("overflow when subtracting duration from instant")
            }
        }
        impl AddAssign<Duration> for $Point {
            fn add_assign(&mut self, rhs: Duration) { *self = *self + rhs }
        }
        impl SubAssign<Duration> for $Point {
            fn sub_assign(&mut self, rhs: Duration) { *self = *self - rhs }
        }
    };
}

point_in_time!(Instant);
point_in_time!(SystemTime);

impl Instant {
    pub fn duration_since(&self, earlier: Instant) -> Duration {
        self.0.saturating_sub(earlier.0)
    }
    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration> {
        self.0.checked_sub(earlier.0)
    }
    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }
    pub fn elapsed(&self) -> Duration {
        Instant::now() - *self
    }
}

impl Sub<Instant> for Instant {
    type Output = Duration;
    fn sub(self, rhs: Instant) -> Duration {
        self.duration_since(rhs)
    }
}

pub const UNIX_EPOCH: SystemTime = SystemTime(ORIGIN);

impl SystemTime {
    pub const UNIX_EPOCH: SystemTime = UNIX_EPOCH;
    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError> {
        self.0.checked_sub(earlier.0).ok_or_else(|| SystemTimeError(earlier.0 - self.0))
    }
    pub fn elapsed(&self) -> Result<Duration, SystemTimeError> {
        SystemTime::now().duration_since(*self)
    }
}

#[derive(Debug, Clone)]
pub struct SystemTimeError(Duration);
error_message!([] SystemTimeError, "second time provided was later than self");

impl SystemTimeError {
    pub fn duration(&self) -> Duration {
        self.0
    }
}
