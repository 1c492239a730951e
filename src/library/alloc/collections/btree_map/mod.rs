// BTreeMap, as a tree of two levels: a list of short sorted runs. Shifting a run is one native copy, which beats
// walking a deeper tree in generated code.

use super::shared::*;
use crate::core::cmp::Ordering;
use crate::core::intrinsics::add;
use crate::core::marker::PhantomData;
use crate::core::mem;
use crate::core::ops::{Bound, Index, RangeBounds};

#[type_path = "alloc::collections::btree::map::entry"]
mod entry;
#[type_path = "alloc::collections::btree::map"]
mod iter;

pub use self::entry::Entry::{Occupied, Vacant};
pub use self::entry::{Entry, OccupiedEntry, VacantEntry};
use self::iter::Span;
pub use self::iter::{
    ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Range, RangeMut, Values, ValuesMut,
};

const LONGEST_RUN: usize = 128;

/// Never empty.
type Run<K, V> = Vec<(K, V)>;
/// A run and an index in it. The end of the map is index 0 of the run after the last.
type Position = (usize, usize);

#[derive(Clone)]
#[type_path = "alloc::collections::btree::map"]
pub struct BTreeMap<K, V> {
    root: Option<Box<Vec<Run<K, V>>>>,
    len: usize,
    /// Rust's map is three words.
    padding: usize,
}

impl<K, V> BTreeMap<K, V> {
    #[must_use]
    pub const fn new() -> Self { BTreeMap { root: None, len: 0, padding: 0 } }
    #[must_use]
    pub const fn len(&self) -> usize { self.len }
    #[must_use]
    pub const fn is_empty(&self) -> bool { self.len == 0 }
    pub fn clear(&mut self) { *self = BTreeMap::new() }
    pub fn iter(&self) -> Iter<'_, K, V> { Iter { inner: self.whole(), borrows: PhantomData } }
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> { IterMut { inner: self.whole(), borrows: PhantomData } }
    key_and_value_methods!();

    fn runs(&self) -> &[Run<K, V>] { if let Some(runs) = &self.root { runs.as_slice() } else { &[] } }
    fn end(&self) -> Position { (self.runs().len(), 0) }
    fn whole(&self) -> Span<K, V> {
        Span { runs: self.runs().as_ptr(), front: (0, 0), back: self.end(), len: self.len }
    }
    fn pair(&self, (run, index): Position) -> *mut (K, V) {
        unsafe { add(self.runs()[run].as_ptr(), index) as *mut (K, V) }
    }
    fn normalized(&self, (run, index): Position) -> Position {
        if run < self.runs().len() && index == self.runs()[run].len { (run + 1, 0) } else { (run, index) }
    }
    fn last_position(&self) -> Option<Position> { Some((self.end().0.checked_sub(1)?, self.runs().last()?.len - 1)) }

    /// Returns where the pair ended up.
    fn insert_at(&mut self, (mut run, mut index): Position, pair: (K, V)) -> Position {
        let runs = &mut **self.root.get_or_insert_with(|| Box::new(Vec::new()));
        if run == runs.len {
            if run > 0 && runs[run - 1].len < LONGEST_RUN {
                (run, index) = (run - 1, runs[run - 1].len);
            } else {
                runs.push(Vec::new());
            }
        } else if runs[run].len == LONGEST_RUN {
            let upper = runs[run].split_off(LONGEST_RUN / 2);
            runs.insert(run + 1, upper);
            if index > LONGEST_RUN / 2 {
                (run, index) = (run + 1, index - LONGEST_RUN / 2);
            }
        }
        runs[run].insert(index, pair);
        self.len += 1;
        (run, index)
    }
    fn remove_at(&mut self, (run, index): Position) -> (K, V) {
        let runs = &mut **self.root.as_mut().unwrap();
        let pair = runs[run].remove(index);
        if runs[run].len == 0 {
            runs.remove(run);
        }
        self.len -= 1;
        pair
    }
}

impl<K: Ord, V> BTreeMap<K, V> {
    /// Where the key is, or else where it belongs.
    fn search<Q: ?Sized + Ord>(&self, key: &Q) -> Result<Position, Position> where K: Borrow<Q> {
        // Counting in 32 bits is much the cheaper in generated code.
        let (runs, count) = (self.runs().as_ptr(), self.runs().len() as u32);
        let (mut run, mut end) = (0, count);
        while run < end {
            let middle = (run + end) >> 1;
            let pairs = unsafe { &*add(runs, middle as usize) };
            let last = unsafe { &(*add(pairs.as_ptr(), pairs.len - 1)).0 };
            if let Ordering::Greater = Q::cmp(key, K::borrow(last)) { run = middle + 1 } else { end = middle }
        }
        if run == count {
            return Err((run as usize, 0));
        }
        let pairs = unsafe { &*add(runs, run as usize) };
        let (mut index, mut end) = (0, pairs.len as u32);
        while index < end {
            let middle = (index + end) >> 1;
            match Q::cmp(key, K::borrow(unsafe { &(*add(pairs.as_ptr(), middle as usize)).0 })) {
                Ordering::Greater => index = middle + 1,
                Ordering::Less => end = middle,
                Ordering::Equal => return Ok((run as usize, middle as usize)),
            }
        }
        Err((run as usize, index as usize))
    }
    fn find<Q: ?Sized + Ord>(&self, key: &Q) -> Option<*mut (K, V)> where K: Borrow<Q> {
        if let Ok(position) = self.search(key) { Some(self.pair(position)) } else { None }
    }
    /// The position of the first key that is not below `key`, or with `after`, that is above it.
    fn boundary<Q: ?Sized + Ord>(&self, key: &Q, after: bool) -> Position where K: Borrow<Q> {
        match self.search(key) {
            Ok((run, index)) if after => self.normalized((run, index + 1)),
            Ok(position) | Err(position) => position,
        }
    }
    fn lower_boundary<Q: ?Sized + Ord>(&self, bound: Bound<&Q>) -> Position where K: Borrow<Q> {
        match bound {
            Bound::Included(key) => self.boundary(key, false),
            Bound::Excluded(key) => self.boundary(key, true),
            Bound::Unbounded => (0, 0),
        }
    }
    /// `name` is the collection that the reader used.
    pub(super) fn range_in<Q: ?Sized + Ord, R: RangeBounds<Q>>(&self, range: R, name: &str) -> Range<'_, K, V>
    where K: Borrow<Q> {
        match (range.start_bound(), range.end_bound()) {
            _ if self.root.is_none() => {}
            (Bound::Excluded(start), Bound::Excluded(end)) if *start == *end => {
                panic!("range start and end are equal and excluded in {name}")
            }
            (Bound::Included(start) | Bound::Excluded(start), Bound::Included(end) | Bound::Excluded(end)) => {
                assert!(*start <= *end, "range start is greater than range end in {name}")
            }
            _ => {}
        }
        let back = match range.end_bound() {
            Bound::Included(key) => self.boundary(key, true),
            Bound::Excluded(key) => self.boundary(key, false),
            Bound::Unbounded => self.end(),
        };
        let front = self.lower_boundary(range.start_bound()).min(back);
        Range { inner: Iter { inner: Span { front, back, ..self.whole() }, borrows: PhantomData } }
    }
    pub fn range<T: ?Sized + Ord, R: RangeBounds<T>>(&self, range: R) -> Range<'_, K, V> where K: Borrow<T> {
        self.range_in(range, "BTreeMap")
    }
    pub fn range_mut<T: ?Sized + Ord, R: RangeBounds<T>>(&mut self, range: R) -> RangeMut<'_, K, V> where K: Borrow<T> {
        RangeMut { inner: IterMut { inner: self.range(range).inner.inner, borrows: PhantomData } }
    }

    lookup_methods!(Ord);
    pub fn remove_entry<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<(K, V)> where K: Borrow<Q> {
        let position = self.search(key).ok()?;
        Some(self.remove_at(position))
    }
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.search::<K>(&key) {
            Ok(position) => Some(mem::replace(unsafe { &mut (*self.pair(position)).1 }, value)),
            Err(position) => {
                self.insert_at(position, (key, value));
                None
            }
        }
    }
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        match self.search::<K>(&key) {
            Ok(position) => Occupied(OccupiedEntry { map: self, position }),
            Err(position) => Vacant(VacantEntry { map: self, position, key }),
        }
    }
    pub fn first_key_value(&self) -> Option<(&K, &V)> { self.iter().next() }
    pub fn last_key_value(&self) -> Option<(&K, &V)> { self.iter().next_back() }
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        if self.len == 0 { None } else { Some(OccupiedEntry { map: self, position: (0, 0) }) }
    }
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { position: self.last_position()?, map: self })
    }
    pub fn pop_first(&mut self) -> Option<(K, V)> { Some(self.first_entry()?.remove_entry()) }
    pub fn pop_last(&mut self) -> Option<(K, V)> { Some(self.last_entry()?.remove_entry()) }
    pub fn extract_if<F: FnMut(&K, &mut V) -> bool, R: RangeBounds<K>>(
        &mut self, range: R, pred: F,
    ) -> ExtractIf<'_, K, V, R, F> {
        self.extraction(range, pred)
    }
    pub(super) fn extraction<F, R: RangeBounds<K>>(&mut self, range: R, pred: F) -> ExtractIf<'_, K, V, R, F> {
        ExtractIf { next: self.lower_boundary::<K>(range.start_bound()), map: self, range, pred }
    }
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) {
        self.extract_if(.., |key, value| !f(key, value)).for_each(drop)
    }
    pub fn append(&mut self, other: &mut Self) { self.extend(mem::take(other)) }
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self where K: Borrow<Q> {
        let (start, mut rest) = (self.boundary(key, false), BTreeMap::new());
        while self.last_position().is_some_and(|last| last >= start) && let Some(pair) = self.pop_last() {
            rest.insert_at((0, 0), pair);
        }
        rest
    }
}

impl<K: Ord + Borrow<Q>, Q: ?Sized + Ord, V> Index<&Q> for BTreeMap<K, V> {
    type Output = V;
    fn index(&self, key: &Q) -> &V { self.get(key).expect("no entry found for key") }
}

impl<K, V> Default for BTreeMap<K, V> {
    fn default() -> Self { BTreeMap::new() }
}

impl<K: Ord, V> Extend<(K, V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, iter: I) {
        for (key, value) in iter {
            self.insert(key, value);
        }
    }
}

impl<'a, K: Ord + Copy, V: Copy> Extend<(&'a K, &'a V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: I) {
        self.extend(iter.into_iter().map(|(key, value)| (*key, *value)))
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {
    /// Unlike `insert`, this keeps the last of several equal keys.
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut map = BTreeMap::<K, V>::new();
        for pair in iter {
            match map.search::<K>(&pair.0) {
                Ok(position) => unsafe { *map.pair(position) = pair },
                Err(position) => drop(map.insert_at(position, pair)),
            }
        }
        map
    }
}

impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(pairs: [(K, V); N]) -> Self { BTreeMap::from_iter(pairs) }
}

#[impls_of(Debug)]
formats! { Debug: [K: Debug, V: Debug] BTreeMap<K, V> => |this, f| f.debug_map().entries(this.iter()).finish(); }

#[impls_of(PartialEq, Eq, PartialOrd, Ord, Hash)]
ordered_traits!(BTreeMap<K, V>);
