// Recursion far past JavaScript's stack: direct, mutual, through vtables and closures, and unwound by a panic.
trait Shape { fn depth(&self) -> (u64, f64); }
struct Leaf;
struct Wrap(Box<dyn Shape>);
impl Shape for Leaf { fn depth(&self) -> (u64, f64) { (0, 0.0) } }
impl Shape for Wrap {
    fn depth(&self) -> (u64, f64) {
        let (count, sum) = self.0.depth();
        (count + 1, sum + 0.5)
    }
}

fn even(n: u32) -> bool { n == 0 || odd(n - 1) }
fn odd(n: u32) -> bool { n != 0 && even(n - 1) }

fn through_library(n: u32) -> String {
    Some(n).filter(|&n| n > 0).map_or_else(|| format!("{n:>3}"), |n| through_library(n - 1))
}

struct Count<'a>(&'a std::cell::Cell<u32>);
impl Drop for Count<'_> { fn drop(&mut self) { self.0.set(self.0.get() + 1) } }

fn fall(n: u32, drops: &std::cell::Cell<u32>) {
    let _count = Count(drops);
    if n == 0 { panic!("the bottom") }
    fall(n - 1, drops)
}

fn main() {
    let shape = (0..20_000).fold(Box::new(Leaf) as Box<dyn Shape>, |inner, _| Box::new(Wrap(inner)));
    println!("{:?} {} {}", shape.depth(), even(100_001), through_library(10_000));
    let drops = std::cell::Cell::new(0);
    let caught = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| fall(20_000, &drops)));
    println!("{} {}", caught.is_err(), drops.get());
}
