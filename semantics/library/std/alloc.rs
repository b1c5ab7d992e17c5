//! Raw allocation. A fresh allocation of bytes takes the type that it is first cast to.

use crate::intrinsics;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Layout {
    size: usize,
    align: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutError;
error_message!([] LayoutError, "invalid parameters to Layout::from_size_align");
opaque_debug!([] Layout);

impl Layout {
    pub const fn from_size_align(size: usize, align: usize) -> Result<Self, LayoutError> {
        if align.is_power_of_two() && size <= isize::MAX as usize + 1 - align {
            Ok(Layout { size, align })
        } else {
            Err(LayoutError)
        }
    }
    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Self {
        Layout { size, align }
    }
    pub const fn new<T>() -> Self {
        Layout { size: size_of::<T>(), align: align_of::<T>() }
    }
    pub const fn for_value<T: ?Sized>(t: &T) -> Self {
        Layout { size: size_of_val(t), align: align_of_val(t) }
    }
    pub const fn array<T>(n: usize) -> Result<Self, LayoutError> {
        Layout::from_size_align(size_of::<T>().saturating_mul(n), align_of::<T>())
    }
    pub const fn size(&self) -> usize {
        self.size
    }
    pub const fn align(&self) -> usize {
        self.align
    }
    pub const fn align_to(&self, align: usize) -> Result<Self, LayoutError> {
        if align.is_power_of_two() {
            Layout::from_size_align(self.size, align.max(self.align))
        } else {
            Err(LayoutError)
        }
    }
    pub const fn pad_to_align(&self) -> Layout {
        Layout { size: self.size.next_multiple_of(self.align), align: self.align }
    }
    pub const fn extend(&self, next: Self) -> Result<(Self, usize), LayoutError> {
        let offset = self.size.next_multiple_of(next.align);
        Ok((Layout::from_size_align(offset + next.size, self.align.max(next.align))?, offset))
    }
    pub const fn extend_packed(&self, next: Self) -> Result<Self, LayoutError> {
        Layout::from_size_align(self.size + next.size, self.align)
    }
    pub const fn repeat_packed(&self, n: usize) -> Result<Self, LayoutError> {
        Layout::from_size_align(self.size.saturating_mul(n), self.align)
    }
}

opaque_hash! { Layout, |layout| (layout.size, layout.align); }

pub type LayoutErr = LayoutError;

pub unsafe fn alloc(layout: Layout) -> *mut u8 {
    intrinsics::allocate_untyped(layout.size, false)
}

pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 {
    intrinsics::allocate_untyped(layout.size, true)
}

pub unsafe fn realloc(ptr: *mut u8, _layout: Layout, new_size: usize) -> *mut u8 {
    intrinsics::reallocate(ptr, new_size)
}

pub unsafe fn dealloc(ptr: *mut u8, _layout: Layout) {
    intrinsics::deallocate(ptr)
}

pub fn handle_alloc_error(_layout: Layout) -> ! {
    intrinsics::abort()
}

pub unsafe trait GlobalAlloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout);
    unsafe fn alloc_zeroed(&self, _layout: Layout) -> *mut u8 {
        intrinsics::unsupported("zeroing memory from a program's allocator")
    }
    unsafe fn realloc(&self, _ptr: *mut u8, _layout: Layout, _new_size: usize) -> *mut u8 {
        intrinsics::unsupported("moving memory within a program's allocator")
    }
}

#[derive(Debug, Default, Clone, Copy)]
pub struct System;

unsafe impl GlobalAlloc for System {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { alloc(layout) }
    }
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        unsafe { dealloc(ptr, layout) }
    }
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        unsafe { alloc_zeroed(layout) }
    }
    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        unsafe { realloc(ptr, layout, new_size) }
    }
}
