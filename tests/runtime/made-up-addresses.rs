// A safe program can hold any 64 bits in a pointer.
fn main() {
    let far = 0x1234_5678_9abc_def0_usize as *const u32;
    println!("{far:p} {:p} {:p}", far.wrapping_add(3), usize::MAX as *const u8);
    println!("{} {}", far > 16 as *const u32, Box::new(far).is_null());
}
