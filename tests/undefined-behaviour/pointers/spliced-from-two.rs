fn main() {
    let (first, second) = (1u8, 2u8);
    let (mut pointer, other) = (&raw const first, &raw const second);
    unsafe {
        std::ptr::copy((&raw const other).cast::<u8>(), (&raw mut pointer).cast(), 4);
        let _value = *pointer; //~ undefined-behavior: provenance
    }
}
