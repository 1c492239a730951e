#![allow(warnings)]
#[derive(Debug)]
struct Point { x: i32, y: i32, name: String }
fn twice(mut f: impl FnMut()) { f(); f(); }
fn main() {
    let mut p = Point { x: 1, y: 2, name: "p".into() };
    let mut right = || p.x += 1;
    let mut up = || p.y += 10;
    right(); up(); right();
    let through = &mut p;
    twice(|| through.name.push('!'));
    let mut boxed = Box::new((1, 2));
    let mut first = || boxed.0 += 1;
    let second = &mut boxed.1;
    first();
    *second += 5;
    let mut count = 0;
    let mut copy = move || { count += 1; count };
    let mut twin = copy;
    println!("{} {} {} {count}", copy(), copy(), twin());
    let mut bump = || count += 1;
    let mut again = || { bump(); bump(); };
    again();
    let raw = &raw mut count;
    let write = || unsafe { *raw += 100 };
    write();
    let rebuild = || Point { x: 0, ..p };
    println!("{:?} {} {boxed:?} {count}", rebuild(), p.x);
}
