//! Finding, trimming and replacing matches of a pattern.

use super::pattern::{Pattern, SymmetricPattern};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;

/// The matches that do not overlap, from either end. `front` passes `back` once an empty match has been made there.
#[derive(Clone)]
pub(super) struct Searcher<'a, P> {
    pub(super) text: &'a str,
    pattern: P,
    front: usize,
    back: usize,
    invariant: PhantomData<fn(&'a str, P) -> (&'a str, P)>,
}

impl<'a, P: Pattern> Searcher<'a, P> {
    pub(super) fn new(text: &'a str, pattern: P) -> Self {
        Searcher { text, pattern, front: 0, back: text.len(), invariant: PhantomData }
    }
    pub(super) fn next(&mut self) -> Option<(usize, usize)> {
        let base = self.front;
        if base > self.back {
            return None;
        }
        let Some((start, end)) = self.pattern.__first(self.text.between(base, self.back)) else {
            self.front = self.back + 1;
            return None;
        };
        self.front = base + end;
        if start == end {
            self.front = self.text.ceil_char_boundary(self.front + 1).max(self.front + 1);
        }
        Some((base + start, base + end))
    }
    pub(super) fn next_back(&mut self) -> Option<(usize, usize)> {
        let base = self.front;
        if base > self.back {
            return None;
        }
        let Some((start, end)) = self.pattern.__last(self.text.between(base, self.back)) else {
            self.front = self.back + 1;
            return None;
        };
        self.back = base + start;
        if end == 0 {
            self.front += 1
        } else if start == end {
            self.back = self.text.floor_char_boundary(self.back - 1)
        }
        Some((base + start, base + end))
    }
}

impl str {
    pub fn contains<P: Pattern>(&self, mut pat: P) -> bool {
        pat.__first(self).is_some()
    }
    pub fn starts_with<P: Pattern>(&self, mut pat: P) -> bool {
        pat.__prefix(self).is_some()
    }
    pub fn ends_with<P: Pattern>(&self, mut pat: P) -> bool {
        pat.__suffix(self).is_some()
    }
    pub fn find<P: Pattern>(&self, mut pat: P) -> Option<usize> {
        Some(pat.__first(self)?.0)
    }
    pub fn rfind<P: Pattern>(&self, mut pat: P) -> Option<usize> {
        Some(pat.__last(self)?.0)
    }
    pub fn strip_prefix<P: Pattern>(&self, mut prefix: P) -> Option<&str> {
        Some(self.between(prefix.__prefix(self)?, self.len()))
    }
    pub fn strip_suffix<P: Pattern>(&self, mut suffix: P) -> Option<&str> {
        Some(self.between(0, self.len() - suffix.__suffix(self)?))
    }

    fn without_leading(&self, pattern: &mut impl Pattern) -> &str {
        let mut rest = self;
        while let Some(length @ 1..) = pattern.__prefix(rest) {
            rest = rest.between(length, rest.len());
        }
        rest
    }
    fn without_trailing(&self, pattern: &mut impl Pattern) -> &str {
        let mut rest = self;
        while let Some(length @ 1..) = pattern.__suffix(rest) {
            rest = rest.between(0, rest.len() - length);
        }
        rest
    }
    pub fn trim_matches<P: SymmetricPattern>(&self, mut pat: P) -> &str {
        self.without_leading(&mut pat).without_trailing(&mut pat)
    }
    pub fn trim_start_matches<P: Pattern>(&self, mut pat: P) -> &str {
        self.without_leading(&mut pat)
    }
    pub fn trim_end_matches<P: Pattern>(&self, mut pat: P) -> &str {
        self.without_trailing(&mut pat)
    }
    pub fn trim_left_matches<P: Pattern>(&self, pat: P) -> &str {
        self.trim_start_matches(pat)
    }
    pub fn trim_right_matches<P: Pattern>(&self, pat: P) -> &str {
        self.trim_end_matches(pat)
    }

    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String {
        self.replacen(from, to, usize::MAX)
    }
    pub fn replacen<P: Pattern>(&self, pat: P, to: &str, count: usize) -> String {
        let (mut result, mut copied) = (String::new(), 0);
        for (start, found) in self.match_indices(pat).take(count) {
            result.push_str(self.between(copied, start));
            result.push_str(to);
            copied = start + found.len();
        }
        result + self.between(copied, self.len())
    }
}

macro_rules! match_iterators {
    ($(
        $name:ident $method:ident $next:ident $next_back:ident => $item:ty,
        |$start:pat_param, $found:ident| $made:expr;
    )*) => {$(
        #[derive(Clone)]
        pub struct $name<'a, P: Pattern>(Searcher<'a, P>);

        impl str {
            pub fn $method<P: Pattern>(&self, pat: P) -> $name<'_, P> { $name(Searcher::new(self, pat)) }
        }
        impl<'a, P: Pattern> $name<'a, P> {
            fn item(&self, (start, end): (usize, usize)) -> $item {
                let ($start, $found) = (start, self.0.text.between(start, end));
                $made
            }
        }
        impl<'a, P: Pattern> Iterator for $name<'a, P> {
            type Item = $item;
            fn next(&mut self) -> Option<$item> { self.0.$next().map(|found| self.item(found)) }
        }
        impl<'a, P: SymmetricPattern> DoubleEndedIterator for $name<'a, P> {
            fn next_back(&mut self) -> Option<$item> { self.0.$next_back().map(|found| self.item(found)) }
        }
        impl<P: Pattern> FusedIterator for $name<'_, P> {}
        opaque_debug!([P: Pattern] $name<'_, P>);
    )*};
}

match_iterators! {
    Matches matches next next_back => &'a str, |_, found| found;
    RMatches rmatches next_back next => &'a str, |_, found| found;
    MatchIndices match_indices next next_back => (usize, &'a str), |start, found| (start, found);
    RMatchIndices rmatch_indices next_back next => (usize, &'a str), |start, found| (start, found);
}
