use std::collections::LinkedList;

struct Fragile(u8);

impl Drop for Fragile {
    fn drop(&mut self) {
        println!("drop {}", self.0);
        assert!(self.0 != 2, "broke");
    }
}

fn main() {
    let _list = LinkedList::from([1, 2, 3].map(Fragile));
}
