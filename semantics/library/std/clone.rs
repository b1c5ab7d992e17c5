//! Duplicating values.

pub use crate::builtin::Clone;

#[lang = "clone"]
pub trait Clone: Sized {
    #[lang = "clone_fn"]
    fn clone(&self) -> Self;
    fn clone_from(&mut self, source: &Self) {
        *self = source.clone()
    }
}

#[doc(hidden)]
pub const fn assert_copy_impl<T: Copy>() {}

macro_rules! copy_type {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        impl<$($generics)*> Copy for $type {}
        impl<$($generics)*> Clone for $type {
            fn clone(&self) -> Self { *self }
        }
    )*};
}

macro_rules! copy_scalars {
    ($($type:ident)*) => { copy_type!($([] $type),*); };
}

for_numbers!(copy_scalars!(bool char));
copy_type!([] !, [T: ?Sized] &T, [T: ?Sized] *const T, [T: ?Sized] *mut T);
impl<T: ?Sized> !Clone for &mut T {}
