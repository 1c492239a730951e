fn main() {
    let flags = [1_u8, 0, 4];
    let _flags: [bool; 3] = unsafe { std::mem::transmute(flags) }; //~ undefined-behavior: must be 0 or 1
}
