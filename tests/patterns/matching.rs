#![allow(warnings)]
#[derive(Debug, Clone, Copy)]
enum Shape { Dot, Line(i8), Rect { w: u8, h: u8 } }
fn describe(shape: Shape, flag: bool) -> String {
    match (shape, flag) {
        (Shape::Line(..0), true) | (Shape::Dot, true) => "flagged".into(),
        (_, true) if matches!(shape, Shape::Rect { w: 0, .. }) => "flat".into(),
        (Shape::Line(n @ (1 | 2 | 100..)), _) => format!("line {n}"),
        (Shape::Rect { w: 1, h: n } | Shape::Rect { w: n, h: 1 }, _) if n > 1 => format!("strip {n}"),
        (whole @ Shape::Rect { w, .. }, false) => format!("{whole:?} {w}"),
        _ => "other".into(),
    }
}
fn slices(items: &[&str]) -> String {
    match items {
        [] => "empty".into(),
        ["a" | "b"] => "letter".into(),
        [only] => format!("just {only}"),
        ["go", middle @ .., "stop"] => format!("{middle:?}"),
        [.., a, b] if a == b => "double".into(),
        [first, ..] => format!("from {first}"),
    }
}
const LIMIT: u64 = u64::MAX - 1;
fn main() {
    let shapes = [Shape::Dot, Shape::Line(-3), Shape::Line(2), Shape::Line(127), Shape::Rect { w: 0, h: 1 },
        Shape::Rect { w: 1, h: 1 }, Shape::Rect { w: 7, h: 1 }];
    for shape in shapes { println!("{} / {}", describe(shape, true), describe(shape, false)); }
    for items in [&[][..], &["b"], &["c"], &["go", "stop"], &["go", "on", "stop"], &["x", "y", "y"], &["x", "y"]] {
        println!("{}", slices(items));
    }
    match (1, 2) { (a, _) | (_, a) if { print!("guard {a} "); false } => {} _ => println!() }
    for triple in [(1, 3, 5), (2, 4, 7), (2, 4, 6)] { print!("{} ", matches!(triple, (1 | 2, 3 | 4, 5 | 6))); }
    for x in [0.0, -0.0, 0.5, f64::NAN] { print!("{} ", match x { 0.0 => "zero", 0.0..1.0 => "small", _ => "other" }); }
    for n in [0, LIMIT, u64::MAX] { print!("{} ", match n { LIMIT => 1, 0..LIMIT => 2, _ => 3 }); }
    let mut array = [1, 2, 3, 4];
    let [first, middle @ .., last] = &mut array;
    std::mem::swap(first, last);
    middle.reverse();
    let mut option = Some(String::from("a"));
    match option { Some(ref mut text) if text.len() == 1 => text.push('b'), _ => {} }
    let Ok(sure) = Ok::<u8, std::convert::Infallible>(1);
    println!("{array:?} {option:?} {sure} {}", matches!(b"ab" as &[u8], b"ab"));
}
