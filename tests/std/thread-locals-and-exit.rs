// Thread-local values are dropped at exit, newest first, and locals are not dropped by `process::exit`.
use std::cell::RefCell;

struct Loud(&'static str);

impl Drop for Loud {
    fn drop(&mut self) { println!("drop {} {:?}", self.0, FIRST.try_with(|first| first.0)) }
}

thread_local! {
    static FIRST: Loud = Loud("first");
    static SECOND: RefCell<Vec<Loud>> = const { RefCell::new(Vec::new()) };
    static UNUSED: Loud = Loud("unused");
}

fn main() {
    let _local = Loud("local");
    FIRST.with(|first| println!("{}", first.0));
    SECOND.with_borrow_mut(|all| all.push(Loud("second")));
    std::process::exit(3);
}
