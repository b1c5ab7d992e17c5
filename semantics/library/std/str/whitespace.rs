//! Trimming and splitting at white space. These are hot, so they look at bytes where they can.

use super::chars::decode;
use crate::iter::FusedIterator;
use crate::marker::PhantomData;

/// Whether the character that `bytes[index]` is part of is white space.
fn is_space(bytes: &[u8], index: usize, unicode: bool) -> bool {
    match bytes[index] {
        b' ' | b'\t' | b'\n' | b'\x0c' | b'\r' => true,
        b'\x0b' => unicode,
        ..0x80 => false,
        0x80..0xc0 => is_space(bytes, index - 1, unicode),
        _ => unicode && decode(bytes, index).is_whitespace(),
    }
}

/// Where the run of white space, or else of other characters, that starts at `index` ends.
fn run_end(bytes: &[u8], mut index: usize, spaces: bool, unicode: bool) -> usize {
    let length = bytes.len();
    while index < length
        && (if let 33..0x80 = bytes[index] { false } else { is_space(bytes, index, unicode) }) == spaces
    {
        index += 1;
    }
    index
}

fn run_start(bytes: &[u8], mut index: usize, spaces: bool, unicode: bool) -> usize {
    while index > 0 && is_space(bytes, index - 1, unicode) == spaces {
        index -= 1;
    }
    index
}

impl str {
    pub fn trim(&self) -> &str {
        self.trim_start().trim_end()
    }
    pub fn trim_start(&self) -> &str {
        self.between(run_end(self.as_bytes(), 0, true, true), self.len())
    }
    pub fn trim_end(&self) -> &str {
        self.between(0, run_start(self.as_bytes(), self.len(), true, true))
    }
    pub fn trim_left(&self) -> &str {
        self.trim_start()
    }
    pub fn trim_right(&self) -> &str {
        self.trim_end()
    }
}

macro_rules! word_iterator {
    ($name:ident $method:ident, unicode: $unicode:tt, $variance:ty) => {
        #[derive(Clone)]
        pub struct $name<'a> {
            rest: &'a str,
            variance: PhantomData<$variance>,
        }

        impl str {
            pub fn $method(&self) -> $name<'_> { $name { rest: self, variance: PhantomData } }
        }
        impl<'a> Iterator for $name<'a> {
            type Item = &'a str;
            fn next(&mut self) -> Option<&'a str> {
                let (text, bytes) = (self.rest, self.rest.as_bytes());
                let start = run_end(bytes, 0, true, $unicode);
                let end = run_end(bytes, start, false, $unicode);
                self.rest = text.between(end, bytes.len());
                if start == end { None } else { Some(text.between(start, end)) }
            }
            fn size_hint(&self) -> (usize, Option<usize>) {
                if !$unicode {
                    crate::intrinsics::unspecified_hint()
                }
                (0, None)
            }
        }
        impl<'a> DoubleEndedIterator for $name<'a> {
            fn next_back(&mut self) -> Option<&'a str> {
                let (text, bytes) = (self.rest, self.rest.as_bytes());
                let end = run_start(bytes, bytes.len(), true, $unicode);
                let start = run_start(bytes, end, false, $unicode);
                self.rest = text.between(0, start);
                if start == end { None } else { Some(text.between(start, end)) }
            }
        }
        impl FusedIterator for $name<'_> {}
        opaque_debug!([] $name<'_>);
    };
}

word_iterator!(SplitWhitespace split_whitespace, unicode: true, fn(&'a str) -> &'a str);
word_iterator!(SplitAsciiWhitespace split_ascii_whitespace, unicode: false, ());
