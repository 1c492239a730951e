fn main() {
    let mut row = [1_u8, 2];
    let first: *mut u8 = &mut row[0];
    unsafe { *first.add(1) = 3 }; //~ undefined-behavior: outside the bytes 0..1
}
