//@ leaks: 0
use std::alloc::{Layout, alloc, dealloc};

fn main() {
    let ticket = Box::new(17_u32);
    let number: *const u32 = &*ticket;
    println!("{}", unsafe { *number });
    drop(ticket);
    // A dangling pointer may be kept, compared and moved by nothing.
    println!("{}", unsafe { number.add(0) } == number);

    let mut scores = Vec::with_capacity(41);
    scores.push(3);
    let first = scores.as_ptr();
    scores.extend([1; 40]);
    println!("{}", unsafe { *first });

    let layout = Layout::new::<u64>();
    for round in 0..3 {
        unsafe {
            let block = alloc(layout).cast::<u64>();
            block.write(round);
            println!("{}", *block);
            dealloc(block.cast(), layout);
        }
    }
}
