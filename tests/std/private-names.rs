// The library's private fields and helpers never get in the way of the reader's own names.
use std::cell::RefCell;
use std::collections::{BTreeMap, BinaryHeap, HashMap, VecDeque};
use std::rc::Rc;
use std::sync::Mutex;

struct Fields { ptr: u8, value: u8, borrow: u8, lock: u8, data: u8 }

trait Extra {
    fn find(&self) -> u8 { 1 }
    fn search(&self) -> u8 { 2 }
    fn position(&self) -> u8 { 3 }
    fn swap(&self) -> u8 { 4 }
    fn at() -> u8 { 5 }
}

impl Extra for HashMap<u8, u8> {}
impl Extra for BTreeMap<u8, u8> {}
impl Extra for BinaryHeap<u8> {}
impl Extra for Rc<u8> {}
impl Extra for VecDeque<u8> {}

fn main() {
    let fields = || Fields { ptr: 1, value: 2, borrow: 3, lock: 4, data: 5 };
    let (cell, mutex) = (RefCell::new(fields()), Mutex::new(fields()));
    println!("{} {} {}", Rc::new(fields()).ptr, cell.borrow().value, cell.borrow().borrow);
    let guard = mutex.lock().unwrap();
    println!("{} {} {}", guard.lock, guard.data, Box::new((6, 7)).0);
    println!("{} {}", HashMap::<u8, u8>::new().find(), BTreeMap::<u8, u8>::new().search());
    println!("{} {} {}", VecDeque::<u8>::new().position(), BinaryHeap::<u8>::new().swap(), Rc::<u8>::at());
}
