// Optimized code would find this fault only inside `look`.
fn look(_: Option<&u32>) {}

fn main() {
    let mut total = (0..400_000).fold(0, u32::wrapping_add);
    let raw = &raw mut total;
    let seen = Some(unsafe { &*raw });
    unsafe { *raw = 1 };
    look(seen); //~ undefined-behavior: invalidated
}
