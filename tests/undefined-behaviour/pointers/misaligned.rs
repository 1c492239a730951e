fn main() {
    // A native allocator happens to align this well, and nothing promises it.
    let packet = vec![0_u8; 16];
    let _length = unsafe { *packet.as_ptr().cast::<u32>() }; //~ undefined-behavior: misaligned
}
