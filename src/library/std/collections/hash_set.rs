// HashSet: a HashMap with no values.

use super::hash_map::{self, HashMap, RandomState};
use crate::alloc::collections::TryReserveError;
use crate::alloc::collections::shared::*;
use crate::core::hash::{BuildHasher, Hash};
use crate::core::iter::Chain;

#[derive(Clone)]
#[type_path = "std::collections::hash::set"]
pub struct HashSet<T, S = RandomState> {
    map: HashMap<T, (), S>,
}

impl<T> HashSet<T, RandomState> {
    #[must_use]
    pub fn new() -> Self { HashSet { map: HashMap::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self { HashSet { map: HashMap::with_capacity(capacity) } }
}

impl<T, S> HashSet<T, S> {
    pub const fn with_hasher(hasher: S) -> Self { HashSet { map: HashMap::with_hasher(hasher) } }
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self {
        HashSet { map: HashMap::with_capacity_and_hasher(capacity, hasher) }
    }
    pub fn capacity(&self) -> usize { self.map.capacity() }
    pub fn len(&self) -> usize { self.map.len() }
    pub fn is_empty(&self) -> bool { self.map.is_empty() }
    pub fn hasher(&self) -> &S { self.map.hasher() }
    pub fn clear(&mut self) { self.map.clear() }
    pub fn iter(&self) -> Iter<'_, T> { Iter { inner: self.map.iter() } }
    pub fn drain(&mut self) -> Drain<'_, T> { Drain { inner: self.map.drain() } }
    pub fn extract_if<F: FnMut(&T) -> bool>(&mut self, pred: F) -> ExtractIf<'_, T, F> {
        ExtractIf { inner: self.map.extraction(pred) }
    }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) { self.map.retain(|item, _| f(item)) }
}

impl<T: Eq + Hash, S: BuildHasher> HashSet<T, S> {
    set_methods!(Hash + Eq);
    pub fn reserve(&mut self, additional: usize) { self.map.reserve(additional) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> { self.map.try_reserve(additional) }
    pub fn shrink_to_fit(&mut self) { self.map.shrink_to_fit() }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.map.shrink_to(min_capacity) }
    fn sift<'a>(&'a self, other: &'a Self, shared: bool) -> Sift<'a, T, S> {
        Sift { items: self.iter(), other, shared }
    }
    pub fn difference<'a>(&'a self, other: &'a Self) -> Difference<'a, T, S> {
        Difference { inner: self.sift(other, false) }
    }
    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> SymmetricDifference<'a, T, S> {
        SymmetricDifference { inner: self.sift(other, false).chain(other.sift(self, false)) }
    }
    pub fn intersection<'a>(&'a self, other: &'a Self) -> Intersection<'a, T, S> {
        Intersection { inner: if self.len() <= other.len() { self.sift(other, true) } else { other.sift(self, true) } }
    }
    pub fn union<'a>(&'a self, other: &'a Self) -> Union<'a, T, S> {
        let (larger, smaller) = if self.len() >= other.len() { (self, other) } else { (other, self) };
        Union { inner: larger.iter().chain(smaller.sift(larger, false)) }
    }
}

/// The items that another set has too, or else those that it lacks.
struct Sift<'a, T, S> {
    items: Iter<'a, T>,
    other: &'a HashSet<T, S>,
    shared: bool,
}

impl<'a, T: Eq + Hash, S: BuildHasher> Iterator for Sift<'a, T, S> {
    type Item = &'a T;
    fn next(&mut self) -> Option<&'a T> { self.items.find(|item| self.other.contains::<T>(*item) == self.shared) }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.items.size_hint().1) }
}

impl<T, S> Clone for Sift<'_, T, S> {
    fn clone(&self) -> Self { Sift { items: self.items.clone(), ..*self } }
}

pub struct Iter<'a, T: 'a> { inner: hash_map::Iter<'a, T, ()> }
pub struct IntoIter<T> { inner: hash_map::IntoIter<T, ()> }
pub struct Drain<'a, T: 'a> { inner: hash_map::Drain<'a, T, ()> }
pub struct ExtractIf<'a, T, F> { inner: hash_map::ExtractIf<'a, T, (), F> }
pub struct Difference<'a, T: 'a, S: 'a> { inner: Sift<'a, T, S> }
pub struct Intersection<'a, T: 'a, S: 'a> { inner: Sift<'a, T, S> }
pub struct SymmetricDifference<'a, T: 'a, S: 'a> { inner: Chain<Sift<'a, T, S>, Sift<'a, T, S>> }
pub struct Union<'a, T: 'a, S: 'a> { inner: Chain<Iter<'a, T>, Sift<'a, T, S>> }

impl<'a, T> Iterator for Iter<'a, T> { map_inner!(&'a T, (item, _) => item); }
impl<T> Iterator for IntoIter<T> { map_inner!(T, (item, _) => item); }
impl<T> Iterator for Drain<'_, T> { map_inner!(T, (item, _) => item); }
impl<T> Clone for Iter<'_, T> { clone_inner!(); }
impl<T: Debug> Debug for Iter<'_, T> { debug_remaining!(); }

#[impls_of(ExactSizeIterator, FusedIterator)]
exact_and_fused! { [T] Iter<'_, T>; [T] IntoIter<T>; [T] Drain<'_, T>; }

impl<T, F: FnMut(&T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> { Some(self.inner.next_by(|pred, item, _| pred(item))?.0) }
}

macro_rules! combinations {
    ($($name:ident)*) => {$(
        impl<'a, T: Eq + Hash, S: BuildHasher> Iterator for $name<'a, T, S> { map_inner!(&'a T, item => item); }
        impl<T, S> Clone for $name<'_, T, S> { clone_inner!(); }
        impl<T: Eq + Hash + Debug, S: BuildHasher> Debug for $name<'_, T, S> { debug_remaining!(); }
        impl<T: Eq + Hash, S: BuildHasher> FusedIterator for $name<'_, T, S> {}
    )*};
}

#[impls_of(Iterator, FusedIterator, Clone, Debug)]
combinations!(Difference SymmetricDifference Intersection Union);

impl<T, S> IntoIterator for HashSet<T, S> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter { inner: self.map.into_iter() } }
}

impl<'a, T, S> IntoIterator for &'a HashSet<T, S> { iterate_by!(iter -> Iter<'a, T>, &'a T); }

impl<T, S: Default> Default for HashSet<T, S> {
    fn default() -> Self { HashSet::with_hasher(S::default()) }
}

impl<T: Eq + Hash, S: BuildHasher> PartialEq for HashSet<T, S> {
    fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.is_subset(other) }
}

impl<T: Eq + Hash, S: BuildHasher> Eq for HashSet<T, S> {}

impl<T: Eq + Hash, S: BuildHasher> Extend<T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        self.map.extend(iter.into_iter().map(|item| (item, ())))
    }
}

impl<'a, T: Eq + Hash + Copy + 'a, S: BuildHasher> Extend<&'a T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) { self.extend(iter.into_iter().copied()) }
}

impl<T: Eq + Hash, S: BuildHasher + Default> FromIterator<T> for HashSet<T, S> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        HashSet { map: iter.into_iter().map(|item| (item, ())).collect() }
    }
}

impl<T: Eq + Hash, const N: usize> From<[T; N]> for HashSet<T, RandomState> {
    fn from(items: [T; N]) -> Self { HashSet::from_iter(items) }
}

#[impls_of(Debug)]
formats! { Debug: [T: Debug, S] HashSet<T, S> => |this, f| f.debug_set().entries(this.iter()).finish(); }

#[impls_of(Sub, BitAnd, BitOr, BitXor)]
set_operators!([T: Eq + Hash + Clone, S: BuildHasher + Default] HashSet<T, S>);

#[impls_of(Default)]
empty_by_default! {
    [T] Iter<'_, T> => Self { inner: Default::default() };
    [T] IntoIter<T> => Self { inner: Default::default() };
}
