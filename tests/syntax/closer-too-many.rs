// One closing bracket too many is found out only at the end of the function.
fn main() {
    drop(Box::new(1)));
}
