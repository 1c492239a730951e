use std::fmt::{Debug, Display};

fn main() {
    let shown: Box<dyn Display> = Box::new(1);
    let _debugged: Box<dyn Debug> = unsafe { std::mem::transmute(shown) }; //~ undefined-behavior: a vtable for `dyn Display`
}
