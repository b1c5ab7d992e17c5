//! What `VecDeque` and `LinkedList` share. Each has `elements`, `elements_mut`, `into_vec`, `overwrite_with` and `push_back`.

macro_rules! sequence_traits {
    ($Sequence:ident) => {
        pub struct Iter<'a, T: 'a> { inner: slice::Iter<'a, T> }
        pub struct IterMut<'a, T: 'a> { inner: slice::IterMut<'a, T> }
        #[derive(Clone)]
        pub struct IntoIter<T> { inner: vec::IntoIter<T> }

        mapped_iterator!(exact reversible ['a, T] Iter<'a, T> => &'a T, |element| element);
        mapped_iterator!(exact reversible ['a, T] IterMut<'a, T> => &'a mut T, |element| element);
        mapped_iterator!(exact reversible [T] IntoIter<T> => T, |element| element);
        clone_fields!([T] Iter<'_, T> { inner });
        defaults! {
            [T] Iter<'_, T> = Self { inner: Default::default() };
            [T] IterMut<'_, T> = Self { inner: Default::default() };
        }
        opaque_debug!([T: Debug] Iter<'_, T>, [T: Debug] IterMut<'_, T>, [T: Debug] IntoIter<T>);

        impl<T> $Sequence<T> {
            pub fn len(&self) -> usize { self.elements().len() }
            pub fn is_empty(&self) -> bool { self.elements().is_empty() }
            pub fn iter(&self) -> Iter<'_, T> { Iter { inner: self.elements().iter() } }
            pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { inner: self.elements_mut().iter_mut() } }
            pub fn front(&self) -> Option<&T> { self.elements().first() }
            pub fn front_mut(&mut self) -> Option<&mut T> { self.elements_mut().first_mut() }
            pub fn back(&self) -> Option<&T> { self.elements().last() }
            pub fn back_mut(&mut self) -> Option<&mut T> { self.elements_mut().last_mut() }
            pub fn push_front_mut(&mut self, value: T) -> &mut T {
                self.push_front(value);
                &mut self.elements_mut()[0]
            }
            pub fn push_back_mut(&mut self, value: T) -> &mut T {
                self.push_back(value);
                self.back_mut().unwrap()
            }
            pub fn contains(&self, x: &T) -> bool where T: PartialEq { self.elements().contains(x) }
            pub fn append(&mut self, other: &mut Self) { <Self as Extend<T>>::extend(self, mem::take(other)) }
        }

        impl<T> Default for $Sequence<T> {
            fn default() -> Self { Self::new() }
        }
        impl<T: Clone> Clone for $Sequence<T> {
            fn clone(&self) -> Self { self.iter().cloned().collect() }
            fn clone_from(&mut self, source: &Self) { self.overwrite_with(source.elements()) }
        }
        impl<T: PartialEq> PartialEq for $Sequence<T> {
            fn eq(&self, other: &Self) -> bool { *self.elements() == *other.elements() }
        }
        order_as_slice!([] $Sequence<T>, |sequence| sequence.elements());
        impl<T: Debug> Debug for $Sequence<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <[T]>::fmt(self.elements(), f) }
        }
        impl<T> IntoIterator for $Sequence<T> {
            type Item = T;
            type IntoIter = IntoIter<T>;
            fn into_iter(self) -> IntoIter<T> { IntoIter { inner: self.into_vec().into_iter() } }
        }
        iterate_by_reference! {
            ['a, T] &'a $Sequence<T> => iter: Iter<'a, T>, &'a T;
            ['a, T] &'a mut $Sequence<T> => iter_mut: IterMut<'a, T>, &'a mut T;
        }
        impl<T> Extend<T> for $Sequence<T> {
            fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
                for element in iter {
                    self.push_back(element);
                }
            }
        }
        impl<'a, T: 'a + Copy> Extend<&'a T> for $Sequence<T> {
            fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
                <Self as Extend<T>>::extend(self, iter.into_iter().copied())
            }
        }
        impl<T> FromIterator<T> for $Sequence<T> {
            fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
                let mut sequence = Self::new();
                <Self as Extend<T>>::extend(&mut sequence, iter);
                sequence
            }
        }
        impl<T, const N: usize> From<[T; N]> for $Sequence<T> {
            fn from(elements: [T; N]) -> Self { Self::from_iter(elements) }
        }
    };
}
