fn main() {
    let whole = Box::into_raw(Box::new([1_u32, 2, 3])).cast::<u32>();
    drop(unsafe { Box::from_raw(whole.add(1)) }); //~ undefined-behavior: the middle of an allocation
}
