// What `main` returns must implement `Termination`.
#![allow(unused)]

fn main() -> u8 {
    0
}
