//! The traits that go with `Iterator`.

use super::SizeHint;
use crate::ops::Try;

pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;
    #[lang = "into_iter"]
    fn into_iter(self) -> Self::IntoIter;
}

impl<I: Iterator> IntoIterator for I {
    type Item = I::Item;
    type IntoIter = I;
    fn into_iter(self) -> I {
        self
    }
}

pub trait FromIterator<A>: Sized {
    fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self;
}

pub trait Extend<A> {
    fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T);
}

pub trait FusedIterator: Iterator {}

pub trait ExactSizeIterator: Iterator {
    fn len(&self) -> usize {
        let (lower, upper) = self.size_hint();
        assert_eq!(upper, Some(lower));
        lower
    }
}

pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        if n > 1 {
            super::note_discards::<Self>();
        }
        for _ in 0..n {
            self.next_back()?;
        }
        self.next_back()
    }
    fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B
    where
        Self: Sized,
    {
        self.rev().fold(init, f)
    }
    fn try_rfold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, init: B, f: F) -> R
    where
        Self: Sized,
    {
        self.rev().try_fold(init, f)
    }
    fn rfind<P: FnMut(&Self::Item) -> bool>(&mut self, predicate: P) -> Option<Self::Item>
    where
        Self: Sized,
    {
        self.rev().find(predicate)
    }
}

macro_rules! through_pointer {
    ($($pointer:ty),*) => {$(
        impl<I: Iterator + ?Sized> Iterator for $pointer {
            type Item = I::Item;
            fn next(&mut self) -> Option<I::Item> { I::next(&mut **self) }
            fn size_hint(&self) -> SizeHint { I::size_hint(&**self) }
            fn nth(&mut self, n: usize) -> Option<I::Item> { I::nth(&mut **self, n) }
        }
        impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for $pointer {
            fn next_back(&mut self) -> Option<I::Item> { I::next_back(&mut **self) }
            fn nth_back(&mut self, n: usize) -> Option<I::Item> { I::nth_back(&mut **self, n) }
        }
        impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for $pointer {
            fn len(&self) -> usize { I::len(&**self) }
        }
        impl<I: FusedIterator + ?Sized> FusedIterator for $pointer {}
    )*};
}

through_pointer!(&mut I, Box<I>);

pub trait Sum<A = Self>: Sized {
    fn sum<I: Iterator<Item = A>>(iter: I) -> Self;
}

pub trait Product<A = Self>: Sized {
    fn product<I: Iterator<Item = A>>(iter: I) -> Self;
}

macro_rules! integer_accumulations {
    ($($type:ident)*) => { $(accumulations!($type, 0, 1);)* };
}

for_integers!(integer_accumulations!());
accumulations!(f32, -0.0, 1.0);
accumulations!(f64, -0.0, 1.0);

pub(crate) struct Successes<'a, I, E> {
    results: I,
    failure: &'a mut Option<E>,
}

impl<T, E, I: Iterator<Item = Result<T, E>>> Iterator for Successes<'_, I, E> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        match self.results.next()? {
            Ok(item) => Some(item),
            Err(error) => {
                *self.failure = Some(error);
                None
            }
        }
    }
    fn size_hint(&self) -> SizeHint {
        (0, self.results.size_hint().1)
    }
}

/// What `consume` makes of the successes, unless it meets a failure.
pub(crate) fn until_failure<T, E, I: Iterator<Item = Result<T, E>>, V>(
    results: I,
    consume: impl FnOnce(Successes<'_, I, E>) -> V,
) -> Result<V, E> {
    let mut failure = None;
    let value = consume(Successes { results, failure: &mut failure });
    match failure {
        Some(error) => Err(error),
        None => Ok(value),
    }
}
