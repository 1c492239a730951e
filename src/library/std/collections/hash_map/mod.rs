// HashMap, its methods and its entries.

use super::table::{Items, Table};
use crate::alloc::collections::TryReserveError;
use crate::alloc::collections::shared::*;
use crate::core::hash::{BuildHasher, Hash};
use crate::core::marker::PhantomData;
use crate::core::mem;
use crate::core::ops::Index;
use crate::std::hash::table_hash;

#[type_path = "std::collections::hash::map"]
mod iter;

pub use self::Entry::{Occupied, Vacant};
pub use self::iter::{Drain, ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Values, ValuesMut};
pub use crate::std::hash::{DefaultHasher, RandomState};

#[derive(Clone)]
#[type_path = "std::collections::hash::map"]
pub struct HashMap<K, V, S = RandomState> {
    table: Table<(K, V)>,
    state: S,
}

impl<K, V> HashMap<K, V, RandomState> {
    #[must_use]
    pub fn new() -> Self { HashMap { table: Table::new(), state: RandomState::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self { HashMap::with_capacity_and_hasher(capacity, RandomState::new()) }
}

impl<K, V, S> HashMap<K, V, S> {
    pub const fn with_hasher(hash_builder: S) -> Self { HashMap { table: Table::new(), state: hash_builder } }
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self {
        let mut map = HashMap::with_hasher(hasher);
        map.table.reserve(capacity);
        map
    }
    pub fn capacity(&self) -> usize { self.table.capacity() }
    pub fn len(&self) -> usize { self.table.len }
    pub fn is_empty(&self) -> bool { self.table.len == 0 }
    pub fn hasher(&self) -> &S { &self.state }
    pub fn clear(&mut self) { self.table.clear() }
    pub fn iter(&self) -> Iter<'_, K, V> { Iter { inner: Items::of(&self.table) } }
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> { IterMut { inner: Items::of(&self.table), unique: PhantomData } }
    key_and_value_methods!();
    pub fn drain(&mut self) -> Drain<'_, K, V> { Drain { table: (&mut self.table).into(), next: 0, borrows: PhantomData } }
    pub(super) fn extraction<F>(&mut self, pred: F) -> ExtractIf<'_, K, V, F> {
        ExtractIf { table: &mut self.table, next: 0, pred }
    }
    pub fn extract_if<F: FnMut(&K, &mut V) -> bool>(&mut self, pred: F) -> ExtractIf<'_, K, V, F> {
        self.extraction(pred)
    }
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) {
        self.extract_if(|key, value| !f(key, value)).for_each(drop)
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    pub fn reserve(&mut self, additional: usize) { self.table.reserve(additional) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.table.try_reserve(additional)
    }
    pub fn shrink_to_fit(&mut self) { self.table.shrink_to(0) }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.table.shrink_to(min_capacity) }

    fn bucket<Q: ?Sized + Eq>(&self, hash: u32, key: &Q) -> Option<u32> where K: Borrow<Q> {
        self.table.find(hash, |pair| *key == *K::borrow(&pair.0))
    }
    fn find<Q: ?Sized + Hash + Eq>(&self, key: &Q) -> Option<*mut (K, V)> where K: Borrow<Q> {
        if self.table.len > 0 && let Some(bucket) = self.bucket(table_hash(&self.state, key), key) {
            return Some(self.table.item(bucket));
        }
        None
    }
    lookup_methods!(Hash + Eq);
    pub fn get_disjoint_mut<Q: ?Sized + Hash + Eq, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
    where K: Borrow<Q> {
        let pairs = ks.map(|key| self.find(key));
        for (index, pair) in pairs.iter().enumerate() {
            assert!(pair.is_none() || !pairs[..index].contains(pair), "duplicate keys found");
        }
        pairs.map(|pair| Some(unsafe { &mut (*pair?).1 }))
    }
    pub fn remove_entry<Q: ?Sized + Hash + Eq>(&mut self, key: &Q) -> Option<(K, V)> where K: Borrow<Q> {
        let bucket = self.bucket(table_hash(&self.state, key), key)?;
        Some(self.table.remove(bucket))
    }
    pub fn insert(&mut self, k: K, v: V) -> Option<V> {
        let hash = table_hash(&self.state, &k);
        self.table.reserve(1);
        if let Some(bucket) = self.bucket::<K>(hash, &k) {
            return Some(mem::replace(unsafe { &mut (*self.table.item(bucket)).1 }, v));
        }
        self.table.insert(hash, (k, v));
        None
    }
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let hash = table_hash(&self.state, &key);
        if let Some(bucket) = self.bucket::<K>(hash, &key) {
            return Occupied(OccupiedEntry { table: &mut self.table, bucket });
        }
        self.table.reserve(1);
        Vacant(VacantEntry { table: &mut self.table, hash, key })
    }
}

pub enum Entry<'a, K: 'a, V: 'a> {
    Occupied(OccupiedEntry<'a, K, V>),
    Vacant(VacantEntry<'a, K, V>),
}

pub struct OccupiedEntry<'a, K: 'a, V: 'a> {
    table: &'a mut Table<(K, V)>,
    bucket: u32,
}

pub struct VacantEntry<'a, K: 'a, V: 'a> {
    table: &'a mut Table<(K, V)>,
    hash: u32,
    key: K,
}

impl<'a, K, V> Entry<'a, K, V> { entry_methods!('a); }

impl<'a, K, V> OccupiedEntry<'a, K, V> {
    fn pair(&self) -> *mut (K, V) { self.table.item(self.bucket) }
    pub fn remove_entry(self) -> (K, V) { self.table.remove(self.bucket) }
    occupied_methods!('a);
}

impl<'a, K, V> VacantEntry<'a, K, V> {
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
        OccupiedEntry { bucket: self.table.insert(self.hash, (self.key, value)), table: self.table }
    }
    vacant_methods!('a);
}

#[impls_of(Debug)]
formats! { Debug:
    [K: Debug, V: Debug, S] HashMap<K, V, S> => |this, f| f.debug_map().entries(this.iter()).finish();
    [K: Debug, V: Debug] Entry<'_, K, V> => |this, f| match this {
        Vacant(entry) => f.debug_tuple("Entry").field(entry).finish(),
        Occupied(entry) => f.debug_tuple("Entry").field(entry).finish(),
    };
    [K: Debug, V] VacantEntry<'_, K, V> => |this, f| f.debug_tuple("VacantEntry").field(this.key()).finish();
    [K: Debug, V: Debug] OccupiedEntry<'_, K, V> => |this, f| {
        f.debug_struct("OccupiedEntry").field("key", this.key()).field("value", this.get()).finish_non_exhaustive()
    };
}

impl<K: Eq + Hash + Borrow<Q>, Q: ?Sized + Eq + Hash, V, S: BuildHasher> Index<&Q> for HashMap<K, V, S> {
    type Output = V;
    fn index(&self, key: &Q) -> &V { self.get(key).expect("no entry found for key") }
}

impl<K, V, S: Default> Default for HashMap<K, V, S> {
    fn default() -> Self { HashMap::with_hasher(S::default()) }
}

impl<K: Eq + Hash, V: PartialEq, S: BuildHasher> PartialEq for HashMap<K, V, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|(key, value)| other.get::<K>(key) == Some(value))
    }
}

impl<K: Eq + Hash, V: Eq, S: BuildHasher> Eq for HashMap<K, V, S> {}

impl<K: Eq + Hash, V, S: BuildHasher> Extend<(K, V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, iter: I) {
        let iter = iter.into_iter();
        // Into a map that has keys already, half of the new ones may be repeats.
        self.reserve(if self.is_empty() { iter.size_hint().0 } else { iter.size_hint().0.div_ceil(2) });
        for (key, value) in iter {
            self.insert(key, value);
        }
    }
}

impl<'a, K: Eq + Hash + Copy, V: Copy, S: BuildHasher> Extend<(&'a K, &'a V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: I) {
        self.extend(iter.into_iter().map(|(key, value)| (*key, *value)))
    }
}

impl<K: Eq + Hash, V, S: BuildHasher + Default> FromIterator<(K, V)> for HashMap<K, V, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut map = Self::with_hasher(S::default());
        map.extend(iter);
        map
    }
}

impl<K: Eq + Hash, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> {
    fn from(pairs: [(K, V); N]) -> Self { HashMap::from_iter(pairs) }
}
