//! The union, intersection and differences of two `BTreeSet`s, as merges.

use super::BTreeSet;
use crate::cmp::Ordering::{self, Equal, Greater, Less};
use crate::fmt::Debug;
use crate::intrinsics;
use crate::marker::PhantomData;

struct Merge<'a, T> {
    left: &'a [(T, ())],
    right: &'a [(T, ())],
}

clone_fields!([T] Merge<'_, T> { left, right });

impl<'a, T: Ord> Merge<'a, T> {
    /// The next element that `keeps` accepts, told `Less` for one of the left set alone and `Greater` for the right.
    #[rustc_calls_unspecified]
    fn next(&mut self, keeps: impl Fn(Ordering) -> bool) -> Option<&'a T> {
        loop {
            let (side, element) = match (self.left, self.right) {
                ([(left, ()), ..], [(right, ()), ..]) => match T::cmp(left, right) {
                    Greater => (Greater, right),
                    side => (side, left),
                },
                ([(left, ()), ..], []) if keeps(Less) => (Less, left),
                ([], [(right, ()), ..]) if keeps(Greater) => (Greater, right),
                _ => return None,
            };
            self.left = &self.left[side.is_le() as usize..];
            self.right = &self.right[side.is_ge() as usize..];
            if keeps(side) {
                return Some(element);
            }
        }
    }
}

macro_rules! operations {
    ($($Iter:ident $method:ident $variance:ty, $kept:pat, |$left:ident, $right:ident| $hint:expr;)*) => {$(
        pub struct $Iter<'a, T: 'a> {
            merge: Merge<'a, T>,
            variance: PhantomData<$variance>,
        }

        impl<'a, T: Ord> Iterator for $Iter<'a, T> {
            type Item = &'a T;
            fn next(&mut self) -> Option<&'a T> { self.merge.next(|side| matches!(side, $kept)) }
            fn size_hint(&self) -> (usize, Option<usize>) {
                intrinsics::unspecified_hint();
                let ($left, $right) = (self.merge.left.len(), self.merge.right.len());
                $hint
            }
        }
        impl<T: Ord> crate::iter::FusedIterator for $Iter<'_, T> {}
        clone_fields!([T] $Iter<'_, T> { merge, variance });
        opaque_debug!([T: Debug] $Iter<'_, T>);

        pub(super) fn $method<'a, T>(left: &'a BTreeSet<T>, right: &'a BTreeSet<T>) -> $Iter<'a, T> {
            let merge = Merge { left: &left.map.table.entries, right: &right.map.table.entries };
            $Iter { merge, variance: PhantomData }
        }

        impl<T: Ord> BTreeSet<T> {
            pub fn $method<'a>(&'a self, other: &'a Self) -> $Iter<'a, T> { $method(self, other) }
        }
    )*};
}

type Invariant<'a, T> = fn(&'a T) -> &'a T;

operations! {
    Difference difference Invariant<'a, T>, Less, |left, right| (left.saturating_sub(right), Some(left));
    Intersection intersection (), Equal, |left, right| (0, Some(left.min(right)));
    SymmetricDifference symmetric_difference Invariant<'a, T>, Less | Greater, |left, right| (0, Some(left + right));
    Union union Invariant<'a, T>, _, |left, right| (left.max(right), Some(left + right));
}
