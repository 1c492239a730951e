struct Loud;
impl Drop for Loud { fn drop(&mut self) { println!("dropped") } }

extern "C" fn callback() {
    let _loud = Loud;
    panic!("inside")
}

fn main() {
    let _ = std::panic::catch_unwind(|| callback());
    println!("unreachable");
}
