fn main() {
    let ticket = Box::new(17_u32);
    let number: *const u32 = &*ticket;
    drop(ticket);
    println!("{}", unsafe { *number }); //~ undefined-behavior: freed here
}
