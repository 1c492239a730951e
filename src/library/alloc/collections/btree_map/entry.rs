// One key's place in a BTreeMap.

use super::{BTreeMap, Position};
use crate::alloc::collections::shared::*;

pub enum Entry<'a, K: 'a, V: 'a> {
    Vacant(VacantEntry<'a, K, V>),
    Occupied(OccupiedEntry<'a, K, V>),
}

pub struct OccupiedEntry<'a, K, V> {
    pub(super) map: &'a mut BTreeMap<K, V>,
    pub(super) position: Position,
}

pub struct VacantEntry<'a, K, V> {
    pub(super) map: &'a mut BTreeMap<K, V>,
    pub(super) position: Position,
    pub(super) key: K,
}

impl<'a, K: Ord, V> Entry<'a, K, V> { entry_methods!('a); }

impl<'a, K: Ord, V> OccupiedEntry<'a, K, V> {
    fn pair(&self) -> *mut (K, V) { self.map.pair(self.position) }
    pub fn remove_entry(self) -> (K, V) { self.map.remove_at(self.position) }
    occupied_methods!('a);
}

impl<'a, K: Ord, V> VacantEntry<'a, K, V> {
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
        OccupiedEntry { position: self.map.insert_at(self.position, (self.key, value)), map: self.map }
    }
    vacant_methods!('a);
}

#[impls_of(Debug)]
formats! { Debug:
    [K: Debug + Ord, V: Debug] Entry<'_, K, V> => |this, f| match this {
        Entry::Vacant(entry) => f.debug_tuple("Entry").field(entry).finish(),
        Entry::Occupied(entry) => f.debug_tuple("Entry").field(entry).finish(),
    };
    [K: Debug + Ord, V] VacantEntry<'_, K, V> => |this, f| f.debug_tuple("VacantEntry").field(this.key()).finish();
    [K: Debug + Ord, V: Debug] OccupiedEntry<'_, K, V> => |this, f| {
        f.debug_struct("OccupiedEntry").field("key", this.key()).field("value", this.get()).finish()
    };
}
