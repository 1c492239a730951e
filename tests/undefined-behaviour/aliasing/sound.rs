//@ leaks: 0
use std::cell::{Cell, RefCell, UnsafeCell};
use std::marker::PhantomPinned;

struct Anchored {
    text: String,
    own: *const String,
    _pinned: PhantomPinned,
}

fn release(cell: &RefCell<i32>, guard: std::cell::Ref<i32>) {
    drop(guard);
    *cell.borrow_mut() += 1;
}

fn halves(row: &mut [u8]) -> (&mut [u8], &mut [u8]) {
    let (length, start) = (row.len(), row.as_mut_ptr());
    unsafe { (std::slice::from_raw_parts_mut(start, 1), std::slice::from_raw_parts_mut(start.add(1), length - 1)) }
}

fn main() {
    let mut level = Box::new(1);
    let (one, other) = (&raw mut *level, &raw mut *level);
    unsafe {
        *one += 1;
        // A read through the Box leaves raw pointers alone.
        println!("{level}");
        *other += *one;
        let address = one as usize;
        *(address as *mut i32) += 1;
        *one += 1;
    }
    println!("{level}");

    let mut row = vec![1, 2];
    row.push(row.len() as u8);
    let (head, tail) = halves(&mut row);
    std::mem::swap(&mut head[0], &mut tail[1]);
    println!("{row:?}");

    let shared = (Cell::new(1), UnsafeCell::new(2), 3);
    let (first, second) = (&shared, &shared);
    first.0.set(5);
    unsafe { *second.1.get() += second.0.get() + first.2 };
    println!("{}", unsafe { *first.1.get() });
    let counter = RefCell::new(0);
    release(&counter, counter.borrow());

    let mut anchored = Box::pin(Anchored { text: "here".into(), own: std::ptr::null(), _pinned: PhantomPinned });
    unsafe {
        let inner = anchored.as_mut().get_unchecked_mut();
        inner.own = &raw const inner.text;
    }
    let moved = anchored;
    println!("{} {counter:?}", unsafe { &*moved.own });
}
