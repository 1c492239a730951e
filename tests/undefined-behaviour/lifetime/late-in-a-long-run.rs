// The fault comes after the run has started again as optimized code.
fn main() {
    let mut last = std::ptr::null::<u32>();
    let mut total = 0;
    for round in 0..200_000 {
        let cell = Box::new(round % 7);
        last = &*cell;
        total += unsafe { *last };
    }
    total += unsafe { *last }; //~ undefined-behavior: use after free
    println!("{total}");
}
