//@ aliasing: off
fn main() {
    let mut level = Box::new(1);
    let pointer = &raw mut *level;
    *level = 2;
    unsafe { *pointer += 4 };
    println!("{level}");
}
