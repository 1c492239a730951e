#[derive(PartialEq, Debug, Clone, Copy)]
enum Level { Low = 1, High = 10 }
#[derive(PartialEq)]
struct Point { x: i32, y: i32 }
const ORIGIN: Point = Point { x: 0, y: 0 };
const GREETING: &str = "hi";
const TOP: Option<Level> = Some(Level::High);
const BYTES: &[u8] = b"ab";
type Maybe = Option<u8>;
impl Level {
    const DEFAULT: Self = Self::Low;
    fn flip(self) -> Self { match self { Self::DEFAULT => Self::High, Self::High => Self::Low } }
}
fn sum<const N: usize>(values: [u8; N]) -> usize { values.iter().map(|&v| v as usize).sum::<usize>() + N }

fn main() {
    for point in [ORIGIN, Point { y: 2, ..ORIGIN }] {
        match point { ORIGIN => println!("origin"), Point { y: y @ (1 | 2), .. } => println!("{y}"), _ => {} }
    }
    println!("{}", matches!("hi", GREETING) && matches!(Some(Level::Low.flip()), TOP) && matches!(&b"ab"[..], BYTES));
    for n in [i8::MIN, -1, 0, 127] {
        println!("{}", match n { i8::MIN..=-2 => "low", -1 => "minus", 0..i8::MAX => "mid", i8::MAX => "top" });
    }
    let mut pairs = vec![(1, Some(String::from("a"))), (2, None)];
    for (n, text) in &mut pairs { *n += 1; if let Some(text) = text { text.push('!'); } }
    if let [(first, Some(text)), rest @ ..] = pairs.as_slice() { println!("{first} {text} {rest:?}"); }
    let [head, middle @ .., last] = [1, 2, 3, 4];
    println!("{head} {middle:?} {last} {}", sum(middle));
    match &b"GET"[..] { b"GET" => println!("get"), _ => {} }
    let Maybe::Some(n) = Maybe::Some(3) else { return };
    println!("{n} {} {} {}", Level::High as u8 as char == '\n', true as i8, -1.5f32 as u8);
    let table = [const { Vec::<u8>::new() }; 2];
    println!("{table:?} {}", const { 6 * 7 });
}
