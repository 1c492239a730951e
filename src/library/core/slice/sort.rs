// Sorting and selecting in place. Elements move only by swaps, so a comparison that panics loses none.

use crate::core::cmp::Ordering;

/// Rust sorts this many by insertion, which keeps equal elements in order; readers' small examples then match.
const SMALL: usize = 20;

impl<T> [T] {
    pub fn sort_unstable(&mut self) where T: Ord { sort(self, &mut |a, b| T::lt(a, b)) }

    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort(self, &mut |a, b| compare(a, b) as i8 == -1)
    }

    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) { sort(self, &mut |a, b| f(a) < f(b)) }

    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T]) where T: Ord {
        self.select_nth_unstable_by(index, T::cmp)
    }

    pub fn select_nth_unstable_by<F>(&mut self, index: usize, mut compare: F) -> (&mut [T], &mut T, &mut [T])
    where F: FnMut(&T, &T) -> Ordering {
        if index >= self.len() {
            panic!("partition_at_index index {index} greater than length of slice {}", self.len())
        }
        select(self, index, &mut |a, b| compare(a, b).is_lt());
        let (before, rest) = self.split_at_mut(index);
        let (chosen, after) = rest.split_first_mut().unwrap();
        (before, chosen, after)
    }

    pub fn select_nth_unstable_by_key<K, F>(&mut self, index: usize, mut f: F) -> (&mut [T], &mut T, &mut [T])
    where F: FnMut(&T) -> K, K: Ord {
        self.select_nth_unstable_by(index, |a, b| K::cmp(&f(a), &f(b)))
    }
}

fn sort<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], less: &mut F) {
    if v.len() <= SMALL {
        insertion_sort(v, less)
    } else if !settle_single_run(v, less) {
        quicksort(v, 2 * v.len().ilog2(), less)
    }
}

/// Finishes at once a slice that is ascending, or strictly descending.
fn settle_single_run<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], less: &mut F) -> bool {
    let descending = less(&v[1], &v[0]);
    let mut index = 2;
    while index < v.len() {
        if less(&v[index], &v[index - 1]) != descending { return false }
        index += 1;
    }
    if descending { v.reverse() }
    true
}

fn insertion_sort<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], less: &mut F) {
    let mut sorted = 1;
    while sorted < v.len() {
        let mut index = sorted;
        while index > 0 && less(&v[index], &v[index - 1]) {
            v.swap(index, index - 1);
            index -= 1;
        }
        sorted += 1;
    }
}

fn quicksort<T, F: FnMut(&T, &T) -> bool>(mut v: &mut [T], mut depth_left: u32, less: &mut F) {
    while v.len() > 10 {
        if depth_left == 0 { return heapsort(v, less) }
        depth_left -= 1;
        let pivot = partition(v, less);
        let (below, rest) = v.split_at_mut(pivot);
        quicksort(below, depth_left, less);
        v = &mut rest[1..];
    }
    insertion_sort(v, less)
}

/// Puts a median of three in its final place, and returns that. Equal elements go to both sides.
fn partition<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], less: &mut F) -> usize {
    let (a, b, c) = (v.len() / 4, v.len() / 2, v.len() / 4 * 3);
    let a_first = less(&v[a], &v[b]);
    let median = if a_first == less(&v[b], &v[c]) { b } else if a_first == less(&v[a], &v[c]) { c } else { a };
    v.swap(0, median);
    let (mut low, mut high) = (1, v.len() - 1);
    loop {
        while low <= high && less(&v[low], &v[0]) { low += 1 }
        while low <= high && less(&v[0], &v[high]) { high -= 1 }
        if low >= high { break }
        v.swap(low, high);
        low += 1;
        high -= 1;
    }
    v.swap(0, high);
    high
}

fn heapsort<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], less: &mut F) {
    for root in (0..v.len() / 2).rev() {
        sift_down(v, root, less);
    }
    for end in (1..v.len()).rev() {
        v.swap(0, end);
        sift_down(&mut v[..end], 0, less);
    }
}

fn sift_down<T, F: FnMut(&T, &T) -> bool>(heap: &mut [T], mut node: usize, less: &mut F) {
    while 2 * node + 1 < heap.len() {
        let mut child = 2 * node + 1;
        if child + 1 < heap.len() && less(&heap[child], &heap[child + 1]) { child += 1 }
        if !less(&heap[node], &heap[child]) { return }
        heap.swap(node, child);
        node = child;
    }
}

fn select<T, F: FnMut(&T, &T) -> bool>(mut v: &mut [T], mut index: usize, less: &mut F) {
    while v.len() > SMALL {
        let pivot = partition(v, less);
        if pivot == index { return }
        if index < pivot {
            v = &mut v[..pivot];
        } else {
            v = &mut v[pivot + 1..];
            index -= pivot + 1;
        }
    }
    insertion_sort(v, less)
}
