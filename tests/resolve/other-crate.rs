// A well-known crate is no misspelling.
use rand::Rng; //~ unsupported: other crates
fn main() {}
