//! Atomics, all sequentially consistent whatever ordering is asked for.

use crate::cell::UnsafeCell;
use crate::fmt::{self, Debug, Formatter};
use crate::panic::RefUnwindSafe;
use crate::{intrinsics, mem};
use Ordering::{AcqRel, Acquire, Relaxed, Release};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

static FENCES: u8 = 0;

pub fn fence(order: Ordering) {
    assert!(!matches!(order, Relaxed), "there is no such thing as a relaxed fence");
    intrinsics::synchronize(&FENCES)
}

pub fn compiler_fence(order: Ordering) {
    assert!(!matches!(order, Relaxed), "there is no such thing as a relaxed fence")
}

macro_rules! atomic {
    ($Atomic:ident $(<$T:ident>)?, $type:ty, $default:expr) => {
        // The modifier changes no layout, but makes the model abstain from a packed type that holds one.
        #[repr(C, align(1))]
        pub struct $Atomic $(<$T>)? {
            value: UnsafeCell<$type>,
        }

        impl $(<$T>)? $Atomic $(<$T>)? {
            fn access(&self) -> &mut $type {
                intrinsics::synchronize(self);
                self.value.contents()
            }
            pub const fn new(v: $type) -> Self { $Atomic { value: UnsafeCell { value: v } } }
            pub const fn into_inner(self) -> $type { self.value.value }
            pub const unsafe fn from_ptr<'a>(ptr: *mut $type) -> &'a Self { unsafe { &*(ptr as *const Self) } }
            pub const fn as_ptr(&self) -> *mut $type { self.value.get() }
            pub fn get_mut(&mut self) -> &mut $type { &mut self.value.value }
            pub fn load(&self, order: Ordering) -> $type {
                assert!(!matches!(order, Release), "there is no such thing as a release load");
                assert!(!matches!(order, AcqRel), "there is no such thing as an acquire-release load");
                *self.access()
            }
            pub fn store(&self, val: $type, order: Ordering) {
                assert!(!matches!(order, Acquire), "there is no such thing as an acquire store");
                assert!(!matches!(order, AcqRel), "there is no such thing as an acquire-release store");
                *self.access() = val
            }
            pub fn swap(&self, val: $type, _order: Ordering) -> $type { mem::replace(self.access(), val) }
            pub fn compare_and_swap(&self, current: $type, new: $type, order: Ordering) -> $type {
                let (Ok(old) | Err(old)) = self.compare_exchange(current, new, order, Relaxed);
                old
            }
            pub fn compare_exchange(
                &self, current: $type, new: $type, _success: Ordering, failure: Ordering,
            ) -> Result<$type, $type> {
                assert!(!matches!(failure, Release), "there is no such thing as a release failure ordering");
                assert!(!matches!(failure, AcqRel), "there is no such thing as an acquire-release failure ordering");
                let value = self.access();
                if *value == current { Ok(mem::replace(value, new)) } else { Err(*value) }
            }
            pub fn compare_exchange_weak(
                &self, current: $type, new: $type, success: Ordering, failure: Ordering,
            ) -> Result<$type, $type> {
                self.compare_exchange(current, new, success, failure)
            }
            pub fn update(
                &self, set_order: Ordering, fetch_order: Ordering, mut f: impl FnMut($type) -> $type,
            ) -> $type {
                let (Ok(old) | Err(old)) = self.fetch_update(set_order, fetch_order, |old| Some(f(old)));
                old
            }
            pub fn try_update(
                &self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut($type) -> Option<$type>,
            ) -> Result<$type, $type> {
                self.fetch_update(set_order, fetch_order, f)
            }
            pub fn fetch_update<F: FnMut($type) -> Option<$type>>(
                &self, set_order: Ordering, fetch_order: Ordering, mut f: F,
            ) -> Result<$type, $type> {
                loop {
                    let old = self.load(fetch_order);
                    if self.compare_exchange(old, f(old).ok_or(old)?, set_order, fetch_order).is_ok() {
                        return Ok(old);
                    }
                }
            }
        }

        unsafe impl $(<$T>)? Send for $Atomic $(<$T>)? {}
        unsafe impl $(<$T>)? Sync for $Atomic $(<$T>)? {}
        impl $(<$T>)? RefUnwindSafe for $Atomic $(<$T>)? {}
        defaults! { [$($T)?] $Atomic $(<$T>)? = Self::new($default); }
        conversions! { [$($T)?] |value: $type| -> $Atomic $(<$T>)? { Self::new(value) } }
        impl $(<$T>)? Debug for $Atomic $(<$T>)? {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.load(Relaxed), f) }
        }
    };
}

macro_rules! updates {
    ($Atomic:ident $type:ident: $($method:ident |$old:ident, $operand:ident| $new:expr;)*) => {
        impl $Atomic {$(
            pub fn $method(&self, $operand: $type, _order: Ordering) -> $type {
                let value = self.access();
                let $old = *value;
                *value = $new;
                $old
            }
        )*}
    };
}

macro_rules! logical_atomic {
    ($Atomic:ident $type:ident $default:tt) => {
        atomic!($Atomic, $type, $default);
        updates! { $Atomic $type:
            fetch_and |old, val| old & val;
            fetch_nand |old, val| !(old & val);
            fetch_or |old, val| old | val;
            fetch_xor |old, val| old ^ val;
        }
    };
}

macro_rules! integer_atomics {
    ($($Atomic:ident $type:ident)*) => {$(
        logical_atomic!($Atomic $type 0);
        updates! { $Atomic $type:
            fetch_add |old, val| intrinsics::wrapping_add(old, val);
            fetch_sub |old, val| intrinsics::wrapping_sub(old, val);
            fetch_max |old, val| old.max(val);
            fetch_min |old, val| old.min(val);
        }
    )*};
}

atomic!(AtomicPtr<T>, *mut T, 0 as *mut T);
logical_atomic!(AtomicBool bool false);
integer_atomics!(AtomicU8 u8 AtomicU16 u16 AtomicU32 u32 AtomicU64 u64 AtomicUsize usize);
integer_atomics!(AtomicI8 i8 AtomicI16 i16 AtomicI32 i32 AtomicI64 i64 AtomicIsize isize);

impl AtomicBool {
    pub fn fetch_not(&self, order: Ordering) -> bool {
        self.fetch_xor(true, order)
    }
}

pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);

pub fn spin_loop_hint() {
    crate::hint::spin_loop()
}
