// A public impl may not name a private type as an associated type.
#![allow(unused)]

mod m {
    struct P;
    pub struct Q;
    impl Iterator for Q {
        type Item = P;
        fn next(&mut self) -> Option<P> {
            None
        }
    }
}

struct X;
pub struct Y;
impl Iterator for Y {
    type Item = X;
    fn next(&mut self) -> Option<X> {
        None
    }
}

fn main() {}
