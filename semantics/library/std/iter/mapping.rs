//! Adaptors that give one item for each that they take.

use super::{FusedIterator, SizeHint};
use crate::fmt::{self, Debug, Formatter};

/// The impls of an adaptor that turns each `$input` from its field `$source` into `$output`.
macro_rules! one_for_one {
    ([$($generics:tt)*] [$($bound:tt)*] $type:ty, $source:ident => $item:ty,
     |$this:ident, $input:ident| $output:expr, $indexed:expr) => {
        impl<$($generics)*> Iterator for $type where I: Iterator $($bound)* {
            type Item = $item;
            fn next(&mut $this) -> Option<$item> {
                if let Some($input) = $this.$source.next() { Some($output) } else { None }
            }
            fn size_hint(&self) -> SizeHint { self.$source.size_hint() }
            fn __indexed(&self) -> Option<bool> { $indexed(self.$source.__indexed()?) }
        }
        impl<$($generics)*> DoubleEndedIterator for $type where I: DoubleEndedIterator $($bound)* {
            fn next_back(&mut $this) -> Option<$item> {
                if let Some($input) = $this.$source.next_back() { Some($output) } else { None }
            }
        }
        impl<$($generics)*> ExactSizeIterator for $type where I: ExactSizeIterator $($bound)* {
            fn len(&self) -> usize { self.$source.len() }
        }
        impl<$($generics)*> FusedIterator for $type where I: FusedIterator $($bound)* {}
    };
}

#[derive(Clone)]
pub struct Map<I, F> {
    pub(super) iter: I,
    pub(super) f: F,
}

one_for_one! {
    [B, I, F] [, F: FnMut(I::Item) -> B] Map<I, F>, iter => B, |self, item| (self.f)(item), |_| Some(true)
}

#[derive(Clone)]
pub struct Inspect<I, F> {
    pub(super) iter: I,
    pub(super) f: F,
}

one_for_one! {
    [I, F] [, F: FnMut(&I::Item)] Inspect<I, F>, iter => I::Item, |self, item| { (self.f)(&item); item }, |_| None
}

#[derive(Debug, Clone)]
pub struct Copied<I> {
    pub(super) it: I,
}

one_for_one!(['a, T: Copy + 'a, I] [<Item = &'a T>] Copied<I>, it => T, |self, item| *item, Some);

#[derive(Debug, Clone)]
pub struct Cloned<I> {
    pub(super) it: I,
}

one_for_one!(['a, T: Clone + 'a, I] [<Item = &'a T>] Cloned<I>, it => T, |self, item| T::clone(item), |_| Some(true));

debug_fields!([I: Debug, F] Map<I, F> { iter } [I: Debug, F] Inspect<I, F> { iter });

#[derive(Debug, Clone)]
pub struct Enumerate<I> {
    pub(super) iter: I,
    pub(super) count: usize,
}

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);
    fn next(&mut self) -> Option<(usize, I::Item)> {
        let Some(item) = self.iter.next() else { return None };
        let index = self.count;
        self.count = index + 1;
        Some((index, item))
    }
    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }
    fn __indexed(&self) -> Option<bool> {
        self.iter.__indexed()
    }
    fn nth(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = self.iter.nth(n)?;
        self.count += n + 1;
        Some((self.count - 1, item))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Enumerate<I> {
    fn next_back(&mut self) -> Option<(usize, I::Item)> {
        let item = self.iter.next_back()?;
        Some((self.count + self.iter.len(), item))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {}
impl<I: FusedIterator> FusedIterator for Enumerate<I> {}

#[derive(Debug, Clone)]
pub struct Rev<T> {
    pub(crate) iter: T,
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        self.iter.next_back()
    }
    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }
    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth_back(n)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> ExactSizeIterator for Rev<I> {}
impl<I: DoubleEndedIterator + FusedIterator> FusedIterator for Rev<I> {}

#[derive(Debug, Clone)]
pub struct Peekable<I: Iterator> {
    pub(super) iter: I,
    pub(super) peeked: Option<Option<I::Item>>,
}

impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&I::Item> {
        if let None = self.peeked {
            self.peeked = Some(self.iter.next());
        }
        if let Some(Some(item)) = &self.peeked { Some(item) } else { None }
    }
    pub fn peek_mut(&mut self) -> Option<&mut I::Item> {
        self.peek();
        self.peeked.as_mut()?.as_mut()
    }
    pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        if func(self.peek()?) { self.next() } else { None }
    }
    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item>
    where
        I::Item: PartialEq<T>,
    {
        self.next_if(|item| *item == *expected)
    }
    pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut I::Item) -> Option<R>) -> Option<R> {
        let mapped = f(self.peek_mut()?)?;
        self.peeked = None;
        Some(mapped)
    }
    pub fn next_if_map<R>(&mut self, f: impl FnOnce(I::Item) -> Result<R, I::Item>) -> Option<R> {
        self.peek()?;
        f(self.next()?).map_err(|item| self.peeked = Some(Some(item))).ok()
    }
}

impl<I: Iterator> Iterator for Peekable<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        match self.peeked.take() {
            Some(peeked) => peeked,
            None => self.iter.next(),
        }
    }
    fn nth(&mut self, n: usize) -> Option<I::Item> {
        match self.peeked.take() {
            Some(Some(_)) if n > 0 => self.iter.nth(n - 1),
            Some(peeked) => peeked,
            None => self.iter.nth(n),
        }
    }
    fn size_hint(&self) -> SizeHint {
        match self.peeked {
            None => self.iter.size_hint(),
            Some(None) => (0, Some(0)),
            Some(Some(_)) => super::added(self.iter.size_hint(), (1, Some(1))),
        }
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Peekable<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if let Some(None) = self.peeked { None } else { self.iter.next_back().or_else(|| self.peeked.as_mut()?.take()) }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}
impl<I: FusedIterator> FusedIterator for Peekable<I> {}
