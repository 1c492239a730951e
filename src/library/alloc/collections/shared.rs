// What the two maps, the two sets and the sequences have in common. Each module expands these beside its own types.

/// Comparing and hashing a collection item by item, in its own order.
macro_rules! ordered_traits {
    ($name:ident<$($param:ident),*>) => {
        impl<$($param: PartialEq),*> PartialEq for $name<$($param),*> {
            fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.iter().eq(other.iter()) }
        }
        impl<$($param: Eq),*> Eq for $name<$($param),*> {}
        impl<$($param: PartialOrd),*> PartialOrd for $name<$($param),*> {
            fn partial_cmp(&self, other: &Self) -> Option<crate::core::cmp::Ordering> {
                self.iter().partial_cmp(other.iter())
            }
        }
        impl<$($param: Ord),*> Ord for $name<$($param),*> {
            fn cmp(&self, other: &Self) -> crate::core::cmp::Ordering { self.iter().cmp(other.iter()) }
        }
        impl<$($param: crate::core::hash::Hash),*> crate::core::hash::Hash for $name<$($param),*> {
            fn hash<H: crate::core::hash::Hasher>(&self, state: &mut H) {
                state.write_usize(self.len());
                for item in self.iter() {
                    crate::core::hash::Hash::hash(&item, state);
                }
            }
        }
    };
}

/// `[generics] Iterator => value;` makes that empty iterator the type's default.
macro_rules! empty_by_default {
    ($([$($generics:tt)*] $iterator:ty => $empty:expr;)*) => {$(
        impl<$($generics)*> Default for $iterator {
            fn default() -> Self { $empty }
        }
    )*};
}

/// An iterator's `Clone`, where its only field is `inner`.
macro_rules! clone_inner {
    () => {
        fn clone(&self) -> Self { Self { inner: self.inner.clone() } }
    };
}

/// An iterator's `Debug`, as the list of what is left.
macro_rules! debug_remaining {
    () => {
        fn fmt(&self, f: &mut crate::core::fmt::Formatter<'_>) -> crate::core::fmt::Result {
            f.debug_list().entries(self.clone()).finish()
        }
    };
}

/// The iterators over a map's keys or values alone, built on its `Iter`, `IterMut` and `IntoIter`.
macro_rules! key_and_value_traits {
    () => {
        impl<'a, K, V> Iterator for Keys<'a, K, V> { map_inner!(&'a K, (key, _) => key); }
        impl<'a, K, V> Iterator for Values<'a, K, V> { map_inner!(&'a V, (_, value) => value); }
        impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { map_inner!(&'a mut V, (_, value) => value); }
        impl<K, V> Iterator for IntoKeys<K, V> { map_inner!(K, (key, _) => key); }
        impl<K, V> Iterator for IntoValues<K, V> { map_inner!(V, (_, value) => value); }
    };
}

macro_rules! map_iterator_extras {
    () => {
        impl<K, V> Clone for Keys<'_, K, V> { clone_inner!(); }
        impl<K, V> Clone for Values<'_, K, V> { clone_inner!(); }
        impl<K: Debug, V: Debug> Debug for Iter<'_, K, V> { debug_remaining!(); }
        impl<K: Debug, V> Debug for Keys<'_, K, V> { debug_remaining!(); }
        impl<K, V: Debug> Debug for Values<'_, K, V> { debug_remaining!(); }
        empty_by_default! {
            [K, V] Keys<'_, K, V> => Self { inner: Default::default() };
            [K, V] Values<'_, K, V> => Self { inner: Default::default() };
            [K, V] ValuesMut<'_, K, V> => Self { inner: Default::default() };
            [K, V] IntoKeys<K, V> => Self { inner: Default::default() };
            [K, V] IntoValues<K, V> => Self { inner: Default::default() };
        }
        exact_and_fused! {
            [K, V] Iter<'_, K, V>; [K, V] IterMut<'_, K, V>; [K, V] IntoIter<K, V>; [K, V] Keys<'_, K, V>;
            [K, V] Values<'_, K, V>; [K, V] ValuesMut<'_, K, V>; [K, V] IntoKeys<K, V>; [K, V] IntoValues<K, V>;
        }
    };
}

macro_rules! key_and_value_methods {
    () => {
        pub fn keys(&self) -> Keys<'_, K, V> { Keys { inner: self.iter() } }
        pub fn values(&self) -> Values<'_, K, V> { Values { inner: self.iter() } }
        pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> { ValuesMut { inner: self.iter_mut() } }
        pub fn into_keys(self) -> IntoKeys<K, V> { IntoKeys { inner: self.into_iter() } }
        pub fn into_values(self) -> IntoValues<K, V> { IntoValues { inner: self.into_iter() } }
    };
}

macro_rules! entry_methods {
    ($a:lifetime) => {
        pub fn or_insert(self, default: V) -> &$a mut V {
            match self {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => entry.insert(default),
            }
        }
        pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &$a mut V {
            self.or_insert_with_key(|_| default())
        }
        pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &$a mut V {
            match self {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    let value = default(entry.key());
                    entry.insert(value)
                }
            }
        }
        pub fn or_default(self) -> &$a mut V where V: Default { self.or_insert_with_key(|_| V::default()) }
        pub fn key(&self) -> &K {
            match self {
                Entry::Occupied(entry) => entry.key(),
                Entry::Vacant(entry) => entry.key(),
            }
        }
        pub fn and_modify<F: FnOnce(&mut V)>(mut self, f: F) -> Self {
            if let Entry::Occupied(entry) = &mut self {
                f(entry.get_mut());
            }
            self
        }
        pub fn insert_entry(self, value: V) -> OccupiedEntry<$a, K, V> {
            match self {
                Entry::Occupied(mut entry) => {
                    entry.insert(value);
                    entry
                }
                Entry::Vacant(entry) => entry.insert_entry(value),
            }
        }
    };
}

/// For an entry with `pair`, a pointer to its key and value, and `remove_entry`.
macro_rules! occupied_methods {
    ($a:lifetime) => {
        pub fn key(&self) -> &K { unsafe { &(*self.pair()).0 } }
        pub fn get(&self) -> &V { unsafe { &(*self.pair()).1 } }
        pub fn get_mut(&mut self) -> &mut V { unsafe { &mut (*self.pair()).1 } }
        pub fn into_mut(self) -> &$a mut V { unsafe { &mut (*self.pair()).1 } }
        pub fn insert(&mut self, value: V) -> V { crate::core::mem::replace(self.get_mut(), value) }
        pub fn remove(self) -> V { self.remove_entry().1 }
    };
}

macro_rules! vacant_methods {
    ($a:lifetime) => {
        pub fn key(&self) -> &K { &self.key }
        pub fn into_key(self) -> K { self.key }
        pub fn insert(self, value: V) -> &$a mut V { self.insert_entry(value).into_mut() }
    };
}

/// The lookups of a map with `find`, which gives a pointer to a key's pair.
macro_rules! lookup_methods {
    ($($bound:tt)*) => {
        pub fn get<Q: ?Sized + $($bound)*>(&self, key: &Q) -> Option<&V> where K: Borrow<Q> {
            match self.find(key) {
                Some(pair) => Some(unsafe { &(*pair).1 }),
                None => None,
            }
        }
        pub fn get_mut<Q: ?Sized + $($bound)*>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q> {
            match self.find(key) {
                Some(pair) => Some(unsafe { &mut (*pair).1 }),
                None => None,
            }
        }
        pub fn get_key_value<Q: ?Sized + $($bound)*>(&self, key: &Q) -> Option<(&K, &V)> where K: Borrow<Q> {
            self.find(key).map(|pair| unsafe { (&(*pair).0, &(*pair).1) })
        }
        pub fn contains_key<Q: ?Sized + $($bound)*>(&self, key: &Q) -> bool where K: Borrow<Q> {
            self.find(key).is_some()
        }
        pub fn remove<Q: ?Sized + $($bound)*>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q> {
            Some(self.remove_entry(key)?.1)
        }
    };
}

/// The methods of a set that wraps `map`.
macro_rules! set_methods {
    ($($bound:tt)*) => {
        pub fn insert(&mut self, value: T) -> bool { self.map.insert(value, ()).is_none() }
        pub fn contains<Q: ?Sized + $($bound)*>(&self, value: &Q) -> bool where T: Borrow<Q> {
            self.map.contains_key(value)
        }
        pub fn get<Q: ?Sized + $($bound)*>(&self, value: &Q) -> Option<&T> where T: Borrow<Q> {
            Some(self.map.get_key_value(value)?.0)
        }
        pub fn remove<Q: ?Sized + $($bound)*>(&mut self, value: &Q) -> bool where T: Borrow<Q> {
            self.map.remove_entry(value).is_some()
        }
        pub fn take<Q: ?Sized + $($bound)*>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q> {
            Some(self.map.remove_entry(value)?.0)
        }
        pub fn replace(&mut self, value: T) -> Option<T> {
            let old = self.take::<T>(&value);
            self.insert(value);
            old
        }
        pub fn is_disjoint(&self, other: &Self) -> bool { self.intersection(other).next().is_none() }
        pub fn is_subset(&self, other: &Self) -> bool { self.iter().all(|item| other.contains::<T>(item)) }
        pub fn is_superset(&self, other: &Self) -> bool { other.is_subset(self) }
    };
}

macro_rules! set_operators {
    ($generics:tt $set:ty) => {
        set_operators!($generics $set, Sub sub difference);
        set_operators!($generics $set, BitAnd bitand intersection);
        set_operators!($generics $set, BitOr bitor union);
        set_operators!($generics $set, BitXor bitxor symmetric_difference);
    };
    ([$($generics:tt)*] $set:ty, $op:ident $method:ident $items:ident) => {
        impl<$($generics)*> crate::core::ops::$op<&$set> for &$set {
            type Output = $set;
            fn $method(self, other: &$set) -> $set { self.$items(other).cloned().collect() }
        }
    };
}

pub(crate) use crate::alloc::macros::{conversions, exact_and_fused, formats, iterate_by, map_inner, map_inner_back};
pub(crate) use crate::core::borrow::Borrow;
pub(crate) use crate::core::fmt::Debug;
pub(crate) use crate::core::iter::FusedIterator;
pub(crate) use {
    clone_inner, debug_remaining, empty_by_default, entry_methods, key_and_value_methods, key_and_value_traits,
    lookup_methods, map_iterator_extras, occupied_methods, ordered_traits, set_methods, set_operators, vacant_methods,
};
