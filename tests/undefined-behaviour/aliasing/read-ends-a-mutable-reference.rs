fn main() {
    let mut level = 1;
    let pointer = &raw mut level;
    let exclusive = unsafe { &mut *pointer };
    println!("{}", unsafe { *pointer });
    *exclusive = 2; //~ undefined-behavior: read through here
}
