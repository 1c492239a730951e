fn main() {
    let pointer;
    {
        let depth = 4_u8;
        pointer = &raw const depth;
    }
    let _depth = unsafe { *pointer }; //~ undefined-behavior: `depth` goes out of scope here
}
