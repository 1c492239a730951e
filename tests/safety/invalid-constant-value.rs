// An invalid value is blamed on the item.
const FLAG: bool =
    unsafe { std::mem::transmute(7u8) };

fn main() {
    println!("{}", Box::new(FLAG));
}
