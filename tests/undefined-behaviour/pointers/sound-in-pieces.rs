// A pointer keeps its provenance while its bytes are apart, and mixed with another's.
use std::mem::MaybeUninit;

fn main() {
    let (first, second) = (5, 6);
    let mut pointers = [&raw const first, &raw const second];
    let bytes = unsafe { std::slice::from_raw_parts_mut(pointers.as_mut_ptr().cast::<MaybeUninit<u8>>(), 16) };
    for at in 0..8 {
        bytes.swap(at, at + 8);
    }
    bytes.rotate_left(3);
    bytes.rotate_right(3);
    unsafe { println!("{} {}", *pointers[0], *pointers[1]) };
}
