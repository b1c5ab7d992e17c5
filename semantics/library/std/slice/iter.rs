//! Iterating over a slice's elements.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;
use crate::iter::FusedIterator;
use crate::marker::PhantomData;

macro_rules! element_iterator {
    ($name:ident $method:ident $($mut:tt)?) => {
        /// The elements `front..back` after `start` are still to come.
        pub struct $name<'a, T: 'a> {
            start: *const T,
            front: isize,
            back: isize,
            borrowed: PhantomData<&'a $($mut)? T>,
        }

        impl<T> [T] {
            pub fn $method(&$($mut)? self) -> $name<'_, T> {
                let back = intrinsics::slice_length::<T>(self) as isize;
                $name { start: self as *const [T] as *const T, front: 0, back, borrowed: PhantomData }
            }
        }

        impl<'a, T> $name<'a, T> {
            fn remaining(&self) -> *mut [T] {
                intrinsics::slice_from_parts::<T>(intrinsics::offset(self.start, self.front), self.len())
            }
        }

        impl<'a, T> Iterator for $name<'a, T> {
            type Item = &'a $($mut)? T;
            fn next(&mut self) -> Option<&'a $($mut)? T> {
                let index = self.front;
                if index == self.back {
                    return None;
                }
                self.front = index + 1;
                Some(unsafe { &$($mut)? *intrinsics::offset(self.start, index) })
            }
            fn size_hint(&self) -> (usize, Option<usize>) {
                let length = (self.back - self.front) as usize;
                (length, Some(length))
            }
            fn __indexed(&self) -> Option<bool> { Some(false) }
            fn count(self) -> usize { self.len() }
            fn last(mut self) -> Option<Self::Item> { self.next_back() }
            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                self.front += n.min(self.len()) as isize;
                self.next()
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<&'a $($mut)? T> {
                if self.front == self.back {
                    return None;
                }
                self.back -= 1;
                Some(unsafe { &$($mut)? *intrinsics::offset(self.start, self.back) })
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {
            fn len(&self) -> usize { (self.back - self.front) as usize }
        }
        impl<T> FusedIterator for $name<'_, T> {}
        unsafe impl<T: Sync> Sync for $name<'_, T> {}
        impl<T> AsRef<[T]> for $name<'_, T> {
            fn as_ref(&self) -> &[T] { self.as_slice() }
        }
        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.as_slice()).finish()
            }
        }
        defaults! { [T] $name<'_, T> = <[T]>::$method(&$($mut)? []); }
        iterate_by_reference! { ['a, T] &'a $($mut)? [T] => $method: $name<'a, T>, &'a $($mut)? T; }
    };
}

element_iterator!(Iter iter);
element_iterator!(IterMut iter_mut mut);

impl<'a, T> Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T] {
        unsafe { &*self.remaining() }
    }
}

impl<'a, T> IterMut<'a, T> {
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.remaining() }
    }
    pub fn into_slice(self) -> &'a mut [T] {
        unsafe { &mut *self.remaining() }
    }
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter { ..*self }
    }
}

unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}
