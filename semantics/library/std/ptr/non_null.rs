//! A covariant pointer that is never null.

use crate::cmp::Ordering;
use crate::fmt::{self, Formatter};
use crate::hash::{Hash, Hasher};
use crate::marker::Unsize;
use crate::num::NonZero;
use crate::ops::CoerceUnsized;
use crate::{intrinsics, ptr};

#[repr(transparent)]
#[rustc_nonnull_optimization_guaranteed]
pub struct NonNull<T: ?Sized> {
    pub(crate) pointer: *const T,
}

impl<T: ?Sized> NonNull<T> {
    pub const unsafe fn new_unchecked(ptr: *mut T) -> Self {
        if ptr.is_null() {
            intrinsics::undefined("a null `NonNull`")
        }
        NonNull { pointer: ptr }
    }
    pub const fn new(ptr: *mut T) -> Option<Self> {
        if ptr.is_null() { None } else { Some(NonNull { pointer: ptr }) }
    }
    pub const fn from_ref(r: &T) -> Self {
        NonNull { pointer: r }
    }
    pub const fn from_mut(r: &mut T) -> Self {
        NonNull { pointer: r as *mut T }
    }
    pub const fn as_ptr(self) -> *mut T {
        self.pointer as *mut T
    }
    pub const unsafe fn as_ref<'a>(&self) -> &'a T {
        unsafe { &*self.pointer }
    }
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T {
        unsafe { &mut *(self.pointer as *mut T) }
    }
    pub const fn cast<U>(self) -> NonNull<U> {
        NonNull { pointer: self.pointer as *const U }
    }
    pub fn addr(self) -> NonZero<usize> {
        NonZero::new(self.pointer.addr()).unwrap()
    }
    pub fn expose_provenance(self) -> NonZero<usize> {
        self.addr()
    }
    pub fn with_addr(self, addr: NonZero<usize>) -> Self {
        NonNull { pointer: self.pointer.with_addr(addr.get()) }
    }
    pub fn map_addr(self, f: impl FnOnce(NonZero<usize>) -> NonZero<usize>) -> Self {
        self.with_addr(f(self.addr()))
    }
    pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: NonNull<U>) -> isize {
        unsafe { self.pointer.byte_offset_from(origin.pointer) }
    }
    pub unsafe fn drop_in_place(self) {
        unsafe { intrinsics::drop_in_place(self.as_ptr()) }
    }
    pub const unsafe fn byte_offset(self, count: isize) -> Self {
        NonNull { pointer: unsafe { self.pointer.byte_offset(count) } }
    }
    pub const unsafe fn byte_add(self, count: usize) -> Self {
        unsafe { self.byte_offset(count as isize) }
    }
    pub const unsafe fn byte_sub(self, count: usize) -> Self {
        unsafe { self.byte_offset(-(count as isize)) }
    }
}

impl<T> NonNull<T> {
    pub const fn dangling() -> Self {
        NonNull { pointer: ptr::dangling() }
    }
    pub const unsafe fn offset(self, count: isize) -> Self {
        NonNull { pointer: intrinsics::offset(self.pointer, count) }
    }
    pub const unsafe fn add(self, count: usize) -> Self {
        unsafe { self.offset(count as isize) }
    }
    pub const unsafe fn sub(self, count: usize) -> Self {
        unsafe { self.offset(-(count as isize)) }
    }
    pub const unsafe fn offset_from(self, origin: NonNull<T>) -> isize {
        intrinsics::offset_from(self.pointer, origin.pointer)
    }
    pub const unsafe fn offset_from_unsigned(self, subtracted: NonNull<T>) -> usize {
        unsafe { self.pointer.offset_from_unsigned(subtracted.pointer) }
    }
    pub fn align_offset(self, align: usize) -> usize {
        self.pointer.align_offset(align)
    }
    pub fn is_aligned(self) -> bool {
        self.pointer.is_aligned()
    }
    pub const unsafe fn copy_to(self, dest: NonNull<T>, count: usize) {
        intrinsics::copy(self.pointer, dest.as_ptr(), count)
    }
    pub const unsafe fn copy_to_nonoverlapping(self, dest: NonNull<T>, count: usize) {
        unsafe { ptr::copy_nonoverlapping(self.pointer, dest.as_ptr(), count) }
    }
    pub const unsafe fn copy_from(self, src: NonNull<T>, count: usize) {
        unsafe { src.copy_to(self, count) }
    }
    pub const unsafe fn copy_from_nonoverlapping(self, src: NonNull<T>, count: usize) {
        unsafe { src.copy_to_nonoverlapping(self, count) }
    }
    pub const unsafe fn write_bytes(self, val: u8, count: usize) {
        unsafe { ptr::write_bytes(self.as_ptr(), val, count) }
    }
    pub const unsafe fn read(self) -> T {
        intrinsics::read(self.pointer)
    }
    pub const unsafe fn write(self, val: T) {
        intrinsics::write(self.as_ptr(), val)
    }
    pub const unsafe fn read_unaligned(self) -> T {
        intrinsics::read(self.pointer)
    }
    pub unsafe fn read_volatile(self) -> T {
        intrinsics::read(self.pointer)
    }
    pub const unsafe fn write_unaligned(self, val: T) {
        intrinsics::write(self.as_ptr(), val)
    }
    pub unsafe fn write_volatile(self, val: T) {
        intrinsics::write(self.as_ptr(), val)
    }
    pub const fn without_provenance(addr: NonZero<usize>) -> Self {
        NonNull { pointer: ptr::without_provenance(addr.get()) }
    }
    pub const unsafe fn replace(self, src: T) -> T {
        unsafe { ptr::replace(self.as_ptr(), src) }
    }
    pub const unsafe fn swap(self, with: NonNull<T>) {
        unsafe { ptr::swap(self.as_ptr(), with.as_ptr()) }
    }
}

impl<T> NonNull<[T]> {
    pub const fn slice_from_raw_parts(data: NonNull<T>, len: usize) -> Self {
        NonNull { pointer: intrinsics::slice_from_parts(data.pointer, len) }
    }
    pub const fn len(self) -> usize {
        intrinsics::slice_length(self.pointer)
    }
    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }
}

impl<T: ?Sized> !Send for NonNull<T> {}
impl<T: ?Sized> !Sync for NonNull<T> {}
impl<T: ?Sized> Copy for NonNull<T> {}

impl<T: ?Sized> Clone for NonNull<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<NonNull<U>> for NonNull<T> {}

impl<T: ?Sized> PartialEq for NonNull<T> {
    fn eq(&self, other: &Self) -> bool {
        self.pointer == other.pointer
    }
}

impl<T: ?Sized> Eq for NonNull<T> {}

impl<T: ?Sized> PartialOrd for NonNull<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl<T: ?Sized> Ord for NonNull<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        Ord::cmp(&self.pointer, &other.pointer)
    }
}

impl<T: ?Sized> Hash for NonNull<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.pointer.hash(state)
    }
}

impl<T: ?Sized> fmt::Debug for NonNull<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.pointer, f)
    }
}

impl<T: ?Sized> fmt::Pointer for NonNull<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.pointer, f)
    }
}

conversions! {
    [T: ?Sized] |reference: &T| -> NonNull<T> { NonNull::from_ref(reference) }
    [T: ?Sized] |reference: &mut T| -> NonNull<T> { NonNull::from_mut(reference) }
}
