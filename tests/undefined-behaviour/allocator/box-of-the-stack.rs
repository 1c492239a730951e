fn main() {
    let mut count = 1_u32;
    let _boxed = unsafe { Box::from_raw(&raw mut count) };
} //~ undefined-behavior: the variable `count`
