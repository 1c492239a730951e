// The library checks the precondition of an unsafe function.
#![feature(downcast_unchecked)]
fn main() {
    let value: Box<dyn std::any::Any> = Box::new(1u16);
    drop(unsafe { value.downcast_unchecked::<i16>() }); //~ undefined-behavior: the type asked for
}
