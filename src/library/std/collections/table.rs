// The hash table behind HashMap: open addressing in one block, with Rust's capacities. It keeps each item's hash, so
// growing calls none of the reader's code.

use crate::alloc::alloc::{Global, Layout, free_in, handle_alloc_error, try_allocate_in};
use crate::alloc::collections::{TryReserveError, TryReserveErrorKind};
use crate::core::intrinsics::{self, add, read, write};
use crate::core::mem::MaybeUninit;
use crate::core::marker::PhantomData;
use crate::core::panic::UnwindSafe;
use crate::core::ptr::NonNull;

const EMPTY: u32 = 0;
const REMOVED: u32 = 1;

/// Steps of 1, 2, 3… visit every bucket of a table whose size is a power of two. Rust takes such steps between runs
/// of 16 buckets, which is slower here.
macro_rules! step {
    ($hash:ident, $tries:ident) => {
        if $hash < crate::std::hash::IN_RUSTS_ORDER { $tries } else if $tries & 15 == 0 { $tries - 15 } else { 1 }
    };
}

/// The block holds `buckets` hashes, then as many items.
pub(super) struct Table<T> {
    hashes: NonNull<u32>,
    items: *const T,
    pub(super) buckets: u32,
    /// Buckets that are not `EMPTY`.
    used: u32,
    pub(super) len: usize,
    owns: PhantomData<T>,
}

unsafe impl<T: Send> Send for Table<T> {}
unsafe impl<T: Sync> Sync for Table<T> {}
impl<T: UnwindSafe> UnwindSafe for Table<T> {}

fn capacity_of(buckets: u32) -> u32 { if buckets > 8 { buckets / 8 * 7 } else { buckets.saturating_sub(1) } }

fn buckets_for(capacity: usize) -> Option<u32> {
    match capacity {
        0..4 => Some(4),
        4..8 => Some(8),
        8..0x4000_0000 => Some(((capacity * 8 / 7) as u32).next_power_of_two().max(16)),
        _ => None,
    }
}

fn block_layout(buckets: u32, item: Layout) -> Option<(Layout, usize)> {
    Layout::of(buckets as usize * 4, 4).extend(item.repeat_packed(buckets as usize).ok()?).ok()
}

impl<T> Table<T> {
    pub(super) const fn new() -> Self {
        let hashes = NonNull { pointer: intrinsics::without_provenance(4) };
        Table { hashes, items: intrinsics::without_provenance(0), buckets: 0, used: 0, len: 0, owns: PhantomData }
    }
    fn with_buckets(buckets: Option<u32>) -> Result<Self, TryReserveErrorKind> {
        let buckets = buckets.ok_or(TryReserveErrorKind::CapacityOverflow)?;
        let (layout, offset) = block_layout(buckets, Layout::new::<T>()).ok_or(TryReserveErrorKind::CapacityOverflow)?;
        let start = try_allocate_in(&Global, layout.size(), layout.align(), true);
        if start.is_null() {
            return Err(TryReserveErrorKind::AllocError { layout, non_exhaustive: () });
        }
        let (hashes, items) = (NonNull { pointer: start as *const u32 }, unsafe { add(start, offset) } as *const T);
        Ok(Table { hashes, items, buckets, used: 0, len: 0, owns: PhantomData })
    }
    pub(super) fn capacity(&self) -> usize { capacity_of(self.buckets) as usize }
    fn hash(&self, bucket: u32) -> *mut u32 { unsafe { add(self.hashes.pointer, bucket as usize) as *mut u32 } }
    pub(super) fn item(&self, bucket: u32) -> *mut T { unsafe { add(self.items, bucket as usize) as *mut T } }

    /// The first full bucket at or after `from`.
    pub(super) fn next_full(&self, mut from: u32) -> Option<u32> {
        while from < self.buckets {
            if unsafe { *add(self.hashes.pointer, from as usize) } > REMOVED {
                return Some(from);
            }
            from += 1;
        }
        None
    }
    pub(super) fn find(&self, hash: u32, mut matches: impl FnMut(&T) -> bool) -> Option<u32> {
        if self.len == 0 {
            return None;
        }
        let (mut bucket, mut tries) = (hash & (self.buckets - 1), 0);
        loop {
            let found = unsafe { *add(self.hashes.pointer, bucket as usize) };
            if found == EMPTY {
                return None;
            } else if found == hash && matches(unsafe { &*add(self.items, bucket as usize) }) {
                return Some(bucket);
            }
            tries += 1;
            bucket = (bucket + step!(hash, tries)) & (self.buckets - 1);
        }
    }
    /// The caller has reserved room.
    pub(super) fn insert(&mut self, hash: u32, item: T) -> u32 {
        let bucket = self.occupy(hash);
        unsafe { write(self.item(bucket), item) };
        bucket
    }
    fn occupy(&mut self, hash: u32) -> u32 {
        let (mut bucket, mut tries) = (hash & (self.buckets - 1), 0);
        unsafe {
            while *self.hash(bucket) > REMOVED {
                tries += 1;
                bucket = (bucket + step!(hash, tries)) & (self.buckets - 1);
            }
            self.used += (*self.hash(bucket) == EMPTY) as u32;
            *self.hash(bucket) = hash;
        }
        self.len += 1;
        bucket
    }
    pub(super) fn remove(&mut self, bucket: u32) -> T {
        self.len -= 1;
        unsafe {
            *self.hash(bucket) = REMOVED;
            read(self.item(bucket))
        }
    }
    pub(super) fn clear(&mut self) {
        let mut next = 0;
        while intrinsics::needs_drop::<T>() && let Some(bucket) = self.next_full(next) {
            drop(self.remove(bucket));
            next = bucket + 1;
        }
        unsafe { intrinsics::write_bytes(self.hash(0), 0, self.buckets as usize) };
        (self.used, self.len) = (0, 0);
    }

    fn move_to(&mut self, buckets: Option<u32>) -> Result<(), TryReserveErrorKind> {
        let (mut moved, mut next) = (Table::with_buckets(buckets)?, 0);
        while let Some(bucket) = self.next_full(next) {
            // Items move as bytes, as in Rust, so that pointers into their boxes stay usable.
            let place = moved.occupy(unsafe { *self.hash(bucket) });
            unsafe {
                write(moved.item(place) as *mut MaybeUninit<T>, read(self.item(bucket) as *const MaybeUninit<T>));
                *self.hash(bucket) = REMOVED;
            }
            self.len -= 1;
            next = bucket + 1;
        }
        *self = moved;
        Ok(())
    }
    pub(super) fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        let (capacity, needed) = (self.capacity(), self.len.saturating_add(additional));
        if additional <= capacity - self.used as usize {
            return Ok(());
        }
        // Where removals took up the room, a table of the same size will do, unless it would soon be full again.
        let same_size = needed <= capacity && (capacity < 64 || needed <= capacity / 2);
        let buckets = if same_size { Some(self.buckets) } else { buckets_for(needed.max(capacity + 1)) };
        self.move_to(buckets).map_err(|kind| TryReserveError { kind })
    }
    pub(super) fn reserve(&mut self, additional: usize) {
        let room = capacity_of(self.buckets) - self.used;
        if additional > room as usize && let Err(error) = self.try_reserve(additional) {
            fail(error.kind);
        }
    }
    pub(super) fn shrink_to(&mut self, capacity: usize) {
        match capacity.max(self.len) {
            0 => *self = Table::new(),
            needed if buckets_for(needed).is_some_and(|buckets| buckets < self.buckets) => {
                self.move_to(buckets_for(needed)).unwrap_or_else(|kind| fail(kind))
            }
            _ => {}
        }
    }
}

fn fail(kind: TryReserveErrorKind) -> ! {
    match kind {
        TryReserveErrorKind::CapacityOverflow => panic!("Hash table capacity overflow"),
        TryReserveErrorKind::AllocError { layout, .. } => handle_alloc_error(layout),
    }
}

impl<T: Clone> Clone for Table<T> {
    /// Every item keeps its bucket, so the clone iterates in the same order.
    fn clone(&self) -> Self {
        if self.buckets == 0 {
            return Table::new();
        }
        let mut copy = Table::<T>::with_buckets(Some(self.buckets)).unwrap_or_else(|kind| fail(kind));
        for bucket in 0..self.buckets {
            unsafe {
                if *self.hash(bucket) > REMOVED {
                    write(copy.item(bucket), T::clone(&*self.item(bucket)));
                    copy.len += 1;
                }
                *copy.hash(bucket) = *self.hash(bucket);
            }
        }
        copy.used = self.used;
        copy
    }
}

unsafe impl<#[may_dangle] T> Drop for Table<T> {
    fn drop(&mut self) {
        let mut next = 0;
        while intrinsics::needs_drop::<T>() && self.len > 0 && let Some(bucket) = self.next_full(next) {
            unsafe { intrinsics::drop_in_place(self.item(bucket)) };
            next = bucket + 1;
        }
        if self.buckets > 0 && let Some((layout, _)) = block_layout(self.buckets, Layout::new::<T>()) {
            unsafe { free_in(&Global, self.hashes.pointer as *mut u8, layout.size(), layout.align()) };
        }
    }
}

/// Pointers to the items of a borrowed table.
pub(super) struct Items<'a, T> {
    table: Option<&'a Table<T>>,
    next: u32,
    len: usize,
}

impl<'a, T> Items<'a, T> {
    pub(super) fn of(table: &'a Table<T>) -> Self { Items { table: Some(table), next: 0, len: table.len } }
    pub(super) fn none() -> Self { Items { table: None, next: 0, len: 0 } }
    pub(super) fn size_hint(&self) -> (usize, Option<usize>) { (self.len, Some(self.len)) }
    pub(super) fn next(&mut self) -> Option<*mut T> {
        let Some(table) = self.table else { return None };
        let Some(bucket) = table.next_full(self.next) else { return None };
        self.next = bucket + 1;
        self.len -= 1;
        Some(table.item(bucket))
    }
}

impl<T> Clone for Items<'_, T> {
    fn clone(&self) -> Self { Items { ..*self } }
}
