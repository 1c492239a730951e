use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
enum Shape<T = u8> {
    #[default]
    Empty,
    Line(T, T),
    Named { r#type: String },
    Hollow {},
}

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Hash)]
#[repr(u8)]
enum Rank {
    High = 200,
    Low = 1,
}

#[derive(Debug, Clone, PartialEq, PartialOrd, Default)]
struct Reading<'a, const N: usize>(f32, &'a str);

#[derive(Debug, Clone)]
struct Next<I: Iterator>(Option<I::Item>);

#[derive(Debug, PartialEq)]
struct Tailed<T: ?Sized> {
    tail: T,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Never {}

#[derive(Clone, Copy)]
union Bits {
    whole: u32,
}

struct Log(Vec<u8>);

impl Hasher for Log {
    fn finish(&self) -> u64 { 0 }
    fn write(&mut self, bytes: &[u8]) { self.0.extend(bytes) }
}

fn hashed(value: impl Hash) -> Vec<u8> {
    let mut log = Log(Vec::new());
    value.hash(&mut log);
    log.0
}

fn main() {
    let mut shapes = vec![Shape::Hollow {}, Shape::Named { r#type: "arc".into() }, Shape::Line(2, 1), Shape::Line(1, 9), Shape::default()];
    shapes.sort();
    println!("{shapes:?} {}", shapes.clone() == shapes);
    println!("{:#?}", &shapes[2..4]);
    println!("{:?} {:?}", hashed(Shape::Line(3_u8, 4)), hashed(Rank::High));
    println!("{} {}", Rank::High > Rank::Low, Shape::<u8>::Empty.cmp(&Shape::Empty) == Ordering::Equal);
    println!("{:?} {:?}", Reading::<1>(f32::NAN, "a").partial_cmp(&Reading::default()), Reading::<2>::default().clone());
    let tailed: &Tailed<[u8]> = &Tailed { tail: [1, 2] };
    println!("{tailed:?} {} {:?}", tailed == tailed, Next::<std::ops::Range<u8>>(Some(1)).clone().0);
    println!("{:?} {}", None::<Never>, unsafe { Bits { whole: 5 }.clone().whole });
}
