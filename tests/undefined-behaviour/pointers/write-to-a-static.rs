static LIMIT: u32 = 10;

fn address() -> *const u32 {
    &raw const LIMIT
}

fn main() {
    unsafe { address().cast_mut().write(11) }; //~ undefined-behavior: it belongs to a static
}
