fn main() {
    let bytes = [1_u8, 2, 3];
    let _more = unsafe { std::slice::from_raw_parts(bytes.as_ptr(), 4) }; //~ undefined-behavior: a dangling reference to 4 bytes
}
