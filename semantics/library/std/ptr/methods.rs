//! The methods of `*const T` and `*mut T`.

use crate::{intrinsics, ptr};

macro_rules! pointer_methods {
    ($kind:tt $as_array:ident) => {
        impl<T: ?Sized> *$kind T {
            pub const fn is_null(self) -> bool { self as *const () == 0 as *const () }
            pub const fn cast<U>(self) -> *$kind U { self as *$kind U }
            pub fn addr(self) -> usize { self as *const () as usize }
            pub fn expose_provenance(self) -> usize { self.addr() }
            pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> {
                if self.is_null() { None } else { Some(unsafe { &*self }) }
            }
            pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T { unsafe { &*self } }
            pub const unsafe fn offset(self, count: isize) -> Self where T: Sized {
                intrinsics::offset::<T>(self, count)
            }
            pub const unsafe fn add(self, count: usize) -> Self where T: Sized {
                intrinsics::offset::<T>(self, count as isize)
            }
            pub const unsafe fn sub(self, count: usize) -> Self where T: Sized {
                intrinsics::offset::<T>(self, -(count as isize))
            }
            pub const fn wrapping_offset(self, count: isize) -> Self where T: Sized {
                intrinsics::wrapping_offset::<T>(self, count)
            }
            pub const fn wrapping_add(self, count: usize) -> Self where T: Sized {
                self.wrapping_offset(count as isize)
            }
            pub const fn wrapping_sub(self, count: usize) -> Self where T: Sized {
                self.wrapping_offset((count as isize).wrapping_neg())
            }
            pub const unsafe fn offset_from(self, origin: *const T) -> isize where T: Sized {
                intrinsics::offset_from::<T>(self, origin)
            }
            pub const unsafe fn offset_from_unsigned(self, origin: *const T) -> usize where T: Sized {
                intrinsics::offset_from::<T>(self, origin) as usize
            }
            pub const unsafe fn byte_offset(self, count: isize) -> Self {
                intrinsics::byte_offset::<T>(self, count)
            }
            pub const unsafe fn byte_add(self, count: usize) -> Self {
                unsafe { self.byte_offset(count as isize) }
            }
            pub const unsafe fn byte_sub(self, count: usize) -> Self {
                unsafe { self.byte_offset(-(count as isize)) }
            }
            pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize {
                intrinsics::offset_from(self as *const u8, origin as *const u8)
            }
            pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *$kind U) -> usize {
                unsafe { self.byte_offset_from(origin) as usize }
            }
            pub const fn wrapping_byte_offset(self, count: isize) -> Self {
                intrinsics::wrapping_byte_offset::<T>(self, count)
            }
            pub const fn wrapping_byte_add(self, count: usize) -> Self { self.wrapping_byte_offset(count as isize) }
            pub const fn wrapping_byte_sub(self, count: usize) -> Self {
                self.wrapping_byte_offset((count as isize).wrapping_neg())
            }
            pub fn with_addr(self, addr: usize) -> Self {
                if addr == self.addr() { self } else { intrinsics::with_address::<T>(self, addr) }
            }
            pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> Self { self.with_addr(f(self.addr())) }
            pub fn align_offset(self, align: usize) -> usize where T: Sized {
                assert!(align.is_power_of_two(), "align_offset: align is not a power-of-two");
                let (address, size) = (self.addr(), size_of::<T>());
                (0..align).find(|count| address.wrapping_add(count * size) % align == 0).unwrap_or(usize::MAX)
            }
            pub fn is_aligned(self) -> bool where T: Sized { self.addr() % align_of::<T>() == 0 }
            pub const unsafe fn read(self) -> T where T: Sized { intrinsics::read::<T>(self) }
            pub const unsafe fn read_unaligned(self) -> T where T: Sized { intrinsics::read::<T>(self) }
            pub unsafe fn read_volatile(self) -> T where T: Sized { intrinsics::read::<T>(self) }
            pub const unsafe fn copy_to(self, dest: *mut T, count: usize) where T: Sized {
                intrinsics::copy::<T>(self, dest, count)
            }
            pub const unsafe fn copy_to_nonoverlapping(self, dest: *mut T, count: usize) where T: Sized {
                unsafe { ptr::copy_nonoverlapping::<T>(self, dest, count) }
            }
        }

        impl<T> *$kind [T] {
            pub const fn len(self) -> usize { intrinsics::slice_length::<T>(self) }
            pub const fn is_empty(self) -> bool { self.len() == 0 }
            pub const fn $as_array<const N: usize>(self) -> Option<*$kind [T; N]> {
                if self.len() == N { Some(self.cast()) } else { None }
            }
        }
    };
}

pointer_methods!(const as_array);
pointer_methods!(mut as_mut_array);

impl<T: ?Sized> *const T {
    pub const fn cast_mut(self) -> *mut T {
        self as *mut T
    }
}

impl<T: ?Sized> *mut T {
    pub const fn cast_const(self) -> *const T {
        self
    }
    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
        if self.is_null() { None } else { Some(unsafe { &mut *self }) }
    }
    pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T {
        unsafe { &mut *self }
    }
    pub unsafe fn drop_in_place(self) {
        unsafe { intrinsics::drop_in_place(self) }
    }
    pub const unsafe fn write(self, val: T)
    where
        T: Sized,
    {
        intrinsics::write(self, val)
    }
    pub const unsafe fn write_unaligned(self, val: T)
    where
        T: Sized,
    {
        intrinsics::write(self, val)
    }
    pub unsafe fn write_volatile(self, val: T)
    where
        T: Sized,
    {
        intrinsics::write(self, val)
    }
    pub const unsafe fn write_bytes(self, val: u8, count: usize)
    where
        T: Sized,
    {
        unsafe { ptr::write_bytes(self, val, count) }
    }
    pub const unsafe fn replace(self, src: T) -> T
    where
        T: Sized,
    {
        unsafe { ptr::replace(self, src) }
    }
    pub const unsafe fn swap(self, with: *mut T)
    where
        T: Sized,
    {
        unsafe { ptr::swap(self, with) }
    }
    pub const unsafe fn copy_from(self, src: *const T, count: usize)
    where
        T: Sized,
    {
        intrinsics::copy(src, self, count)
    }
    pub const unsafe fn copy_from_nonoverlapping(self, src: *const T, count: usize)
    where
        T: Sized,
    {
        unsafe { ptr::copy_nonoverlapping(src, self, count) }
    }
}
