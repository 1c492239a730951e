// BTreeSet: a BTreeMap with no values.

use super::btree_map::{self, BTreeMap};
use super::shared::*;
use crate::core::cmp::Ordering;
use crate::core::iter::Peekable;
use crate::core::ops::RangeBounds;

#[derive(Clone)]
#[type_path = "alloc::collections::btree::set"]
pub struct BTreeSet<T> {
    map: BTreeMap<T, ()>,
}

impl<T> BTreeSet<T> {
    #[must_use]
    pub const fn new() -> Self { BTreeSet { map: BTreeMap::new() } }
    #[must_use]
    pub const fn len(&self) -> usize { self.map.len() }
    #[must_use]
    pub const fn is_empty(&self) -> bool { self.map.is_empty() }
    pub fn clear(&mut self) { self.map.clear() }
    pub fn iter(&self) -> Iter<'_, T> { Iter { inner: self.map.iter() } }
}

impl<T: Ord> BTreeSet<T> {
    set_methods!(Ord);
    pub fn range<K: ?Sized + Ord, R: RangeBounds<K>>(&self, range: R) -> Range<'_, T> where T: Borrow<K> {
        Range { inner: self.map.range_in(range, "BTreeSet") }
    }
    pub fn first(&self) -> Option<&T> { self.iter().next() }
    pub fn last(&self) -> Option<&T> { self.iter().next_back() }
    pub fn pop_first(&mut self) -> Option<T> { Some(self.map.pop_first()?.0) }
    pub fn pop_last(&mut self) -> Option<T> { Some(self.map.pop_last()?.0) }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { self.map.retain(|item, _| f(item)) }
    pub fn append(&mut self, other: &mut Self) { self.map.append(&mut other.map) }
    pub fn split_off<Q: ?Sized + Ord>(&mut self, value: &Q) -> Self where T: Borrow<Q> {
        BTreeSet { map: self.map.split_off(value) }
    }
    pub fn extract_if<F: FnMut(&T) -> bool, R: RangeBounds<T>>(&mut self, range: R, pred: F) -> ExtractIf<'_, T, R, F> {
        ExtractIf { inner: self.map.extraction(range, pred) }
    }
    fn merge<'a>(&'a self, other: &'a Self, keeps: [bool; 3]) -> Merge<'a, T> {
        Merge { left: self.iter().peekable(), right: other.iter().peekable(), keeps }
    }
    pub fn difference<'a>(&'a self, other: &'a Self) -> Difference<'a, T> {
        Difference { inner: self.merge(other, [true, false, false]) }
    }
    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> SymmetricDifference<'a, T> {
        SymmetricDifference { inner: self.merge(other, [true, false, true]) }
    }
    pub fn intersection<'a>(&'a self, other: &'a Self) -> Intersection<'a, T> {
        Intersection { inner: self.merge(other, [false, true, false]) }
    }
    pub fn union<'a>(&'a self, other: &'a Self) -> Union<'a, T> { Union { inner: self.merge(other, [true; 3]) } }
}

/// Walks two sets together. `keeps` says whether to yield what is in the left only, in both, and in the right only.
struct Merge<'a, T> {
    left: Peekable<Iter<'a, T>>,
    right: Peekable<Iter<'a, T>>,
    keeps: [bool; 3],
}

impl<'a, T: Ord> Iterator for Merge<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<&'a T> {
        loop {
            let order = match (self.left.peek(), self.right.peek()) {
                (Some(left), Some(right)) => T::cmp(*left, *right),
                (Some(_), None) if self.keeps[0] => Ordering::Less,
                (None, Some(_)) if self.keeps[2] => Ordering::Greater,
                _ => return None,
            };
            let left = if order.is_le() { self.left.next() } else { None };
            let right = if order.is_ge() { self.right.next() } else { None };
            if self.keeps[(order as i8 + 1) as usize] {
                return left.or(right);
            }
        }
    }
}

impl<T> Clone for Merge<'_, T> {
    fn clone(&self) -> Self { Merge { left: self.left.clone(), right: self.right.clone(), keeps: self.keeps } }
}

pub struct Iter<'a, T: 'a> { inner: btree_map::Iter<'a, T, ()> }
pub struct IntoIter<T> { inner: btree_map::IntoIter<T, ()> }
pub struct Range<'a, T: 'a> { inner: btree_map::Range<'a, T, ()> }
pub struct ExtractIf<'a, T, R, F> { inner: btree_map::ExtractIf<'a, T, (), R, F> }
pub struct Difference<'a, T: 'a> { inner: Merge<'a, T> }
pub struct SymmetricDifference<'a, T: 'a> { inner: Merge<'a, T> }
pub struct Intersection<'a, T: 'a> { inner: Merge<'a, T> }
pub struct Union<'a, T: 'a> { inner: Merge<'a, T> }

impl<'a, T> Iterator for Iter<'a, T> { map_inner!(&'a T, (item, _) => item); }
impl<'a, T> Iterator for Range<'a, T> { map_inner!(&'a T, (item, _) => item); }
impl<T> Iterator for IntoIter<T> { map_inner!(T, (item, _) => item); }
impl<T> DoubleEndedIterator for Iter<'_, T> { map_inner_back!((item, _) => item); }
impl<T> DoubleEndedIterator for Range<'_, T> { map_inner_back!((item, _) => item); }
impl<T> DoubleEndedIterator for IntoIter<T> { map_inner_back!((item, _) => item); }
impl<T> Clone for Iter<'_, T> { clone_inner!(); }
impl<T> Clone for Range<'_, T> { clone_inner!(); }
impl<T: Debug> Debug for Range<'_, T> { debug_remaining!(); }

#[impls_of(ExactSizeIterator, FusedIterator)]
exact_and_fused! { [T] Iter<'_, T>; [T] IntoIter<T>; }

impl<T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool> Iterator for ExtractIf<'_, T, R, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> { Some(self.inner.next_by(|pred, item, _| pred(item))?.0) }
}

macro_rules! merges {
    ($($name:ident)*) => {$(
        impl<'a, T: Ord> Iterator for $name<'a, T> { map_inner!(&'a T, item => item); }
        impl<T> Clone for $name<'_, T> { clone_inner!(); }
        impl<T: Ord + Debug> Debug for $name<'_, T> { debug_remaining!(); }
        impl<T: Ord> FusedIterator for $name<'_, T> {}
    )*};
}

#[impls_of(Iterator, FusedIterator, Clone, Debug)]
merges!(Difference SymmetricDifference Intersection Union);

impl<T> IntoIterator for BTreeSet<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter { inner: self.map.into_iter() } }
}

impl<'a, T> IntoIterator for &'a BTreeSet<T> { iterate_by!(iter -> Iter<'a, T>, &'a T); }

impl<T> Default for BTreeSet<T> {
    fn default() -> Self { BTreeSet::new() }
}

impl<T: Ord> Extend<T> for BTreeSet<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        self.map.extend(iter.into_iter().map(|item| (item, ())))
    }
}

impl<'a, T: Ord + Copy + 'a> Extend<&'a T> for BTreeSet<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) { self.extend(iter.into_iter().copied()) }
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        BTreeSet { map: iter.into_iter().map(|item| (item, ())).collect() }
    }
}

impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> {
    fn from(items: [T; N]) -> Self { BTreeSet::from_iter(items) }
}

#[impls_of(Debug)]
formats! { Debug:
    [T: Debug] BTreeSet<T> => |this, f| f.debug_set().entries(this.iter()).finish();
    [T: Debug] Iter<'_, T> => |this, f| f.debug_tuple("Iter").field(&Vec::from_iter(this.clone())).finish();
}

#[impls_of(PartialEq, Eq, PartialOrd, Ord, Hash)]
ordered_traits!(BTreeSet<T>);
#[impls_of(Sub, BitAnd, BitOr, BitXor)]
set_operators!([T: Ord + Clone] BTreeSet<T>);

#[impls_of(Default)]
empty_by_default! {
    [T] Iter<'_, T> => Self { inner: Default::default() };
    [T] Range<'_, T> => Self { inner: Default::default() };
    [T] IntoIter<T> => Self { inner: Default::default() };
}
