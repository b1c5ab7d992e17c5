//! Raw pointers.

mod methods;
mod non_null;

use crate::hash::{Hash, Hasher};
use crate::intrinsics;
pub use crate::intrinsics::drop_in_place;
use crate::marker::FnPtr;
pub use crate::{__addr_of as addr_of, __addr_of_mut as addr_of_mut};
pub use non_null::NonNull;

#[rustc_promotable]
pub const fn null<T>() -> *const T {
    0 as *const T
}

#[rustc_promotable]
pub const fn null_mut<T>() -> *mut T {
    0 as *mut T
}

pub const fn dangling<T>() -> *const T {
    dangling_mut::<T>()
}

pub const fn dangling_mut<T>() -> *mut T {
    intrinsics::align_of::<T>() as *mut T
}

pub const fn without_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

pub const fn without_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

pub const fn with_exposed_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

pub const fn from_ref<T: ?Sized>(r: &T) -> *const T {
    r
}

pub const fn from_mut<T: ?Sized>(r: &mut T) -> *mut T {
    r
}

pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T] {
    intrinsics::slice_from_parts(data, len)
}

pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T] {
    intrinsics::slice_from_parts::<T>(data, len)
}

pub const unsafe fn read<T>(src: *const T) -> T {
    intrinsics::read(src)
}

pub const unsafe fn read_unaligned<T>(src: *const T) -> T {
    intrinsics::read(src)
}

pub unsafe fn read_volatile<T>(src: *const T) -> T {
    intrinsics::read(src)
}

pub const unsafe fn write<T>(dst: *mut T, src: T) {
    intrinsics::write(dst, src)
}

pub const unsafe fn write_unaligned<T>(dst: *mut T, src: T) {
    intrinsics::write(dst, src)
}

pub unsafe fn write_volatile<T>(dst: *mut T, src: T) {
    intrinsics::write(dst, src)
}

pub const unsafe fn write_bytes<T>(dst: *mut T, val: u8, count: usize) {
    if val == 0 {
        let zero = crate::mem::MaybeUninit::<T>::zeroed();
        intrinsics::fill(dst, zero.as_ptr(), count)
    } else {
        intrinsics::fill(dst as *mut u8, &raw const val, count * size_of::<T>())
    }
}

pub const unsafe fn copy<T>(src: *const T, dst: *mut T, count: usize) {
    intrinsics::copy(src, dst, count)
}

pub const unsafe fn copy_nonoverlapping<T>(src: *const T, dst: *mut T, count: usize) {
    if intrinsics::overlaps::<T>(src, dst, count) {
        intrinsics::undefined("`copy_nonoverlapping` between ranges that overlap")
    }
    intrinsics::copy(src, dst, count)
}

/// Where the two overlap, what was in `x` wins.
pub const unsafe fn swap<T>(x: *mut T, y: *mut T) {
    let mut saved = crate::mem::MaybeUninit::<T>::uninit();
    intrinsics::copy::<T>(x, saved.as_mut_ptr(), 1);
    intrinsics::copy::<T>(y, x, 1);
    intrinsics::copy::<T>(saved.as_ptr(), y, 1)
}

pub const unsafe fn swap_nonoverlapping<T>(x: *mut T, y: *mut T, count: usize) {
    if intrinsics::overlaps::<T>(x, y, count) {
        intrinsics::undefined("`swap_nonoverlapping` between ranges that overlap")
    }
    let mut index = 0;
    while index < count as isize {
        intrinsics::swap(intrinsics::offset::<T>(x, index), intrinsics::offset::<T>(y, index));
        index += 1;
    }
}

pub const unsafe fn replace<T>(dst: *mut T, src: T) -> T {
    let old = intrinsics::read::<T>(dst);
    intrinsics::write(dst, src);
    old
}

pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool {
    a == b
}

pub fn addr_eq<T: ?Sized, U: ?Sized>(p: *const T, q: *const U) -> bool {
    p as *const () == q as *const ()
}

pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool {
    function_address(&f) == function_address(&g)
}

pub fn hash<T: ?Sized, S: Hasher>(hashee: *const T, into: &mut S) {
    hashee.hash(into)
}

pub(crate) fn function_address<F: FnPtr>(function: &F) -> *const () {
    intrinsics::unspecified("the address of a function");
    intrinsics::read(function as *const F as *const *const ())
}
