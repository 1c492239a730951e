#![allow(dead_code, unused_assignments, unreachable_code)]
#[must_use]
fn important() -> u8 { 1 }
fn fallible() -> Result<u8, ()> { Ok(1) }
struct Point { x: u8, y: u8 }
fn parameters(used: u8, unused: u8, _silent: u8) -> u8 { used }
fn main() {
    let never = 1;
    let mut written = 1;
    written += 1;
    let Point { x, y } = Point { x: 1, y: 2 };
    let captured = 1;
    let closure = |argument: u8| captured;
    for i in 0..1 {}
    important();
    fallible();
    let _ = fallible();
    Box::new(fallible());
    [1].iter().map(|n| n + 1);
    x == 1;
    closure(x);
    let mut only_fields = Point { x: 1, y: 2 };
    only_fields.x = 3;
    let mut shared = 1;
    (|| shared = 2)();
    format!("{x}");
    return;
    let unreached = 1;
}
