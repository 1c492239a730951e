// Pointers that outlive a borrow beside them, which optimized code must get right without making that borrow's tag.
struct Counter(u32);

impl Counter {
    fn bump(&mut self) {
        self.0 += 1;
    }
}

/// A two-phase borrow is made beside the raw pointer, and not over it.
fn beside_a_method_call(counter: &mut Counter, kept: &mut *mut Counter) {
    *kept = counter;
    counter.bump();
    unsafe { (**kept).0 += 1 };
}

/// The read ends the mutable reference, but not the shared one that was made from it.
unsafe fn after_its_parent<'a>(exclusive: *const &'a mut Counter, first: *mut Counter) -> (u32, &'a u32) {
    let shared = unsafe { &(**exclusive).0 };
    let seen = unsafe { (*first).0 };
    (seen, &*shared)
}

fn main() {
    let mut counter = Counter(0);
    beside_a_method_call(&mut counter, &mut std::ptr::null_mut());
    let first = &raw mut counter;
    println!("{:?}", unsafe { after_its_parent(&&mut *first, first) });
}
