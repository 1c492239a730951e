// The range types and their bounds. Iterating over them is in `iter/range.rs`.

use self::Bound::{Excluded, Included, Unbounded};
use crate::core::fmt::{self, Debug, Formatter};

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct RangeFull;

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Range<Idx> {
    pub start: Idx,
    pub end: Idx,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeFrom<Idx> {
    pub start: Idx,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeTo<Idx> {
    pub end: Idx,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub(crate) start: Idx,
    pub(crate) end: Idx,
    /// Set once iteration has yielded the last value, since `start` may have no successor.
    pub(crate) exhausted: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeToInclusive<Idx> {
    pub end: Idx,
}

impl<Idx> RangeInclusive<Idx> {
    pub const fn new(start: Idx, end: Idx) -> Self { RangeInclusive { start, end, exhausted: false } }
    pub const fn start(&self) -> &Idx { &self.start }
    pub const fn end(&self) -> &Idx { &self.end }
    pub fn into_inner(self) -> (Idx, Idx) { (self.start, self.end) }
}

impl<Idx: PartialOrd> Range<Idx> {
    pub fn is_empty(&self) -> bool { !(self.start < self.end) }
}

impl<Idx: PartialOrd> RangeInclusive<Idx> {
    pub fn is_empty(&self) -> bool { self.exhausted || !(self.start <= self.end) }
}

fn write_range(f: &mut Formatter<'_>, start: Option<&dyn Debug>, dots: &str, end: Option<&dyn Debug>) -> fmt::Result {
    if let Some(start) = start { ok!(start.fmt(f)) }
    ok!(f.write_str(dots));
    if let Some(end) = end { end.fmt(f) } else { Ok(()) }
}

impl Debug for RangeFull {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("..") }
}

impl<Idx: Debug> Debug for Range<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { write_range(f, Some(&self.start), "..", Some(&self.end)) }
}

impl<Idx: Debug> Debug for RangeFrom<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { write_range(f, Some(&self.start), "..", None) }
}

impl<Idx: Debug> Debug for RangeTo<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { write_range(f, None, "..", Some(&self.end)) }
}

impl<Idx: Debug> Debug for RangeToInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { write_range(f, None, "..=", Some(&self.end)) }
}

impl<Idx: Debug> Debug for RangeInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        ok!(write_range(f, Some(&self.start), "..=", Some(&self.end)));
        if self.exhausted { f.write_str(" (exhausted)") } else { Ok(()) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Bound<T> {
    Included(T),
    Excluded(T),
    Unbounded,
}

impl<T> Bound<T> {
    pub const fn as_ref(&self) -> Bound<&T> {
        match self {
            Included(value) => Included(value),
            Excluded(value) => Excluded(value),
            Unbounded => Unbounded,
        }
    }

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Bound<U> {
        match self {
            Included(value) => Included(f(value)),
            Excluded(value) => Excluded(f(value)),
            Unbounded => Unbounded,
        }
    }
}

impl<T: Clone> Bound<&T> {
    pub fn cloned(self) -> Bound<T> { self.map(T::clone) }
}

pub trait RangeBounds<T: ?Sized> {
    fn start_bound(&self) -> Bound<&T>;
    fn end_bound(&self) -> Bound<&T>;

    fn contains<U>(&self, item: &U) -> bool where T: PartialOrd<U>, U: ?Sized + PartialOrd<T> {
        let past_start = match self.start_bound() {
            Included(start) => <T as PartialOrd<U>>::le(start, item),
            Excluded(start) => <T as PartialOrd<U>>::lt(start, item),
            Unbounded => true,
        };
        past_start && match self.end_bound() {
            Included(end) => <U as PartialOrd<T>>::le(item, end),
            Excluded(end) => <U as PartialOrd<T>>::lt(item, end),
            Unbounded => true,
        }
    }
}

macro_rules! inherent_contains {
    ($($range:ident)*) => {$(
        impl<Idx: PartialOrd<Idx>> $range<Idx> {
            pub fn contains<U>(&self, item: &U) -> bool where Idx: PartialOrd<U>, U: ?Sized + PartialOrd<Idx> {
                <Self as RangeBounds<Idx>>::contains(self, item)
            }
        }
    )*};
}

inherent_contains!(Range RangeFrom RangeTo RangeInclusive RangeToInclusive);

macro_rules! range_bounds {
    ($range:ident; $([$($generics:tt)*] $t:ty => $start:expr, $end:expr;)*) => {$(
        impl<$($generics)*> RangeBounds<T> for $t {
            fn start_bound(&self) -> Bound<&T> { let $range = self; $start }
            fn end_bound(&self) -> Bound<&T> { let $range = self; $end }
        }
    )*};
}

#[impls_of(RangeBounds)]
range_bounds! { r;
    [T: ?Sized] RangeFull => Unbounded, Unbounded;
    [T] Range<T> => Included(&r.start), Excluded(&r.end);
    [T] RangeFrom<T> => Included(&r.start), Unbounded;
    [T] RangeTo<T> => Unbounded, Excluded(&r.end);
    [T] RangeInclusive<T> => Included(&r.start), if r.exhausted { Excluded(&r.end) } else { Included(&r.end) };
    [T] RangeToInclusive<T> => Unbounded, Included(&r.end);
    [T] (Bound<T>, Bound<T>) => r.0.as_ref(), r.1.as_ref();
    [T] Range<&T> => Included(r.start), Excluded(r.end);
    [T] RangeFrom<&T> => Included(r.start), Unbounded;
    [T] RangeTo<&T> => Unbounded, Excluded(r.end);
    [T] RangeInclusive<&T> => Included(r.start), Included(r.end);
    [T] RangeToInclusive<&T> => Unbounded, Included(r.end);
    ['a, T: ?Sized + 'a] (Bound<&'a T>, Bound<&'a T>) => r.0, r.1;
}
