//@ edition: 2021 2024
#![allow(unused, clippy::all)]

struct Unit;
struct Point { x: i32 }
trait Named { const NAME: &'static str; }
impl<T> Named for Vec<Vec<T>> where for<'a> &'a T: Sized, { const NAME: &'static str = "nested"; }

fn union(union: i32) -> i32 { union }
fn early() -> i32 { if (return 1) { 2 } else { 3 } }

fn main() {
    let nested: Vec<Vec<u8>>= Vec::<_>::new();
    println!("{} {}", <Vec<Vec<u8>> as Named>::NAME, <<u8 as std::ops::Not>::Output>::MAX);
    println!("{} {:?} {} {}", ((1, 2), 3).0.1, 1..2, 1.max(2), 1. + 1e1 + 0x1e as f64);
    println!("{} {} {}", -2_i32.pow(2), 1 + 2 << 3 & 0xff | 1 ^ 2, -1_i8 as u8 as i32 * 2);
    let (r#match, raw, auto) = (&&1, union(2), early());
    let &&dereferenced = r#match;
    println!("{dereferenced} {} {auto}", &raw);
    // A block ends a statement, so this is `*pointer` and not a product.
    let mut target = 1;
    let pointer = &mut target;
    { 2 };
    if true {} *pointer += 1;
    match target { | 1 | 2 if target > 1 => println!("two"), ..=0 | 1.. => {} }
    if target == (Point { x: 2 }).x { println!("{}", 'block: { break 'block 'b' }) }
    for _ in 0..({ 1 }) { println!("{}", (|a: u8| move |b| a + b)(1)(2_u8)) }
    let [first, .., last @ (3 | 4)] = [1, 2, 3] else { return };
    println!("{first} {last} {:?} {:?} {:?}", b"a\x00\
        b", c"é", r##"a"#b"##);
    /* nested /* comments */ end here */
    let größe = '\u{1F600}';
    println!("{größe} {}", '\'');
}
