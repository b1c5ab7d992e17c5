//! `HashSet`.

use super::hash_map::{self as map, HashMap};
use super::hash_operations as operations;
pub use super::hash_operations::{Difference, Intersection, SymmetricDifference, Union};
use crate::borrow::Borrow;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{BuildHasher, Hash, RandomState};
use crate::ops;

#[derive(Clone)]
pub struct HashSet<T, S = RandomState> {
    pub(super) map: HashMap<T, (), S>,
}

set_methods!(HashSet<T, S>, [Eq + Hash]);

impl<T> HashSet<T, RandomState> {
    pub fn new() -> Self {
        HashSet { map: HashMap::new() }
    }
    pub fn with_capacity(capacity: usize) -> Self {
        HashSet { map: HashMap::with_capacity(capacity) }
    }
}

impl<T, S> HashSet<T, S> {
    pub const fn with_hasher(hasher: S) -> Self {
        HashSet { map: HashMap::with_hasher(hasher) }
    }
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self {
        HashSet { map: HashMap::with_capacity_and_hasher(capacity, hasher) }
    }
    pub fn hasher(&self) -> &S {
        self.map.hasher()
    }
    pub fn len(&self) -> usize {
        self.map.len()
    }
    pub fn is_empty(&self) -> bool {
        self.map.is_empty()
    }
    pub fn capacity(&self) -> usize {
        self.map.capacity()
    }
    pub fn extract_if<F: FnMut(&T) -> bool>(&mut self, pred: F) -> ExtractIf<'_, T, F> {
        ExtractIf { pass: self.map.extraction(0..self.map.len()), predicate: pred }
    }
    pub fn drain(&mut self) -> Drain<'_, T> {
        Drain { inner: self.map.drain() }
    }
}

impl<T: Eq + Hash, S: BuildHasher> HashSet<T, S> {
    pub fn reserve(&mut self, additional: usize) {
        self.map.reserve(additional)
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), super::TryReserveError> {
        self.map.try_reserve(additional)
    }
    pub fn shrink_to_fit(&mut self) {
        self.map.shrink_to_fit()
    }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.map.shrink_to(min_capacity)
    }
}

impl<T: Eq + Hash, S: BuildHasher> PartialEq for HashSet<T, S> {
    fn eq(&self, other: &Self) -> bool {
        self.map == other.map
    }
}

impl<T: Eq + Hash, S: BuildHasher> Eq for HashSet<T, S> {}

pub struct Drain<'a, K: 'a> {
    inner: map::Drain<'a, K, ()>,
}

mapped_iterator!(exact [K] Drain<'_, K> => K, |entry| entry.0);

debug_as_list!([T: Debug] Iter<'_, T>);

impl<T: Eq + Hash, const N: usize> From<[T; N]> for HashSet<T, RandomState> {
    fn from(elements: [T; N]) -> Self {
        Self::from_iter(elements)
    }
}

opaque_debug!([K: Debug] Drain<'_, K>);

pub struct ExtractIf<'a, T, F> {
    pass: map::Extraction<'a, T, ()>,
    predicate: F,
}

impl<T, F: FnMut(&T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        Some(self.pass.next(|element, _| (self.predicate)(element))?.0)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.pass.remaining))
    }
}

impl<T, F: FnMut(&T) -> bool> crate::iter::FusedIterator for ExtractIf<'_, T, F> {}
opaque_debug!([T: Debug, F] ExtractIf<'_, T, F>);
