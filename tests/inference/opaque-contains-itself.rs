fn nest(n: u8) -> impl Sized {
    (n, nest(n))
}
fn main() {}
