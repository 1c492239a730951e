use std::any::TypeId;

fn main() {
    let general = TypeId::of::<fn(&u8)>();
    let renamed = TypeId::of::<for<'a> fn(&'a u8)>();
    let particular = TypeId::of::<fn(&'static u8)>(); //~ unsupported: higher-ranked
    println!("{} {}", general == renamed, general == particular);
}
