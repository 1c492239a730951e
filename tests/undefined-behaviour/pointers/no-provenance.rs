fn main() {
    let secret = 9_i32;
    let guess = std::ptr::without_provenance::<i32>((&raw const secret).addr());
    let _secret = unsafe { *guess }; //~ undefined-behavior: no provenance
}
