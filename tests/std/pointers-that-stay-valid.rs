//@ leaks: 0
// Operations that leave an element in place leave pointers to it usable.
use std::cell::{RefCell, UnsafeCell};
use std::collections::{BTreeMap, HashMap, LinkedList, VecDeque};
use std::rc::Rc;

fn all_at_once<'a>(items: impl Iterator<Item = &'a mut i32>) {
    let mut held: Vec<&mut i32> = items.collect();
    held.iter_mut().rev().for_each(|item| **item += 1);
}

fn release_inside<T>(guard: T, cell: &RefCell<i32>) {
    drop(guard);
    *cell.borrow_mut() += 1;
}

fn main() {
    let mut vec = Vec::with_capacity(99);
    vec.push(0);
    let first = unsafe { &mut *(&mut vec[0] as *mut i32) };
    vec.extend([1, 2, 3]);
    vec.extend_from_slice(&[4, 5]);
    vec.append(&mut vec![6]);
    vec.insert(1, 7);
    vec.remove(1);
    vec.swap_remove(1);
    vec.resize(9, 8);
    vec.splice(2..3, [9, 9]);
    vec.drain(3..5);
    vec.truncate(6);
    vec.pop();
    let _ = (vec.split_off(4), vec.as_mut_ptr(), vec.spare_capacity_mut().len());
    *first = 10;
    println!("{vec:?}");

    let mut deque = VecDeque::from([1, 2, 3]);
    deque.rotate_left(1);
    let mut list = LinkedList::from([1, 2]);
    let (mut hashed, mut sorted) = (HashMap::from([(1, 1), (2, 2)]), BTreeMap::from([(1, 1), (2, 2)]));
    all_at_once(deque.iter_mut().chain(&mut list).chain(hashed.values_mut()).chain(sorted.values_mut()));
    println!("{deque:?} {list:?} {} {sorted:?}", hashed[&1]);

    let shared = Rc::new(UnsafeCell::new(1));
    let inside = unsafe { &mut *shared.get() };
    drop((Rc::downgrade(&shared).upgrade(), shared.clone()));
    *inside += 1;

    let cell = RefCell::new(*inside);
    release_inside(cell.borrow(), &cell);
    release_inside(cell.borrow_mut(), &cell);
    println!("{cell:?}");
}
