//! Adaptors over iterators of iterators.

use super::combining::{draw, hint_of};
use super::{FusedIterator, Map, SizeHint, added};
use crate::fmt::Debug;

#[derive(Clone)]
pub(super) struct Flattening<I, U> {
    outer: Option<I>,
    front: Option<U>,
    back: Option<U>,
}

impl<I, U> Flattening<I, U> {
    pub(super) fn new(outer: I) -> Self {
        Flattening { outer: Some(outer), front: None, back: None }
    }
}

impl<I: Iterator, U: Iterator> Flattening<I, U>
where
    I::Item: IntoIterator<IntoIter = U>,
{
    fn next(&mut self) -> Option<U::Item> {
        loop {
            if let Some(item) = draw(&mut self.front, U::next) {
                return Some(item);
            }
            let Some(inner) = draw(&mut self.outer, I::next) else { return draw(&mut self.back, U::next) };
            self.front = Some(inner.into_iter());
        }
    }
    fn next_back(&mut self) -> Option<U::Item>
    where
        I: DoubleEndedIterator,
        U: DoubleEndedIterator,
    {
        loop {
            if let Some(item) = draw(&mut self.back, U::next_back) {
                return Some(item);
            }
            let Some(inner) = draw(&mut self.outer, I::next_back) else { return draw(&mut self.front, U::next_back) };
            self.back = Some(inner.into_iter());
        }
    }
    fn size_hint(&self) -> SizeHint {
        // std looks further where it knows the length of every inner iterator, as for arrays and options.
        crate::intrinsics::unspecified_hint();
        let (lower, upper) = added(hint_of(&self.front), hint_of(&self.back));
        (lower, if let (0, Some(0)) = hint_of(&self.outer) { upper } else { None })
    }
}

pub struct FlatMap<I, U: IntoIterator, F> {
    pub(super) inner: Flattening<Map<I, F>, U::IntoIter>,
}

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> {
    type Item = U::Item;
    fn next(&mut self) -> Option<U::Item> {
        self.inner.next()
    }
    fn size_hint(&self) -> SizeHint {
        self.inner.size_hint()
    }
}

impl<I: DoubleEndedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> DoubleEndedIterator for FlatMap<I, U, F>
where
    U::IntoIter: DoubleEndedIterator,
{
    fn next_back(&mut self) -> Option<U::Item> {
        self.inner.next_back()
    }
}

impl<I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> FusedIterator for FlatMap<I, U, F> {}

impl<I: Clone, U: IntoIterator + Clone, F: Clone> Clone for FlatMap<I, U, F>
where
    U::IntoIter: Clone,
{
    fn clone(&self) -> Self {
        FlatMap { inner: self.inner.clone() }
    }
}

pub struct Flatten<I: Iterator>
where
    I::Item: IntoIterator,
{
    pub(super) inner: Flattening<I, <I::Item as IntoIterator>::IntoIter>,
}

impl<I: Iterator, U: Iterator> Iterator for Flatten<I>
where
    I::Item: IntoIterator<IntoIter = U, Item = U::Item>,
{
    type Item = U::Item;
    fn next(&mut self) -> Option<U::Item> {
        self.inner.next()
    }
    fn size_hint(&self) -> SizeHint {
        self.inner.size_hint()
    }
}

impl<I: DoubleEndedIterator, U: DoubleEndedIterator> DoubleEndedIterator for Flatten<I>
where
    I::Item: IntoIterator<IntoIter = U, Item = U::Item>,
{
    fn next_back(&mut self) -> Option<U::Item> {
        self.inner.next_back()
    }
}

impl<I: FusedIterator, U: Iterator> FusedIterator for Flatten<I> where
    I::Item: IntoIterator<IntoIter = U, Item = U::Item>
{
}

impl<I: Iterator + Clone, U: Iterator + Clone> Clone for Flatten<I>
where
    I::Item: IntoIterator<IntoIter = U, Item = U::Item>,
{
    fn clone(&self) -> Self {
        Flatten { inner: self.inner.clone() }
    }
}

opaque_debug!([I: Debug, U: IntoIterator<IntoIter: Debug>, F] FlatMap<I, U, F>);
opaque_debug!([I: Debug + Iterator<Item: IntoIterator<IntoIter: Debug>>] Flatten<I>);
