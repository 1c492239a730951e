// What real std has and the library lacks is declined by name.
fn main() {
    let _ = std::fs::read("a"); //~ unsupported: files
}
