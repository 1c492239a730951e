#[repr(u8)]
enum Signal {
    Stop = 1,
    Go = 2,
}

fn main() {
    let _known = [Signal::Stop, Signal::Go];
    let _signal: Signal = unsafe { std::mem::transmute(3_u8) }; //~ undefined-behavior: the discriminant 3
}
