//! Optional values.

use crate::iter::{Product, Sum, until_failure};
use crate::ops::{Deref, DerefMut};
use crate::pin::Pin;
use crate::{intrinsics, mem, rt, slice};

#[lang = "option"]
#[derive(Debug, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Option<T> {
    #[lang = "none"]
    None,
    #[lang = "some"]
    Some(T),
}

impl<T> Option<T> {
    pub const fn is_some(&self) -> bool {
        matches!(*self, Some(_))
    }
    pub const fn is_none(&self) -> bool {
        matches!(*self, None)
    }
    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool {
        match self {
            Some(value) => f(value),
            None => false,
        }
    }
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool {
        match self {
            Some(value) => f(value),
            None => true,
        }
    }
    pub const fn as_ref(&self) -> Option<&T> {
        match self {
            Some(value) => Some(value),
            None => None,
        }
    }
    pub const fn as_mut(&mut self) -> Option<&mut T> {
        match self {
            Some(value) => Some(value),
            None => None,
        }
    }
    pub const fn as_pin_ref(self: Pin<&Self>) -> Option<Pin<&T>> {
        self.__pointer.as_ref().map(|value| Pin { __pointer: value })
    }
    pub const fn as_pin_mut(self: Pin<&mut Self>) -> Option<Pin<&mut T>> {
        self.__pointer.as_mut().map(|value| Pin { __pointer: value })
    }
    pub const fn as_slice(&self) -> &[T] {
        match self {
            Some(value) => slice::from_ref(value),
            None => &[],
        }
    }
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        match self {
            Some(value) => slice::from_mut(value),
            None => &mut [],
        }
    }
    pub fn as_deref(&self) -> Option<&T::Target>
    where
        T: Deref,
    {
        match self {
            Some(value) => Some(T::deref(value)),
            None => None,
        }
    }
    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target>
    where
        T: DerefMut,
    {
        match self {
            Some(value) => Some(T::deref_mut(value)),
            None => None,
        }
    }
    #[track_caller]
    pub const fn expect(self, msg: &str) -> T {
        match self {
            Some(value) => value,
            None => rt::panic_display(msg),
        }
    }
    #[track_caller]
    pub const fn unwrap(self) -> T {
        match self {
            Some(value) => value,
            None => rt::panic("called `Option::unwrap()` on a `None` value"),
        }
    }
    pub fn unwrap_or(self, default: T) -> T {
        match self {
            Some(value) => value,
            None => default,
        }
    }
    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T {
        match self {
            Some(value) => value,
            None => f(),
        }
    }
    pub fn unwrap_or_default(self) -> T
    where
        T: Default,
    {
        match self {
            Some(value) => value,
            None => T::default(),
        }
    }
    pub const unsafe fn unwrap_unchecked(self) -> T {
        match self {
            Some(value) => value,
            None => intrinsics::undefined("`unwrap_unchecked` of `None`"),
        }
    }
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> {
        match self {
            Some(value) => Some(f(value)),
            None => None,
        }
    }
    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Some(value) = &self {
            f(value)
        }
        self
    }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U {
        match self {
            Some(value) => f(value),
            None => default,
        }
    }
    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self {
            Some(value) => f(value),
            None => default(),
        }
    }
    pub fn ok_or<E>(self, err: E) -> Result<T, E> {
        match self {
            Some(value) => Ok(value),
            None => Err(err),
        }
    }
    pub fn ok_or_else<E, F: FnOnce() -> E>(self, err: F) -> Result<T, E> {
        match self {
            Some(value) => Ok(value),
            None => Err(err()),
        }
    }
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.as_ref().into_iter() }
    }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: self.as_mut().into_iter() }
    }
    pub fn and<U>(self, optb: Option<U>) -> Option<U> {
        match self {
            Some(_) => optb,
            None => None,
        }
    }
    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> {
        match self {
            Some(value) => f(value),
            None => None,
        }
    }
    pub fn filter<P: FnOnce(&T) -> bool>(self, predicate: P) -> Self {
        let value = self?;
        if predicate(&value) { Some(value) } else { None }
    }
    pub fn or(self, optb: Option<T>) -> Option<T> {
        match self {
            Some(value) => Some(value),
            None => optb,
        }
    }
    pub fn or_else<F: FnOnce() -> Option<T>>(self, f: F) -> Option<T> {
        match self {
            Some(value) => Some(value),
            None => f(),
        }
    }
    pub fn xor(self, optb: Option<T>) -> Option<T> {
        match (self, optb) {
            (Some(value), None) | (None, Some(value)) => Some(value),
            _ => None,
        }
    }
    pub fn insert(&mut self, value: T) -> &mut T {
        *self = Some(value);
        self.as_mut().unwrap()
    }
    pub fn get_or_insert(&mut self, value: T) -> &mut T {
        self.get_or_insert_with(|| value)
    }
    pub fn get_or_insert_default(&mut self) -> &mut T
    where
        T: Default,
    {
        self.get_or_insert_with(T::default)
    }
    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T {
        if let None = self {
            *self = Some(f());
        }
        self.as_mut().unwrap()
    }
    pub const fn take(&mut self) -> Option<T> {
        let old = intrinsics::read::<Self>(self);
        intrinsics::write::<Self>(self, None);
        old
    }
    pub fn take_if<P: FnOnce(&mut T) -> bool>(&mut self, predicate: P) -> Option<T> {
        if self.as_mut().is_some_and(predicate) { self.take() } else { None }
    }
    pub const fn replace(&mut self, value: T) -> Option<T> {
        mem::replace(self, Some(value))
    }
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> {
        match (self, other) {
            (Some(left), Some(right)) => Some((left, right)),
            _ => None,
        }
    }
}

impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>) {
        match self {
            Some((left, right)) => (Some(left), Some(right)),
            None => (None, None),
        }
    }
}

macro_rules! through_reference {
    ($($reference:ty),*) => {$(
        impl<T> Option<$reference> {
            pub const fn copied(self) -> Option<T>
            where
                T: Copy,
            {
                match self {
                    Some(value) => Some(*value),
                    None => None,
                }
            }
            pub fn cloned(self) -> Option<T>
            where
                T: Clone,
            {
                match self {
                    Some(value) => Some(T::clone(value)),
                    None => None,
                }
            }
        }
    )*};
}

through_reference!(&T, &mut T);

impl<T, E> Option<Result<T, E>> {
    pub const fn transpose(self) -> Result<Option<T>, E> {
        match self {
            Some(result) => result.map(Some),
            None => Ok(None),
        }
    }
}

impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T> {
        match self {
            Some(inner) => inner,
            None => None,
        }
    }
}

impl<T: Clone> Clone for Option<T> {
    fn clone_from(&mut self, source: &Self) {
        match (self, source) {
            (Some(own), Some(other)) => own.clone_from(other),
            (own, _) => *own = source.clone(),
        }
    }
    fn clone(&self) -> Self {
        match self {
            Some(value) => Some(T::clone(value)),
            None => None,
        }
    }
}

impl<T> Default for Option<T> {
    fn default() -> Option<T> {
        None
    }
}

conversions! {
    [T] |value: T| -> Option<T> { Some(value) }
    ['a, T] |option: &'a Option<T>| -> Option<&'a T> { option.as_ref() }
    ['a, T] |option: &'a mut Option<T>| -> Option<&'a mut T> { option.as_mut() }
}

#[derive(Clone)]
pub struct IntoIter<A> {
    item: Option<A>,
}

pub struct Iter<'a, A: 'a> {
    inner: IntoIter<&'a A>,
}

pub struct IterMut<'a, A: 'a> {
    inner: IntoIter<&'a mut A>,
}

impl<A> Iterator for IntoIter<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        self.item.take()
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let length = self.item.is_some() as usize;
        (length, Some(length))
    }
}

impl<A> DoubleEndedIterator for IntoIter<A> {
    fn next_back(&mut self) -> Option<A> {
        self.item.take()
    }
}

impl<A> ExactSizeIterator for IntoIter<A> {}
impl<A> crate::iter::FusedIterator for IntoIter<A> {}
mapped_iterator!(exact reversible ['a, A] Iter<'a, A> => &'a A, |item| item);
mapped_iterator!(exact reversible ['a, A] IterMut<'a, A> => &'a mut A, |item| item);
clone_fields!([A] Iter<'_, A> { inner });
opaque_debug!([A: crate::fmt::Debug] IntoIter<A>, [A: crate::fmt::Debug] Iter<'_, A>);
opaque_debug!([A: crate::fmt::Debug] IterMut<'_, A>);

impl<T> IntoIterator for Option<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> {
        IntoIter { item: self }
    }
}

iterate_by_reference! {
    ['a, T] &'a Option<T> => iter: Iter<'a, T>, &'a T;
    ['a, T] &'a mut Option<T> => iter_mut: IterMut<'a, T>, &'a mut T;
}

impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<I: IntoIterator<Item = Option<A>>>(iter: I) -> Option<V> {
        until_failure(iter.into_iter().map(|item| item.ok_or(())), |items| V::from_iter(items)).ok()
    }
}

impl<T: Sum<U>, U> Sum<Option<U>> for Option<T> {
    fn sum<I: Iterator<Item = Option<U>>>(iter: I) -> Option<T> {
        until_failure(iter.map(|item| item.ok_or(())), |items| T::sum(items)).ok()
    }
}

impl<T: Product<U>, U> Product<Option<U>> for Option<T> {
    fn product<I: Iterator<Item = Option<U>>>(iter: I) -> Option<T> {
        until_failure(iter.map(|item| item.ok_or(())), |items| T::product(items)).ok()
    }
}
