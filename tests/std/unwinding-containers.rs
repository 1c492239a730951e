//@ leaks: 0
// A panic in the middle of an operation drops every element exactly once.
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;

thread_local!(static LIVE: Cell<i32> = Cell::new(0));

struct Item(Box<u32>);

fn item(n: u32) -> Item {
    LIVE.set(LIVE.get() + 1);
    Item(Box::new(n))
}

impl Clone for Item {
    fn clone(&self) -> Item { if *self.0 == 13 { panic!() } else { item(*self.0) } }
}

impl Drop for Item {
    fn drop(&mut self) {
        LIVE.set(LIVE.get() - 1);
        assert!(*self.0 != 99);
    }
}

fn attempt<T>(name: &str, f: impl FnOnce(&mut Vec<Item>) -> T) {
    let mut items: Vec<Item> = (0..30).rev().map(item).collect();
    assert!(panic::catch_unwind(AssertUnwindSafe(|| f(&mut items))).is_err());
    let len = items.len();
    drop(items);
    println!("{name}: {len} left, {} never dropped", LIVE.get());
}

struct CatchesItsOwn;

impl Drop for CatchesItsOwn {
    fn drop(&mut self) {
        let inner = panic::catch_unwind(|| panic::panic_any(2u8)).unwrap_err();
        println!("inner {:?}, still panicking: {}", inner.downcast_ref::<u8>(), std::thread::panicking());
    }
}

fn main() {
    panic::set_hook(Box::new(|_| {}));
    attempt("clone", |items| items.clone());
    attempt("rc", |items| std::rc::Rc::<[Item]>::from(&items[..]));
    attempt("retain", |items| items.retain(|each| if *each.0 == 9 { panic!() } else { *each.0 % 2 == 0 }));
    attempt("sort", |items| items.sort_by(|a, b| if *a.0 == 3 { panic!() } else { a.0.cmp(&b.0) }));
    attempt("drain", |items| { *items[4].0 = 99; items.drain(2..8); });
    attempt("truncate", |items| { *items[4].0 = 99; items.truncate(1) });
    attempt("into_iter", |items| { *items[4].0 = 99; std::mem::take(items).into_iter().next(); });

    let outer = panic::catch_unwind(|| {
        let _guard = CatchesItsOwn;
        panic::panic_any(1u8)
    });
    println!("outer {:?}", outer.unwrap_err().downcast_ref::<u8>());

    let lock = Mutex::new(1);
    let _ = panic::catch_unwind(|| {
        let _held = lock.lock();
        panic!()
    });
    println!("{lock:?} {:?}", lock.lock());
    drop(panic::take_hook());
}
