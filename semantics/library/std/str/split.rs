//! Splitting a string.

use super::pattern::{Pattern, SymmetricPattern};
use super::search::Searcher;
use crate::iter::FusedIterator;

/// The text `start..end` is still to be split.
#[derive(Clone)]
struct Splitter<'a, P> {
    searcher: Searcher<'a, P>,
    start: usize,
    end: usize,
    finished: bool,
    omits_empty_last: bool,
    keeps_separators: bool,
}

impl<'a, P: Pattern> Splitter<'a, P> {
    fn new(text: &'a str, pattern: P, omits_empty_last: bool, keeps_separators: bool) -> Self {
        Splitter {
            searcher: Searcher::new(text, pattern),
            start: 0,
            end: text.len(),
            finished: false,
            omits_empty_last,
            keeps_separators,
        }
    }
    fn rest(&mut self) -> Option<&'a str> {
        let omitted = self.finished || self.omits_empty_last && self.start == self.end;
        self.finished = true;
        if omitted { None } else { Some(self.searcher.text.between(self.start, self.end)) }
    }
    fn next(&mut self) -> Option<&'a str> {
        if self.finished {
            return None;
        }
        let Some((start, end)) = self.searcher.next() else { return self.rest() };
        let piece = self.searcher.text.between(self.start, if self.keeps_separators { end } else { start });
        self.start = end;
        Some(piece)
    }
    fn next_back(&mut self) -> Option<&'a str> {
        if self.finished {
            return None;
        }
        let Some((start, end)) = self.searcher.next_back() else { return self.rest() };
        let piece = self.searcher.text.between(end, self.end);
        self.end = if self.keeps_separators { end } else { start };
        if crate::mem::take(&mut self.omits_empty_last) && piece.is_empty() { self.next_back() } else { Some(piece) }
    }
}

macro_rules! split_iterators {
    ($($name:ident $method:ident $next:ident $next_back:ident, $omits_empty_last:tt, $keeps_separators:tt;)*) => {$(
        #[derive(Clone)]
        pub struct $name<'a, P: Pattern>(Splitter<'a, P>);

        impl str {
            pub fn $method<P: Pattern>(&self, pat: P) -> $name<'_, P> {
                $name(Splitter::new(self, pat, $omits_empty_last, $keeps_separators))
            }
        }
        impl<'a, P: Pattern> Iterator for $name<'a, P> {
            type Item = &'a str;
            fn next(&mut self) -> Option<&'a str> { self.0.$next() }
        }
        impl<'a, P: SymmetricPattern> DoubleEndedIterator for $name<'a, P> {
            fn next_back(&mut self) -> Option<&'a str> { self.0.$next_back() }
        }
        impl<P: Pattern> FusedIterator for $name<'_, P> {}
        opaque_debug!([P: Pattern] $name<'_, P>);
    )*};
}

split_iterators! {
    Split split next next_back, false, false;
    RSplit rsplit next_back next, false, false;
    SplitTerminator split_terminator next next_back, true, false;
    RSplitTerminator rsplit_terminator next_back next, true, false;
    SplitInclusive split_inclusive next next_back, true, true;
}

macro_rules! limited_iterators {
    ($($name:ident $method:ident $next:ident;)*) => {$(
        #[derive(Clone)]
        pub struct $name<'a, P: Pattern> {
            splitter: Splitter<'a, P>,
            count: usize,
        }

        impl str {
            pub fn $method<P: Pattern>(&self, n: usize, pat: P) -> $name<'_, P> {
                $name { splitter: Splitter::new(self, pat, false, false), count: n }
            }
        }
        impl<'a, P: Pattern> Iterator for $name<'a, P> {
            type Item = &'a str;
            fn next(&mut self) -> Option<&'a str> {
                self.count = self.count.checked_sub(1)?;
                if self.count == 0 { self.splitter.rest() } else { self.splitter.$next() }
            }
        }
        impl<P: Pattern> FusedIterator for $name<'_, P> {}
        opaque_debug!([P: Pattern] $name<'_, P>);
    )*};
}

limited_iterators! {
    SplitN splitn next;
    RSplitN rsplitn next_back;
}

#[derive(Clone)]
pub struct Lines<'a> {
    inner: SplitInclusive<'a, char>,
}

mapped_iterator!(reversible ['a] Lines<'a> => &'a str, |line| line.without_line_end());
opaque_debug!([] Lines<'_>);

impl str {
    pub(crate) fn without_line_end(&self) -> &str {
        match self.as_bytes() {
            [.., b'\r', b'\n'] => self.between(0, self.len() - 2),
            [.., b'\n'] => self.between(0, self.len() - 1),
            _ => self,
        }
    }
    pub fn lines(&self) -> Lines<'_> {
        Lines { inner: self.split_inclusive('\n') }
    }
    fn around(&self, (start, end): (usize, usize)) -> (&str, &str) {
        (self.between(0, start), self.between(end, self.len()))
    }
    pub fn split_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        Some(self.around(delimiter.__first(self)?))
    }
    pub fn rsplit_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        Some(self.around(delimiter.__last(self)?))
    }
}
