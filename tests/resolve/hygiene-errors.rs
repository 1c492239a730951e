// A macro's variables and its caller's cannot see each other.
#![allow(unused)]
macro_rules! declare {
    () => {
        let inside = 1;
    };
}
macro_rules! read {
    () => {
        outside
    };
}
fn main() {
    declare!();
    inside;
    let outside = 1;
    read!();
}
