fn main() {
    let digits = [1_u16, 2, 3];
    let _beyond = unsafe { digits.as_ptr().add(4) }; //~ undefined-behavior: moving the pointer 8 bytes
}
