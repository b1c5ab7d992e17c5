//! The parts of a vectored read or write.

use crate::fmt::{self, Debug, Formatter};
use crate::ops::{Deref, DerefMut};
use crate::{intrinsics, mem};

macro_rules! part {
    ($Part:ident $(#[$derive:meta])? [$($mut:tt)?]) => {
        $(#[$derive])?
        pub struct $Part<'a>(&'a $($mut)? [u8]);

        impl<'a> $Part<'a> {
            pub fn new(buf: &'a $($mut)? [u8]) -> $Part<'a> { $Part(buf) }
            pub fn advance(&mut self, n: usize) {
                assert!(n <= self.0.len(), concat!("advancing ", stringify!($Part), " beyond its length"));
                self.0 = &$($mut)? mem::take(&mut self.0)[n..]
            }
            pub fn advance_slices(bufs: &mut &mut [$Part<'a>], mut n: usize) {
                while let Some(first) = bufs.first() && first.len() <= n {
                    n -= first.len();
                    *bufs = &mut mem::take(bufs)[1..];
                }
                match bufs.first_mut() {
                    Some(first) => first.advance(n),
                    None => assert!(n == 0, "advancing io slices beyond their length"),
                }
            }
        }
        impl Deref for $Part<'_> {
            type Target = [u8];
            fn deref(&self) -> &[u8] { self.0 }
        }
        impl Debug for $Part<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <[u8] as Debug>::fmt(self.0, f) }
        }
    };
}

part!(IoSlice #[derive(Clone, Copy)] []);
part!(IoSliceMut [mut]);

impl DerefMut for IoSliceMut<'_> {
    fn deref_mut(&mut self) -> &mut [u8] {
        self.0
    }
}

/// By default only the first part that is not empty is used, but most of std's own readers and writers go further.
pub(super) fn first_filled(parts: &[impl Deref<Target = [u8]>]) -> Option<usize> {
    if parts.iter().filter(|part| !part.is_empty()).count() > 1 {
        intrinsics::unspecified("how many parts a vectored read or write uses")
    }
    parts.iter().position(|part| !part.is_empty())
}
