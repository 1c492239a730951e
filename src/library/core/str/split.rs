// Iterating over a pattern's matches, and over the pieces between them.

use super::pattern::{DoubleEndedPattern, Pattern, Span};
use crate::core::iter::FusedIterator;

/// The matches within `start..end`. An empty match steps over a character, and the last leaves `start > end`.
#[derive(Clone)]
struct Matcher<'a, P> {
    text: &'a str,
    start: usize,
    end: usize,
    pattern: P,
}

impl<'a, P: Pattern> Matcher<'a, P> {
    fn new(text: &'a str, pattern: P) -> Self { Matcher { text, start: 0, end: text.len(), pattern } }
    fn part(&self, start: usize, end: usize) -> &'a str { unsafe { self.text.between(start, end) } }

    fn first(&mut self) -> Option<Span> {
        let offset = self.start;
        if offset > self.end { return None }
        let (start, end) = some!(self.pattern.first_in(self.part(offset, self.end)));
        self.start = offset + end;
        if start == end {
            self.start = if self.start == self.end {
                self.end + 1
            } else {
                self.text.ceil_char_boundary(self.start + 1)
            }
        }
        Some((offset + start, offset + end))
    }

    fn last(&mut self) -> Option<Span> {
        let offset = self.start;
        if offset > self.end { return None }
        let (start, end) = some!(self.pattern.last_in(self.part(offset, self.end)));
        self.end = offset + start;
        if start == end {
            if start == 0 { self.start = self.end + 1 } else { self.end = self.text.floor_char_boundary(self.end - 1) }
        }
        Some((offset + start, offset + end))
    }

    fn first_indexed(&mut self) -> Option<(usize, &'a str)> {
        self.first().map(|(start, end)| (start, self.part(start, end)))
    }

    fn last_indexed(&mut self) -> Option<(usize, &'a str)> {
        self.last().map(|(start, end)| (start, self.part(start, end)))
    }

    fn first_text(&mut self) -> Option<&'a str> { Some(some!(self.first_indexed()).1) }
    fn last_text(&mut self) -> Option<&'a str> { Some(some!(self.last_indexed()).1) }
}

/// The pieces within `start..end`.
#[derive(Clone)]
struct Pieces<'a, P> {
    matcher: Matcher<'a, P>,
    start: usize,
    end: usize,
    /// How many more pieces there may be; the last takes all that is left.
    limit: usize,
    keeps_empty_last: bool,
}

/// Stands for no limit: there are always fewer pieces.
const UNLIMITED: usize = 1 << 30;

impl<'a, P: Pattern> Pieces<'a, P> {
    fn new(text: &'a str, pattern: P, limit: usize, keeps_empty_last: bool) -> Self {
        Pieces { matcher: Matcher::new(text, pattern), start: 0, end: text.len(), limit, keeps_empty_last }
    }

    fn rest(&mut self) -> Option<&'a str> {
        let any = self.limit > 0 && (self.keeps_empty_last || self.start < self.end);
        self.limit = 0;
        if any { Some(self.matcher.part(self.start, self.end)) } else { None }
    }

    fn cut_front(&mut self, with_separator: bool) -> Option<&'a str> {
        if self.limit < 2 { return self.rest() }
        let Some((start, end)) = self.matcher.first() else { return self.rest() };
        let piece = self.matcher.part(self.start, if with_separator { end } else { start });
        self.start = end;
        self.limit -= 1;
        Some(piece)
    }

    fn cut_back(&mut self, with_separator: bool) -> Option<&'a str> {
        if !self.keeps_empty_last {
            self.keeps_empty_last = true;
            let last = some!(self.cut_back(with_separator));
            if last.len() > 0 { return Some(last) }
        }
        if self.limit < 2 { return self.rest() }
        let Some((start, end)) = self.matcher.last() else { return self.rest() };
        let piece = self.matcher.part(end, self.end);
        self.end = if with_separator { end } else { start };
        self.limit -= 1;
        Some(piece)
    }
}

impl str {
    pub fn split<P: Pattern>(&self, pat: P) -> Split<'_, P> { Split(Pieces::new(self, pat, UNLIMITED, true)) }
    pub fn rsplit<P: Pattern>(&self, pat: P) -> RSplit<'_, P> { RSplit(Pieces::new(self, pat, UNLIMITED, true)) }
    pub fn splitn<P: Pattern>(&self, n: usize, pat: P) -> SplitN<'_, P> { SplitN(Pieces::new(self, pat, n, true)) }
    pub fn rsplitn<P: Pattern>(&self, n: usize, pat: P) -> RSplitN<'_, P> { RSplitN(Pieces::new(self, pat, n, true)) }
    pub fn matches<P: Pattern>(&self, pat: P) -> Matches<'_, P> { Matches(Matcher::new(self, pat)) }
    pub fn rmatches<P: Pattern>(&self, pat: P) -> RMatches<'_, P> { RMatches(Matcher::new(self, pat)) }
    pub fn match_indices<P: Pattern>(&self, pat: P) -> MatchIndices<'_, P> { MatchIndices(Matcher::new(self, pat)) }
    pub fn rmatch_indices<P: Pattern>(&self, pat: P) -> RMatchIndices<'_, P> { RMatchIndices(Matcher::new(self, pat)) }

    pub fn split_inclusive<P: Pattern>(&self, pat: P) -> SplitInclusive<'_, P> {
        SplitInclusive(Pieces::new(self, pat, UNLIMITED, false))
    }

    pub fn split_terminator<P: Pattern>(&self, pat: P) -> SplitTerminator<'_, P> {
        SplitTerminator(Pieces::new(self, pat, UNLIMITED, false))
    }

    pub fn rsplit_terminator<P: Pattern>(&self, pat: P) -> RSplitTerminator<'_, P> {
        RSplitTerminator(Pieces::new(self, pat, UNLIMITED, false))
    }
}

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct Split<'a, P: Pattern>(Pieces<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct RSplit<'a, P: Pattern>(Pieces<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct SplitN<'a, P: Pattern>(Pieces<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct RSplitN<'a, P: Pattern>(Pieces<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct SplitInclusive<'a, P: Pattern>(Pieces<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct SplitTerminator<'a, P: Pattern>(Pieces<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct RSplitTerminator<'a, P: Pattern>(Pieces<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct Matches<'a, P: Pattern>(Matcher<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct RMatches<'a, P: Pattern>(Matcher<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct MatchIndices<'a, P: Pattern>(Matcher<'a, P>);

#[derive(Clone)]
#[type_path = "core::str::iter"]
pub struct RMatchIndices<'a, P: Pattern>(Matcher<'a, P>);

macro_rules! pattern_iterators {
    ($($name:ident $item:ty: $next:ident $arguments:tt $(, $next_back:ident $back_arguments:tt)?;)*) => {$(
        impl<'a, P: Pattern> Iterator for $name<'a, P> {
            type Item = $item;
            fn next(&mut self) -> Option<$item> { self.0.$next $arguments }
        }
        $(impl<'a, P: DoubleEndedPattern> DoubleEndedIterator for $name<'a, P> {
            fn next_back(&mut self) -> Option<$item> { self.0.$next_back $back_arguments }
        })?
        impl<P: Pattern> FusedIterator for $name<'_, P> {}
        debug_declined!([P: Pattern] $name<'_, P>);
    )*};
}

#[impls_of(Iterator, DoubleEndedIterator, FusedIterator, Debug)]
pattern_iterators! {
    Split &'a str: cut_front(false), cut_back(false);
    RSplit &'a str: cut_back(false), cut_front(false);
    SplitN &'a str: cut_front(false);
    RSplitN &'a str: cut_back(false);
    SplitInclusive &'a str: cut_front(true), cut_back(true);
    SplitTerminator &'a str: cut_front(false), cut_back(false);
    RSplitTerminator &'a str: cut_back(false), cut_front(false);
    Matches &'a str: first_text(), last_text();
    RMatches &'a str: last_text(), first_text();
    MatchIndices (usize, &'a str): first_indexed(), last_indexed();
    RMatchIndices (usize, &'a str): last_indexed(), first_indexed();
}
