//@ edition: 2015 2018
// In 2015 an import starts at the crate's root, as does a path with a leading `::`.
mod tools {
    pub fn help() -> u8 {
        1
    }
}
mod user {
    use tools::help;
    use ::{self as root};
    pub fn both() -> u8 {
        help() + ::tools::help() + root::tools::help() + ::std::cmp::max(1, 2)
    }
}
fn main() {
    println!("{}", user::both());
}
