//! Borrowing a slice's elements and parts.

use super::{SliceIndex, part};
use crate::ops::Range;
use crate::{array, intrinsics};

/// The methods that come in a shared and a mutable form.
macro_rules! accessors {
    (
        [$($mut:tt)?] $raw:tt $as_ptr:ident $as_ptr_range:ident $first:ident $last:ident $split_first:ident
        $split_last:ident $get:ident $get_unchecked:ident $split_at:ident $split_at_checked:ident
        $split_at_unchecked:ident $as_array:ident $first_chunk:ident $last_chunk:ident $split_first_chunk:ident
        $split_last_chunk:ident $as_chunks:ident $as_rchunks:ident $as_flattened:ident
    ) => {
        impl<T> [T] {
            pub const fn $as_ptr(&$($mut)? self) -> *$raw T { self as *$raw [T] as *$raw T }
            pub const fn $as_ptr_range(&$($mut)? self) -> Range<*$raw T> {
                self.$as_ptr()..unsafe { self.$as_ptr().add(self.len()) }
            }
            pub const fn $first(&$($mut)? self) -> Option<&$($mut)? T> {
                if let [first, ..] = self { Some(first) } else { None }
            }
            pub const fn $last(&$($mut)? self) -> Option<&$($mut)? T> {
                if let [.., last] = self { Some(last) } else { None }
            }
            pub const fn $split_first(&$($mut)? self) -> Option<(&$($mut)? T, &$($mut)? [T])> {
                if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
            }
            pub const fn $split_last(&$($mut)? self) -> Option<(&$($mut)? T, &$($mut)? [T])> {
                if let [rest @ .., last] = self { Some((last, rest)) } else { None }
            }
            pub fn $get<I: SliceIndex<Self>>(&$($mut)? self, index: I) -> Option<&$($mut)? I::Output> {
                match index.__find(self) {
                    Some(found) => Some(unsafe { &$($mut)? *found }),
                    None => None,
                }
            }
            pub unsafe fn $get_unchecked<I: SliceIndex<Self>>(&$($mut)? self, index: I) -> &$($mut)? I::Output {
                self.$get(index).unwrap_or_else(|| intrinsics::undefined("an unchecked index is out of bounds"))
            }
            pub const fn $split_at(&$($mut)? self, mid: usize) -> (&$($mut)? [T], &$($mut)? [T]) {
                assert!(mid <= self.len(), "mid > len");
                unsafe { self.$split_at_unchecked(mid) }
            }
            pub const fn $split_at_checked(&$($mut)? self, mid: usize) -> Option<(&$($mut)? [T], &$($mut)? [T])> {
                if mid <= self.len() { Some(unsafe { self.$split_at_unchecked(mid) }) } else { None }
            }
            pub const unsafe fn $split_at_unchecked(&$($mut)? self, mid: usize) -> (&$($mut)? [T], &$($mut)? [T]) {
                unsafe { (&$($mut)? *part(self, 0, mid), &$($mut)? *part(self, mid, self.len())) }
            }
            pub const fn $as_array<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                if self.len() == N { Some(unsafe { &$($mut)? *(self.$as_ptr() as *$raw [T; N]) }) } else { None }
            }
            pub const fn $first_chunk<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                Some(self.$split_first_chunk()?.0)
            }
            pub const fn $last_chunk<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                Some(self.$split_last_chunk()?.1)
            }
            pub const fn $split_first_chunk<const N: usize>(
                &$($mut)? self,
            ) -> Option<(&$($mut)? [T; N], &$($mut)? [T])> {
                let (chunk, rest) = self.$split_at_checked(N)?;
                Some((chunk.$as_array()?, rest))
            }
            pub const fn $split_last_chunk<const N: usize>(
                &$($mut)? self,
            ) -> Option<(&$($mut)? [T], &$($mut)? [T; N])> {
                let (rest, chunk) = self.$split_at(self.len().checked_sub(N)?);
                Some((rest, chunk.$as_array()?))
            }
            pub const fn $as_chunks<const N: usize>(&$($mut)? self) -> (&$($mut)? [[T; N]], &$($mut)? [T]) {
                assert!(N != 0, "chunk size must be non-zero");
                let count = self.len() / N;
                let (whole, rest) = self.$split_at(count * N);
                (unsafe { &$($mut)? *intrinsics::slice_from_parts(whole.as_ptr() as *const [T; N], count) }, rest)
            }
            pub const fn $as_rchunks<const N: usize>(&$($mut)? self) -> (&$($mut)? [T], &$($mut)? [[T; N]]) {
                let (rest, whole) = self.$split_at(self.len().checked_rem(N).expect("chunk size must be non-zero"));
                (rest, whole.$as_chunks().0)
            }
        }

        impl<T, const N: usize> [[T; N]] {
            pub const fn $as_flattened(&$($mut)? self) -> &$($mut)? [T] {
                unsafe { &$($mut)? *intrinsics::slice_from_parts(self.as_ptr() as *const T, self.len() * N) }
            }
        }
    };
}

accessors! {
    [] const as_ptr as_ptr_range first last split_first split_last get get_unchecked split_at split_at_checked
    split_at_unchecked as_array first_chunk last_chunk split_first_chunk split_last_chunk as_chunks as_rchunks
    as_flattened
}

accessors! {
    [mut] mut as_mut_ptr as_mut_ptr_range first_mut last_mut split_first_mut split_last_mut get_mut get_unchecked_mut
    split_at_mut split_at_mut_checked split_at_mut_unchecked as_mut_array first_chunk_mut last_chunk_mut
    split_first_chunk_mut split_last_chunk_mut as_chunks_mut as_rchunks_mut as_flattened_mut
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}

error_message!([] GetDisjointMutError, |error| match error {
    GetDisjointMutError::IndexOutOfBounds => "an index is out of bounds",
    GetDisjointMutError::OverlappingIndices => "there were overlapping indices",
});

#[doc(hidden)]
pub trait DisjointIndex: Clone {
    fn extent(&self) -> Range<usize>;
}

impl DisjointIndex for usize {
    fn extent(&self) -> Range<usize> {
        *self..self.saturating_add(1)
    }
}

impl DisjointIndex for Range<usize> {
    fn extent(&self) -> Range<usize> {
        self.clone()
    }
}

impl DisjointIndex for crate::ops::RangeInclusive<usize> {
    fn extent(&self) -> Range<usize> {
        self.start..if self.start <= self.end { self.end.saturating_add(1) } else { 0 }
    }
}

impl<T> [T] {
    pub const fn len(&self) -> usize {
        intrinsics::slice_length::<T>(self)
    }
    pub const fn is_empty(&self) -> bool {
        intrinsics::slice_length::<T>(self) == 0
    }
    /// It gives the greatest middle part that the addresses allow, which std does not promise.
    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]) {
        let (own, other) = (size_of::<T>(), size_of::<U>());
        let start = self.as_ptr().align_offset(align_of::<U>());
        if own == 0 || other == 0 || start > self.len() {
            return (self, &[], &[]);
        }
        let count = (0..=(self.len() - start) * own / other).rfind(|count| count * other % own == 0).unwrap();
        let middle = intrinsics::slice_from_parts(self[start..].as_ptr() as *const U, count);
        (&self[..start], unsafe { &*middle }, &self[start + count * other / own..])
    }
    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]) {
        let (before, middle, after) = unsafe { self.align_to::<U>() };
        let (before, middle, after) = (&raw const *before, &raw const *middle, &raw const *after);
        unsafe { (&mut *before.cast_mut(), &mut *middle.cast_mut(), &mut *after.cast_mut()) }
    }
    pub unsafe fn get_disjoint_unchecked_mut<I: DisjointIndex + SliceIndex<Self>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> [&mut I::Output; N] {
        self.get_disjoint_mut(indices).unwrap_or_else(|_| intrinsics::undefined("indices that overlap or are too great"))
    }
    pub fn get_disjoint_mut<I: DisjointIndex + SliceIndex<Self>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError> {
        for (position, index) in indices.iter().enumerate() {
            let Range { start, end } = index.extent();
            self.get(start..end).and(self.get(index.clone())).ok_or(GetDisjointMutError::IndexOutOfBounds)?;
            if indices[..position].iter().map(I::extent).any(|earlier| earlier.start < end && start < earlier.end) {
                return Err(GetDisjointMutError::OverlappingIndices);
            }
        }
        Ok(array::from_fn(|position| unsafe { &mut *indices[position].clone().__locate(self) }))
    }
}
