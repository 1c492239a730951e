//@ aliasing: off
fn main() {
    let level = Box::new(1);
    let pointer = &raw const *level;
    drop(level);
    let _level = unsafe { &*pointer }; //~ undefined-behavior: use after free
}
