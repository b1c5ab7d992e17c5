//! What can be searched for in a string. Positions are in bytes.

use crate::intrinsics;

#[unstable]
pub trait Pattern: Sized {
    /// The start and end of the first match.
    #[doc(hidden)]
    fn __first(&mut self, text: &str) -> Option<(usize, usize)>;
    #[doc(hidden)]
    fn __last(&mut self, text: &str) -> Option<(usize, usize)>;
    /// The length of a match at the very start.
    #[doc(hidden)]
    fn __prefix(&mut self, text: &str) -> Option<usize>;
    #[doc(hidden)]
    fn __suffix(&mut self, text: &str) -> Option<usize>;
}

/// A pattern whose matches are the same from either end: one that matches single characters.
#[doc(hidden)]
pub trait SymmetricPattern: Pattern {}

macro_rules! text_patterns {
    ($($type:ty, |$pattern:ident| $needle:expr;)*) => {$(
        impl Pattern for $type {
            fn __first(&mut self, text: &str) -> Option<(usize, usize)> {
                let $pattern = self;
                let needle = $needle.as_bytes();
                let start = intrinsics::find_bytes(text.as_bytes(), needle);
                if start < 0 { None } else { Some((start as usize, start as usize + needle.len())) }
            }
            fn __last(&mut self, text: &str) -> Option<(usize, usize)> {
                let $pattern = self;
                let needle = $needle.as_bytes();
                let start = (0..=text.len()).rfind(|&start| occurs_at(text, start, needle))?;
                Some((start, start + needle.len()))
            }
            fn __prefix(&mut self, text: &str) -> Option<usize> {
                let $pattern = self;
                let needle = $needle.as_bytes();
                if occurs_at(text, 0, needle) { Some(needle.len()) } else { None }
            }
            fn __suffix(&mut self, text: &str) -> Option<usize> {
                let $pattern = self;
                let needle = $needle.as_bytes();
                if occurs_at(text, text.len().checked_sub(needle.len())?, needle) { Some(needle.len()) } else { None }
            }
        }
    )*};
}

fn occurs_at(text: &str, start: usize, needle: &[u8]) -> bool {
    let end = start + needle.len();
    end <= text.len() && intrinsics::compare_bytes(text.between(start, end).as_bytes(), needle) == 0
}

text_patterns! {
    &str, |text| text;
    &&str, |text| text;
    &String, |text| text;
    char, |c| intrinsics::char_text(*c);
}

impl SymmetricPattern for char {}

macro_rules! character_patterns {
    ($([$($generics:tt)*] $type:ty, |$pattern:ident, $c:ident| $matches:expr;)*) => {$(
        impl<$($generics)*> Pattern for $type {
            fn __first(&mut self, text: &str) -> Option<(usize, usize)> {
                let ($pattern, mut chars) = (self, text.char_indices());
                while let Some((start, $c)) = chars.next() {
                    if $matches {
                        return Some((start, chars.offset()));
                    }
                }
                None
            }
            fn __last(&mut self, text: &str) -> Option<(usize, usize)> {
                let $pattern = self;
                text.char_indices().rfind(|&(_, $c)| $matches).map(|(start, c)| (start, start + c.len_utf8()))
            }
            fn __prefix(&mut self, text: &str) -> Option<usize> {
                let ($pattern, $c) = (self, text.chars().next()?);
                if $matches { Some($c.len_utf8()) } else { None }
            }
            fn __suffix(&mut self, text: &str) -> Option<usize> {
                let ($pattern, $c) = (self, text.chars().next_back()?);
                if $matches { Some($c.len_utf8()) } else { None }
            }
        }
        impl<$($generics)*> SymmetricPattern for $type {}
    )*};
}

character_patterns! {
    [F: FnMut(char) -> bool] F, |accepts, c| accepts(c);
    [] &[char], |set, c| set.contains(&c);
    [const N: usize] [char; N], |set, c| set.contains(&c);
    [const N: usize] &[char; N], |set, c| set.contains(&c);
}
