//! Adaptors over two iterators.

use super::{FusedIterator, SizeHint, added};
use crate::fmt::Debug;
use crate::intrinsics;

pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter> {
    a.into_iter().chain(b)
}

pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> {
    a.into_iter().zip(b)
}

#[derive(Debug, Clone)]
pub struct Chain<A, B> {
    pub(super) a: Option<A>,
    pub(super) b: Option<B>,
}

/// The next item of an iterator that is dropped as soon as it ends.
pub(super) fn draw<I, T>(slot: &mut Option<I>, next: impl FnOnce(&mut I) -> Option<T>) -> Option<T> {
    let Some(iter) = slot else { return None };
    let item = next(iter);
    if let None = item {
        *slot = None;
    }
    item
}

pub(super) fn hint_of<I: Iterator>(slot: &Option<I>) -> SizeHint {
    if let Some(iter) = slot { iter.size_hint() } else { (0, Some(0)) }
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;
    fn next(&mut self) -> Option<A::Item> {
        draw(&mut self.a, A::next).or_else(|| self.b.as_mut()?.next())
    }
    fn size_hint(&self) -> SizeHint {
        added(hint_of(&self.a), hint_of(&self.b))
    }
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> {
    fn next_back(&mut self) -> Option<A::Item> {
        draw(&mut self.b, B::next_back).or_else(|| self.a.as_mut()?.next_back())
    }
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for Chain<A, B> {}

#[derive(Clone)]
pub struct Zip<A, B> {
    pub(super) a: A,
    pub(super) b: B,
    /// Whether to leave `a` alone once `b` is empty.
    pub(super) looks_ahead: bool,
}

impl<A, B> Zip<A, B> {
    /// std may or may not fetch an item that has no partner. It holds back only from iterators of its own.
    fn note_surplus() {
        if intrinsics::wraps_program_code::<A>() {
            intrinsics::unspecified("whether `zip` fetches an item that has no partner");
        }
    }
}

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);
    fn next(&mut self) -> Option<Self::Item> {
        if self.looks_ahead && self.b.size_hint().0 == 0 {
            if self.a.size_hint().0 > 0 {
                Self::note_surplus();
            }
            return None;
        }
        let Some(left) = self.a.next() else { return None };
        let Some(right) = self.b.next() else {
            Self::note_surplus();
            return None;
        };
        Some((left, right))
    }
    fn __indexed(&self) -> Option<bool> {
        Some(self.a.__indexed()? | self.b.__indexed()?)
    }
    fn size_hint(&self) -> SizeHint {
        let (left, right) = (self.a.size_hint(), self.b.size_hint());
        let upper = match (left.1, right.1) {
            (Some(left), Some(right)) => Some(left.min(right)),
            (left, right) => left.or(right),
        };
        (left.0.min(right.0), upper)
    }
}

impl<A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator
    for Zip<A, B>
{
    fn next_back(&mut self) -> Option<Self::Item> {
        let (left, right) = (self.a.len(), self.b.len());
        self.a.nth_back(left.saturating_sub(right)).zip(self.b.nth_back(right.saturating_sub(left)))
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}
impl<A: FusedIterator, B: FusedIterator> FusedIterator for Zip<A, B> {}
opaque_debug!([A: Debug, B: Debug] Zip<A, B>);

#[derive(Debug, Clone)]
pub struct Cycle<I> {
    pub(super) orig: I,
    pub(super) iter: I,
}

impl<I: Iterator + Clone> Iterator for Cycle<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        self.iter.next().or_else(|| {
            self.iter = self.orig.clone();
            self.iter.next()
        })
    }
    fn size_hint(&self) -> SizeHint {
        match self.orig.size_hint() {
            (0, Some(0)) => (0, Some(0)),
            (0, _) => (0, None),
            _ => (usize::MAX, None),
        }
    }
}

impl<I: Iterator + Clone> FusedIterator for Cycle<I> {}
