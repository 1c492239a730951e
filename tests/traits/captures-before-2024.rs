// Before edition 2024, `impl Trait` captures only the lifetimes that it names.
//@ edition: 2021
#![allow(unused)]

fn a<'a>(x: &'a [u8], _y: &u8) -> impl Iterator<Item = u8> + 'a {
    x.iter().copied()
}

fn b(x: &u8) -> impl Fn() -> u8 {
    let x = *x;
    move || x
}

fn c<T: Clone>(x: &Vec<T>) -> impl Iterator<Item = &T> {
    x.iter()
}

fn send<T: Send>(_: T) {}
fn compose<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C {
    move |x| g(f(x))
}

fn main() {
    let f = {
        let v = 1;
        b(&v)
    };
    assert_eq!(f(), 1);
    send(f);
    let v = vec![1];
    let i = {
        let y = 1;
        a(&v, &y)
    };
    assert_eq!(i.count() + c(&v).count(), 2);
    assert_eq!(compose(|x: u8| x + 1, |y| y.to_string())(1), "2");
}
