//! Families of impls that many of the library's types share. Generic parameters are given in square brackets.

/// Calls `$then!` with its arguments followed by all integer types.
macro_rules! for_integers {
    ($then:ident!($($argument:tt)*)) => {
        $then! { $($argument)* i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize }
    };
}

macro_rules! for_numbers {
    ($then:ident!($($argument:tt)*)) => {
        for_integers!($then!($($argument)* f32 f64));
    };
}

/// `Iterator` and `FusedIterator` for a struct that maps the items of its field `inner`; with `exact` also
/// `ExactSizeIterator`, and with `reversible` also `DoubleEndedIterator`.
macro_rules! mapped_iterator {
    (exact $($rest:tt)*) => {
        mapped_iterator!(@exact $($rest)*);
        mapped_iterator!($($rest)*);
    };
    (@exact $(reversible)? [$($generics:tt)*] $type:ty => $($rest:tt)*) => {
        impl<$($generics)*> ExactSizeIterator for $type {}
    };
    (reversible [$($generics:tt)*] $type:ty => $item:ty, |$element:pat_param| $mapped:expr) => {
        mapped_iterator!([$($generics)*] $type => $item, |$element| $mapped);
        impl<$($generics)*> DoubleEndedIterator for $type {
            fn next_back(&mut self) -> Option<$item> {
                match self.inner.next_back() {
                    Some($element) => Some($mapped),
                    None => None,
                }
            }
        }
    };
    ([$($generics:tt)*] $type:ty => $item:ty, |$element:pat_param| $mapped:expr) => {
        impl<$($generics)*> Iterator for $type {
            type Item = $item;
            fn next(&mut self) -> Option<$item> {
                match self.inner.next() {
                    Some($element) => Some($mapped),
                    None => None,
                }
            }
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }
        impl<$($generics)*> $crate::iter::FusedIterator for $type {}
    };
}

/// `Clone` field by field, under the given bounds rather than those that a derive would add.
macro_rules! clone_fields {
    ($([$($generics:tt)*] $type:ty { $($field:ident),* })*) => {$(
        impl<$($generics)*> Clone for $type {
            fn clone(&self) -> Self {
                Self { $($field: Clone::clone(&self.$field)),* }
            }
        }
    )*};
}

/// `Debug` for types whose real output shows private fields, which the model does not share.
macro_rules! opaque_debug {
    ($([$($generics:tt)*] $type:ty),* $(,)?) => {$(
        impl<$($generics)*> $crate::fmt::Debug for $type {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                $crate::intrinsics::unspecified("the debug output of a library type with private fields");
                f.write_str(stringify!($type))
            }
        }
    )*};
}

/// `Hash` for types whose private fields, and so whose bytes, are not std's.
macro_rules! opaque_hash {
    ($($type:ty, |$value:ident| $hashed:expr;)*) => {$(
        impl $crate::hash::Hash for $type {
            fn hash<H: $crate::hash::Hasher>(&self, state: &mut H) {
                $crate::rt::unspecified_to::<H>("the bytes that a library type with private fields hashes");
                let $value = self;
                $crate::hash::Hash::hash(&$hashed, state)
            }
        }
    )*};
}

/// For types that have a destructor in std, which the drop check and `needs_drop` show, and need none here.
macro_rules! empty_destructor {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        impl<$($generics)*> Drop for $type {
            fn drop(&mut self) {}
        }
    )*};
}

/// `Display` and `Error` for an error with the given message.
macro_rules! error_message {
    ($generics:tt $type:ty, $message:literal) => {
        error_message!($generics $type, |_error| $message);
    };
    ([$($generics:tt)*] $type:ty, |$error:ident| $message:expr) => {
        impl<$($generics)*> $crate::fmt::Display for $type {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                let $error = self;
                f.pad($message)
            }
        }
        impl<$($generics)*> $crate::error::Error for $type {}
    };
}

/// The given formatting traits for a pointer to `T`, as `T` has them.
macro_rules! format_as_target {
    ($type:ty: $($format:ident)*) => {$(
        impl<T: ?Sized + $crate::fmt::$format> $crate::fmt::$format for $type {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                <T as $crate::fmt::$format>::fmt(&**self, f)
            }
        }
    )*};
}

/// Comparison and hashing for a pointer to `T`, as `T` has them.
macro_rules! compare_as_target {
    ($type:ty $(, $before_equality:path)?) => {
        impl<T: ?Sized + PartialEq> PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                $($before_equality(&**self, &**other);)?
                T::eq(&**self, &**other)
            }
            fn ne(&self, other: &Self) -> bool {
                $($before_equality(&**self, &**other);)?
                T::ne(&**self, &**other)
            }
        }
        impl<T: ?Sized + Eq> Eq for $type {}
        impl<T: ?Sized + PartialOrd> PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<$crate::cmp::Ordering> {
                T::partial_cmp(&**self, &**other)
            }
            fn lt(&self, other: &Self) -> bool {
                T::lt(&**self, &**other)
            }
            fn le(&self, other: &Self) -> bool {
                T::le(&**self, &**other)
            }
            fn gt(&self, other: &Self) -> bool {
                T::gt(&**self, &**other)
            }
            fn ge(&self, other: &Self) -> bool {
                T::ge(&**self, &**other)
            }
        }
        impl<T: ?Sized + Ord> Ord for $type {
            fn cmp(&self, other: &Self) -> $crate::cmp::Ordering {
                T::cmp(&**self, &**other)
            }
        }
        impl<T: ?Sized + $crate::hash::Hash> $crate::hash::Hash for $type {
            fn hash<H: $crate::hash::Hasher>(&self, state: &mut H) {
                T::hash(&**self, state)
            }
        }
    };
}

/// `Eq`, ordering and hashing for a sequence of `T`, as the slice `$view` has them.
macro_rules! order_as_slice {
    ([$($generics:tt)*] $type:ty, |$sequence:ident| $view:expr) => {
        impl<T: Eq, $($generics)*> Eq for $type {}
        impl<T: PartialOrd, $($generics)*> PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<$crate::cmp::Ordering> {
                <[T]>::partial_cmp({ let $sequence = self; $view }, { let $sequence = other; $view })
            }
        }
        impl<T: Ord, $($generics)*> Ord for $type {
            fn cmp(&self, other: &Self) -> $crate::cmp::Ordering {
                <[T] as Ord>::cmp({ let $sequence = self; $view }, { let $sequence = other; $view })
            }
        }
        impl<T: $crate::hash::Hash, $($generics)*> $crate::hash::Hash for $type {
            fn hash<H: $crate::hash::Hasher>(&self, state: &mut H) {
                let $sequence = self;
                <[T] as $crate::hash::Hash>::hash($view, state)
            }
        }
    };
}

/// `PartialEq` between a sequence of `T` and one of `U`, where `[..]` makes a slice of both.
macro_rules! equal_as_slices {
    ($([$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        impl<T: PartialEq<U>, U, $($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <[T] as PartialEq<[U]>>::eq(&self[..], &other[..])
            }
        }
    )*};
}

/// `From`, with each conversion written like a closure.
macro_rules! conversions {
    ($([$($generics:tt)*] |$value:ident: $source:ty| -> $target:ty $body:block)*) => {$(
        impl<$($generics)*> From<$source> for $target {
            fn from($value: $source) -> Self $body
        }
    )*};
}

/// `IntoIterator` for references to a collection, through its `iter` or `iter_mut`.
macro_rules! iterate_by_reference {
    ($([$($generics:tt)*] $type:ty => $method:ident: $iterator:ty, $item:ty;)*) => {$(
        impl<$($generics)*> IntoIterator for $type {
            type Item = $item;
            type IntoIter = $iterator;
            fn into_iter(self) -> $iterator {
                self.$method()
            }
        }
    )*};
}

macro_rules! defaults {
    ($([$($generics:tt)*] $type:ty = $value:expr;)*) => {$(
        impl<$($generics)*> Default for $type {
            fn default() -> Self {
                $value
            }
        }
    )*};
}

/// An operator on `Copy` operands, by value and by reference, with its assigning form.
macro_rules! binary_operator {
    ($Op:ident $op:ident $Assign:ident $assign:ident, $Left:ty, $Right:ty,
     |$left:ident, $right:ident| $result:expr) => {
        impl $crate::ops::$Op<$Right> for $Left {
            type Output = $Left;
            fn $op(self, $right: $Right) -> $Left {
                let $left = self;
                $result
            }
        }
        impl $crate::ops::$Op<$Right> for &$Left {
            type Output = $Left;
            fn $op(self, $right: $Right) -> $Left {
                let $left = *self;
                $result
            }
        }
        impl $crate::ops::$Op<&$Right> for $Left {
            type Output = $Left;
            fn $op(self, &$right: &$Right) -> $Left {
                let $left = self;
                $result
            }
        }
        impl $crate::ops::$Op<&$Right> for &$Left {
            type Output = $Left;
            fn $op(self, &$right: &$Right) -> $Left {
                let $left = *self;
                $result
            }
        }
        impl $crate::ops::$Assign<$Right> for $Left {
            fn $assign(&mut self, $right: $Right) {
                let $left = *self;
                *self = $result
            }
        }
        impl $crate::ops::$Assign<&$Right> for $Left {
            fn $assign(&mut self, &$right: &$Right) {
                let $left = *self;
                *self = $result
            }
        }
    };
}

macro_rules! unary_operator {
    ($Op:ident $op:ident, $type:ty, |$value:ident| $result:expr) => {
        impl $crate::ops::$Op for $type {
            type Output = $type;
            fn $op(self) -> $type {
                let $value = self;
                $result
            }
        }
        impl $crate::ops::$Op for &$type {
            type Output = $type;
            fn $op(self) -> $type {
                let $value = *self;
                $result
            }
        }
    };
}

/// `Sum` and `Product`, of values and of references.
macro_rules! accumulations {
    (@one $Trait:ident $method:ident $assign:tt $type:ty, $initial:expr) => {
        impl $Trait for $type {
            fn $method<I: Iterator<Item = $type>>(iter: I) -> $type {
                let mut total: $type = $initial;
                for item in iter { total $assign item }
                total
            }
        }
        impl<'a> $Trait<&'a $type> for $type {
            fn $method<I: Iterator<Item = &'a $type>>(iter: I) -> $type {
                let mut total: $type = $initial;
                for item in iter { total $assign *item }
                total
            }
        }
    };
    ($type:ty, $zero:expr, $one:expr) => {
        accumulations!(@one Sum sum += $type, $zero);
        accumulations!(@one Product product *= $type, $one);
    };
}

/// `Debug` for a struct that shows only some of its fields.
macro_rules! debug_fields {
    ($([$($generics:tt)*] $name:ident<$($argument:tt),*> { $($field:ident),* })*) => {$(
        impl<$($generics)*> Debug for $name<$($argument),*> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name))$(.field(stringify!($field), &self.$field))*.finish()
            }
        }
    )*};
}

/// A value that is made on first use and kept in a `$Once`.
macro_rules! lazy_value {
    ($Lazy:ident, $Once:ident) => {
        pub struct $Lazy<T, F = fn() -> T> {
            value: $Once<T>,
            initializer: Cell<Option<F>>,
        }

        impl<T, F: FnOnce() -> T> $Lazy<T, F> {
            pub const fn new(f: F) -> $Lazy<T, F> {
                $Lazy { value: $Once::new(), initializer: Cell::new(Some(f)) }
            }
            pub fn force(this: &$Lazy<T, F>) -> &T {
                const POISONED: &str = concat!(stringify!($Lazy), " instance has previously been poisoned");
                this.value.get_or_init(|| this.initializer.take().expect(POISONED)())
            }
            pub fn force_mut(this: &mut $Lazy<T, F>) -> &mut T {
                $Lazy::force(this);
                this.value.get_mut().unwrap()
            }
        }
        impl<T, F> $Lazy<T, F> {
            pub fn get(this: &$Lazy<T, F>) -> Option<&T> {
                this.value.get()
            }
            pub fn get_mut(this: &mut $Lazy<T, F>) -> Option<&mut T> {
                this.value.get_mut()
            }
        }
        impl<T, F: FnOnce() -> T> Deref for $Lazy<T, F> {
            type Target = T;
            fn deref(&self) -> &T {
                $Lazy::force(self)
            }
        }
        impl<T, F: FnOnce() -> T> DerefMut for $Lazy<T, F> {
            fn deref_mut(&mut self) -> &mut T {
                $Lazy::force_mut(self)
            }
        }
        impl<T: Default> Default for $Lazy<T> {
            fn default() -> Self {
                $Lazy::<T>::new(T::default)
            }
        }
        impl<T: Debug, F> Debug for $Lazy<T, F> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.value.show(stringify!($Lazy), f)
            }
        }
    };
}
