// Calls through boxed trait objects and boxed closures.
trait Shape {
    fn area(&self) -> f64;
    fn grow(&mut self, by: f64);
}

struct Circle(f64);
struct Rectangle(f64, f64);
struct Group(Vec<Box<dyn Shape>>);

impl Shape for Circle {
    fn area(&self) -> f64 { 3.0 * self.0 * self.0 }
    fn grow(&mut self, by: f64) { self.0 += by }
}

impl Shape for Rectangle {
    fn area(&self) -> f64 { self.0 * self.1 }
    fn grow(&mut self, by: f64) { self.1 += by }
}

impl Shape for Group {
    fn area(&self) -> f64 { self.0.iter().map(|shape| shape.area()).sum() }
    fn grow(&mut self, by: f64) {
        for shape in &mut self.0 { shape.grow(by) }
    }
}

fn shape(n: u32) -> Box<dyn Shape> {
    match n % 5 {
        0 | 1 => Box::new(Circle(n as f64)),
        2 | 3 => Box::new(Rectangle(n as f64, 2.0)),
        _ => Box::new(Group((0..4).map(shape).collect())),
    }
}

fn main() {
    let mut all = Group((0..1000).map(shape).collect());
    let steps: Vec<Box<dyn Fn(i32) -> i32>> = (1..100).map(|k| Box::new(move |n| (n * 3 + k) % 10_007) as _).collect();
    let (mut area, mut number) = (0.0, 1);
    for _ in 0..6000 {
        all.grow(0.25);
        area += all.area();
        for _ in 0..10 {
            number = steps.iter().fold(number, |n, step| step(n));
        }
    }
    println!("{area} {number}");
}
