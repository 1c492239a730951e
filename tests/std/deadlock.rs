// A lock that could never be had ends the run at once.
use std::sync::Mutex;

fn main() {
    let lock = Mutex::new(1);
    let _first = lock.lock();
    let _second = lock.lock(); //~ limit: a lock that it already holds
}
