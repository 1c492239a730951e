use std::cell::Cell;

fn main() {
    // Printing an address exposes it, as a cast does.
    let shown = 5;
    let address = usize::from_str_radix(&format!("{:p}", &shown)[2..], 16).unwrap();
    println!("{}", unsafe { *(address as *const i32) });

    // A cell made from an integer may stand for either exposed pointer, and so outlives the later one.
    let mut number = 0;
    let first = &raw mut number;
    let address = first as usize;
    unsafe {
        let _later = &mut *first as *mut i32 as usize;
        let cell = &*(address as *const Cell<i32>);
        *first = 2;
        cell.set(cell.get() + 1);
    }
    println!("{number}");
}
