fn show(_level: Option<&i32>) {}

fn main() {
    let mut level = 1;
    let pointer = &raw mut level;
    let seen = unsafe { pointer.as_ref() };
    unsafe { *pointer = 2 };
    show(seen); //~ undefined-behavior: a shared reference that was invalidated
}
