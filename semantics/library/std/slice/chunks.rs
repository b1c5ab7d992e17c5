//! Iterating over a slice's parts of a given size.

use crate::fmt::Debug;
use crate::iter::FusedIterator;
use crate::mem;

/// `$from_start` says at which end the whole chunks lie, and so where iteration begins.
macro_rules! chunk_iterator {
    ($name:ident $method:ident $split:ident [$($mut:tt)?] from_start: $from_start:tt, exact: $exact:tt) => {
        pub struct $name<'a, T: 'a> {
            rest: &'a $($mut)? [T],
            remainder: &'a $($mut)? [T],
            size: usize,
        }

        impl<T> [T] {
            pub fn $method(&$($mut)? self, chunk_size: usize) -> $name<'_, T> {
                assert!(chunk_size != 0, "chunk size must be non-zero");
                let left_over = if $exact { self.len() % chunk_size } else { 0 };
                let mut chunks = $name { rest: self, remainder: &$($mut)? [], size: chunk_size };
                chunks.remainder = chunks.cut(left_over, !$from_start);
                chunks
            }
        }

        impl<'a, T> $name<'a, T> {
            fn cut(&mut self, count: usize, at_start: bool) -> &'a $($mut)? [T] {
                let all = mem::take(&mut self.rest);
                let (left, right) = all.$split(if at_start { count } else { all.len() - count });
                let (taken, kept) = if at_start { (left, right) } else { (right, left) };
                self.rest = kept;
                taken
            }
        }

        impl<'a, T> Iterator for $name<'a, T> {
            type Item = &'a $($mut)? [T];
            fn next(&mut self) -> Option<Self::Item> {
                if self.rest.is_empty() { None } else { Some(self.cut(self.size.min(self.rest.len()), $from_start)) }
            }
            fn size_hint(&self) -> (usize, Option<usize>) {
                let count = self.rest.len().div_ceil(self.size);
                (count, Some(count))
            }
            fn __indexed(&self) -> Option<bool> { Some(false) }
        }

        impl<T> DoubleEndedIterator for $name<'_, T> {
            fn next_back(&mut self) -> Option<Self::Item> {
                let last = self.rest.len().checked_sub(1)?;
                Some(self.cut(last % self.size + 1, !$from_start))
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {}
        impl<T> FusedIterator for $name<'_, T> {}
        opaque_debug!([T: Debug] $name<'_, T>);
    };
}

chunk_iterator!(Chunks chunks split_at [] from_start: true, exact: false);
chunk_iterator!(ChunksMut chunks_mut split_at_mut [mut] from_start: true, exact: false);
chunk_iterator!(ChunksExact chunks_exact split_at [] from_start: true, exact: true);
chunk_iterator!(ChunksExactMut chunks_exact_mut split_at_mut [mut] from_start: true, exact: true);
chunk_iterator!(RChunks rchunks split_at [] from_start: false, exact: false);
chunk_iterator!(RChunksMut rchunks_mut split_at_mut [mut] from_start: false, exact: false);
chunk_iterator!(RChunksExact rchunks_exact split_at [] from_start: false, exact: true);
chunk_iterator!(RChunksExactMut rchunks_exact_mut split_at_mut [mut] from_start: false, exact: true);

impl<'a, T> ChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] {
        self.remainder
    }
}

impl<'a, T> RChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] {
        self.remainder
    }
}

impl<'a, T> ChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] {
        self.remainder
    }
}

impl<'a, T> RChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] {
        self.remainder
    }
}

pub struct Windows<'a, T: 'a> {
    rest: &'a [T],
    size: usize,
}

pub struct ArrayWindows<'a, T: 'a, const N: usize> {
    inner: Windows<'a, T>,
}

impl<T> [T] {
    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size != 0, "window size must be non-zero");
        Windows { rest: self, size }
    }
    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N> {
        ArrayWindows { inner: self.windows(N) }
    }
}

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<&'a [T]> {
        let window = self.rest.get(..self.size)?;
        self.rest = &self.rest[1..];
        Some(window)
    }
    fn __indexed(&self) -> Option<bool> {
        Some(false)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.rest.len().saturating_sub(self.size - 1);
        (count, Some(count))
    }
}

impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        let window = &self.rest[self.rest.len().checked_sub(self.size)?..];
        self.rest.split_off_last();
        Some(window)
    }
}

impl<T> ExactSizeIterator for Windows<'_, T> {}
impl<T> FusedIterator for Windows<'_, T> {}

mapped_iterator! {
    exact reversible ['a, T, const N: usize] ArrayWindows<'a, T, N> => &'a [T; N], |window| window.as_array()?
}

opaque_debug!([T: Debug] Windows<'_, T>, [T: Debug, const N: usize] ArrayWindows<'_, T, N>);

clone_fields! {
    [T] Chunks<'_, T> { rest, remainder, size }
    [T] ChunksExact<'_, T> { rest, remainder, size }
    [T] RChunks<'_, T> { rest, remainder, size }
    [T] RChunksExact<'_, T> { rest, remainder, size }
    [T] Windows<'_, T> { rest, size }
    [T, const N: usize] ArrayWindows<'_, T, N> { inner }
}
