// Optimized code drops these in a loop, which must keep the order, the freeing and the overflow of Rust's recursion.
struct Loud(u8);
impl Drop for Loud {
    fn drop(&mut self) {
        print!("{} ", self.0);
        if self.0 == 13 { panic!("unlucky") }
    }
}

#[allow(dead_code)]
enum Tree { Leaf(Loud), Fork(Box<Tree>, Loud, Box<Tree>), Backwards(Box<Tree>, Loud) }
struct Node { _value: Loud, _next: Option<Box<Node>> }
impl Drop for Node { fn drop(&mut self) { print!("node ") } }
struct Quiet { _next: Option<Box<Quiet>> }

fn tree(n: u8) -> Box<Tree> {
    Box::new(match n {
        0 | 1 => Tree::Leaf(Loud(n)),
        3 => Tree::Backwards(tree(2), Loud(n)),
        _ => Tree::Fork(tree(n - 2), Loud(n), tree(n - 1)),
    })
}

fn quiet(length: u32) -> Option<Box<Quiet>> {
    (0..length).fold(None, |_next, _| Some(Box::new(Quiet { _next })))
}

fn main() {
    drop(quiet(100_000));
    drop(tree(5));
    let list = (11..16).fold(None, |_next, n| Some(Box::new(Node { _value: Loud(n), _next })));
    println!("{}", std::panic::catch_unwind(move || drop(list)).is_err());
    drop(quiet(1_000_000));
    println!("unreachable");
}
