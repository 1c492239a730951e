fn main() {
    let pair = Box::into_raw(Box::new([1_u32, 2]));
    unsafe {
        drop(Box::from_raw(pair));
        let _second = &raw const (*pair)[1]; //~ undefined-behavior: pointer arithmetic
    }
}
