// The methods of slices that allocate.

use crate::alloc::alloc::{Allocator, Global, capacity_overflow};
use crate::core::borrow::Borrow;
use crate::core::cmp::Ordering;
use crate::core::intrinsics::{self, add, copy, copy_nonoverlapping};

pub use crate::core::slice::*;

impl<T> [T] {
    pub fn to_vec(&self) -> Vec<T> where T: Clone { self.to_vec_in(Global) }
    #[unstable(feature = "allocator_api")]
    pub fn to_vec_in<A: Allocator>(&self, alloc: A) -> Vec<T, A> where T: Clone {
        let mut vec = Vec::with_capacity_in(intrinsics::slice_len(self), alloc);
        vec.extend_from_slice(self);
        vec
    }
    pub fn into_vec<A: Allocator>(self: Box<Self, A>) -> Vec<T, A> {
        let (items, alloc) = intrinsics::box_into_raw(self);
        let len = intrinsics::slice_len(items);
        unsafe { Vec::from_raw_parts_in(items as *mut T, len, len, alloc) }
    }
    pub fn repeat(&self, n: usize) -> Vec<T> where T: Copy {
        let Some(total) = self.len().checked_mul(n) else { capacity_overflow() };
        let mut vec = Vec::with_capacity(total);
        if total > 0 {
            vec.extend_from_slice(self);
        }
        while vec.len < total {
            let count = vec.len.min(total - vec.len);
            unsafe { vec.append_raw(vec.as_ptr(), count) };
        }
        vec
    }
    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output where Self: Concat<Item> {
        Concat::concat(self)
    }
    pub fn join<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output where Self: Join<Separator> {
        Join::join(self, sep)
    }
    pub fn connect<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output where Self: Join<Separator> {
        Join::join(self, sep)
    }

    pub fn sort(&mut self) where T: Ord { stable_sort(self, &mut |a: &T, b: &T| *a < *b) }
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        stable_sort(self, &mut |a: &T, b: &T| matches!(compare(a, b), Ordering::Less))
    }
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        stable_sort(self, &mut |a: &T, b: &T| f(a) < f(b))
    }
    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) {
        if self.len() < 2 {
            return;
        }
        let mut order: Vec<(K, usize)> = self.iter().map(f).zip(0..).collect();
        order.sort();
        for target in 0..order.len() {
            // An element from before `target` has been swapped away: follow it.
            let mut source = order[target].1;
            while source < target {
                source = order[source].1;
            }
            order[target].1 = source;
            self.swap(target, source);
        }
    }
}

impl [u8] {
    #[must_use]
    pub fn to_ascii_uppercase(&self) -> Vec<u8> { self.iter().map(u8::to_ascii_uppercase).collect() }
    #[must_use]
    pub fn to_ascii_lowercase(&self) -> Vec<u8> { self.iter().map(u8::to_ascii_lowercase).collect() }
}

/// Up to this length Rust too sorts by insertion, without allocating.
const SHORT_RUN: usize = 20;

/// Rust sorts this many bytes with room on the stack, which a reader's allocator does not see.
const SCRATCH_ON_STACK: usize = 4096;

fn stable_sort<T, F: FnMut(&T, &T) -> bool>(items: &mut [T], less: &mut F) {
    let len = items.len();
    let needed = if len > SHORT_RUN { len } else { 0 };
    if intrinsics::has_global_allocator() && size_of_val(items) <= SCRATCH_ON_STACK {
        let mut scratch = Vec::<T, _>::with_capacity_in(needed, crate::std::alloc::System);
        return unsafe { merge_sort(items.as_mut_ptr(), len, scratch.as_mut_ptr(), less) };
    }
    let mut scratch = Vec::<T>::with_capacity(needed);
    unsafe { merge_sort(items.as_mut_ptr(), len, scratch.as_mut_ptr(), less) }
}

/// Every comparison sees the elements in place, so a panic in one loses and duplicates nothing.
unsafe fn merge_sort<T, F: FnMut(&T, &T) -> bool>(items: *mut T, len: usize, scratch: *mut T, less: &mut F) {
    unsafe {
        if len <= SHORT_RUN {
            return insertion_sort(items, len, less);
        }
        let middle = len / 2;
        merge_sort(items, middle, scratch, less);
        merge_sort(add(items, middle) as *mut T, len - middle, scratch, less);
        let (mut left, mut right, mut merged) = (0, middle, 0);
        while left < middle && right < len {
            let next = if less(&*add(items, right), &*add(items, left)) {
                right += 1;
                right - 1
            } else {
                left += 1;
                left - 1
            };
            copy_nonoverlapping(add(items, next), add(scratch, merged) as *mut T, 1);
            merged += 1;
        }
        copy(add(items, left), add(items, merged) as *mut T, middle - left);
        copy_nonoverlapping(scratch, items, merged);
    }
}

unsafe fn insertion_sort<T, F: FnMut(&T, &T) -> bool>(items: *mut T, len: usize, less: &mut F) {
    let mut next = 1;
    while next < len {
        unsafe {
            let mut place = next;
            while place > 0 && less(&*add(items, next), &*add(items, place - 1)) {
                place -= 1;
            }
            if place < next {
                let item = intrinsics::read(add(items, next));
                copy(add(items, place), add(items, place + 1) as *mut T, next - place);
                intrinsics::write(add(items, place) as *mut T, item);
            }
        }
        next += 1;
    }
}

#[unstable(feature = "slice_concat_trait")]
pub trait Concat<Item: ?Sized> {
    type Output;
    fn concat(slice: &Self) -> Self::Output;
}

#[unstable(feature = "slice_concat_trait")]
pub trait Join<Separator> {
    type Output;
    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

fn join_parts<T: Clone, V>(parts: &[V], sep: &[T], view: fn(&V) -> &[T]) -> Vec<T> {
    let mut len = sep.len() * parts.len().saturating_sub(1);
    for part in parts {
        len += view(part).len();
    }
    let (mut joined, mut first) = (Vec::with_capacity(len), true);
    for part in parts {
        if !first {
            joined.extend_from_slice(sep);
        }
        first = false;
        joined.extend_from_slice(view(part));
    }
    joined
}

fn bytes_of<S: Borrow<str>>(text: &S) -> &[u8] { S::borrow(text).as_bytes() }

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;
    fn concat(slice: &[V]) -> Vec<T> { join_parts(slice, &[], V::borrow) }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;
    fn join(slice: &[V], sep: &T) -> Vec<T> { join_parts(slice, from_ref(sep), V::borrow) }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;
    fn join(slice: &[V], sep: &[T]) -> Vec<T> { join_parts(slice, sep, V::borrow) }
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;
    fn concat(slice: &[S]) -> String { String { vec: join_parts(slice, &[], bytes_of::<S>) } }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;
    fn join(slice: &[S], sep: &str) -> String { String { vec: join_parts(slice, sep.as_bytes(), bytes_of::<S>) } }
}
