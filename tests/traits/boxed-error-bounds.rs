// `Box<dyn Error>` is no `Error`, and `+ Send` alone has no conversions.
#![allow(unused)]

fn f<E: std::error::Error>(_: E) {}
fn g() -> Result<(), Box<dyn std::error::Error + Send>> {
    Err("a")?
}

fn main() {
    let b: Box<dyn std::error::Error> = "a".into();
    f(b);
}
