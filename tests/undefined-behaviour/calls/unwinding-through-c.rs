extern "C-unwind" fn give_up() {
    panic!("no more");
}

fn main() {
    let callback: extern "C" fn() = unsafe { std::mem::transmute(give_up as extern "C-unwind" fn()) };
    callback(); //~ undefined-behavior: a panic unwinds out of a call
}
