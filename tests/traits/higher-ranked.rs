// Bounds that hold for every lifetime.
#![allow(unused)]

fn ap<F>(f: F) -> usize
where
    F: for<'a> Fn(&'a str) -> &'a str,
{
    f("ab c").len()
}

fn sum<T>(t: &T) -> i32
where
    for<'a> &'a T: IntoIterator<Item = &'a i32>,
{
    t.into_iter().sum()
}

fn add<T>(a: &T, b: &T) -> T
where
    for<'x> &'x T: std::ops::Add<&'x T, Output = T>,
{
    a + b
}

trait P<'a> {
    type O;
    fn p(&self, s: &'a str) -> Self::O;
}

impl<'a, O, F: Fn(&'a str) -> O> P<'a> for F {
    type O = O;
    fn p(&self, s: &'a str) -> O {
        self(s)
    }
}

fn use_p<T>(t: T) -> String
where
    T: for<'a> P<'a>,
    for<'a> <T as P<'a>>::O: ToString,
{
    let s = String::from(" a");
    t.p(&s).to_string()
}

fn main() {
    assert_eq!(ap(str::trim), 4);
    assert_eq!(ap(|s| &s[1..]), 3);
    assert_eq!(sum(&vec![1, 2]), 3);
    assert_eq!(add::<i32>(&1, &2), 3);
    assert_eq!(use_p(str::trim), "a");
    let b: Box<dyn for<'a> Fn(&'a u8, &u8) -> &'a u8> = Box::new(|a, _| a);
    assert_eq!(*b(&1, &2), 1);
}
