//! Building vectors and strings from slices.

use crate::borrow::Borrow;

impl<T> [T] {
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        let mut copy = Vec::with_capacity(self.len());
        copy.extend_from_slice(self);
        copy
    }
    pub fn into_vec(self: Box<Self>) -> Vec<T> {
        let length = self.len();
        Vec::from_parts(Box::into_raw(self) as *const T, length, length)
    }
    pub fn repeat(&self, n: usize) -> Vec<T>
    where
        T: Copy,
    {
        let mut repeated = Vec::with_capacity(self.len().checked_mul(n).expect("capacity overflow"));
        if let [element] = self {
            repeated.resize_with_copies(n, element);
        }
        while repeated.length < repeated.capacity {
            repeated.append_copies(self);
        }
        repeated
    }
    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output
    where
        Self: Concat<Item>,
    {
        Concat::concat(self)
    }
    pub fn join<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        Join::join(self, sep)
    }
    pub fn connect<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        Join::join(self, sep)
    }
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;
    fn to_owned(&self) -> Vec<T> {
        self.to_vec()
    }
    fn clone_into(&self, target: &mut Vec<T>) {
        target.truncate(self.len());
        let (shared, rest) = self.split_at(target.length);
        target.clone_from_slice(shared);
        target.extend_from_slice(rest)
    }
}

#[unstable]
pub trait Concat<Item: ?Sized> {
    type Output;
    fn concat(slice: &Self) -> Self::Output;
}

#[unstable]
pub trait Join<Separator> {
    type Output;
    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

fn joined<'a, T: Clone + 'a>(parts: impl Iterator<Item = &'a [T]>, separator: &[T]) -> Vec<T> {
    let mut all = Vec::new();
    for (index, part) in parts.enumerate() {
        if index > 0 {
            all.extend_from_slice(separator);
        }
        all.extend_from_slice(part);
    }
    all.shrink_to_fit();
    all
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;
    fn concat(slice: &Self) -> Vec<T> {
        joined(slice.iter().map(<V as Borrow<[T]>>::borrow), &[])
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;
    fn join(slice: &Self, sep: &T) -> Vec<T> {
        joined(slice.iter().map(<V as Borrow<[T]>>::borrow), super::from_ref(sep))
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;
    fn join(slice: &Self, sep: &[T]) -> Vec<T> {
        joined(slice.iter().map(<V as Borrow<[T]>>::borrow), sep)
    }
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;
    fn concat(slice: &Self) -> String {
        <Self as Join<&str>>::join(slice, "")
    }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;
    fn join(slice: &Self, sep: &str) -> String {
        String { bytes: joined(slice.iter().map(|part| <S as Borrow<str>>::borrow(part).as_bytes()), sep.as_bytes()) }
    }
}
