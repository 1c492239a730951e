fn main() {
    let mut numbers = vec![0; 1000];
    let first: *mut i32 = &mut numbers[0];
    numbers[500] = 1;
    unsafe { *first = 2 }; //~ undefined-behavior: invalidated
}
