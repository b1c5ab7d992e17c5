//! `BTreeMap`, as a sorted vector.

use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::ops::{self, Bound, Index, RangeBounds};
use crate::{mem, slice, vec};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Table<K, V> {
    pub(super) entries: Vec<(K, V)>,
}

impl<K, V> Table<K, V> {
    const fn new() -> Self {
        Table { entries: Vec::new() }
    }
    fn insert_at(&mut self, index: usize, key: K, value: V) -> usize {
        self.entries.insert(index, (key, value));
        index
    }
    fn remove_at(&mut self, index: usize) -> (K, V) {
        self.entries.remove(index)
    }
    fn entries_mut(&mut self) -> EntriesMut<'_, K, V> {
        self.entries.iter_mut()
    }
}

type EntriesMut<'a, K, V> = slice::IterMut<'a, (K, V)>;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BTreeMap<K, V> {
    pub(super) table: Table<K, V>,
}

pub enum Entry<'a, K: 'a, V: 'a> {
    Vacant(VacantEntry<'a, K, V>),
    Occupied(OccupiedEntry<'a, K, V>),
}

map_iterators!(reversible);
map_methods!(BTreeMap<K, V>, [Ord], retain: Ord);
map_entries!(Ord);
empty_destructor!([K, V] IntoIter<K, V>, [K, V] IntoKeys<K, V>, [K, V] IntoValues<K, V>);

impl<K, V> BTreeMap<K, V> {
    fn note_order(&self) {}
    pub const fn new() -> Self {
        BTreeMap { table: Table::new() }
    }
    pub fn len(&self) -> usize {
        self.table.entries.length
    }
    pub fn is_empty(&self) -> bool {
        self.table.entries.length == 0
    }
}

impl<K: Ord, V> BTreeMap<K, V> {
    #[rustc_calls_unspecified]
    pub(super) fn find<Q: ?Sized + Ord>(&self, key: &Q) -> Result<usize, usize>
    where
        K: Borrow<Q>,
    {
        let entries = self.table.entries.as_slice();
        let (mut low, mut high) = (0, self.table.entries.length);
        while low < high {
            let middle = (low + high) / 2;
            match Q::cmp(key, K::borrow(&entries[middle].0)) {
                Ordering::Less => high = middle,
                Ordering::Equal => return Ok(middle),
                Ordering::Greater => low = middle + 1,
            }
        }
        Err(low)
    }
    /// The index of the first key that is above `key`, or that equals it unless `after` is set.
    fn boundary<Q: ?Sized + Ord>(&self, key: &Q, after: bool) -> usize
    where
        K: Borrow<Q>,
    {
        match self.find(key) {
            Ok(index) => index + after as usize,
            Err(index) => index,
        }
    }
    /// The messages are whole literals, so that a panic's payload is a `&'static str`.
    pub(super) fn indices<Q: ?Sized + Ord>(&self, range: impl RangeBounds<Q>, of_set: bool) -> ops::Range<usize>
    where
        K: Borrow<Q>,
    {
        use Bound::{Excluded, Included};
        match (range.start_bound(), range.end_bound()) {
            _ if self.is_empty() => {}
            (Excluded(start), Excluded(end)) if start == end => {
                assert!(!of_set, "range start and end are equal and excluded in BTreeSet");
                panic!("range start and end are equal and excluded in BTreeMap")
            }
            (Included(start) | Excluded(start), Included(end) | Excluded(end)) if start > end => {
                assert!(!of_set, "range start is greater than range end in BTreeSet");
                panic!("range start is greater than range end in BTreeMap")
            }
            _ => {}
        }
        self.between(&range)
    }
    /// Unlike `indices` it takes a backward range, as an empty one.
    pub(super) fn between<Q: ?Sized + Ord>(&self, range: &impl RangeBounds<Q>) -> ops::Range<usize>
    where
        K: Borrow<Q>,
    {
        use Bound::{Excluded, Included, Unbounded};
        let start = match range.start_bound() {
            Included(key) => self.boundary(key, false),
            Excluded(key) => self.boundary(key, true),
            Unbounded => 0,
        };
        let end = match range.end_bound() {
            Included(key) => self.boundary(key, true),
            Excluded(key) => self.boundary(key, false),
            Unbounded => self.len(),
        };
        start..end
    }
    pub fn range<T: ?Sized + Ord, R: RangeBounds<T>>(&self, range: R) -> Range<'_, K, V>
    where
        K: Borrow<T>,
    {
        Range { inner: self.table.entries[self.indices(range, false)].iter() }
    }
    pub fn range_mut<T: ?Sized + Ord, R: RangeBounds<T>>(&mut self, range: R) -> RangeMut<'_, K, V>
    where
        K: Borrow<T>,
    {
        let indices = self.indices(range, false);
        RangeMut { inner: self.table.entries[indices].iter_mut() }
    }
    pub fn extract_if<F: FnMut(&K, &mut V) -> bool, R: RangeBounds<K>>(
        &mut self,
        range: R,
        pred: F,
    ) -> ExtractIf<'_, K, V, R, F> {
        ExtractIf { pass: self.extraction(self.between::<K>(&range)), predicate: pred, _range: range }
    }
    pub fn first_key_value(&self) -> Option<(&K, &V)> {
        self.iter().next()
    }
    pub fn last_key_value(&self) -> Option<(&K, &V)> {
        self.iter().next_back()
    }
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        if self.is_empty() { None } else { Some(OccupiedEntry { table: &mut self.table, index: 0 }) }
    }
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { index: self.len().checked_sub(1)?, table: &mut self.table })
    }
    pub fn pop_first(&mut self) -> Option<(K, V)> {
        Some(self.first_entry()?.remove_entry())
    }
    pub fn pop_last(&mut self) -> Option<(K, V)> {
        self.table.entries.pop()
    }
    pub fn append(&mut self, other: &mut Self) {
        for (key, value) in other.take_entries() {
            match self.find(&key) {
                Ok(index) => self.table.entries[index].1 = value,
                Err(place) => _ = self.table.insert_at(place, key, value),
            }
        }
    }
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self
    where
        K: Borrow<Q>,
    {
        let start = self.boundary(key, false);
        BTreeMap { table: Table { entries: self.table.entries.split_off(start) } }
    }
}

impl<K, V> Default for BTreeMap<K, V> {
    fn default() -> Self {
        BTreeMap::new()
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {
    /// Of entries with equal keys the last is kept, key and all.
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut entries = Vec::from_iter(iter);
        entries.sort_by(|left, right| K::cmp(&left.0, &right.0));
        entries.dedup_by(|later, earlier| {
            later.0 == earlier.0 && {
                mem::swap(later, earlier);
                true
            }
        });
        BTreeMap { table: Table { entries } }
    }
}

pub struct Range<'a, K: 'a, V: 'a> {
    inner: slice::Iter<'a, (K, V)>,
}

pub struct RangeMut<'a, K: 'a, V: 'a> {
    inner: slice::IterMut<'a, (K, V)>,
}

range_iterator!(['a, K, V] Range<'a, K, V> => (&'a K, &'a V), |(key, value)| (key, value));
range_iterator!(['a, K, V] RangeMut<'a, K, V> => (&'a K, &'a mut V), |(key, value)| (&*key, value));
clone_fields!([K, V] Range<'_, K, V> { inner });
debug_as_list!([K: Debug, V: Debug] Range<'_, K, V>);
opaque_debug!([K: Debug, V: Debug] RangeMut<'_, K, V>);

defaults! {
    [K, V] Range<'_, K, V> = Self { inner: Default::default() };
    [K, V] RangeMut<'_, K, V> = Self { inner: Default::default() };
}

impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(entries: [(K, V); N]) -> Self {
        Self::from_iter(entries)
    }
}

pub struct ExtractIf<'a, K, V, R, F> {
    pass: Extraction<'a, K, V>,
    predicate: F,
    _range: R,
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, R, F> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> {
        self.pass.next(&mut self.predicate)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.pass.table.entries.length))
    }
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> crate::iter::FusedIterator
    for ExtractIf<'_, K, V, R, F>
{
}

opaque_debug!([K: Debug, V: Debug, R, F] ExtractIf<'_, K, V, R, F>);
