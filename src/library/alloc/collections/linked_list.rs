// LinkedList: boxed nodes, linked both ways.

use super::shared::*;
use crate::core::marker::PhantomData;
use crate::core::mem;
use crate::core::ptr::NonNull;

type Link<T> = Option<NonNull<Node<T>>>;

struct Node<T> {
    next: Link<T>,
    prev: Link<T>,
    element: T,
}

pub struct LinkedList<T> {
    head: Link<T>,
    tail: Link<T>,
    len: usize,
    owns: PhantomData<Box<Node<T>>>,
}

unsafe impl<T: Send> Send for LinkedList<T> {}
unsafe impl<T: Sync> Sync for LinkedList<T> {}

unsafe impl<#[may_dangle] T> Drop for LinkedList<T> {
    fn drop(&mut self) {
        // If an element's destructor panics, the guard goes on with the rest.
        let rest = DropRest(self);
        rest.0.drop_nodes();
        crate::core::intrinsics::forget(rest);
    }
}

struct DropRest<'a, T>(&'a mut LinkedList<T>);

impl<T> Drop for DropRest<'_, T> {
    fn drop(&mut self) { self.0.drop_nodes() }
}

impl<T> LinkedList<T> {
    fn drop_nodes(&mut self) {
        while let Some(node) = self.head {
            drop(unsafe { self.unlink(node) });
        }
    }
}

impl<T> LinkedList<T> {
    #[must_use]
    pub const fn new() -> Self { LinkedList { head: None, tail: None, len: 0, owns: PhantomData } }
    /// Makes two nodes neighbours. `None` stands for the list's own end.
    unsafe fn join(&mut self, before: Link<T>, after: Link<T>) {
        match before {
            Some(node) => unsafe { (*node.as_ptr()).next = after },
            None => self.head = after,
        }
        match after {
            Some(node) => unsafe { (*node.as_ptr()).prev = before },
            None => self.tail = before,
        }
    }
    fn insert_between(&mut self, prev: Link<T>, next: Link<T>, element: T) -> &mut T {
        let node = Box::into_non_null(Box::new(Node { next, prev, element }));
        self.len += 1;
        unsafe {
            self.join(prev, Some(node));
            self.join(Some(node), next);
            &mut (*node.as_ptr()).element
        }
    }
    unsafe fn unlink(&mut self, node: NonNull<Node<T>>) -> Box<Node<T>> {
        let node = unsafe { Box::from_non_null(node) };
        unsafe { self.join(node.prev, node.next) };
        self.len -= 1;
        node
    }
    #[must_use]
    pub fn len(&self) -> usize { self.len }
    #[must_use]
    pub fn is_empty(&self) -> bool { self.len == 0 }
    pub fn clear(&mut self) { *self = LinkedList::new() }
    pub fn contains(&self, x: &T) -> bool where T: PartialEq { self.iter().any(|item| *item == *x) }
    pub fn front(&self) -> Option<&T> { self.iter().next() }
    pub fn front_mut(&mut self) -> Option<&mut T> { self.iter_mut().next() }
    pub fn back(&self) -> Option<&T> { self.iter().next_back() }
    pub fn back_mut(&mut self) -> Option<&mut T> { self.iter_mut().next_back() }
    pub fn push_front(&mut self, elt: T) { self.insert_between(None, self.head, elt); }
    pub fn push_back(&mut self, elt: T) { self.insert_between(self.tail, None, elt); }
    pub fn push_front_mut(&mut self, elt: T) -> &mut T { self.insert_between(None, self.head, elt) }
    pub fn push_back_mut(&mut self, elt: T) -> &mut T { self.insert_between(self.tail, None, elt) }
    pub fn pop_front(&mut self) -> Option<T> { Some(unsafe { self.unlink(self.head?) }.element) }
    pub fn pop_back(&mut self) -> Option<T> { Some(unsafe { self.unlink(self.tail?) }.element) }
    pub fn append(&mut self, other: &mut Self) {
        if other.len > 0 {
            unsafe { self.join(self.tail, other.head.take()) };
            self.tail = other.tail.take();
            self.len += mem::take(&mut other.len);
        }
    }
    pub fn split_off(&mut self, at: usize) -> Self {
        assert!(at <= self.len, "Cannot split off at a nonexistent index");
        let mut ends = self.ends();
        let Some(first) = ends.nth(at) else { return LinkedList::new() };
        let mut rest = LinkedList { head: None, tail: self.tail, len: self.len - at, owns: PhantomData };
        unsafe {
            self.join((*first.as_ptr()).prev, None);
            rest.join(None, Some(first));
        }
        self.len = at;
        rest
    }
    fn ends(&self) -> Ends<T> { Ends { head: self.head, tail: self.tail, len: self.len } }
    pub fn iter(&self) -> Iter<'_, T> { Iter { inner: self.ends(), borrows: PhantomData } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { inner: self.ends(), borrows: PhantomData } }
    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, filter: F) -> ExtractIf<'_, T, F> {
        ExtractIf { nodes: self.ends(), list: self, filter }
    }
}

/// The nodes that an iterator has yet to visit.
struct Ends<T> {
    head: Link<T>,
    tail: Link<T>,
    len: usize,
}

unsafe impl<T> Send for Ends<T> {}
unsafe impl<T> Sync for Ends<T> {}

impl<T> Iterator for Ends<T> {
    type Item = NonNull<Node<T>>;
    fn next(&mut self) -> Link<T> {
        self.len = self.len.checked_sub(1)?;
        let node = self.head?;
        self.head = unsafe { (*node.as_ptr()).next };
        Some(node)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.len, Some(self.len)) }
}

impl<T> DoubleEndedIterator for Ends<T> {
    fn next_back(&mut self) -> Link<T> {
        self.len = self.len.checked_sub(1)?;
        let node = self.tail?;
        self.tail = unsafe { (*node.as_ptr()).prev };
        Some(node)
    }
}

pub struct Iter<'a, T> { inner: Ends<T>, borrows: PhantomData<&'a T> }
pub struct IterMut<'a, T> { inner: Ends<T>, borrows: PhantomData<&'a mut T> }
pub struct ExtractIf<'a, T, F> { nodes: Ends<T>, list: &'a mut LinkedList<T>, filter: F }
#[derive(Clone, Debug)]
pub struct IntoIter<T>(LinkedList<T>);

impl<'a, T> Iterator for Iter<'a, T> { map_inner!(&'a T, node => unsafe { &(*node.as_ptr()).element }); }
impl<'a, T> Iterator for IterMut<'a, T> { map_inner!(&'a mut T, node => unsafe { &mut (*node.as_ptr()).element }); }
impl<T> DoubleEndedIterator for Iter<'_, T> { map_inner_back!(node => unsafe { &(*node.as_ptr()).element }); }
impl<T> DoubleEndedIterator for IterMut<'_, T> { map_inner_back!(node => unsafe { &mut (*node.as_ptr()).element }); }

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self { Iter { inner: Ends { ..self.inner }, borrows: PhantomData } }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { self.0.pop_front() }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.0.len, Some(self.0.len)) }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> { self.0.pop_back() }
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        let node = self.nodes.find(|node| (self.filter)(unsafe { &mut (*node.as_ptr()).element }))?;
        Some(unsafe { self.list.unlink(node) }.element)
    }
}

#[impls_of(ExactSizeIterator, FusedIterator)]
exact_and_fused! { [T] Iter<'_, T>; [T] IterMut<'_, T>; [T] IntoIter<T>; }

impl<T> IntoIterator for LinkedList<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter(self) }
}

impl<'a, T> IntoIterator for &'a LinkedList<T> { iterate_by!(iter -> Iter<'a, T>, &'a T); }
impl<'a, T> IntoIterator for &'a mut LinkedList<T> { iterate_by!(iter_mut -> IterMut<'a, T>, &'a mut T); }

impl<T> Extend<T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) { iter.into_iter().for_each(|item| self.push_back(item)) }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) { self.extend(iter.into_iter().copied()) }
}

impl<T> FromIterator<T> for LinkedList<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        let mut list = LinkedList::new();
        list.extend(iter);
        list
    }
}

impl<T, const N: usize> From<[T; N]> for LinkedList<T> {
    fn from(items: [T; N]) -> Self { LinkedList::from_iter(items) }
}

impl<T: Clone> Clone for LinkedList<T> {
    fn clone(&self) -> Self { self.iter().cloned().collect() }
}

impl<T> Default for LinkedList<T> {
    fn default() -> Self { LinkedList::new() }
}

#[impls_of(Debug)]
formats! { Debug: [T: Debug] LinkedList<T> => |this, f| f.debug_list().entries(this.iter()).finish(); }

#[impls_of(PartialEq, Eq, PartialOrd, Ord, Hash)]
ordered_traits!(LinkedList<T>);

#[impls_of(Default)]
empty_by_default! {
    [T] Iter<'_, T> => Self { inner: LinkedList::new().ends(), borrows: PhantomData };
    [T] IterMut<'_, T> => Self { inner: LinkedList::new().ends(), borrows: PhantomData };
    [T] IntoIter<T> => IntoIter(LinkedList::new());
}
