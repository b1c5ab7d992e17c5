//! The entries of a hash map, chained by bucket. They lie in the order of insertion, but for the last one filling the
//! place of one that is removed.

use crate::borrow::Borrow;
use crate::marker::PhantomData;
use crate::{intrinsics, slice};

const END: usize = usize::MAX;

#[derive(Clone, Copy)]
struct Link {
    hash: usize,
    next: usize,
}

/// `links` runs parallel to `entries`, and `buckets` holds the first index of each chain.
#[derive(Clone)]
pub(super) struct Table<K, V> {
    pub(super) entries: Vec<(K, V)>,
    links: Vec<Link>,
    buckets: Vec<usize>,
}

impl<K, V> Table<K, V> {
    pub(super) const fn new() -> Self {
        Table { entries: Vec::new(), links: Vec::new(), buckets: Vec::new() }
    }
    pub(super) fn find<Q: ?Sized + Eq>(&self, hash: usize, key: &Q) -> Result<usize, usize>
    where
        K: Borrow<Q>,
    {
        if self.buckets.length == 0 {
            return Err(hash);
        }
        let mut index = unsafe { *self.buckets.slot(hash % self.buckets.length) };
        while index != END {
            let link = unsafe { &*self.links.slot(index) };
            if link.hash == hash && Q::eq(key, K::borrow(unsafe { &(*self.entries.slot(index)).0 })) {
                return Ok(index);
            }
            index = link.next;
        }
        Err(hash)
    }
    fn chain(&mut self, index: usize) {
        let link = unsafe { &mut *self.links.slot(index) };
        let first = unsafe { &mut *self.buckets.slot(link.hash % self.buckets.length) };
        link.next = *first;
        *first = index;
    }
    pub(super) fn insert_at(&mut self, hash: usize, key: K, value: V) -> usize {
        let index = self.entries.length;
        if index == self.buckets.length {
            self.buckets = vec![END; index * 4 + 13];
            for earlier in 0..index {
                self.chain(earlier);
            }
        }
        self.entries.push((key, value));
        self.links.push(Link { hash, next: END });
        self.chain(index);
        index
    }
    fn pointer_to(&mut self, index: usize) -> &mut usize {
        let mut pointer = self.buckets.slot(self.links[index].hash % self.buckets.length);
        unsafe {
            while *pointer != index {
                pointer = &raw mut (*self.links.slot(*pointer)).next;
            }
            &mut *pointer
        }
    }
    pub(super) fn remove_at(&mut self, index: usize) -> (K, V) {
        let last = self.entries.length - 1;
        *self.pointer_to(index) = self.links[index].next;
        if index != last {
            *self.pointer_to(last) = index;
        }
        self.links.swap_remove(index);
        self.entries.swap_remove(index)
    }
    pub(super) fn entries_mut(&mut self) -> EntriesMut<'_, K, V> {
        EntriesMut { inner: self.entries.iter(), values: PhantomData }
    }
}

/// Unlike a slice's `IterMut` it is covariant in the keys, which it does not let the program change.
pub(super) struct EntriesMut<'a, K, V> {
    inner: slice::Iter<'a, (K, V)>,
    values: PhantomData<&'a mut V>,
}

mapped_iterator! {
    ['a, K, V] EntriesMut<'a, K, V> => &'a mut (K, V), |entry| unsafe { &mut *(entry as *const (K, V) as *mut (K, V)) }
}
defaults! {
    [K, V] EntriesMut<'_, K, V> = Self { inner: Default::default(), values: PhantomData };
}
unsafe impl<K: Send, V: Send> Send for EntriesMut<'_, K, V> {}

pub(super) fn note_order_of(count: usize) {
    if count > 1 {
        intrinsics::unspecified("the order of a hash table's entries")
    }
}

unsafe impl<#[may_dangle] K, #[may_dangle] V> Drop for Table<K, V> {
    fn drop(&mut self) {
        if intrinsics::drops_program_code::<(K, V)>() {
            note_order_of(self.entries.length)
        }
    }
}
