fn main() {
    let data = 1_u64;
    let _callback: fn() = unsafe { std::mem::transmute(&data) }; //~ undefined-behavior: does not point to a function
}
