fn main() {
    let wide = Box::into_raw(Box::new([1_u32, 2]));
    let narrow = unsafe { Box::from_raw(wide.cast::<u32>()) };
    drop(narrow); //~ undefined-behavior: wrong layout
}
