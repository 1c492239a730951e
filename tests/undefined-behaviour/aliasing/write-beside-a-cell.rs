use std::cell::Cell;

struct Meter {
    reads: Cell<u32>,
    limit: u32,
}

fn reset(meter: *mut Meter) {
    unsafe { (*meter).reads = Cell::new(0) };
    unsafe { (*meter).limit = 0 }; //~ undefined-behavior: may only read
}

fn main() {
    let meter = Meter { reads: Cell::new(4), limit: 9 };
    reset(std::ptr::from_ref(&meter).cast_mut());
}
