// The new value is stored even if dropping the old one panics, in a function with nothing else to clean up.
use std::panic::{AssertUnwindSafe, catch_unwind, set_hook};

#[derive(Debug)]
struct Fuse(u8);
impl Drop for Fuse {
    fn drop(&mut self) { assert_ne!(self.0, 0) }
}
static mut KEPT: Option<Box<Fuse>> = None;

fn panics(f: impl FnOnce()) -> bool { catch_unwind(AssertUnwindSafe(f)).is_err() }

fn main() {
    set_hook(Box::new(|_| {}));
    let mut boxed = Box::new(Fuse(0));
    println!("{} {boxed:?}", panics(|| *boxed = Fuse(1)));
    let mut list = vec![Box::new(Fuse(0))];
    println!("{} {list:?}", panics(|| list[0] = Box::new(Fuse(2))));
    unsafe {
        KEPT = Some(Box::new(Fuse(0)));
        println!("{} {:?}", panics(|| KEPT = None), (*&raw mut KEPT).take());
    }
}
