//! What `HashSet` and `BTreeSet` share. Each is a field `map` with `()` for its values, beside a module
//! `operations` that iterates over two sets without marking the run.

macro_rules! set_methods {
    ($Set:ident<T $(, $S:ident)?>, [$($key:tt)*] $(, $reversible:ident, retain: $Retained:ident)?) => {
        pub struct Iter<'a, T: 'a> { inner: map::Keys<'a, T, ()> }
        pub struct IntoIter<T> { inner: map::IntoKeys<T, ()> }

        mapped_iterator!(exact $($reversible)? ['a, T] Iter<'a, T> => &'a T, |element| element);
        mapped_iterator!(exact $($reversible)? [T] IntoIter<T> => T, |element| element);
        clone_fields!([T] Iter<'_, T> { inner });
        defaults! {
            [T] Iter<'_, T> = Self { inner: Default::default() };
            [T] IntoIter<T> = Self { inner: Default::default() };
        }
        opaque_debug!([T: Debug] IntoIter<T>);

        impl<T $(, $S)?> $Set<T $(, $S)?> {
            fn elements(&self) -> impl Iterator<Item = &T> { self.map.table.entries.iter().map(|entry| &entry.0) }
            pub fn iter(&self) -> Iter<'_, T> { Iter { inner: self.map.keys() } }
            pub fn clear(&mut self) { self.map.clear() }
            pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) $(where T: $Retained)? {
                self.map.retain(|element, _| f(element))
            }
        }

        impl<T: $($key)* $(, $S: BuildHasher)?> $Set<T $(, $S)?> {
            pub fn contains<Q: ?Sized + $($key)*>(&self, value: &Q) -> bool where T: Borrow<Q> {
                self.map.find(value).is_ok()
            }
            pub fn get<Q: ?Sized + $($key)*>(&self, value: &Q) -> Option<&T> where T: Borrow<Q> {
                Some(self.map.get_key_value(value)?.0)
            }
            pub fn remove<Q: ?Sized + $($key)*>(&mut self, value: &Q) -> bool where T: Borrow<Q> {
                self.take(value).is_some()
            }
            pub fn take<Q: ?Sized + $($key)*>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q> {
                Some(self.map.remove_entry(value)?.0)
            }
            pub fn insert(&mut self, value: T) -> bool { self.map.insert(value, ()).is_none() }
            pub fn replace(&mut self, value: T) -> Option<T> {
                let old = self.take(&value);
                self.insert(value);
                old
            }
            pub fn is_disjoint(&self, other: &Self) -> bool { !self.elements().any(|each| other.contains(each)) }
            pub fn is_subset(&self, other: &Self) -> bool { self.elements().all(|each| other.contains(each)) }
            pub fn is_superset(&self, other: &Self) -> bool { other.is_subset(self) }
        }

        set_operator!($Set [$($S)?] [$($key)*] Sub sub difference);
        set_operator!($Set [$($S)?] [$($key)*] BitAnd bitand intersection);
        set_operator!($Set [$($S)?] [$($key)*] BitOr bitor union);
        set_operator!($Set [$($S)?] [$($key)*] BitXor bitxor symmetric_difference);

        impl<T: Debug $(, $S)?> Debug for $Set<T $(, $S)?> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_set().entries(self.iter()).finish() }
        }
        impl<T $(, $S: Default)?> Default for $Set<T $(, $S)?> {
            fn default() -> Self { $Set { map: Default::default() } }
        }
        impl<T $(, $S)?> IntoIterator for $Set<T $(, $S)?> {
            type Item = T;
            type IntoIter = IntoIter<T>;
            fn into_iter(self) -> IntoIter<T> { IntoIter { inner: self.map.into_keys() } }
        }
        iterate_by_reference! { ['a, T $(, $S)?] &'a $Set<T $(, $S)?> => iter: Iter<'a, T>, &'a T; }
        impl<T: $($key)* $(, $S: BuildHasher + Default)?> FromIterator<T> for $Set<T $(, $S)?> {
            fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
                $Set { map: iter.into_iter().map(|element| (element, ())).collect() }
            }
        }
        impl<T: $($key)* $(, $S: BuildHasher)?> Extend<T> for $Set<T $(, $S)?> {
            fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
                for element in iter {
                    self.insert(element);
                }
            }
        }
        impl<'a, T: 'a + Copy + $($key)* $(, $S: BuildHasher)?> Extend<&'a T> for $Set<T $(, $S)?> {
            fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
                <Self as Extend<T>>::extend(self, iter.into_iter().copied())
            }
        }
    };
}

macro_rules! set_operator {
    ($Set:ident [$($S:ident)?] [$($key:tt)*] $Op:ident $op:ident $items:ident) => {
        impl<T: Clone + $($key)* $(, $S: BuildHasher + Default)?> ops::$Op<&$Set<T $(, $S)?>> for &$Set<T $(, $S)?> {
            type Output = $Set<T $(, $S)?>;
            fn $op(self, rhs: &$Set<T $(, $S)?>) -> Self::Output { operations::$items(self, rhs).cloned().collect() }
        }
    };
}
