//! `BinaryHeap`. Popping is the bottom-up kind, so that equal elements leave in the order in which they do in std.

use crate::fmt::{self, Debug, Formatter};
use crate::ops::{Deref, DerefMut};
use crate::{intrinsics, slice, vec};

pub struct BinaryHeap<T> {
    elements: Vec<T>,
}

impl<T: Clone> Clone for BinaryHeap<T> {
    fn clone(&self) -> Self {
        BinaryHeap { elements: self.elements.clone() }
    }
    fn clone_from(&mut self, source: &Self) {
        self.elements.clone_from(&source.elements)
    }
}

/// Moves an element towards the root until its parent is no smaller.
fn rise<T: Ord>(heap: &mut [T], mut index: usize) {
    while index > 0 {
        let parent = (index - 1) / 2;
        if T::le(&heap[index], &heap[parent]) {
            return;
        }
        intrinsics::swap(&raw mut heap[index], &raw mut heap[parent]);
        index = parent;
    }
}

/// Moves an element down along the greater children: to a leaf, or else until it is no smaller than they are.
fn sink<T: Ord>(heap: &mut [T], mut index: usize, to_leaf: bool) -> usize {
    let length = heap.len();
    loop {
        let mut child = 2 * index + 1;
        if child + 1 < length && T::le(&heap[child], &heap[child + 1]) {
            child += 1;
        }
        if child >= length || !to_leaf && T::ge(&heap[index], &heap[child]) {
            return index;
        }
        intrinsics::swap(&raw mut heap[index], &raw mut heap[child]);
        index = child;
    }
}

impl<T> BinaryHeap<T> {
    fn note_order(&self) {
        if self.len() > 1 {
            intrinsics::unspecified("the order inside a `BinaryHeap`")
        }
    }
    pub const fn new() -> Self {
        BinaryHeap { elements: Vec::new() }
    }
    pub fn with_capacity(capacity: usize) -> Self {
        BinaryHeap { elements: Vec::with_capacity(capacity) }
    }
    pub fn len(&self) -> usize {
        self.elements.length
    }
    pub fn is_empty(&self) -> bool {
        self.elements.length == 0
    }
    pub fn capacity(&self) -> usize {
        self.elements.capacity()
    }
    pub fn reserve(&mut self, additional: usize) {
        self.elements.reserve(additional)
    }
    pub fn reserve_exact(&mut self, additional: usize) {
        self.elements.reserve_exact(additional)
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
        self.elements.try_reserve(additional)
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
        self.elements.try_reserve_exact(additional)
    }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.elements.shrink_to(min_capacity)
    }
    pub fn shrink_to_fit(&mut self) {
        self.elements.shrink_to_fit()
    }
    pub fn clear(&mut self) {
        self.elements.clear()
    }
    pub fn peek(&self) -> Option<&T> {
        self.elements.first()
    }
    pub fn as_slice(&self) -> &[T] {
        self.note_order();
        &self.elements
    }
    pub fn into_vec(self) -> Vec<T> {
        self.note_order();
        self.elements
    }
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.as_slice().iter() }
    }
    pub fn drain(&mut self) -> Drain<'_, T> {
        self.note_order();
        Drain { inner: self.elements.drain(..) }
    }
}

impl<T: Ord> BinaryHeap<T> {
    fn rebuild(&mut self) {
        for index in (0..self.len() / 2).rev() {
            sink(&mut self.elements, index, false);
        }
    }
    pub fn push(&mut self, item: T) {
        let index = self.elements.length;
        self.elements.push(item);
        rise(&mut self.elements, index)
    }
    pub fn pop(&mut self) -> Option<T> {
        if self.elements.length <= 1 {
            return self.elements.pop();
        }
        let greatest = self.elements.swap_remove(0);
        let leaf = sink(&mut self.elements, 0, true);
        rise(&mut self.elements, leaf);
        Some(greatest)
    }
    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T>> {
        if self.is_empty() { None } else { Some(PeekMut { heap: self, changed: false }) }
    }
    pub fn append(&mut self, other: &mut Self) {
        self.elements.append(&mut other.elements);
        self.rebuild()
    }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) {
        self.elements.retain(f);
        self.rebuild()
    }
    pub fn into_sorted_vec(mut self) -> Vec<T> {
        for end in (1..self.len()).rev() {
            self.elements.swap(0, end);
            sink(&mut self.elements[..end], 0, false);
        }
        self.elements
    }
}

pub struct PeekMut<'a, T: 'a + Ord> {
    heap: &'a mut BinaryHeap<T>,
    changed: bool,
}

impl<'a, T: Ord> PeekMut<'a, T> {
    pub fn pop(mut this: PeekMut<'a, T>) -> T {
        this.changed = false;
        this.heap.pop().unwrap()
    }
}

impl<T: Ord> Deref for PeekMut<'_, T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.heap.elements[0]
    }
}

impl<T: Ord> DerefMut for PeekMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.changed = true;
        &mut self.heap.elements[0]
    }
}

impl<T: Ord> Drop for PeekMut<'_, T> {
    fn drop(&mut self) {
        if self.changed {
            sink(&mut self.heap.elements, 0, false);
        }
    }
}

pub struct Iter<'a, T: 'a> {
    inner: slice::Iter<'a, T>,
}

#[derive(Clone)]
pub struct IntoIter<T> {
    inner: vec::IntoIter<T>,
}

pub struct Drain<'a, T: 'a> {
    inner: vec::Drain<'a, T>,
}

mapped_iterator!(exact reversible ['a, T] Iter<'a, T> => &'a T, |element| element);
mapped_iterator!(exact reversible [T] IntoIter<T> => T, |element| element);
mapped_iterator!(exact reversible [T] Drain<'_, T> => T, |element| element);
clone_fields!([T] Iter<'_, T> { inner });

iterate_by_reference! { ['a, T] &'a BinaryHeap<T> => iter: Iter<'a, T>, &'a T; }

impl<T> IntoIterator for BinaryHeap<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.into_vec().into_iter() }
    }
}

impl<T> Default for BinaryHeap<T> {
    fn default() -> Self {
        BinaryHeap::new()
    }
}

impl<T: Debug> Debug for BinaryHeap<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        <[T]>::fmt(self.as_slice(), f)
    }
}

impl<T: Ord> FromIterator<T> for BinaryHeap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        BinaryHeap::from(Vec::from_iter(iter))
    }
}

impl<T: Ord> Extend<T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        for element in iter {
            self.push(element);
        }
    }
}

impl<'a, T: 'a + Ord + Copy> Extend<&'a T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        for element in iter {
            self.push(*element);
        }
    }
}

impl<T: Ord> From<Vec<T>> for BinaryHeap<T> {
    fn from(elements: Vec<T>) -> Self {
        let mut heap = BinaryHeap { elements };
        heap.rebuild();
        heap
    }
}

conversions! {
    [T: Ord, const N: usize] |elements: [T; N]| -> BinaryHeap<T> { BinaryHeap::from(Vec::from(elements)) }
    [T] |heap: BinaryHeap<T>| -> Vec<T> { heap.into_vec() }
}

opaque_debug!([T: Debug] Iter<'_, T>, [T: Debug] IntoIter<T>, [T: Debug] Drain<'_, T>, [T: Debug + Ord] PeekMut<'_, T>);

defaults! {
    [T] Iter<'_, T> = Self { inner: Default::default() };
    [T] IntoIter<T> = Self { inner: Default::default() };
}
