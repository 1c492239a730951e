// Iterating over a BTreeMap.

use super::{BTreeMap, Position, Run};
use crate::alloc::collections::shared::*;
use crate::alloc::vec;
use crate::core::intrinsics::add;
use crate::core::marker::PhantomData;
use crate::core::ops::RangeBounds;

/// The pairs between two positions. `len` is exact only for a span that began as the whole map.
pub(super) struct Span<K, V> {
    pub(super) runs: *const Run<K, V>,
    pub(super) front: Position,
    pub(super) back: Position,
    pub(super) len: usize,
}

unsafe impl<K, V> Send for Span<K, V> {}
unsafe impl<K, V> Sync for Span<K, V> {}

impl<K, V> Span<K, V> {
    const EMPTY: Self = Span { runs: crate::core::ptr::null(), front: (0, 0), back: (0, 0), len: 0 };
    fn is_done(&self) -> bool { self.front.0 == self.back.0 && self.front.1 == self.back.1 }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.len, Some(self.len)) }
    fn next(&mut self) -> Option<*mut (K, V)> {
        if self.is_done() {
            return None;
        }
        let (run, index) = (unsafe { &*add(self.runs, self.front.0) }, self.front.1);
        self.front = if index + 1 == run.len { (self.front.0 + 1, 0) } else { (self.front.0, index + 1) };
        self.len -= 1;
        Some(unsafe { add(run.as_ptr(), index) as *mut (K, V) })
    }
    fn next_back(&mut self) -> Option<*mut (K, V)> {
        if self.is_done() {
            return None;
        }
        if self.back.1 == 0 {
            self.back = (self.back.0 - 1, unsafe { (*add(self.runs, self.back.0 - 1)).len });
        }
        self.back.1 -= 1;
        self.len -= 1;
        Some(unsafe { add((*add(self.runs, self.back.0)).as_ptr(), self.back.1) as *mut (K, V) })
    }
}

pub struct Iter<'a, K: 'a, V: 'a> { pub(super) inner: Span<K, V>, pub(super) borrows: PhantomData<&'a (K, V)> }
pub struct IterMut<'a, K: 'a, V: 'a> { pub(super) inner: Span<K, V>, pub(super) borrows: PhantomData<&'a mut (K, V)> }
pub struct IntoIter<K, V> { runs: Vec<vec::IntoIter<(K, V)>>, first: usize, len: usize }
pub struct Keys<'a, K, V> { pub(super) inner: Iter<'a, K, V> }
pub struct Values<'a, K, V> { pub(super) inner: Iter<'a, K, V> }
pub struct ValuesMut<'a, K, V> { pub(super) inner: IterMut<'a, K, V> }
pub struct IntoKeys<K, V> { pub(super) inner: IntoIter<K, V> }
pub struct IntoValues<K, V> { pub(super) inner: IntoIter<K, V> }
pub struct Range<'a, K, V> { pub(super) inner: Iter<'a, K, V> }
pub struct RangeMut<'a, K, V> { pub(super) inner: IterMut<'a, K, V> }

impl<'a, K, V> Iterator for Iter<'a, K, V> { map_inner!((&'a K, &'a V), pair => unsafe { (&(*pair).0, &(*pair).1) }); }
impl<'a, K, V> Iterator for IterMut<'a, K, V> {
    map_inner!((&'a K, &'a mut V), pair => unsafe { (&(*pair).0, &mut (*pair).1) });
}

impl<'a, K, V> Iterator for Range<'a, K, V> {
    type Item = (&'a K, &'a V);
    fn next(&mut self) -> Option<Self::Item> { self.inner.next() }
}

impl<'a, K, V> Iterator for RangeMut<'a, K, V> {
    type Item = (&'a K, &'a mut V);
    fn next(&mut self) -> Option<Self::Item> { self.inner.next() }
}

impl<K, V> Iterator for IntoIter<K, V> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> {
        self.len = self.len.checked_sub(1)?;
        if self.runs[self.first].len() == 0 { self.first += 1 }
        self.runs[self.first].next()
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.len, Some(self.len)) }
}

impl<K, V> DoubleEndedIterator for IntoIter<K, V> {
    fn next_back(&mut self) -> Option<(K, V)> {
        self.len = self.len.checked_sub(1)?;
        self.runs.pop_if(|run| run.len() == 0);
        self.runs.last_mut()?.next_back()
    }
}

impl<K, V> DoubleEndedIterator for Iter<'_, K, V> { map_inner_back!(pair => unsafe { (&(*pair).0, &(*pair).1) }); }
impl<K, V> DoubleEndedIterator for IterMut<'_, K, V> {
    map_inner_back!(pair => unsafe { (&(*pair).0, &mut (*pair).1) });
}
impl<K, V> DoubleEndedIterator for Keys<'_, K, V> { map_inner_back!((key, _) => key); }
impl<K, V> DoubleEndedIterator for Values<'_, K, V> { map_inner_back!((_, value) => value); }
impl<K, V> DoubleEndedIterator for ValuesMut<'_, K, V> { map_inner_back!((_, value) => value); }
impl<K, V> DoubleEndedIterator for IntoKeys<K, V> { map_inner_back!((key, _) => key); }
impl<K, V> DoubleEndedIterator for IntoValues<K, V> { map_inner_back!((_, value) => value); }
impl<K, V> DoubleEndedIterator for Range<'_, K, V> { map_inner_back!(pair => pair); }
impl<K, V> DoubleEndedIterator for RangeMut<'_, K, V> { map_inner_back!(pair => pair); }
impl<K, V> FusedIterator for Range<'_, K, V> {}
impl<K, V> FusedIterator for RangeMut<'_, K, V> {}
impl<K, V> Clone for Range<'_, K, V> { clone_inner!(); }
impl<K: Debug, V: Debug> Debug for Range<'_, K, V> { debug_remaining!(); }

impl<K, V> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self { Iter { inner: Span { ..self.inner }, borrows: PhantomData } }
}

#[impls_of(Iterator)]
key_and_value_traits!();
#[impls_of(Clone, Debug, Default, ExactSizeIterator, FusedIterator)]
map_iterator_extras!();

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, K, V, R, F> {
    pub(super) map: &'a mut BTreeMap<K, V>,
    pub(super) next: Position,
    pub(super) range: R,
    pub(super) pred: F,
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F> ExtractIf<'_, K, V, R, F> {
    pub(crate) fn next_by(&mut self, test: fn(&mut F, &K, &mut V) -> bool) -> Option<(K, V)> {
        while self.next != self.map.end() {
            let (key, value) = unsafe { &mut *self.map.pair(self.next) };
            if !self.range.contains::<K>(key) {
                break;
            } else if test(&mut self.pred, key, value) {
                let pair = self.map.remove_at(self.next);
                self.next = self.map.normalized(self.next);
                return Some(pair);
            }
            self.next = self.map.normalized((self.next.0, self.next.1 + 1));
        }
        None
    }
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, R, F> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> { self.next_by(|pred, key, value| pred(key, value)) }
}

impl<K, V> IntoIterator for BTreeMap<K, V> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;
    fn into_iter(self) -> IntoIter<K, V> {
        let runs = if let Some(runs) = self.root { *runs } else { Vec::new() };
        IntoIter { runs: runs.into_iter().map(Vec::into_iter).collect(), first: 0, len: self.len }
    }
}

impl<'a, K, V> IntoIterator for &'a BTreeMap<K, V> { iterate_by!(iter -> Iter<'a, K, V>, (&'a K, &'a V)); }
impl<'a, K, V> IntoIterator for &'a mut BTreeMap<K, V> {
    iterate_by!(iter_mut -> IterMut<'a, K, V>, (&'a K, &'a mut V));
}

#[impls_of(Default)]
empty_by_default! {
    [K, V] Iter<'_, K, V> => Self { inner: Span::EMPTY, borrows: PhantomData };
    [K, V] IterMut<'_, K, V> => Self { inner: Span::EMPTY, borrows: PhantomData };
    [K, V] IntoIter<K, V> => BTreeMap::new().into_iter();
    [K, V] Range<'_, K, V> => Self { inner: Default::default() };
    [K, V] RangeMut<'_, K, V> => Self { inner: Default::default() };
}

impl<K, V> IntoIter<K, V> {
    fn pairs(&self) -> impl Iterator<Item = &(K, V)> { self.runs.iter().flat_map(|run| run.as_slice()) }
}

impl<K, V> IterMut<'_, K, V> {
    fn shared(&self) -> Iter<'_, K, V> { Iter { inner: Span { ..self.inner }, borrows: PhantomData } }
}

#[impls_of(Debug)]
formats! { Debug:
    [K: Debug, V: Debug] IntoIter<K, V> => |this, f| f.debug_list().entries(this.pairs()).finish();
    [K: Debug, V] IntoKeys<K, V> => |this, f| f.debug_list().entries(this.inner.pairs().map(|pair| &pair.0)).finish();
    [K, V: Debug] IntoValues<K, V> => |this, f| f.debug_list().entries(this.inner.pairs().map(|pair| &pair.1)).finish();
    [K: Debug, V: Debug] IterMut<'_, K, V> => |this, f| Debug::fmt(&this.shared(), f);
    [K, V: Debug] ValuesMut<'_, K, V> => |this, f| Debug::fmt(&Values { inner: this.inner.shared() }, f);
    [K: Debug, V: Debug] RangeMut<'_, K, V> => |this, f| Debug::fmt(&Range { inner: this.inner.shared() }, f);
}
