// Iterating over a HashMap.

use super::HashMap;
use crate::alloc::collections::shared::*;
use crate::core::marker::PhantomData;
use crate::core::ptr::NonNull;
use crate::std::collections::table::{Items, Table};

pub struct Iter<'a, K: 'a, V: 'a> { pub(super) inner: Items<'a, (K, V)> }
pub struct IterMut<'a, K: 'a, V: 'a> { pub(super) inner: Items<'a, (K, V)>, pub(super) unique: PhantomData<&'a mut V> }
pub struct IntoIter<K, V> { table: Table<(K, V)>, next: u32 }
pub struct Keys<'a, K, V> { pub(super) inner: Iter<'a, K, V> }
pub struct Values<'a, K, V> { pub(super) inner: Iter<'a, K, V> }
pub struct ValuesMut<'a, K, V> { pub(super) inner: IterMut<'a, K, V> }
pub struct IntoKeys<K, V> { pub(super) inner: IntoIter<K, V> }
pub struct IntoValues<K, V> { pub(super) inner: IntoIter<K, V> }
pub struct Drain<'a, K, V> {
    // A pointer and not `&mut`, so that Drain is covariant in `K` and `V`.
    pub(super) table: NonNull<Table<(K, V)>>,
    pub(super) next: u32,
    pub(super) borrows: PhantomData<&'a (K, V)>,
}

impl<'a, K, V> Iterator for Iter<'a, K, V> { map_inner!((&'a K, &'a V), pair => unsafe { (&(*pair).0, &(*pair).1) }); }
impl<'a, K, V> Iterator for IterMut<'a, K, V> {
    map_inner!((&'a K, &'a mut V), pair => unsafe { (&(*pair).0, &mut (*pair).1) });
}
unsafe impl<K: Send, V: Send> Send for IterMut<'_, K, V> {}
impl<K, V> Clone for Iter<'_, K, V> { clone_inner!(); }

#[impls_of(Iterator)]
key_and_value_traits!();
#[impls_of(Clone, Debug, Default, ExactSizeIterator, FusedIterator)]
map_iterator_extras!();

impl<K, V> Iterator for IntoIter<K, V> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> {
        self.next = self.table.next_full(self.next)?;
        Some(self.table.remove(self.next))
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.table.len, Some(self.table.len)) }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, K, V, F> {
    pub(super) table: &'a mut Table<(K, V)>,
    pub(super) next: u32,
    pub(super) pred: F,
}

impl<K, V, F> ExtractIf<'_, K, V, F> {
    pub(crate) fn next_by(&mut self, test: fn(&mut F, &K, &mut V) -> bool) -> Option<(K, V)> {
        loop {
            let bucket = self.table.next_full(self.next)?;
            self.next = bucket + 1;
            let (key, value) = unsafe { &mut *self.table.item(bucket) };
            if test(&mut self.pred, key, value) {
                return Some(self.table.remove(bucket));
            }
        }
    }
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, F> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> { self.next_by(|pred, key, value| pred(key, value)) }
}

impl<K, V> Iterator for Drain<'_, K, V> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> {
        let table = unsafe { self.table.as_mut() };
        self.next = table.next_full(self.next)?;
        Some(table.remove(self.next))
    }
    fn size_hint(&self) -> (usize, Option<usize>) { Items::of(unsafe { self.table.as_ref() }).size_hint() }
}

unsafe impl<K: Send, V: Send> Send for Drain<'_, K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for Drain<'_, K, V> {}
impl<K, V> ExactSizeIterator for Drain<'_, K, V> {}
impl<K, V> FusedIterator for Drain<'_, K, V> {}

impl<K, V> Drop for Drain<'_, K, V> {
    fn drop(&mut self) { unsafe { self.table.as_mut() }.clear() }
}

#[impls_of(Debug)]
formats! { Debug:
    [K: Debug, V: Debug] IntoIter<K, V> => |this, f| Debug::fmt(&Iter { inner: Items::of(&this.table) }, f);
    [K: Debug, V: Debug] Drain<'_, K, V> => |this, f| Debug::fmt(&Iter { inner: Items::of(unsafe { this.table.as_ref() }) }, f);
    [K, V: Debug] ValuesMut<'_, K, V> => |this, f| Debug::fmt(&Values { inner: Iter { inner: this.inner.inner.clone() } }, f);
    [K: Debug, V: Debug] IterMut<'_, K, V> => |this, f| Debug::fmt(&Iter { inner: this.inner.clone() }, f);
}

impl<K, V, S> IntoIterator for HashMap<K, V, S> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;
    fn into_iter(self) -> IntoIter<K, V> { IntoIter { table: self.table, next: 0 } }
}

impl<'a, K, V, S> IntoIterator for &'a HashMap<K, V, S> { iterate_by!(iter -> Iter<'a, K, V>, (&'a K, &'a V)); }
impl<'a, K, V, S> IntoIterator for &'a mut HashMap<K, V, S> {
    iterate_by!(iter_mut -> IterMut<'a, K, V>, (&'a K, &'a mut V));
}

#[impls_of(Default)]
empty_by_default! {
    [K, V] Iter<'_, K, V> => Self { inner: Items::none() };
    [K, V] IterMut<'_, K, V> => Self { inner: Items::none(), unique: PhantomData };
    [K, V] IntoIter<K, V> => Self { table: Table::new(), next: 0 };
}
