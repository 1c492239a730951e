fn main() {
    let mut row = [1, 2, 3, 4];
    let start = row.as_mut_ptr();
    unsafe { std::ptr::copy_nonoverlapping(start, start.add(1), 3) }; //~ undefined-behavior: overlap by 8 bytes
}
