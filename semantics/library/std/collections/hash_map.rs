//! `HashMap`.

use super::TryReserveError;
use super::hash_table::{EntriesMut, Table, note_order_of};
use crate::borrow::Borrow;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{BuildHasher, Hash};
pub use crate::hash::{DefaultHasher, RandomState};
use crate::marker::PhantomData;
use crate::ops::Index;
use crate::{intrinsics, mem, slice, vec};

#[derive(Clone)]
pub struct HashMap<K, V, S = RandomState> {
    hasher: S,
    pub(super) table: Table<K, V>,
}

pub enum Entry<'a, K: 'a, V: 'a> {
    Occupied(OccupiedEntry<'a, K, V>),
    Vacant(VacantEntry<'a, K, V>),
}

map_iterators!();
map_methods!(HashMap<K, V, S>, [Eq + Hash]);
map_entries!();

impl<K, V> HashMap<K, V, RandomState> {
    pub fn new() -> Self {
        HashMap::with_hasher(RandomState::new())
    }
    pub fn with_capacity(capacity: usize) -> Self {
        HashMap::with_capacity_and_hasher(capacity, RandomState::new())
    }
}

impl<K, V, S> HashMap<K, V, S> {
    fn note_order(&self) {
        note_order_of(self.len())
    }
    fn make_room(&mut self, additional: usize) {
        assert!(self.table.entries.try_reserve(additional).is_ok(), "Hash table capacity overflow")
    }
    pub const fn with_hasher(hash_builder: S) -> Self {
        HashMap { hasher: hash_builder, table: Table::new() }
    }
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self {
        let mut map = HashMap::with_hasher(hasher);
        map.make_room(capacity);
        map
    }
    pub fn hasher(&self) -> &S {
        &self.hasher
    }
    pub fn len(&self) -> usize {
        self.table.entries.length
    }
    pub fn is_empty(&self) -> bool {
        self.table.entries.length == 0
    }
    pub fn capacity(&self) -> usize {
        intrinsics::unspecified("the capacity of a hash table");
        self.table.entries.capacity
    }
    pub fn drain(&mut self) -> Drain<'_, K, V> {
        Drain { inner: self.take_entries(), borrowed: PhantomData }
    }
    pub fn extract_if<F: FnMut(&K, &mut V) -> bool>(&mut self, pred: F) -> ExtractIf<'_, K, V, F> {
        ExtractIf { pass: self.extraction(0..self.len()), predicate: pred }
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    #[rustc_calls_unspecified]
    pub(super) fn find<Q: ?Sized + Eq + Hash>(&self, key: &Q) -> Result<usize, usize>
    where
        K: Borrow<Q>,
    {
        self.table.find(self.hasher.__table_hash(key) as usize, key)
    }
    pub fn reserve(&mut self, additional: usize) {
        self.make_room(additional)
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.table.entries.try_reserve(additional)
    }
    pub fn shrink_to_fit(&mut self) {
        self.table.entries.shrink_to_fit()
    }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.table.entries.shrink_to(min_capacity)
    }
    pub fn get_disjoint_mut<Q: ?Sized + Eq + Hash, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>,
    {
        let indices = ks.map(|key| self.find(key).ok());
        for (position, index) in indices.iter().enumerate() {
            assert!(index.is_none() || !indices[..position].contains(index), "duplicate keys found");
        }
        indices.map(|index| Some(unsafe { &mut (*self.table.entries.slot(index?)).1 }))
    }
}

impl<K, V, S: Default> Default for HashMap<K, V, S> {
    fn default() -> Self {
        HashMap::with_hasher(S::default())
    }
}

impl<K: Eq + Hash, V: PartialEq, S: BuildHasher> PartialEq for HashMap<K, V, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self.table.entries.iter().all(|(key, value)| other.get(key).is_some_and(|found| *value == *found))
    }
}

impl<K: Eq + Hash, V: Eq, S: BuildHasher> Eq for HashMap<K, V, S> {}

impl<K: Eq + Hash, V, S: BuildHasher + Default> FromIterator<(K, V)> for HashMap<K, V, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut map = Self::default();
        <Self as Extend<(K, V)>>::extend(&mut map, iter);
        map
    }
}

pub struct Drain<'a, K: 'a, V: 'a> {
    inner: vec::IntoIter<(K, V)>,
    borrowed: PhantomData<&'a ()>,
}

mapped_iterator!(exact [K, V] Drain<'_, K, V> => (K, V), |entry| entry);
empty_destructor!([K, V] Drain<'_, K, V>);

impl<K: Eq + Hash, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> {
    fn from(entries: [(K, V); N]) -> Self {
        Self::from_iter(entries)
    }
}

opaque_debug!([K: Debug, V: Debug] Drain<'_, K, V>);

pub struct ExtractIf<'a, K, V, F> {
    pass: Extraction<'a, K, V>,
    predicate: F,
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, F> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> {
        self.pass.next(&mut self.predicate)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.pass.remaining))
    }
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> crate::iter::FusedIterator for ExtractIf<'_, K, V, F> {}
opaque_debug!([K: Debug, V: Debug, F] ExtractIf<'_, K, V, F>);
