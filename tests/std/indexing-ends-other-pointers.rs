// Indexing a Vec mutably borrows all of it.
fn main() {
    let mut items = vec![1, 2];
    let first: *mut i32 = &mut items[0];
    items[1] = 3;
    unsafe { *first = 4 }; //~ undefined-behavior: pointer
}
