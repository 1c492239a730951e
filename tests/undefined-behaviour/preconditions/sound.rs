fn main() {
    let mut row = [1, 2, 3, 4];
    let start = row.as_mut_ptr();
    unsafe {
        std::ptr::copy(start, start.add(1), 3);
        std::ptr::copy_nonoverlapping(start.add(2), start, 2);
        std::ptr::copy_nonoverlapping(start, start, 0);
        println!("{row:?} {} {}", row.get_unchecked(3), 4_u8.unchecked_sub(4));
    }
}
