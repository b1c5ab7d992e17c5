//! Equality and order.

pub use crate::builtin::{Eq, Ord, PartialEq, PartialOrd};
use crate::hash::{Hash, Hasher};
use crate::marker::{FnPtr, StructuralPartialEq};
use Ordering::{Equal, Greater, Less};

#[lang = "eq"]
pub trait PartialEq<Rhs: ?Sized = Self> {
    fn eq(&self, other: &Rhs) -> bool;
    fn ne(&self, other: &Rhs) -> bool {
        !self.eq(other)
    }
}

pub trait Eq: PartialEq<Self> {
    #[doc(hidden)]
    fn assert_receiver_is_total_eq(&self) {}
}

#[doc(hidden)]
pub const fn assert_eq_impl<T: ?Sized + Eq>() {}

#[lang = "partial_ord"]
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;
    fn lt(&self, other: &Rhs) -> bool {
        matches!(self.partial_cmp(other), Some(Less))
    }
    fn le(&self, other: &Rhs) -> bool {
        matches!(self.partial_cmp(other), Some(Less | Equal))
    }
    fn gt(&self, other: &Rhs) -> bool {
        matches!(self.partial_cmp(other), Some(Greater))
    }
    fn ge(&self, other: &Rhs) -> bool {
        matches!(self.partial_cmp(other), Some(Greater | Equal))
    }
}

pub trait Ord: Eq + PartialOrd<Self> {
    fn cmp(&self, other: &Self) -> Ordering;
    fn max(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self { self } else { other }
    }
    fn min(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self { other } else { self }
    }
    fn clamp(self, min: Self, max: Self) -> Self
    where
        Self: Sized,
    {
        assert!(min <= max);
        if self < min {
            min
        } else if self > max {
            max
        } else {
            self
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

impl Ordering {
    pub const fn is_eq(self) -> bool {
        self as i8 == 0
    }
    pub const fn is_ne(self) -> bool {
        self as i8 != 0
    }
    pub const fn is_lt(self) -> bool {
        (self as i8) < 0
    }
    pub const fn is_gt(self) -> bool {
        self as i8 > 0
    }
    pub const fn is_le(self) -> bool {
        self as i8 <= 0
    }
    pub const fn is_ge(self) -> bool {
        self as i8 >= 0
    }
    pub const fn reverse(self) -> Ordering {
        match self {
            Less => Greater,
            Equal => Equal,
            Greater => Less,
        }
    }
    pub const fn then(self, other: Ordering) -> Ordering {
        if let Equal = self { other } else { self }
    }
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering {
        if let Equal = self { f() } else { self }
    }
}

#[derive(Debug, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Reverse<T>(pub T);

impl<T: Clone> Clone for Reverse<T> {
    fn clone(&self) -> Self {
        Reverse(self.0.clone())
    }
    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0)
    }
}

impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&other.0, &self.0)
    }
    fn lt(&self, other: &Self) -> bool {
        other.0 < self.0
    }
    fn le(&self, other: &Self) -> bool {
        other.0 <= self.0
    }
    fn gt(&self, other: &Self) -> bool {
        other.0 > self.0
    }
    fn ge(&self, other: &Self) -> bool {
        other.0 >= self.0
    }
}

impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&other.0, &self.0)
    }
}

pub fn min<T: Ord>(v1: T, v2: T) -> T {
    T::min(v1, v2)
}

pub fn max<T: Ord>(v1: T, v2: T) -> T {
    T::max(v1, v2)
}

pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    if let Greater = compare(&v1, &v2) { v2 } else { v1 }
}

pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    if let Greater = compare(&v1, &v2) { v1 } else { v2 }
}

pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T {
    if f(&v2) < f(&v1) { v2 } else { v1 }
}

pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T {
    if f(&v2) < f(&v1) { v1 } else { v2 }
}

macro_rules! partially_ordered {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> PartialEq for $type {
            fn eq(&self, other: &Self) -> bool { *self == *other }
            fn ne(&self, other: &Self) -> bool { *self != *other }
        }
        impl<$($generics)*> PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                if *self < *other {
                    Some(Less)
                } else if *self > *other {
                    Some(Greater)
                } else if *self == *other {
                    Some(Equal)
                } else {
                    None
                }
            }
            fn lt(&self, other: &Self) -> bool { *self < *other }
            fn le(&self, other: &Self) -> bool { *self <= *other }
            fn gt(&self, other: &Self) -> bool { *self > *other }
            fn ge(&self, other: &Self) -> bool { *self >= *other }
        }
    };
}

macro_rules! totally_ordered {
    ([$($generics:tt)*] $type:ty) => {
        partially_ordered!([$($generics)*] $type);
        impl<$($generics)*> Eq for $type {}
        impl<$($generics)*> Ord for $type {
            fn cmp(&self, other: &Self) -> Ordering {
                if *self < *other { Less } else if *self == *other { Equal } else { Greater }
            }
            fn clamp(self, min: Self, max: Self) -> Self {
                assert!(min <= max, "min > max. min = {min:?}, max = {max:?}");
                if self < min { min } else if self > max { max } else { self }
            }
            fn max(self, other: Self) -> Self { if other < self { self } else { other } }
            fn min(self, other: Self) -> Self { if other < self { other } else { self } }
        }
    };
}

macro_rules! ordered_scalars {
    ($($type:ident)*) => {$(
        totally_ordered!([] $type);
        impl StructuralPartialEq for $type {}
    )*};
}

for_integers!(ordered_scalars!(bool char));
partially_ordered!([] f32);
partially_ordered!([] f64);
totally_ordered!([T: ?Sized] *const T);
totally_ordered!([T: ?Sized] *mut T);

macro_rules! always_equal {
    ($($type:ty),*) => {$(
        impl PartialEq for $type {
            fn eq(&self, _other: &Self) -> bool { true }
        }
        impl Eq for $type {}
        impl PartialOrd for $type {
            fn partial_cmp(&self, _other: &Self) -> Option<Ordering> { Some(Equal) }
        }
        impl Ord for $type {
            fn cmp(&self, _other: &Self) -> Ordering { Equal }
        }
    )*};
}

always_equal!((), !);

macro_rules! equal_references {
    ($($left:ty, $right:ty;)*) => {$(
        impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { A::eq(&**self, &**other) }
            fn ne(&self, other: &$right) -> bool { A::ne(&**self, &**other) }
        }
    )*};
}

equal_references! { &A, &B; &mut A, &mut B; &A, &mut B; &mut A, &B; }

macro_rules! ordered_references {
    ($($left:ty, $right:ty;)*) => {$(
        impl<A: ?Sized + Eq> Eq for $left {}
        impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> { A::partial_cmp(&**self, &**other) }
            fn lt(&self, other: &$right) -> bool { A::lt(&**self, &**other) }
            fn le(&self, other: &$right) -> bool { A::le(&**self, &**other) }
            fn gt(&self, other: &$right) -> bool { A::gt(&**self, &**other) }
            fn ge(&self, other: &$right) -> bool { A::ge(&**self, &**other) }
        }
        impl<A: ?Sized + Ord> Ord for $left {
            fn cmp(&self, other: &Self) -> Ordering { A::cmp(&**self, &**other) }
        }
    )*};
}

ordered_references! { &A, &B; &mut A, &mut B; }

impl<F: FnPtr> PartialEq for F {
    fn eq(&self, other: &F) -> bool {
        crate::ptr::function_address(self) == crate::ptr::function_address(other)
    }
}

impl<F: FnPtr> Eq for F {}

impl<F: FnPtr> PartialOrd for F {
    fn partial_cmp(&self, other: &F) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl<F: FnPtr> Ord for F {
    fn cmp(&self, other: &F) -> Ordering {
        Ord::cmp(&crate::ptr::function_address(self), &crate::ptr::function_address(other))
    }
}

impl<F: FnPtr> Hash for F {
    fn hash<H: Hasher>(&self, state: &mut H) {
        crate::ptr::function_address(self).hash(state)
    }
}
