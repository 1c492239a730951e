fn main() {
    let mut level = 1;
    let address = &raw mut level as usize;
    level += 1;
    unsafe { *(address as *mut i32) = level }; //~ undefined-behavior: cast to an integer
}
