//! Iterating over the parts of a slice that a predicate separates.

use crate::fmt::Debug;
use crate::iter::{FusedIterator, Rev};
use crate::mem;

type SizeHint = (usize, Option<usize>);

fn parts_hint(most: usize) -> SizeHint {
    (most.min(1), Some(most))
}

macro_rules! limited {
    ($name:ident $method:ident $inner:ident $inner_method:ident [$($mut:tt)?] $rest:ident) => {
        pub struct $name<'a, T: 'a, P: FnMut(&T) -> bool> {
            parts: $inner<'a, T, P>,
            count: usize,
        }

        impl<T> [T] {
            pub fn $method<F: FnMut(&T) -> bool>(&$($mut)? self, n: usize, pred: F) -> $name<'_, T, F> {
                $name { parts: self.$inner_method(pred), count: n }
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $name<'a, T, P> {
            type Item = &'a $($mut)? [T];
            fn next(&mut self) -> Option<Self::Item> {
                self.count = self.count.checked_sub(1)?;
                if self.count == 0 { self.parts.$rest() } else { self.parts.next() }
            }
            fn size_hint(&self) -> SizeHint { parts_hint(self.count.min(self.parts.size_hint().1.unwrap())) }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $name<'_, T, P> {}
        opaque_debug!([T: Debug, P: FnMut(&T) -> bool] $name<'_, T, P>);
    };
}

macro_rules! splitters {
    (
        [$($mut:tt)?] $split_at:ident $Split:ident $split:ident $RSplit:ident $rsplit:ident $SplitN:ident $splitn:ident
        $RSplitN:ident $rsplitn:ident $Inclusive:ident $inclusive:ident $ChunkBy:ident $chunk_by:ident
    ) => {
        pub struct $Split<'a, T: 'a, P: FnMut(&T) -> bool> {
            rest: Option<&'a $($mut)? [T]>,
            separates: P,
        }

        pub struct $RSplit<'a, T: 'a, P: FnMut(&T) -> bool> {
            inner: Rev<$Split<'a, T, P>>,
        }

        pub struct $Inclusive<'a, T: 'a, P: FnMut(&T) -> bool> {
            rest: &'a $($mut)? [T],
            ends: P,
        }

        pub struct $ChunkBy<'a, T: 'a, P> {
            rest: &'a $($mut)? [T],
            joins: P,
        }

        impl<T> [T] {
            pub fn $split<F: FnMut(&T) -> bool>(&$($mut)? self, pred: F) -> $Split<'_, T, F> {
                $Split { rest: Some(self), separates: pred }
            }
            pub fn $rsplit<F: FnMut(&T) -> bool>(&$($mut)? self, pred: F) -> $RSplit<'_, T, F> {
                $RSplit { inner: self.$split(pred).rev() }
            }
            pub fn $inclusive<F: FnMut(&T) -> bool>(&$($mut)? self, pred: F) -> $Inclusive<'_, T, F> {
                $Inclusive { rest: self, ends: pred }
            }
            pub fn $chunk_by<F: FnMut(&T, &T) -> bool>(&$($mut)? self, pred: F) -> $ChunkBy<'_, T, F> {
                $ChunkBy { rest: self, joins: pred }
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> $Split<'a, T, P> {
            fn take_rest(&mut self) -> Option<&'a $($mut)? [T]> { self.rest.take() }
        }

        impl<'a, T, P: FnMut(&T) -> bool> $RSplit<'a, T, P> {
            fn take_rest(&mut self) -> Option<&'a $($mut)? [T]> { self.inner.iter.take_rest() }
        }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $Split<'a, T, P> {
            type Item = &'a $($mut)? [T];
            fn next(&mut self) -> Option<Self::Item> {
                let all = self.rest.take()?;
                let Some(index) = all.iter().position(&mut self.separates) else { return Some(all) };
                let (before, after) = all.$split_at(index);
                self.rest = Some(&$($mut)? after[1..]);
                Some(before)
            }
            fn size_hint(&self) -> SizeHint { parts_hint(self.rest.as_ref().map_or(0, |rest| rest.len() + 1)) }
        }

        impl<T, P: FnMut(&T) -> bool> DoubleEndedIterator for $Split<'_, T, P> {
            fn next_back(&mut self) -> Option<Self::Item> {
                let all = self.rest.take()?;
                let Some(index) = all.iter().rposition(&mut self.separates) else { return Some(all) };
                let (before, after) = all.$split_at(index);
                self.rest = Some(before);
                Some(&$($mut)? after[1..])
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $Inclusive<'a, T, P> {
            type Item = &'a $($mut)? [T];
            fn next(&mut self) -> Option<Self::Item> {
                let last = self.rest.len().checked_sub(1)?;
                let end = self.rest.iter().position(&mut self.ends).unwrap_or(last);
                let (part, rest) = mem::take(&mut self.rest).$split_at(end + 1);
                self.rest = rest;
                Some(part)
            }
            fn size_hint(&self) -> SizeHint { parts_hint(self.rest.len()) }
        }

        impl<T, P: FnMut(&T) -> bool> DoubleEndedIterator for $Inclusive<'_, T, P> {
            fn next_back(&mut self) -> Option<Self::Item> {
                let start = self.rest.split_last()?.1.iter().rposition(&mut self.ends).map_or(0, |end| end + 1);
                let (rest, part) = mem::take(&mut self.rest).$split_at(start);
                self.rest = rest;
                Some(part)
            }
        }

        impl<'a, T, P: FnMut(&T, &T) -> bool> Iterator for $ChunkBy<'a, T, P> {
            type Item = &'a $($mut)? [T];
            fn next(&mut self) -> Option<Self::Item> {
                self.rest.first()?;
                let joined = self.rest.windows(2).take_while(|pair| (self.joins)(&pair[0], &pair[1])).count();
                let (part, rest) = mem::take(&mut self.rest).$split_at(joined + 1);
                self.rest = rest;
                Some(part)
            }
            fn size_hint(&self) -> SizeHint { parts_hint(self.rest.len()) }
        }

        impl<T, P: FnMut(&T, &T) -> bool> DoubleEndedIterator for $ChunkBy<'_, T, P> {
            fn next_back(&mut self) -> Option<Self::Item> {
                let last = self.rest.len().checked_sub(1)?;
                let joined = self.rest.windows(2).rev().take_while(|pair| (self.joins)(&pair[0], &pair[1])).count();
                let (rest, part) = mem::take(&mut self.rest).$split_at(last - joined);
                self.rest = rest;
                Some(part)
            }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $Split<'_, T, P> {}
        mapped_iterator!(reversible ['a, T, P: FnMut(&T) -> bool] $RSplit<'a, T, P> => &'a $($mut)? [T], |part| part);
        limited!($SplitN $splitn $Split $split [$($mut)?] take_rest);
        limited!($RSplitN $rsplitn $RSplit $rsplit [$($mut)?] take_rest);
        impl<T, P: FnMut(&T) -> bool> FusedIterator for $Inclusive<'_, T, P> {}
        impl<T, P: FnMut(&T, &T) -> bool> FusedIterator for $ChunkBy<'_, T, P> {}
        opaque_debug! {
            [T: Debug, P: FnMut(&T) -> bool] $Split<'_, T, P>, [T: Debug, P: FnMut(&T) -> bool] $RSplit<'_, T, P>,
            [T: Debug, P: FnMut(&T) -> bool] $Inclusive<'_, T, P>, [T: Debug, P] $ChunkBy<'_, T, P>,
        }
    };
}

splitters! {
    [] split_at Split split RSplit rsplit SplitN splitn RSplitN rsplitn SplitInclusive split_inclusive ChunkBy chunk_by
}

splitters! {
    [mut] split_at_mut SplitMut split_mut RSplitMut rsplit_mut SplitNMut splitn_mut RSplitNMut rsplitn_mut
    SplitInclusiveMut split_inclusive_mut ChunkByMut chunk_by_mut
}

clone_fields! {
    [T, P: Clone + FnMut(&T) -> bool] Split<'_, T, P> { rest, separates }
    [T, P: Clone + FnMut(&T) -> bool] RSplit<'_, T, P> { inner }
    [T, P: Clone + FnMut(&T) -> bool] SplitInclusive<'_, T, P> { rest, ends }
    [T, P: Clone] ChunkBy<'_, T, P> { rest, joins }
}
