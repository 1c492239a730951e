#![allow(warnings)]
fn say<T>(label: &str, value: T) -> T { print!("{label} "); value }
struct Point { x: i32, y: i32 }
fn main() {
    let mut a = 1;
    let sum = a + { a = 10; a } + a;
    let pair = (a, { a += 1; a }, a);
    println!("{sum} {pair:?}");
    a += { a = 100; 1 };
    let mut list = [0; 3];
    list[say("index", 1)] = say("value", 5);
    list[say("index", 1)] += say("value", 5);
    let mut texts = [String::new()];
    texts[say("index", 0)] += say("value", "x");
    let p = Point { y: say("y", 1), x: say("x", 2) };
    say("callee", i32::max)(say("first", 1), say("second", 2));
    let mut t = (1, 2);
    t = (t.1, t.0);
    let mut i = 0;
    let got = [list[i], { i = 1; list[i] }];
    let mut v = vec![1];
    v.push(v.len());
    let r = &a;
    a = *r + 1;
    let mut q = Point { x: 1, y: 2 };
    q = Point { x: q.y, ..q };
    println!("{a} {list:?} {} {t:?} {got:?} {v:?} {} {}", p.x, q.x, q.y);
}
