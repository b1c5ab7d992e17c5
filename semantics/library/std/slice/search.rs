//! Looking for elements in a slice.

use crate::cmp::Ordering;

#[doc(hidden)]
pub trait SlicePattern {
    type Item;
    fn elements(&self) -> &[Self::Item];
}

impl<T> SlicePattern for [T] {
    type Item = T;
    fn elements(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> SlicePattern for [T; N] {
    type Item = T;
    fn elements(&self) -> &[T] {
        self
    }
}

impl<T> [T] {
    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        for element in self {
            if *element == *x {
                return true;
            }
        }
        false
    }
    pub fn starts_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        needle.len() <= self.len() && *needle == self[..needle.len()]
    }
    pub fn ends_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        needle.len() <= self.len() && *needle == self[self.len() - needle.len()..]
    }
    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]>
    where
        T: PartialEq,
    {
        self.starts_with(prefix.elements()).then(|| &self[prefix.elements().len()..])
    }
    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]>
    where
        T: PartialEq,
    {
        self.ends_with(suffix.elements()).then(|| &self[..self.len() - suffix.elements().len()])
    }
    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| T::cmp(element, x))
    }
    /// Of several matches std may give any. This gives the last.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        // A program can watch which elements are probed, so this halves as std does, and never stops early.
        let (mut start, mut width) = (0, self.len());
        while width > 1 {
            let middle = start + width / 2;
            if !matches!(f(&self[middle]), Ordering::Greater) {
                start = middle;
            }
            width -= width / 2;
        }
        match self.get(start).map(f) {
            Some(Ordering::Equal) => Ok(start),
            Some(Ordering::Less) => Err(start + 1),
            _ => Err(start),
        }
    }
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, mut f: F) -> Result<usize, usize> {
        self.binary_search_by(|element| B::cmp(&f(element), b))
    }
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let (Ok(index) | Err(index)) =
            self.binary_search_by(|element| if pred(element) { Ordering::Less } else { Ordering::Greater });
        index
    }
    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        self.iter().is_sorted()
    }
    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut compare: F) -> bool {
        self.iter().is_sorted_by(|left, right| compare(*left, *right))
    }
    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, f: F) -> bool {
        self.iter().is_sorted_by_key(f)
    }
}
