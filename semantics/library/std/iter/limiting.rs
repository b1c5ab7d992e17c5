//! Adaptors that pick items by their position.

use super::{FusedIterator, SizeHint};
use crate::fmt::Debug;
use crate::mem;

#[derive(Debug, Clone)]
pub struct Skip<I> {
    pub(super) iter: I,
    pub(super) n: usize,
}

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 { self.iter.next() } else { self.iter.nth(mem::take(&mut self.n)) }
    }
    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (lower.saturating_sub(self.n), upper.map(|upper| upper.saturating_sub(self.n)))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.iter.len() > self.n { self.iter.next_back() } else { None }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {}
impl<I: FusedIterator> FusedIterator for Skip<I> {}

#[derive(Debug, Clone)]
pub struct Take<I> {
    pub(super) iter: I,
    pub(super) n: usize,
}

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            return None;
        }
        self.n -= 1;
        self.iter.next()
    }
    fn nth(&mut self, n: usize) -> Option<I::Item> {
        let last = n.min(self.n.checked_sub(1)?);
        self.n -= last + 1;
        self.iter.nth(last).filter(|_| last == n)
    }
    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (lower.min(self.n), Some(upper.unwrap_or(self.n).min(self.n)))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let beyond = self.iter.len().saturating_sub(self.n);
        self.n = self.n.checked_sub(1)?;
        self.iter.nth_back(beyond)
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {}
impl<I: FusedIterator> FusedIterator for Take<I> {}

#[derive(Clone)]
pub struct StepBy<I> {
    pub(super) iter: I,
    pub(super) gap: usize,
    pub(super) started: bool,
}

impl<I> StepBy<I> {
    fn skipped_next(&self) -> usize {
        if self.started { self.gap } else { 0 }
    }
    fn steps_in(&self, length: usize) -> usize {
        length.saturating_sub(self.skipped_next()).div_ceil(self.gap + 1)
    }
}

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.started {
            return self.iter.nth(self.gap);
        }
        self.started = true;
        self.iter.next()
    }
    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (self.steps_in(lower), upper.map(|upper| self.steps_in(upper)))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        super::note_discards::<Self>();
        let after_next = self.iter.len().checked_sub(self.skipped_next() + 1)?;
        self.iter.nth_back(after_next % (self.gap + 1))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {}

#[derive(Clone)]
pub struct Fuse<I> {
    pub(super) iter: I,
    pub(super) finished: bool,
}

impl<I> Fuse<I> {
    fn draw<T>(&mut self, next: impl FnOnce(&mut I) -> Option<T>) -> Option<T> {
        let item = if self.finished { None } else { next(&mut self.iter) };
        self.finished = item.is_none();
        item
    }
}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        self.draw(I::next)
    }
    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.draw(|iter| iter.nth(n))
    }
    fn size_hint(&self) -> SizeHint {
        if self.finished { (0, Some(0)) } else { self.iter.size_hint() }
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.draw(I::next_back)
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {}
impl<I: Iterator> FusedIterator for Fuse<I> {}

opaque_debug!([I: Debug] StepBy<I>, [I: Debug] Fuse<I>);
