// Boxed and borrowed closures are closures too.
#![allow(unused)]

fn a(f: Box<dyn FnOnce() -> u8 + Send>) -> u8 {
    b(f)
}

fn b(f: impl FnOnce() -> u8) -> u8 {
    f()
}

fn c<F: ?Sized + FnMut()>(f: &mut F) {
    f();
    d(f)
}

fn d(mut f: impl FnMut()) {
    f()
}

struct R<'a>(&'a dyn Fn(&R, u8) -> u8);
fn y<T>(f: &dyn Fn(&dyn Fn(T) -> T, T) -> T, t: T) -> T {
    f(&|x| y(f, x), t)
}

fn main() {
    assert_eq!(a(Box::new(|| 1)), 1);
    c(&mut *(Box::new(|| ()) as Box<dyn FnMut()>));
    let r = R(&|r, n| if n == 0 { 0 } else { 1 + (r.0)(r, n - 1) });
    assert_eq!((r.0)(&r, 2), 2);
    assert_eq!(y(&|f, n| if n == 0 { 1 } else { n * f(n - 1) }, 3), 6);
}
