//! The traits of tuples of up to twelve elements.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::iter::once;

macro_rules! repeat {
    ($ignored:tt $repeated:ty) => {
        $repeated
    };
}

/// Each element is given as its position, its type and a second type.
macro_rules! tuple_impls {
    ($length:tt: $($position:tt $T:ident $U:ident)*) => {
        impl<$($T: PartialEq),*> PartialEq for ($($T,)*) {
            fn eq(&self, other: &Self) -> bool { $(self.$position == other.$position)&&* }
            fn ne(&self, other: &Self) -> bool { $(self.$position != other.$position)||* }
        }
        impl<$($T: Eq),*> Eq for ($($T,)*) {}
        impl<$($T: Ord),*> Ord for ($($T,)*) {
            fn cmp(&self, other: &Self) -> Ordering {
                $(match $T::cmp(&self.$position, &other.$position) {
                    Ordering::Equal => {}
                    order => return order,
                })*
                Ordering::Equal
            }
        }
        impl<$($T: Default),*> Default for ($($T,)*) {
            fn default() -> Self { ($($T::default(),)*) }
        }
        impl<$($T: Hash),*> Hash for ($($T,)*) {
            fn hash<S: Hasher>(&self, state: &mut S) { $($T::hash(&self.$position, state);)* }
        }
        impl<$($T: Debug),*> Debug for ($($T,)*) {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple("")$(.field(&self.$position))*.finish()
            }
        }
        impl<T> From<[T; $length]> for ($(repeat!($T T),)*) {
            fn from([$($T),*]: [T; $length]) -> Self { ($($T,)*) }
        }
        impl<T> From<($(repeat!($T T),)*)> for [T; $length] {
            fn from(tuple: ($(repeat!($T T),)*)) -> Self { [$(tuple.$position),*] }
        }
        impl<$($T, $U: Extend<$T>),*> Extend<($($T,)*)> for ($($U,)*) {
            fn extend<Items: IntoIterator<Item = ($($T,)*)>>(&mut self, iter: Items) {
                for item in iter {
                    $(self.$position.extend(once(item.$position));)*
                }
            }
        }
        impl<$($T, $U: Default + Extend<$T>),*> FromIterator<($($T,)*)> for ($($U,)*) {
            fn from_iter<Items: IntoIterator<Item = ($($T,)*)>>(iter: Items) -> Self {
                let mut collections = ($($U::default(),)*);
                collections.extend(iter);
                collections
            }
        }
    };
}

/// An operator is put to the last elements themselves, if those before are equal.
macro_rules! tuple_order {
    ([$($position:tt $T:ident $U:ident)*] $last:tt $Last:ident) => {
        impl<$($T: PartialOrd,)* $Last: PartialOrd> PartialOrd for ($($T,)* $Last,) {
            tuple_order!(@method partial_cmp -> Option<Ordering>, order => order, [$($position)*] $last);
            tuple_order!(@method lt -> bool, order => matches!(order, Some(Ordering::Less)), [$($position)*] $last);
            tuple_order!(@method le -> bool, order => matches!(order, Some(Ordering::Less)), [$($position)*] $last);
            tuple_order!(@method gt -> bool, order => matches!(order, Some(Ordering::Greater)), [$($position)*] $last);
            tuple_order!(@method ge -> bool, order => matches!(order, Some(Ordering::Greater)), [$($position)*] $last);
        }
    };
    (@method $name:ident -> $Result:ty, $order:ident => $decided:expr, [$($position:tt)*] $last:tt) => {
        fn $name(&self, other: &Self) -> $Result {
            $(match PartialOrd::partial_cmp(&self.$position, &other.$position) {
                Some(Ordering::Equal) => {}
                $order => return $decided,
            })*
            PartialOrd::$name(&self.$last, &other.$last)
        }
    };
}

macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $length:tt: $position:tt $T:ident $U:ident $($rest:tt)*) => {
        tuple_impls!($length: $($done)* $position $T $U);
        tuple_order!([$($done)*] $position $T);
        tuples!([$($done)* $position $T $U] $($rest)*);
    };
}

tuples! {
    [] 1: 0 T0 U0 2: 1 T1 U1 3: 2 T2 U2 4: 3 T3 U3 5: 4 T4 U4 6: 5 T5 U5
    7: 6 T6 U6 8: 7 T7 U7 9: 8 T8 U8 10: 9 T9 U9 11: 10 T10 U10 12: 11 T11 U11
}

impl Extend<()> for () {
    fn extend<I: IntoIterator<Item = ()>>(&mut self, iter: I) {
        for () in iter {}
    }
}

impl FromIterator<()> for () {
    fn from_iter<I: IntoIterator<Item = ()>>(iter: I) {
        for () in iter {}
    }
}
