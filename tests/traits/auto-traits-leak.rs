// Auto traits see through `impl Trait`, closures and fields.
#![allow(unused)]

fn a() -> impl Sized {
    std::rc::Rc::new(1)
}

fn s(_: impl Send) {}
struct P(*mut u8);
unsafe impl Sync for P {}
static X: P = P(0 as _);
static Y: Box<dyn Fn()> = loop {};
fn main() {
    s(a());
    let r = std::rc::Rc::new(1);
    s(move || drop(r));
    s(P(0 as _));
}
