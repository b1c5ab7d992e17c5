//! Sizes, moves, and values that are not dropped or not initialised.

pub use crate::__offset_of as offset_of;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
pub use crate::intrinsics::transmute;
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};

pub fn drop<T>(_x: T) {}

pub const fn forget<T>(t: T) {
    intrinsics::forget(t)
}

#[rustc_promotable]
pub const fn size_of<T>() -> usize {
    intrinsics::size_of::<T>()
}

#[rustc_promotable]
pub const fn align_of<T>() -> usize {
    intrinsics::align_of::<T>()
}

pub const fn size_of_val<T: ?Sized>(val: &T) -> usize {
    intrinsics::size_of_val::<T>(val)
}

pub fn min_align_of<T>() -> usize {
    align_of::<T>()
}

pub fn min_align_of_val<T: ?Sized>(val: &T) -> usize {
    align_of_val(val)
}

pub const fn align_of_val<T: ?Sized>(val: &T) -> usize {
    intrinsics::align_of_val::<T>(val)
}

pub const fn needs_drop<T: ?Sized>() -> bool {
    intrinsics::needs_drop::<T>()
}

pub const unsafe fn zeroed<T>() -> T {
    intrinsics::zeroed()
}

pub unsafe fn uninitialized<T>() -> T {
    unsafe { MaybeUninit::uninit().assume_init() }
}

pub const unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst {
    intrinsics::read(src as *const Src as *const Dst)
}

pub const fn swap<T>(x: &mut T, y: &mut T) {
    intrinsics::swap::<T>(x, y)
}

pub const fn replace<T>(dest: &mut T, src: T) -> T {
    let old = intrinsics::read::<T>(dest);
    intrinsics::write::<T>(dest, src);
    old
}

pub fn take<T: Default>(dest: &mut T) -> T {
    replace(dest, T::default())
}

pub struct Discriminant<T> {
    value: i128,
    of: PhantomData<fn(T) -> T>,
}

pub const fn discriminant<T>(v: &T) -> Discriminant<T> {
    Discriminant { value: intrinsics::discriminant(v), of: PhantomData }
}

/// Of any other type's discriminant, std promises only `Send`, `Sync` and `Unpin`.
#[lang = "discriminant_kind"]
trait KnownDiscriminant {}

impl<T: KnownDiscriminant> crate::panic::UnwindSafe for Discriminant<T> {}
impl<T: KnownDiscriminant> crate::panic::RefUnwindSafe for Discriminant<T> {}

impl<T> Copy for Discriminant<T> {}

impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T> Eq for Discriminant<T> {}

impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        crate::rt::unspecified_to::<H>("the bytes that a discriminant hashes");
        state.write_isize(self.value as isize)
    }
}

impl<T> Debug for Discriminant<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Discriminant").field(&self.value).finish()
    }
}

#[lang = "manually_drop"]
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct ManuallyDrop<T: ?Sized> {
    value: T,
}

impl<T> ManuallyDrop<T> {
    pub const fn new(value: T) -> ManuallyDrop<T> {
        ManuallyDrop { value }
    }
    pub const fn into_inner(slot: ManuallyDrop<T>) -> T {
        slot.value
    }
    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T {
        intrinsics::read(&raw const slot.value)
    }
}

impl<T: ?Sized> ManuallyDrop<T> {
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>) {
        unsafe { intrinsics::drop_in_place(&raw mut slot.value) }
    }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

#[lang = "maybe_uninit"]
#[repr(transparent)]
pub union MaybeUninit<T> {
    uninit: (),
    value: ManuallyDrop<T>,
}

impl<T> MaybeUninit<T> {
    pub const fn new(val: T) -> MaybeUninit<T> {
        MaybeUninit { value: ManuallyDrop { value: val } }
    }
    pub const fn uninit() -> MaybeUninit<T> {
        MaybeUninit { uninit: () }
    }
    pub const fn zeroed() -> MaybeUninit<T> {
        intrinsics::zeroed()
    }
    pub const fn as_ptr(&self) -> *const T {
        self as *const Self as *const T
    }
    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut Self as *mut T
    }
    pub const fn write(&mut self, val: T) -> &mut T {
        intrinsics::write(self.as_mut_ptr(), val);
        unsafe { &mut *self.as_mut_ptr() }
    }
    pub const unsafe fn assume_init(self) -> T {
        intrinsics::read(self.as_ptr())
    }
    pub const unsafe fn assume_init_read(&self) -> T {
        intrinsics::read(self.as_ptr())
    }
    pub const unsafe fn assume_init_ref(&self) -> &T {
        unsafe { &*self.as_ptr() }
    }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T {
        unsafe { &mut *self.as_mut_ptr() }
    }
    pub unsafe fn assume_init_drop(&mut self) {
        unsafe { intrinsics::drop_in_place(self.as_mut_ptr()) }
    }
}

impl<T: Copy> Copy for MaybeUninit<T> {}

impl<T: Copy> Clone for MaybeUninit<T> {
    fn clone(&self) -> Self {
        *self
    }
}

opaque_debug!([T: ?Sized + Debug] ManuallyDrop<T>, [T] MaybeUninit<T>);

conversions! {
    [T, const N: usize] |whole: MaybeUninit<[T; N]>| -> [MaybeUninit<T>; N] { unsafe { transmute_copy(&whole) } }
    [T, const N: usize] |parts: [MaybeUninit<T>; N]| -> MaybeUninit<[T; N]> { unsafe { transmute_copy(&parts) } }
}

/// Gives `offset_of!` something to point into. An unsized type misses the inherent constant and gets the trait's.
#[doc(hidden)]
pub struct Container<T: ?Sized>(PhantomData<*const T>);

impl<T> Container<T> {
    pub const __STORAGE: MaybeUninit<T> = MaybeUninit::uninit();
}

impl<T: ?Sized> Container<T> {
    pub const fn as_ptr(&self) -> *const T {
        intrinsics::unsupported("`offset_of!` in an unsized type")
    }
}

/// Typing knows a path of `offset_of!` by this field's name.
#[doc(hidden)]
pub struct Root<T: ?Sized> {
    pub __whole: *const T,
}

#[doc(hidden)]
pub trait UnsizedContainer {
    const __STORAGE: Self;
}

impl<T: ?Sized> UnsizedContainer for Container<T> {
    const __STORAGE: Self = Container(PhantomData);
}
