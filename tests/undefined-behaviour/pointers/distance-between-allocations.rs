fn main() {
    let (north, south) = (Box::new(1_u8), Box::new(2_u8));
    let _gap = unsafe { (&raw const *north).offset_from(&*south) }; //~ undefined-behavior: the same live allocation
}
