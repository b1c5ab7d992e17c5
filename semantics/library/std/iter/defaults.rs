//! Adaptors over a default iterator.

use super::flatten::Flattening;
use super::{Chain, Cloned, Copied, Enumerate, Flatten, Fuse, Rev};

defaults! {
    [A: Default, B: Default] Chain<A, B> = Chain { a: Some(A::default()), b: Some(B::default()) };
    [I: Default] Cloned<I> = Cloned { it: I::default() };
    [I: Default] Copied<I> = Copied { it: I::default() };
    [I: Default] Enumerate<I> = Enumerate { iter: I::default(), count: 0 };
    [I: Default + Iterator<Item: IntoIterator>] Flatten<I> = Flatten { inner: Flattening::new(I::default()) };
    [I: Default] Fuse<I> = Fuse { iter: I::default(), finished: false };
    [I: Default] Rev<I> = Rev { iter: I::default() };
}
