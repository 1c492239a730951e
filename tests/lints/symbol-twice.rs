// Two functions may not share one name for the linker.
//@ edition: 2021
#![allow(warnings)]

mod both {
    #[no_mangle]
    fn a() {}
    #[export_name = "a"]
    fn b() {}
}

fn main() {}
