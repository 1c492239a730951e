use std::collections::BTreeSet;

fn main() {
    let numbers = BTreeSet::from([1]).into_iter();
    println!("{numbers:?}"); //~ unsupported: Debug
}
