// Function items, constructors and pointers under `Fn` bounds and in impl headers.
#![allow(unused)]

fn ap<A, R>(f: impl FnOnce(A) -> R, a: A) -> R {
    f(a)
}

fn id<T>(t: T) -> T {
    t
}

struct W(u8);
fn first<'a>(a: &'a str, _: &str) -> &'a str {
    a
}

trait H<Args> {
    fn h(&self) -> usize;
}

impl<F: Fn()> H<()> for F {
    fn h(&self) -> usize {
        0
    }
}

impl<F: Fn(A), A> H<(A,)> for F {
    fn h(&self) -> usize {
        1
    }
}

impl<F: Fn(A, B), A, B> H<(A, B)> for F {
    fn h(&self) -> usize {
        2
    }
}

fn n<A>(f: impl H<A>) -> usize {
    f.h()
}

trait Ar {
    const N: u8;
}

impl<R> Ar for fn() -> R {
    const N: u8 = 0;
}

impl<A, R> Ar for fn(A) -> R {
    const N: u8 = 1;
}

impl<A> Ar for for<'a> fn(&'a A, u8) {
    const N: u8 = 2;
}

fn main() {
    assert_eq!(ap(id, 1), 1);
    assert_eq!(ap(W, 2).0, 2);
    assert_eq!(ap(Some, 1), Some(1));
    assert_eq!(ap(&id::<u8>, 1), 1);
    let f: &dyn for<'a> Fn(&'a str, &str) -> &'a str = &first;
    assert_eq!(f("a", "b"), "a");
    assert_eq!(n(|| ()) + n(|_: u8| ()) + n(|_: u8, _: &str| ()), 3);
    assert_eq!(<fn(u8)>::N + <fn(&u8, u8)>::N, 3);
    let p: fn(u8) -> u8 = id;
    assert!(format!("{:?}", p).starts_with("0x"));
}
