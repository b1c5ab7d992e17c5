//! What `HashMap` and `BTreeMap` share. Each module has a `Table<K, V>` with `entries: Vec<(K, V)>`, `insert_at`,
//! `remove_at` and `entries_mut`. Each map has a field `table`, and methods `find`, which gives an entry's index or else
//! the place for a new one, and `note_order`, which precedes whatever shows the order of the entries.

/// `Debug` for an iterator, as the list of its items.
macro_rules! debug_as_list {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        impl<$($generics)*> Debug for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
        }
    )*};
}

/// A B-tree's range does not know its length.
macro_rules! range_iterator {
    ([$($generics:tt)*] $type:ty => $item:ty, |$entry:pat_param| $mapped:expr) => {
        impl<$($generics)*> Iterator for $type {
            type Item = $item;
            fn next(&mut self) -> Option<$item> { if let Some($entry) = self.inner.next() { Some($mapped) } else { None } }
        }
        impl<$($generics)*> DoubleEndedIterator for $type {
            fn next_back(&mut self) -> Option<$item> { self.inner.next_back().map(|$entry| $mapped) }
        }
        impl<$($generics)*> $crate::iter::FusedIterator for $type {}
    };
}

macro_rules! map_iterators {
    ($($reversible:ident)?) => {
        pub struct Iter<'a, K: 'a, V: 'a> { inner: slice::Iter<'a, (K, V)> }
        pub struct Keys<'a, K: 'a, V: 'a> { inner: slice::Iter<'a, (K, V)> }
        pub struct Values<'a, K: 'a, V: 'a> { inner: slice::Iter<'a, (K, V)> }
        pub struct IterMut<'a, K: 'a, V: 'a> { inner: EntriesMut<'a, K, V> }
        pub struct ValuesMut<'a, K: 'a, V: 'a> { inner: EntriesMut<'a, K, V> }
        pub struct IntoIter<K, V> { inner: vec::IntoIter<(K, V)> }
        pub struct IntoKeys<K, V> { inner: vec::IntoIter<(K, V)> }
        pub struct IntoValues<K, V> { inner: vec::IntoIter<(K, V)> }

        mapped_iterator!(exact $($reversible)? ['a, K, V] Iter<'a, K, V> => (&'a K, &'a V), |(k, v)| (k, v));
        mapped_iterator!(exact $($reversible)? ['a, K, V] Keys<'a, K, V> => &'a K, |(key, _)| key);
        mapped_iterator!(exact $($reversible)? ['a, K, V] Values<'a, K, V> => &'a V, |(_, value)| value);
        mapped_iterator!(exact $($reversible)? ['a, K, V] IterMut<'a, K, V> => (&'a K, &'a mut V), |(k, v)| (&*k, v));
        mapped_iterator!(exact $($reversible)? ['a, K, V] ValuesMut<'a, K, V> => &'a mut V, |(_, value)| value);
        mapped_iterator!(exact $($reversible)? [K, V] IntoIter<K, V> => (K, V), |entry| entry);
        mapped_iterator!(exact $($reversible)? [K, V] IntoKeys<K, V> => K, |entry| entry.0);
        mapped_iterator!(exact $($reversible)? [K, V] IntoValues<K, V> => V, |entry| entry.1);

        defaults! {
            [K, V] Iter<'_, K, V> = Self { inner: Default::default() };
            [K, V] Keys<'_, K, V> = Self { inner: Default::default() };
            [K, V] Values<'_, K, V> = Self { inner: Default::default() };
            [K, V] IntoIter<K, V> = Self { inner: Default::default() };
            [K, V] IterMut<'_, K, V> = Self { inner: Default::default() };
            [K, V] ValuesMut<'_, K, V> = Self { inner: Default::default() };
            [K, V] IntoKeys<K, V> = Self { inner: Default::default() };
            [K, V] IntoValues<K, V> = Self { inner: Default::default() };
        }
        clone_fields! {
            [K, V] Iter<'_, K, V> { inner }
            [K, V] Keys<'_, K, V> { inner }
            [K, V] Values<'_, K, V> { inner }
        }
        debug_as_list!([K: Debug, V: Debug] Iter<'_, K, V>, [K: Debug, V] Keys<'_, K, V>);
        debug_as_list!([K, V: Debug] Values<'_, K, V>);
        opaque_debug!([K: Debug, V: Debug] IterMut<'_, K, V>, [K, V: Debug] ValuesMut<'_, K, V>);
        opaque_debug!([K: Debug, V: Debug] IntoIter<K, V>, [K: Debug, V] IntoKeys<K, V>);
        opaque_debug!([K, V: Debug] IntoValues<K, V>);

        /// A pass over `remaining` entries from `position` on, which removes those that are chosen.
        pub(super) struct Extraction<'a, K, V> {
            pub(super) table: &'a mut Table<K, V>,
            position: usize,
            pub(super) remaining: usize,
        }

        impl<K, V> Extraction<'_, K, V> {
            pub(super) fn next(&mut self, mut chosen: impl FnMut(&K, &mut V) -> bool) -> Option<(K, V)> {
                loop {
                    self.remaining = self.remaining.checked_sub(1)?;
                    let (key, value) = &mut self.table.entries[self.position];
                    if chosen(key, value) {
                        return Some(self.table.remove_at(self.position));
                    }
                    self.position += 1;
                }
            }
        }
    };
}

/// `$key` are the bounds on keys.
macro_rules! map_methods {
    ($Map:ident<K, V $(, $S:ident)?>, [$($key:tt)*] $(, retain: $Retained:ident)?) => {
        impl<K, V $(, $S)?> $Map<K, V $(, $S)?> {
            fn ordered(&self) -> slice::Iter<'_, (K, V)> {
                self.note_order();
                self.table.entries.iter()
            }
            fn ordered_mut(&mut self) -> EntriesMut<'_, K, V> {
                self.note_order();
                self.table.entries_mut()
            }
            pub(super) fn take_entries(&mut self) -> vec::IntoIter<(K, V)> {
                self.note_order();
                mem::take(&mut mem::replace(&mut self.table, Table::new()).entries).into_iter()
            }
            pub fn iter(&self) -> Iter<'_, K, V> { Iter { inner: self.ordered() } }
            pub fn keys(&self) -> Keys<'_, K, V> { Keys { inner: self.ordered() } }
            pub fn values(&self) -> Values<'_, K, V> { Values { inner: self.ordered() } }
            pub fn iter_mut(&mut self) -> IterMut<'_, K, V> { IterMut { inner: self.ordered_mut() } }
            pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> { ValuesMut { inner: self.ordered_mut() } }
            pub fn into_keys(mut self) -> IntoKeys<K, V> { IntoKeys { inner: self.take_entries() } }
            pub fn into_values(mut self) -> IntoValues<K, V> { IntoValues { inner: self.take_entries() } }
            pub fn clear(&mut self) { self.table = Table::new() }
            pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) $(where K: $Retained)? {
                let mut pass = self.extraction(0..self.len());
                while pass.next(|key, value| !f(key, value)).is_some() {}
            }
            pub(super) fn extraction(&mut self, indices: crate::ops::Range<usize>) -> Extraction<'_, K, V> {
                self.note_order();
                Extraction { table: &mut self.table, position: indices.start, remaining: indices.len() }
            }
        }

        impl<K: $($key)*, V $(, $S: BuildHasher)?> $Map<K, V $(, $S)?> {
            pub fn contains_key<Q: ?Sized + $($key)*>(&self, k: &Q) -> bool where K: Borrow<Q> { self.find(k).is_ok() }
            pub fn get<Q: ?Sized + $($key)*>(&self, k: &Q) -> Option<&V> where K: Borrow<Q> {
                let Ok(index) = self.find(k) else { return None };
                Some(unsafe { &(*self.table.entries.slot(index)).1 })
            }
            pub fn get_mut<Q: ?Sized + $($key)*>(&mut self, k: &Q) -> Option<&mut V> where K: Borrow<Q> {
                let Ok(index) = self.find(k) else { return None };
                Some(unsafe { &mut (*self.table.entries.slot(index)).1 })
            }
            pub fn get_key_value<Q: ?Sized + $($key)*>(&self, k: &Q) -> Option<(&K, &V)> where K: Borrow<Q> {
                let (key, value) = &self.table.entries[self.find(k).ok()?];
                Some((key, value))
            }
            pub fn remove<Q: ?Sized + $($key)*>(&mut self, k: &Q) -> Option<V> where K: Borrow<Q> {
                Some(self.remove_entry(k)?.1)
            }
            pub fn remove_entry<Q: ?Sized + $($key)*>(&mut self, k: &Q) -> Option<(K, V)> where K: Borrow<Q> {
                let index = self.find(k).ok()?;
                Some(self.table.remove_at(index))
            }
            pub fn insert(&mut self, k: K, v: V) -> Option<V> {
                match self.find(&k) {
                    Ok(index) => Some(mem::replace(&mut self.table.entries[index].1, v)),
                    Err(place) => {
                        self.table.insert_at(place, k, v);
                        None
                    }
                }
            }
            pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
                match self.find(&key) {
                    Ok(index) => Entry::Occupied(OccupiedEntry { table: &mut self.table, index }),
                    Err(place) => Entry::Vacant(VacantEntry { table: &mut self.table, place, key }),
                }
            }
        }

        impl<K: $($key)* + Borrow<Q>, Q: ?Sized + $($key)*, V $(, $S: BuildHasher)?> Index<&Q> for $Map<K, V $(, $S)?> {
            type Output = V;
            fn index(&self, key: &Q) -> &V { self.get(key).expect("no entry found for key") }
        }
        impl<K: Debug, V: Debug $(, $S)?> Debug for $Map<K, V $(, $S)?> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_map().entries(self.iter()).finish() }
        }
        impl<K, V $(, $S)?> IntoIterator for $Map<K, V $(, $S)?> {
            type Item = (K, V);
            type IntoIter = IntoIter<K, V>;
            fn into_iter(mut self) -> IntoIter<K, V> { IntoIter { inner: self.take_entries() } }
        }
        iterate_by_reference! {
            ['a, K, V $(, $S)?] &'a $Map<K, V $(, $S)?> => iter: Iter<'a, K, V>, (&'a K, &'a V);
            ['a, K, V $(, $S)?] &'a mut $Map<K, V $(, $S)?> => iter_mut: IterMut<'a, K, V>, (&'a K, &'a mut V);
        }
        impl<K: $($key)*, V $(, $S: BuildHasher)?> Extend<(K, V)> for $Map<K, V $(, $S)?> {
            fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, iter: I) {
                for (key, value) in iter {
                    self.insert(key, value);
                }
            }
        }
        impl<'a, K: $($key)* + Copy, V: Copy $(, $S: BuildHasher)?> Extend<(&'a K, &'a V)> for $Map<K, V $(, $S)?> {
            fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: I) {
                for (key, value) in iter {
                    self.insert(*key, *value);
                }
            }
        }
    };
}

macro_rules! map_entries {
    ($($key:tt)*) => {
        pub struct OccupiedEntry<'a, K: 'a, V: 'a> {
            table: &'a mut Table<K, V>,
            index: usize,
        }

        pub struct VacantEntry<'a, K: 'a, V: 'a> {
            table: &'a mut Table<K, V>,
            place: usize,
            key: K,
        }

        impl<'a, K: $($key)*, V> Entry<'a, K, V> {
            pub fn or_insert(self, default: V) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(default),
                }
            }
            pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V {
                self.or_insert_with_key(|_| default())
            }
            pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => {
                        let value = default(&entry.key);
                        entry.insert(value)
                    }
                }
            }
            pub fn or_default(self) -> &'a mut V where V: Default { self.or_insert_with_key(|_| V::default()) }
            pub fn key(&self) -> &K {
                match self {
                    Entry::Occupied(entry) => entry.key(),
                    Entry::Vacant(entry) => entry.key(),
                }
            }
            pub fn and_modify<F: FnOnce(&mut V)>(mut self, f: F) -> Self {
                if let Entry::Occupied(entry) = &mut self {
                    f(entry.get_mut());
                }
                self
            }
            pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
                match self {
                    Entry::Occupied(mut entry) => {
                        entry.insert(value);
                        entry
                    }
                    Entry::Vacant(entry) => entry.insert_entry(value),
                }
            }
        }

        impl<'a, K: $($key)*, V> OccupiedEntry<'a, K, V> {
            pub fn key(&self) -> &K { &self.table.entries[self.index].0 }
            pub fn get(&self) -> &V { &self.table.entries[self.index].1 }
            pub fn get_mut(&mut self) -> &mut V { &mut self.table.entries[self.index].1 }
            pub fn into_mut(self) -> &'a mut V { unsafe { &mut (*self.table.entries.slot(self.index)).1 } }
            pub fn insert(&mut self, value: V) -> V { mem::replace(self.get_mut(), value) }
            pub fn remove(self) -> V { self.remove_entry().1 }
            pub fn remove_entry(self) -> (K, V) { self.table.remove_at(self.index) }
        }

        impl<'a, K: $($key)*, V> VacantEntry<'a, K, V> {
            pub fn key(&self) -> &K { &self.key }
            pub fn into_key(self) -> K { self.key }
            pub fn insert(self, value: V) -> &'a mut V { self.insert_entry(value).into_mut() }
            pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
                OccupiedEntry { index: self.table.insert_at(self.place, self.key, value), table: self.table }
            }
        }

        opaque_debug!([K: Debug + $($key)*, V: Debug] Entry<'_, K, V>);
        opaque_debug!([K: Debug + $($key)*, V: Debug] OccupiedEntry<'_, K, V>);
        opaque_debug!([K: Debug + $($key)*, V] VacantEntry<'_, K, V>);
    };
}
