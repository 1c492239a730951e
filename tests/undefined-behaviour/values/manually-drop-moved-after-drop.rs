use std::mem::ManuallyDrop;

fn main() {
    let mut kept = ManuallyDrop::new(Box::new('a'));
    unsafe { ManuallyDrop::drop(&mut kept) };
    let _moved = kept; //~ undefined-behavior: dangling Box
}
