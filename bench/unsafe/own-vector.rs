// A growable array on the global allocator, used through the slice that it derefs to.
use std::alloc::{self, Layout};
use std::ops::{Deref, DerefMut};

struct Array<T> {
    start: *mut T,
    length: usize,
    capacity: usize,
}

impl<T> Array<T> {
    fn new() -> Self {
        Array { start: unsafe { alloc::alloc(Layout::new::<T>()) }.cast(), length: 0, capacity: 1 }
    }

    fn layout(&self) -> Layout {
        Layout::array::<T>(self.capacity).unwrap()
    }

    fn push(&mut self, value: T) {
        if self.length == self.capacity {
            let layout = self.layout();
            self.start = unsafe { alloc::realloc(self.start.cast(), layout, layout.size() * 2) }.cast();
            self.capacity *= 2;
        }
        unsafe { self.start.add(self.length).write(value) };
        self.length += 1;
    }
}

impl<T> Deref for Array<T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        unsafe { std::slice::from_raw_parts(self.start, self.length) }
    }
}

impl<T> DerefMut for Array<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        unsafe { std::slice::from_raw_parts_mut(self.start, self.length) }
    }
}

impl<T> Drop for Array<T> {
    fn drop(&mut self) {
        unsafe {
            std::ptr::drop_in_place(&mut **self);
            alloc::dealloc(self.start.cast(), self.layout());
        }
    }
}

fn main() {
    let mut total = 0;
    for round in 0..250 {
        let mut array = Array::new();
        for n in 0..4000u64 {
            array.push(Box::new(n * round % 1013));
        }
        for at in 1..array.len() {
            *array[at] += *array[at - 1] % 7;
        }
        total += array.iter().map(|value| **value).sum::<u64>();
    }
    println!("{total}");
}
