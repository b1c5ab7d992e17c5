//! The auto traits that std's collections owe to their nodes and pointers, where a vector would give others.

use super::{BTreeMap, LinkedList, btree_map, hash_map, linked_list};
use crate::panic::{RefUnwindSafe, UnwindSafe};

macro_rules! behind_pointers {
    ($($type:ty),*) => {$(
        impl<K, V> Unpin for $type {}
        impl<K: RefUnwindSafe, V: RefUnwindSafe> UnwindSafe for $type {}
    )*};
}

behind_pointers! {
    BTreeMap<K, V>, btree_map::IntoIter<K, V>, btree_map::IntoKeys<K, V>, btree_map::IntoValues<K, V>,
    hash_map::Drain<'_, K, V>
}

macro_rules! owned_and_pointed_to {
    ($([$($parameter:ident),*] $type:ty),*) => {$(
        impl<$($parameter: UnwindSafe + RefUnwindSafe),*> UnwindSafe for $type {}
    )*};
}

owned_and_pointed_to! {
    [T] LinkedList<T>, [T] linked_list::IntoIter<T>,
    [K, V] hash_map::IntoIter<K, V>, [K, V] hash_map::IntoKeys<K, V>, [K, V] hash_map::IntoValues<K, V>
}

impl<T> Unpin for LinkedList<T> {}
impl<T> Unpin for linked_list::IntoIter<T> {}

impl<T, F> !Send for linked_list::ExtractIf<'_, T, F> {}
impl<T, F> !Sync for linked_list::ExtractIf<'_, T, F> {}
