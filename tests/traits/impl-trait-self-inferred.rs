// The impl behind a method's `impl Trait` may be known only after its arguments are.
#![allow(unused)]

trait C {
    fn items(&self) -> impl Iterator<Item = u8>;
}

impl C for u8 {
    fn items(&self) -> std::ops::Range<u8> {
        0..*self
    }
}

fn g<T: C>(t: T) -> usize {
    C::items(&t).count()
}

fn main() {
    let r: std::ops::Range<u8> = C::items(&3u8);
    assert_eq!(r.end, 3);
    assert_eq!(g(2u8), 2);
}
