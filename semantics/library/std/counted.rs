//! Reference counting, as `Rc` and `Arc` share it.

use crate::intrinsics;

/// The strong pointers together hold one weak count.
#[repr(C)]
pub(crate) struct Counted<T: ?Sized> {
    pub(crate) strong: usize,
    pub(crate) weak: usize,
    pub(crate) value: T,
}

/// Where a `Weak` points that never had a value.
pub(crate) const NOWHERE: *const () = usize::MAX as *const ();

/// A new allocation with a bitwise copy of `value`.
pub(crate) fn counted_copy<T: ?Sized>(value: *const T) -> *mut Counted<T> {
    let counted = intrinsics::allocate_like::<Counted<T>, T>(value);
    unsafe {
        (*counted).strong = 1;
        (*counted).weak = 1;
        intrinsics::copy_value(value, &raw mut (*counted).value);
    }
    counted
}

/// What `make_mut` can copy: whatever is `Clone`, and std's unsized types.
#[doc(hidden)]
pub trait CloneIntoBox {
    fn __clone_into_box(&self) -> Box<Self>;
}

impl<T: Clone> CloneIntoBox for T {
    fn __clone_into_box(&self) -> Box<T> {
        Box::new(self.clone())
    }
}

impl<T: Clone> CloneIntoBox for [T] {
    fn __clone_into_box(&self) -> Box<[T]> {
        self.to_vec().into_boxed_slice()
    }
}

macro_rules! clone_plain_data {
    ($($type:ty),*) => {$(
        impl CloneIntoBox for $type {
            fn __clone_into_box(&self) -> Box<$type> { self.into() }
        }
    )*};
}

clone_plain_data!(str, crate::ffi::CStr, crate::ffi::OsStr, crate::path::Path);

/// Defines the strong pointer `$Rc` and its `Weak`. `$synchronize` precedes each step that another thread could see.
macro_rules! counted_pointers {
    ($Rc:ident $(, $synchronize:path)?) => {
        use $crate::borrow::{Borrow, Cow};
        use $crate::counted::{CloneIntoBox, Counted, NOWHERE, counted_copy};
        use $crate::marker::{PhantomData, Unsize};
        use $crate::mem::MaybeUninit;
        use $crate::ops::{CoerceUnsized, Deref, LegacyReceiver};
        use $crate::pin::Pin;
        use $crate::ptr::NonNull;
        use $crate::{fmt, intrinsics, mem};

        pub struct $Rc<T: ?Sized> {
            pointer: NonNull<Counted<T>>,
            owned: PhantomData<T>,
        }

        pub struct Weak<T: ?Sized> {
            pointer: NonNull<Counted<T>>,
        }

        fn counts<'a, T: ?Sized>(pointer: NonNull<Counted<T>>) -> (&'a mut usize, &'a mut usize) {
            let counted = pointer.pointer as *mut Counted<T>;
            $($synchronize(counted);)?
            unsafe { (&mut (*counted).strong, &mut (*counted).weak) }
        }

        impl<T> $Rc<T> {
            pub fn new(value: T) -> $Rc<T> {
                let counted = intrinsics::allocate::<Counted<T>>(1);
                intrinsics::write(counted, Counted { strong: 1, weak: 1, value });
                $Rc::from_counted(counted)
            }
            pub fn pin(value: T) -> Pin<$Rc<T>> { Pin { __pointer: $Rc::new(value) } }
            pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(data_fn: F) -> $Rc<T> {
                let counted = intrinsics::allocate::<Counted<T>>(1);
                unsafe { ((*counted).strong, (*counted).weak) = (0, 1) };
                let weak = Weak { pointer: NonNull { pointer: counted } };
                intrinsics::write(unsafe { &raw mut (*counted).value }, data_fn(&weak));
                *counts(weak.pointer).0 = 1;
                intrinsics::forget(weak);
                $Rc::from_counted(counted)
            }
            pub fn try_unwrap(this: Self) -> Result<T, Self> {
                let strong = counts(this.pointer).0;
                if *strong != 1 {
                    return Err(this);
                }
                *strong = 0;
                let (value, _weak) = (intrinsics::read($Rc::as_ptr(&this)), Weak { pointer: this.pointer });
                intrinsics::forget(this);
                Ok(value)
            }
            pub fn into_inner(this: Self) -> Option<T> {
                let shared = match $Rc::try_unwrap(this) {
                    Ok(value) => return Some(value),
                    Err(shared) => shared,
                };
                // Not a drop, before which another thread could give up its pointer too.
                unsafe { (*shared.pointer.as_ptr()).strong -= 1 };
                intrinsics::forget(shared);
                None
            }
        }

        impl<T: Clone> $Rc<T> {
            pub fn unwrap_or_clone(this: Self) -> T { $Rc::try_unwrap(this).unwrap_or_else(|shared| T::clone(&shared)) }
        }

        impl<T: ?Sized + CloneIntoBox> $Rc<T> {
            pub fn make_mut(this: &mut Self) -> &mut T {
                let (strong, weak) = counts(this.pointer);
                if *strong > 1 {
                    *this = <Self as From<Box<T>>>::from(T::__clone_into_box(this));
                } else if *weak > 1 {
                    // The value moves away from the weak pointers, which keep the old allocation.
                    (*strong, *weak) = (0, *weak - 1);
                    intrinsics::write::<Self>(this, $Rc::copy_of(&**this));
                }
                unsafe { &mut (*this.pointer.as_ptr()).value }
            }
        }

        impl<T> $Rc<T> {
            pub fn new_uninit() -> $Rc<MaybeUninit<T>> { $Rc::new(MaybeUninit::uninit()) }
            pub fn new_zeroed() -> $Rc<MaybeUninit<T>> { $Rc::new(MaybeUninit::zeroed()) }
        }
        impl<T> $Rc<[T]> {
            pub fn new_uninit_slice(len: usize) -> $Rc<[MaybeUninit<T>]> { Box::new_uninit_slice(len).into() }
            pub fn new_zeroed_slice(len: usize) -> $Rc<[MaybeUninit<T>]> { Box::new_zeroed_slice(len).into() }
        }
        impl<T> $Rc<MaybeUninit<T>> {
            pub unsafe fn assume_init(self) -> $Rc<T> {
                $Rc::from_counted(mem::ManuallyDrop::new(self).pointer.pointer as *const Counted<T>)
            }
        }
        impl<T> $Rc<[MaybeUninit<T>]> {
            pub unsafe fn assume_init(self) -> $Rc<[T]> {
                $Rc::from_counted(mem::ManuallyDrop::new(self).pointer.pointer as *const Counted<[T]>)
            }
        }

        impl<T: ?Sized> $Rc<T> {
            /// A bitwise copy of text or other plain data.
            pub(crate) fn copy_of(value: &T) -> Self { $Rc::from_counted(counted_copy::<T>(value)) }
            fn from_counted(pointer: *const Counted<T>) -> Self {
                $Rc { pointer: NonNull { pointer }, owned: PhantomData }
            }
            pub fn as_ptr(this: &Self) -> *const T { unsafe { &raw const (*this.pointer.pointer).value } }
            pub fn into_raw(this: Self) -> *const T { $Rc::as_ptr(&mem::ManuallyDrop::new(this)) }
            pub unsafe fn from_raw(ptr: *const T) -> Self {
                $Rc::from_counted(intrinsics::container_of::<Counted<T>, T>(ptr))
            }
            pub unsafe fn increment_strong_count(ptr: *const T) {
                *counts(mem::ManuallyDrop::new(unsafe { $Rc::from_raw(ptr) }).pointer).0 += 1
            }
            pub unsafe fn decrement_strong_count(ptr: *const T) { drop(unsafe { $Rc::from_raw(ptr) }) }
            pub fn downgrade(this: &Self) -> Weak<T> {
                *counts(this.pointer).1 += 1;
                Weak { pointer: this.pointer }
            }
            pub fn strong_count(this: &Self) -> usize { *counts(this.pointer).0 }
            pub fn weak_count(this: &Self) -> usize { *counts(this.pointer).1 - 1 }
            pub fn get_mut(this: &mut Self) -> Option<&mut T> {
                let (1, 1) = counts(this.pointer) else { return None };
                Some(unsafe { &mut (*this.pointer.as_ptr()).value })
            }
            pub fn ptr_eq(this: &Self, other: &Self) -> bool { this.pointer.cast::<()>() == other.pointer.cast() }
        }

        impl<T: ?Sized> Clone for $Rc<T> {
            fn clone(&self) -> Self {
                unsafe { (*(self.pointer.pointer as *mut Counted<T>)).strong += 1 };
                $Rc { pointer: self.pointer, owned: PhantomData }
            }
        }

        unsafe impl<#[may_dangle] T: ?Sized> Drop for $Rc<T> {
            fn drop(&mut self) {
                let counted = self.pointer.pointer as *mut Counted<T>;
                $($synchronize(counted);)?
                unsafe {
                    (*counted).strong -= 1;
                    if (*counted).strong == 0 {
                        let _weak = Weak { pointer: self.pointer };
                        intrinsics::drop_in_place(&raw mut (*counted).value);
                    }
                }
            }
        }

        impl<T: ?Sized> Deref for $Rc<T> {
            type Target = T;
            fn deref(&self) -> &T { unsafe { &(*self.pointer.pointer).value } }
        }
        impl<T: ?Sized> Borrow<T> for $Rc<T> {
            fn borrow(&self) -> &T { &**self }
        }
        impl<T: ?Sized> AsRef<T> for $Rc<T> {
            fn as_ref(&self) -> &T { &**self }
        }
        impl<T: ?Sized> Unpin for $Rc<T> {}
        impl<T: ?Sized> LegacyReceiver for $Rc<T> {}
        impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<$Rc<U>> for $Rc<T> {}
        impl<T> FromIterator<T> for $Rc<[T]> {
            fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self { $Rc::from(Vec::from_iter(iter)) }
        }
        format_as_target!($Rc<T>: Debug Display);
        compare_as_target!($Rc<T>, crate::rt::note_shared_equality);

        defaults! {
            [T: Default] $Rc<T> = $Rc::new(T::default());
            [T] $Rc<[T]> = $Rc::from(Vec::new());
            [] $Rc<str> = $Rc::from("");
            [T] Weak<T> = Weak::new();
        }

        conversions! {
            [T] |value: T| -> $Rc<T> { $Rc::new(value) }
            [T: ?Sized] |boxed: Box<T>| -> $Rc<T> {
                let memory = $crate::boxed::Vacated(Box::into_raw(boxed));
                $Rc::from_counted(counted_copy::<T>(memory.0))
            }
            [T] |vec: Vec<T>| -> $Rc<[T]> { $Rc::from(vec.into_boxed_slice()) }
            [T, const N: usize] |array: [T; N]| -> $Rc<[T]> { $Rc::from(Vec::from(array)) }
            [T: Clone] |slice: &[T]| -> $Rc<[T]> { $Rc::from(slice.to_vec()) }
            [T: Clone] |slice: &mut [T]| -> $Rc<[T]> { $Rc::from(slice.to_vec()) }
            [] |text: &str| -> $Rc<str> { $Rc::copy_of(text) }
            [] |text: &mut str| -> $Rc<str> { $Rc::from(&*text) }
            [] |text: String| -> $Rc<str> { $Rc::from(text.as_str()) }
            [] |text: $Rc<str>| -> $Rc<[u8]> { unsafe { $Rc::from_raw($Rc::into_raw(text) as *const [u8]) } }
        }

        impl<T, const N: usize> TryFrom<$Rc<[T]>> for $Rc<[T; N]> {
            type Error = $Rc<[T]>;
            fn try_from(slice: $Rc<[T]>) -> Result<Self, $Rc<[T]>> {
                if slice.len() != N {
                    return Err(slice);
                }
                Ok($Rc::from_counted(mem::ManuallyDrop::new(slice).pointer.pointer as *const Counted<[T; N]>))
            }
        }

        impl<'a, B: ToOwned + ?Sized> From<Cow<'a, B>> for $Rc<B>
        where
            $Rc<B>: From<&'a B> + From<B::Owned>,
        {
            fn from(cow: Cow<'a, B>) -> $Rc<B> {
                match cow {
                    Cow::Borrowed(borrowed) => <$Rc<B> as From<&'a B>>::from(borrowed),
                    Cow::Owned(owned) => <$Rc<B> as From<B::Owned>>::from(owned),
                }
            }
        }

        impl<T> Weak<T> {
            pub const fn new() -> Weak<T> { Weak { pointer: NonNull { pointer: NOWHERE as *const Counted<T> } } }
        }

        impl<T: ?Sized> Weak<T> {
            fn counts(&self) -> Option<(&mut usize, &mut usize)> {
                if self.pointer.pointer as *const () == NOWHERE { None } else { Some(counts(self.pointer)) }
            }
            pub fn upgrade(&self) -> Option<$Rc<T>> {
                let Some((strong @ 1.., _)) = self.counts() else { return None };
                *strong += 1;
                Some($Rc::from_counted(self.pointer.pointer))
            }
            pub fn strong_count(&self) -> usize { self.counts().map_or(0, |(strong, _)| *strong) }
            pub fn weak_count(&self) -> usize { if let Some((1.., weak)) = self.counts() { *weak - 1 } else { 0 } }
            pub fn ptr_eq(&self, other: &Self) -> bool { self.pointer.cast::<()>() == other.pointer.cast() }
            pub fn as_ptr(&self) -> *const T {
                if self.counts().is_none() {
                    intrinsics::unsupported("the address in an empty `Weak`")
                }
                unsafe { &raw const (*self.pointer.pointer).value }
            }
            pub fn into_raw(self) -> *const T { mem::ManuallyDrop::new(self).as_ptr() }
            pub unsafe fn from_raw(ptr: *const T) -> Self {
                Weak { pointer: NonNull { pointer: intrinsics::container_of::<Counted<T>, T>(ptr) } }
            }
        }

        impl<T: ?Sized> Clone for Weak<T> {
            fn clone(&self) -> Self {
                if let Some((_, weak)) = self.counts() {
                    *weak += 1;
                }
                Weak { pointer: self.pointer }
            }
        }

        unsafe impl<#[may_dangle] T: ?Sized> Drop for Weak<T> {
            fn drop(&mut self) {
                let Some((_, weak)) = self.counts() else { return };
                *weak -= 1;
                if *weak == 0 {
                    intrinsics::deallocate(self.pointer.as_ptr());
                }
            }
        }

        impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Weak<U>> for Weak<T> {}
        impl<T: ?Sized> fmt::Debug for Weak<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("(Weak)") }
        }
    };
}
