//! `BTreeSet`.

use super::btree_map::{self as map, BTreeMap};
use super::btree_operations as operations;
pub use super::btree_operations::{Difference, Intersection, SymmetricDifference, Union};
use crate::borrow::Borrow;
use crate::fmt::{self, Debug, Formatter};
use crate::ops::{self, RangeBounds};
use crate::slice;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BTreeSet<T> {
    pub(super) map: BTreeMap<T, ()>,
}

set_methods!(BTreeSet<T>, [Ord], reversible, retain: Ord);

impl<T> BTreeSet<T> {
    pub const fn new() -> Self {
        BTreeSet { map: BTreeMap::new() }
    }
    pub fn len(&self) -> usize {
        self.map.len()
    }
    pub fn is_empty(&self) -> bool {
        self.map.is_empty()
    }
}

impl<T: Ord> BTreeSet<T> {
    pub fn range<K: ?Sized + Ord, R: RangeBounds<K>>(&self, range: R) -> Range<'_, T>
    where
        T: Borrow<K>,
    {
        Range { inner: self.map.table.entries[self.map.indices(range, true)].iter() }
    }
    pub fn extract_if<F: FnMut(&T) -> bool, R: RangeBounds<T>>(&mut self, range: R, pred: F) -> ExtractIf<'_, T, R, F> {
        ExtractIf { pass: self.map.extraction(self.map.between::<T>(&range)), predicate: pred, _range: range }
    }
    pub fn first(&self) -> Option<&T> {
        self.iter().next()
    }
    pub fn last(&self) -> Option<&T> {
        self.iter().next_back()
    }
    pub fn pop_first(&mut self) -> Option<T> {
        Some(self.map.pop_first()?.0)
    }
    pub fn pop_last(&mut self) -> Option<T> {
        Some(self.map.pop_last()?.0)
    }
    pub fn append(&mut self, other: &mut Self) {
        self.map.append(&mut other.map)
    }
    pub fn split_off<Q: ?Sized + Ord>(&mut self, value: &Q) -> Self
    where
        T: Borrow<Q>,
    {
        BTreeSet { map: self.map.split_off(value) }
    }
}

pub struct Range<'a, T: 'a> {
    inner: slice::Iter<'a, (T, ())>,
}

range_iterator!(['a, T] Range<'a, T> => &'a T, |(element, _)| element);
clone_fields!([T] Range<'_, T> { inner });

defaults! {
    [T] Range<'_, T> = Self { inner: Default::default() };
}

opaque_debug!([T: Debug] Iter<'_, T>, [T: Debug] Range<'_, T>);

impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> {
    fn from(elements: [T; N]) -> Self {
        Self::from_iter(elements)
    }
}

pub struct ExtractIf<'a, T, R, F> {
    pass: map::Extraction<'a, T, ()>,
    predicate: F,
    _range: R,
}

impl<T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool> Iterator for ExtractIf<'_, T, R, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        Some(self.pass.next(|element, _| (self.predicate)(element))?.0)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.pass.table.entries.length))
    }
}

impl<T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool> crate::iter::FusedIterator for ExtractIf<'_, T, R, F> {}
opaque_debug!([T: Debug, R, F] ExtractIf<'_, T, R, F>);
