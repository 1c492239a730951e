fn main() {
    let unit = 0xdc00_u32;
    let _letter = unsafe { *(&raw const unit).cast::<char>() }; //~ undefined-behavior: 0xdc00 is not a `char`
}
