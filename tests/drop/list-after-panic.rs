use std::collections::{LinkedList, VecDeque};

struct Fragile(u8);

impl Drop for Fragile {
    fn drop(&mut self) {
        println!("drop {}", self.0);
        assert!(self.0 != 2, "broke");
    }
}

fn main() {
    let _ = std::panic::catch_unwind(|| {
        VecDeque::from([1, 2, 3, 4].map(Fragile)).drain(..3);
    });
    let _list = LinkedList::from([1, 2, 3].map(Fragile));
}
