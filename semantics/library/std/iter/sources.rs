//! Iterators that are made from values and closures.

use super::{FusedIterator, SizeHint, Take};
use crate::fmt::Debug;
use crate::marker::PhantomData;
use crate::option;

pub struct Empty<T>(PhantomData<fn() -> T>);

pub const fn empty<T>() -> Empty<T> {
    Empty(PhantomData)
}

impl<T> Iterator for Empty<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        None
    }
    fn size_hint(&self) -> SizeHint {
        (0, Some(0))
    }
}

impl<T> DoubleEndedIterator for Empty<T> {
    fn next_back(&mut self) -> Option<T> {
        None
    }
}

impl<T> ExactSizeIterator for Empty<T> {}
impl<T> FusedIterator for Empty<T> {}

impl<T> Clone for Empty<T> {
    fn clone(&self) -> Self {
        empty()
    }
}

impl<T> Default for Empty<T> {
    fn default() -> Self {
        empty()
    }
}

#[derive(Clone)]
pub struct Once<T> {
    inner: option::IntoIter<T>,
}

pub fn once<T>(value: T) -> Once<T> {
    Once { inner: Some(value).into_iter() }
}

mapped_iterator!(exact reversible [T] Once<T> => T, |value| value);

#[derive(Clone)]
pub struct OnceWith<F> {
    inner: Once<F>,
}

pub fn once_with<A, F: FnOnce() -> A>(make: F) -> OnceWith<F> {
    OnceWith { inner: once(make) }
}

mapped_iterator!(exact reversible [A, F: FnOnce() -> A] OnceWith<F> => A, |make| make());

#[derive(Debug, Clone)]
pub struct Repeat<A> {
    element: A,
}

pub fn repeat<T: Clone>(elt: T) -> Repeat<T> {
    Repeat { element: elt }
}

impl<A: Clone> Iterator for Repeat<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        Some(self.element.clone())
    }
    fn size_hint(&self) -> SizeHint {
        (usize::MAX, None)
    }
    fn nth(&mut self, _n: usize) -> Option<A> {
        self.next()
    }
    fn count(self) -> usize {
        panic!("iterator is infinite")
    }
    fn last(self) -> Option<A> {
        panic!("iterator is infinite")
    }
}

impl<A: Clone> DoubleEndedIterator for Repeat<A> {
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

impl<A: Clone> FusedIterator for Repeat<A> {}

impl<A: Clone> DoubleEndedIterator for Take<Repeat<A>> {
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

impl<A: Clone> ExactSizeIterator for Take<Repeat<A>> {}

#[derive(Clone)]
pub struct RepeatN<A> {
    element: Option<A>,
    count: usize,
}

pub fn repeat_n<T: Clone>(element: T, count: usize) -> RepeatN<T> {
    RepeatN { element: (count > 0).then_some(element), count }
}

impl<A: Clone> Iterator for RepeatN<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        if self.count > 1 {
            self.count -= 1;
            return self.element.clone();
        }
        self.count = 0;
        self.element.take()
    }
    fn size_hint(&self) -> SizeHint {
        (self.count, Some(self.count))
    }
    fn nth(&mut self, n: usize) -> Option<A> {
        self.count = self.count.saturating_sub(n);
        if self.count == 0 {
            self.element = None;
        }
        self.next()
    }
    fn count(self) -> usize {
        self.count
    }
    fn last(self) -> Option<A> {
        self.element
    }
}

impl<A: Clone> DoubleEndedIterator for RepeatN<A> {
    fn nth_back(&mut self, n: usize) -> Option<A> {
        self.nth(n)
    }
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

impl<A: Clone> ExactSizeIterator for RepeatN<A> {}
impl<A: Clone> FusedIterator for RepeatN<A> {}

#[derive(Clone, Copy)]
pub struct RepeatWith<F>(F);

pub fn repeat_with<A, F: FnMut() -> A>(repeater: F) -> RepeatWith<F> {
    RepeatWith(repeater)
}

impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        Some((self.0)())
    }
    fn size_hint(&self) -> SizeHint {
        (usize::MAX, None)
    }
}

impl<A, F: FnMut() -> A> FusedIterator for RepeatWith<F> {}

impl<A, F: FnMut() -> A> ExactSizeIterator for Take<RepeatWith<F>> {}

#[derive(Clone)]
pub struct FromFn<F>(F);

pub fn from_fn<T, F: FnMut() -> Option<T>>(f: F) -> FromFn<F> {
    FromFn(f)
}

impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        (self.0)()
    }
}

#[derive(Clone)]
pub struct Successors<T, F> {
    next: Option<T>,
    successor: F,
}

pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, succ: F) -> Successors<T, F> {
    Successors { next: first, successor: succ }
}

impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        let item = self.next.take()?;
        self.next = (self.successor)(&item);
        Some(item)
    }
    fn size_hint(&self) -> SizeHint {
        if self.next.is_some() { (1, None) } else { (0, Some(0)) }
    }
}

impl<T, F: FnMut(&T) -> Option<T>> FusedIterator for Successors<T, F> {}

opaque_debug! {
    [T] Empty<T>, [T: Debug] Once<T>, [F] OnceWith<F>, [A: Debug] RepeatN<A>, [F] RepeatWith<F>, [F] FromFn<F>,
    [T: Debug, F] Successors<T, F>,
}
