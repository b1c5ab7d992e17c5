//! `LinkedList`, on top of `VecDeque`.

use super::VecDeque;
use crate::fmt::{self, Debug, Formatter};
use crate::{mem, slice, vec};

pub struct LinkedList<T> {
    deque: VecDeque<T>,
}

sequence_traits!(LinkedList);

impl<T> LinkedList<T> {
    fn elements(&self) -> &[T] {
        self.deque.elements()
    }
    fn elements_mut(&mut self) -> &mut [T] {
        self.deque.elements_mut()
    }
    fn into_vec(self) -> Vec<T> {
        self.deque.into_vec()
    }
    fn overwrite_with(&mut self, elements: &[T])
    where
        T: Clone,
    {
        <[T]>::clone_into(elements, self.deque.packed())
    }
    pub const fn new() -> Self {
        LinkedList { deque: VecDeque::new() }
    }
    pub fn push_front(&mut self, elt: T) {
        self.deque.push_front(elt)
    }
    pub fn push_back(&mut self, elt: T) {
        self.deque.push_back(elt)
    }
    pub fn pop_front(&mut self) -> Option<T> {
        self.deque.pop_front()
    }
    pub fn pop_back(&mut self) -> Option<T> {
        self.deque.pop_back()
    }
    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, filter: F) -> ExtractIf<'_, T, F> {
        ExtractIf { elements: self.deque.packed(), position: 0, filter }
    }
    pub fn clear(&mut self) {
        self.deque.clear()
    }
    pub fn split_off(&mut self, at: usize) -> Self {
        assert!(at <= self.len(), "Cannot split off at a nonexistent index");
        LinkedList { deque: self.deque.split_off(at) }
    }
}

defaults! {
    [T] IntoIter<T> = Self { inner: Default::default() };
}

pub struct ExtractIf<'a, T: 'a, F: 'a> {
    elements: &'a mut Vec<T>,
    position: usize,
    filter: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        while !(self.filter)(self.elements.get_mut(self.position)?) {
            self.position += 1;
        }
        Some(self.elements.remove(self.position))
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.elements.length - self.position))
    }
}

opaque_debug!([T: Debug, F] ExtractIf<'_, T, F>);
