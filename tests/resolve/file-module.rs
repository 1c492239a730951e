// There are no other files to read.
mod helpers; //~ unsupported: a module in a file of its own
fn main() {}
