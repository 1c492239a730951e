trait Shape {
    pub fn area(&self);
    const fn sides();
    fn scale((x, y): (u8, u8));
}

struct Square;
unsafe impl Square {}
fn bodiless();
fn lonely(self) {}
fn ordered<T, 'a>(_: &'a T) {}
const MISSING: u8;
extern "C" {}

#[no_mangle]
fn exported() {}

#[derive(Clone)]
fn derived() {}

#[inlien]
fn misspelt() {}

#[derive(Debgu)]
struct Typo;

fn never(_: Option<!>) {}

fn main() {}
