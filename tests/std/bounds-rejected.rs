// What the library's types must not be allowed to do.
use std::cell::{Cell, RefCell};
use std::collections::*;
use std::rc::Rc;
use std::sync::{Arc, Mutex, MutexGuard, atomic::AtomicU8};

fn sendable<T: Send>() {}
fn shareable<T: Sync>() {}

fn main() {
    sendable::<Rc<u8>>();
    sendable::<Arc<RefCell<u8>>>();
    sendable::<MutexGuard<u8>>();
    sendable::<Vec<*const u8>>();
    sendable::<HashMap<u8, Rc<u8>>>();
    sendable::<btree_map::Iter<u8, Cell<u8>>>();
    shareable::<Mutex<Rc<u8>>>();
    shareable::<Box<Cell<u8>>>();
    let cell = RefCell::new(1);
    let _ = std::panic::catch_unwind(|| cell.replace(2));
    HashSet::new().insert(1.5f32);
    AtomicU8::new(0).get();
    RefCell::new(1).count();
    let _ = Box::new(1) == 1;
    let _ = String::new()[0];
    let _ = String::new() + String::new();
    let _: Box<dyn std::error::Error> = 5u8.into();
    Box::new(1).into_raw();
}
