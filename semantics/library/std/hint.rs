//! Hints to an optimiser, which the machine does not have.

use crate::intrinsics;

pub const fn black_box<T>(dummy: T) -> T {
    dummy
}

pub const fn cold_path() {}

pub fn spin_loop() {
    intrinsics::sleep(0)
}

pub fn select_unpredictable<T>(condition: bool, true_val: T, false_val: T) -> T {
    if condition { true_val } else { false_val }
}

pub const unsafe fn unreachable_unchecked() -> ! {
    intrinsics::undefined("`unreachable_unchecked` was reached")
}

pub const unsafe fn assert_unchecked(cond: bool) {
    if !cond {
        intrinsics::undefined("`assert_unchecked` was given false")
    }
}
