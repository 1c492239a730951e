extern "C" fn ring() {}

fn main() {
    let ring: fn() = unsafe { std::mem::transmute(ring as extern "C" fn()) };
    ring(); //~ undefined-behavior: calling convention
}
