//! Sorting: a merge sort over short runs sorted by insertion.

use crate::cmp::Ordering;
use crate::intrinsics;

/// Up to this length std sorts by insertion too, so even its unstable sort is stable.
const SHORT: usize = 20;

fn insertion_sort<T>(elements: &mut [T], less: &mut impl FnMut(&T, &T) -> bool) {
    let (mut sorted, length) = (1, elements.len());
    while sorted < length {
        let mut index = sorted;
        while index > 0 && less(&elements[index], &elements[index - 1]) {
            intrinsics::swap(&raw mut elements[index], &raw mut elements[index - 1]);
            index -= 1;
        }
        sorted += 1;
    }
}

/// Merges into `scratch` and copies back at the end, so a panic in `less` loses no element.
fn merge_sort<T>(elements: &mut [T], scratch: *mut T, less: &mut impl FnMut(&T, &T) -> bool) {
    let length = elements.len();
    if length <= 6 {
        return insertion_sort(elements, less);
    }
    let middle = length / 2;
    merge_sort(&mut elements[..middle], scratch, less);
    merge_sort(&mut elements[middle..], scratch, less);
    let (mut left, mut right, mut merged) = (0, middle, 0);
    while left < middle {
        let next = if right < length && less(&elements[right], &elements[left]) {
            right += 1;
            right - 1
        } else {
            left += 1;
            left - 1
        };
        intrinsics::copy(&raw const elements[next], intrinsics::offset::<T>(scratch, merged), 1);
        merged += 1;
    }
    intrinsics::copy::<T>(scratch, elements.as_mut_ptr(), merged as usize);
}

fn sort<T>(elements: &mut [T], mut less: impl FnMut(&T, &T) -> bool) {
    if elements.len() <= SHORT {
        return insertion_sort(elements, &mut less);
    }
    sort_long(elements, &mut less)
}

#[rustc_calls_unspecified]
fn sort_long<T>(elements: &mut [T], less: &mut impl FnMut(&T, &T) -> bool) {
    let mut scratch = Vec::with_capacity(elements.len());
    merge_sort(elements, scratch.as_mut_ptr(), less)
}

impl<T> [T] {
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        sort(self, T::lt)
    }
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort(self, |left, right| matches!(compare(left, right), Ordering::Less))
    }
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        sort(self, |left, right| f(left) < f(right))
    }
    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) {
        if self.len() < 2 {
            return;
        }
        let mut keyed: Vec<(K, usize)> = self.iter().map(f).zip(0..).collect();
        keyed.sort();
        let mut sorted: Vec<T> = keyed.iter().map(|(_, index)| intrinsics::read(&raw const self[*index])).collect();
        intrinsics::copy(sorted.start, self.as_mut_ptr(), sorted.length);
        sorted.length = 0;
    }
    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        sort(self, T::lt)
    }
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        self.sort_by(&mut compare);
        if self.len() > SHORT && self.windows(2).any(|pair| compare(&pair[0], &pair[1]).is_eq()) {
            intrinsics::unspecified("the order of equal elements after an unstable sort");
        }
    }
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        self.sort_unstable_by(|left, right| K::cmp(&f(left), &f(right)))
    }
    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T])
    where
        T: Ord,
    {
        self.select_nth_unstable_by(index, T::cmp)
    }
    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        compare: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        assert!(index < self.len(), "partition_at_index index {index} greater than length of slice {}", self.len());
        intrinsics::unspecified("the order on either side of a selected element");
        self.sort_by(compare);
        let (before, rest) = self.split_at_mut(index);
        let (selected, after) = rest.split_first_mut().unwrap();
        (before, selected, after)
    }
    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut f: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        self.select_nth_unstable_by(index, |left, right| K::cmp(&f(left), &f(right)))
    }
}
