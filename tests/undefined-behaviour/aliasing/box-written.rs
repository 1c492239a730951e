fn main() {
    let mut level = Box::new(1);
    let pointer = &raw mut *level;
    *level = 2; // The report names this write, not the later one.
    let _again = &raw mut *level;
    *level = 3;
    unsafe { *pointer = 4 }; //~ undefined-behavior: the Box is written through here
}
