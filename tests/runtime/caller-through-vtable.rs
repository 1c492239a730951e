// A trait object passes its caller on only if the trait's method asks for it.
use std::panic::Location;

trait Lines {
    #[track_caller]
    fn marked_in_trait(&self) -> u32;
    fn marked_in_impl(&self) -> u32;
}

impl Lines for u8 {
    fn marked_in_trait(&self) -> u32 { Location::caller().line() }
    #[track_caller]
    fn marked_in_impl(&self) -> u32 { Location::caller().line() }
}

fn main() {
    let object: Box<dyn Lines> = Box::new(0);
    println!("{} {} {}", object.marked_in_trait(), object.marked_in_impl(), 0.marked_in_impl());
}
