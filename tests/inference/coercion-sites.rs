use std::fmt::{Debug, Display};
use std::rc::Rc;

trait Shape {
    fn area(&self) -> f64;
}
struct Square(f64);
struct Disc(f64);
impl Shape for Square {
    fn area(&self) -> f64 { self.0 * self.0 }
}
impl Shape for Disc {
    fn area(&self) -> f64 { 3.0 * self.0 * self.0 }
}
struct Holder { shape: Box<dyn Shape>, label: &'static [u8] }
struct Tail<T: ?Sized> { count: u8, rest: T }

fn choose(n: u8) -> Option<Box<dyn Shape>> {
    match n {
        0 => None,
        1 => Some(Box::new(Square(2.0))),
        _ => {
            if n == 2 { return Some(Box::new(Disc(1.0))); }
            Some(if n > 9 { Box::new(Disc(2.0)) } else { Box::new(Square(3.0)) })
        }
    }
}
fn length(text: &str) -> usize { text.len() }
fn double(n: i32) -> i32 { n * 2 }
fn negate(n: i32) -> i32 { -n }
static WORDS: &[&str] = &["a", "b"];

fn main() {
    let shapes: Vec<Box<dyn Shape>> = vec![Box::new(Square(1.0)), Box::new(Disc(1.0))];
    println!("{}", shapes.iter().map(|shape| shape.area()).sum::<f64>());
    println!("{:?}", (0..4).filter_map(choose).map(|shape| shape.area()).collect::<Vec<_>>());
    let holder = Holder { shape: Box::new(Disc(2.0)), label: b"disc" };
    println!("{} {:?}", holder.shape.area(), holder.label);
    let pair: (Box<dyn Display>, &dyn Debug) = (Box::new(1), &"two");
    println!("{} {:?}", pair.0, pair.1);
    println!("{}", length(&Rc::new(Box::new(String::from("deep")))));
    let operations = [double, negate, |n| n + 1];
    println!("{:?}", operations.map(|operation| operation(4)));
    println!("{}", vec![double, negate].iter().fold(1, |n, operation| operation(n)));
    let picked = if WORDS.len() > 1 { double } else { negate };
    println!("{}", picked(5));
    let tail: Box<Tail<[i32]>> = Box::new(Tail { count: 3, rest: [1, 2, 3] });
    println!("{} {:?}", tail.count, &tail.rest);
    let mut value = 1;
    let shared = if value > 0 { &mut value } else { &0 };
    println!("{shared}");
    let owned = String::from("own");
    let text = if owned.is_empty() { "none" } else { &owned };
    let other = match WORDS.len() { 0 => &owned, _ => "lit" };
    println!("{text} {other}");
    let found = 'search: loop {
        for word in WORDS { if *word == "b" { break 'search Box::new(word) as Box<dyn Debug>; } }
        break Box::new(());
    };
    println!("{found:?}");
    let rows: &[&[i32]] = &[&[1], &[2, 3], &[]];
    println!("{rows:?}");
    let cast = (0..3).map(|n| Box::new(move || n) as _).collect::<Vec<Box<dyn Fn() -> i32>>>();
    println!("{}", cast[2]());
}
