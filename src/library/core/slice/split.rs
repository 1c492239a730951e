// Iterating over the pieces of a slice that a predicate separates.

use super::chunks::Cut;
use crate::core::fmt::Debug;
use crate::core::iter::{FusedIterator, SizeHint};

impl<T> [T] {
    pub fn split<F: FnMut(&T) -> bool>(&self, pred: F) -> Split<'_, T, F> { Split { v: self, pred, finished: false } }

    pub fn rsplit<F: FnMut(&T) -> bool>(&self, pred: F) -> RSplit<'_, T, F> {
        RSplit { v: self, pred, finished: false }
    }

    pub fn chunk_by<F: FnMut(&T, &T) -> bool>(&self, pred: F) -> ChunkBy<'_, T, F> { ChunkBy { slice: self, pred } }

    pub fn chunk_by_mut<F: FnMut(&T, &T) -> bool>(&mut self, pred: F) -> ChunkByMut<'_, T, F> {
        ChunkByMut { slice: self, pred }
    }

    pub fn split_mut<F: FnMut(&T) -> bool>(&mut self, pred: F) -> SplitMut<'_, T, F> {
        SplitMut { v: self, pred, finished: false }
    }

    pub fn rsplit_mut<F: FnMut(&T) -> bool>(&mut self, pred: F) -> RSplitMut<'_, T, F> {
        RSplitMut { v: self, pred, finished: false }
    }

    pub fn split_inclusive<F: FnMut(&T) -> bool>(&self, pred: F) -> SplitInclusive<'_, T, F> {
        SplitInclusive { v: self, pred }
    }

    pub fn split_inclusive_mut<F: FnMut(&T) -> bool>(&mut self, pred: F) -> SplitInclusiveMut<'_, T, F> {
        SplitInclusiveMut { v: self, pred }
    }

    pub fn splitn<F: FnMut(&T) -> bool>(&self, count: usize, pred: F) -> SplitN<'_, T, F> {
        SplitN { iter: self.split(pred), count }
    }

    pub fn splitn_mut<F: FnMut(&T) -> bool>(&mut self, count: usize, pred: F) -> SplitNMut<'_, T, F> {
        SplitNMut { iter: self.split_mut(pred), count }
    }

    pub fn rsplitn<F: FnMut(&T) -> bool>(&self, count: usize, pred: F) -> RSplitN<'_, T, F> {
        RSplitN { iter: self.rsplit(pred), count }
    }

    pub fn rsplitn_mut<F: FnMut(&T) -> bool>(&mut self, count: usize, pred: F) -> RSplitNMut<'_, T, F> {
        RSplitNMut { iter: self.rsplit_mut(pred), count }
    }
}

#[type_path = "core::slice::iter"]
pub struct Split<'a, T: 'a, P> {
    v: &'a [T],
    pred: P,
    finished: bool,
}

#[type_path = "core::slice::iter"]
pub struct SplitN<'a, T: 'a, P> {
    iter: Split<'a, T, P>,
    count: usize,
}

#[type_path = "core::slice::iter"]
pub struct RSplit<'a, T: 'a, P> {
    v: &'a [T],
    pred: P,
    finished: bool,
}

#[type_path = "core::slice::iter"]
pub struct RSplitN<'a, T: 'a, P> {
    iter: RSplit<'a, T, P>,
    count: usize,
}

#[type_path = "core::slice::iter"]
pub struct SplitInclusive<'a, T: 'a, P> {
    v: &'a [T],
    pred: P,
}

#[type_path = "core::slice::iter"]
pub struct ChunkBy<'a, T: 'a, P> {
    slice: &'a [T],
    pred: P,
}

#[type_path = "core::slice::iter"]
pub struct SplitMut<'a, T: 'a, P> {
    v: &'a mut [T],
    pred: P,
    finished: bool,
}

#[type_path = "core::slice::iter"]
pub struct SplitNMut<'a, T: 'a, P> {
    iter: SplitMut<'a, T, P>,
    count: usize,
}

#[type_path = "core::slice::iter"]
pub struct RSplitMut<'a, T: 'a, P> {
    v: &'a mut [T],
    pred: P,
    finished: bool,
}

#[type_path = "core::slice::iter"]
pub struct RSplitNMut<'a, T: 'a, P> {
    iter: RSplitMut<'a, T, P>,
    count: usize,
}

#[type_path = "core::slice::iter"]
pub struct SplitInclusiveMut<'a, T: 'a, P> {
    v: &'a mut [T],
    pred: P,
}

#[type_path = "core::slice::iter"]
pub struct ChunkByMut<'a, T: 'a, P> {
    slice: &'a mut [T],
    pred: P,
}

/// The next piece from one end, without its separator.
macro_rules! next_piece {
    ($split:ident, $cut:ident $(.$rev:ident())?) => {{
        if $split.finished { return None }
        let found = $split.v.iter()$(.$rev())?.position(&mut $split.pred);
        $split.finished = found.is_none();
        let piece = $split.v.$cut(found.unwrap_or($split.v.len()));
        if !$split.finished { $split.v.$cut(1); }
        Some(piece)
    }};
}

macro_rules! separating {
    ($($name:ident $limited:ident $item:ty, [$($near:tt)*] [$($far:tt)*];)*) => {$(
        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $name<'a, T, P> {
            type Item = $item;
            fn next(&mut self) -> Option<$item> { next_piece!(self, $($near)*) }
            fn size_hint(&self) -> SizeHint { if self.finished { (0, Some(0)) } else { (1, Some(self.v.len() + 1)) } }
        }

        impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for $name<'a, T, P> {
            fn next_back(&mut self) -> Option<$item> { next_piece!(self, $($far)*) }
        }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $limited<'a, T, P> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.count = self.count.checked_sub(1)?;
                if self.count > 0 || self.iter.finished { return self.iter.next() }
                Some(self.iter.v.cut_front(self.iter.v.len()))
            }

            fn size_hint(&self) -> SizeHint {
                let (lower, upper) = self.iter.size_hint();
                (Ord::min(lower, self.count), upper.map(|upper| Ord::min(upper, self.count)))
            }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $name<'_, T, P> {}
        impl<T, P: FnMut(&T) -> bool> FusedIterator for $limited<'_, T, P> {}
    )*};
}

#[impls_of(Iterator, DoubleEndedIterator, FusedIterator)]
separating! {
    Split SplitN &'a [T], [cut_front] [cut_back.rev()];
    SplitMut SplitNMut &'a mut [T], [cut_front] [cut_back.rev()];
    RSplit RSplitN &'a [T], [cut_back.rev()] [cut_front];
    RSplitMut RSplitNMut &'a mut [T], [cut_back.rev()] [cut_front];
}

/// Pieces that cover the whole slice; `$ends` says whether one ends between `$a` and `$b`.
macro_rules! covering {
    ($($name:ident.$v:ident $item:ty, [$($bound:tt)*], |$pred:ident, $a:ident, $b:ident| $ends:expr;)*) => {$(
        impl<'a, T, P: $($bound)*> Iterator for $name<'a, T, P> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                let $pred = &mut self.pred;
                let last = self.$v.len().checked_sub(1)?;
                let count = self.$v.array_windows().position(|[$a, $b]| $ends).unwrap_or(last) + 1;
                Some(self.$v.cut_front(count))
            }

            fn size_hint(&self) -> SizeHint { (Ord::min(1, self.$v.len()), Some(self.$v.len())) }
        }

        impl<'a, T, P: $($bound)*> DoubleEndedIterator for $name<'a, T, P> {
            fn next_back(&mut self) -> Option<$item> {
                let $pred = &mut self.pred;
                let last = self.$v.len().checked_sub(1)?;
                let count = self.$v.array_windows().rev().position(|[$a, $b]| $ends).unwrap_or(last) + 1;
                Some(self.$v.cut_back(count))
            }
        }

        impl<T, P: $($bound)*> FusedIterator for $name<'_, T, P> {}
    )*};
}

#[impls_of(Iterator, DoubleEndedIterator, FusedIterator)]
covering! {
    SplitInclusive.v &'a [T], [FnMut(&T) -> bool], |pred, a, _b| pred(a);
    SplitInclusiveMut.v &'a mut [T], [FnMut(&T) -> bool], |pred, a, _b| pred(a);
    ChunkBy.slice &'a [T], [FnMut(&T, &T) -> bool], |pred, a, b| !pred(a, b);
    ChunkByMut.slice &'a mut [T], [FnMut(&T, &T) -> bool], |pred, a, b| !pred(a, b);
}

macro_rules! cloned_with_predicate {
    ($($name:ident)*) => {$(
        impl<T, P: Clone> Clone for $name<'_, T, P> {
            fn clone(&self) -> Self { $name { pred: self.pred.clone(), ..*self } }
        }
    )*};
}

#[impls_of(Clone)]
cloned_with_predicate!(Split RSplit SplitInclusive ChunkBy);

#[impls_of(Debug)]
debug_fields! {
    [T: Debug, P] Split<'_, T, P> { v, finished }
    [T: Debug, P] RSplit<'_, T, P> { v, finished }
    [T: Debug, P] ChunkBy<'_, T, P> { slice }
    [T: Debug, P] SplitMut<'_, T, P> { v, finished }
    [T: Debug, P] RSplitMut<'_, T, P> { v, finished }
    [T: Debug, P] ChunkByMut<'_, T, P> { slice }
}

#[impls_of(Debug)]
debug_declined! {
    [T: Debug, P] SplitN<'_, T, P>
    [T: Debug, P] SplitNMut<'_, T, P>
    [T: Debug, P] RSplitN<'_, T, P>
    [T: Debug, P] RSplitNMut<'_, T, P>
    [T: Debug, P] SplitInclusive<'_, T, P>
    [T: Debug, P] SplitInclusiveMut<'_, T, P>
}
