// `impl Trait` in a trait's method: nested, defaulted and refined.
#![allow(unused)]

use std::fmt::Debug;
trait C {
    fn items(&self) -> impl Iterator<Item = impl Debug + Clone>;
    fn twice(&self) -> impl Debug {
        (1, self.items().count())
    }
    fn n() -> impl Copy;
}

impl C for Vec<u8> {
    fn items(&self) -> impl Iterator<Item = impl Debug + Clone> {
        self.iter().map(|x| x + 1)
    }
    fn n() -> u32 {
        3
    }
}

struct S<T>(T);
impl<T: Debug + Clone> C for S<T> {
    fn items(&self) -> std::iter::Once<&T> {
        std::iter::once(&self.0)
    }
    fn twice(&self) -> impl Debug {
        "x"
    }
    fn n() -> impl Copy {}
}

fn f(c: &impl C) -> String {
    format!("{:?} {:?}", c.items().collect::<Vec<_>>(), c.twice())
}

fn main() {
    assert_eq!(f(&vec![1u8]), "[2] (1, 1)");
    assert_eq!(f(&S('a')), "['a'] \"x\"");
    let n: u32 = <Vec<u8>>::n();
    assert_eq!(n, 3);
}
