// An intrinsic becomes no function pointer, by coercion or by a cast.
fn coerced() { let _: unsafe fn(Box<u8>) -> usize = std::mem::transmute; }
fn cast() { let _ = std::mem::transmute::<Box<u8>, usize> as unsafe fn(Box<u8>) -> usize; }

fn main() {}
