//! The union, intersection and differences of two `HashSet`s.

use super::HashSet;
use super::hash_table::note_order_of;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{BuildHasher, Hash};
use crate::iter::Chain;
use crate::slice;

/// The elements of one set for which `other.contains` gives `wanted`; without `other`, all of them.
struct Selection<'a, T, S> {
    elements: slice::Iter<'a, (T, ())>,
    other: Option<&'a HashSet<T, S>>,
    wanted: bool,
}

fn select<'a, T, S>(set: &'a HashSet<T, S>, other: Option<&'a HashSet<T, S>>, wanted: bool) -> Selection<'a, T, S> {
    Selection { elements: set.map.table.entries.iter(), other, wanted }
}

impl<'a, T: Eq + Hash, S: BuildHasher> Iterator for Selection<'a, T, S> {
    type Item = &'a T;
    fn next(&mut self) -> Option<&'a T> {
        loop {
            let (element, ()) = self.elements.next()?;
            if self.other.is_none_or(|other| other.contains(element) == self.wanted) {
                return Some(element);
            }
        }
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.elements.len();
        (if self.other.is_none() { left } else { 0 }, Some(left))
    }
}

clone_fields!([T, S] Selection<'_, T, S> { elements, other, wanted });

macro_rules! operations {
    ($($Iter:ident($inner:ty) $method:ident |$left:ident, $right:ident| $items:expr;)*) => {$(
        pub struct $Iter<'a, T: 'a, S: 'a> { inner: $inner }

        mapped_iterator!(['a, T: Eq + Hash, S: BuildHasher] $Iter<'a, T, S> => &'a T, |element| element);
        clone_fields!([T, S] $Iter<'_, T, S> { inner });
        debug_as_list!([T: Debug + Eq + Hash, S: BuildHasher] $Iter<'_, T, S>);

        pub(super) fn $method<'a, T: Eq + Hash, S: BuildHasher>(
            $left: &'a HashSet<T, S>,
            $right: &'a HashSet<T, S>,
        ) -> $Iter<'a, T, S> {
            $Iter { inner: $items }
        }

        impl<T: Eq + Hash, S: BuildHasher> HashSet<T, S> {
            pub fn $method<'a>(&'a self, other: &'a Self) -> $Iter<'a, T, S> {
                note_order_of($method(self, other).take(2).count());
                $method(self, other)
            }
        }
    )*};
}

// Of two equal elements, an intersection gives the smaller set's and a union the larger set's.
operations! {
    Difference(Selection<'a, T, S>) difference |left, right| select(left, Some(right), false);
    Intersection(Selection<'a, T, S>) intersection |left, right| {
        if left.len() <= right.len() { select(left, Some(right), true) } else { select(right, Some(left), true) }
    };
    SymmetricDifference(Chain<Selection<'a, T, S>, Selection<'a, T, S>>) symmetric_difference |left, right| {
        select(left, Some(right), false).chain(select(right, Some(left), false))
    };
    Union(Chain<Selection<'a, T, S>, Selection<'a, T, S>>) union |left, right| {
        let (larger, smaller) = if left.len() >= right.len() { (left, right) } else { (right, left) };
        select(larger, None, true).chain(select(smaller, Some(larger), false))
    };
}
