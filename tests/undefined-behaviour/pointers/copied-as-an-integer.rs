fn main() {
    let name = "ferry";
    let original = name.as_ptr();
    let mut copy = std::ptr::null::<u8>();
    unsafe {
        *(&raw mut copy).cast::<usize>() = *(&raw const original).cast::<usize>();
        let _letter = *copy; //~ undefined-behavior: no provenance
    }
}
