use std::fmt::Display;
struct Node { value: i32, next: Option<Box<Node>> }
enum Tree { Leaf, Fork(Box<Tree>, Box<Tree>), Named { name: String } }
fn show(_: impl Display) {}
fn unboxed() -> Tree { Tree::Fork(Tree::Leaf, Box::new(Tree::Leaf)) }
fn no_value() -> i32 {
    1;
}
fn no_else(flag: bool) -> i32 {
    if flag { 1 }
}
fn arms(n: u8) {
    let _ = match n {
        0 => 1,
        _ => "two",
    };
    let _ = if n > 0 { Box::new(1) }
    else { Box::new("a") };
}
fn compare(boxed: Box<i32>) -> bool { boxed == 5 }
fn add(boxed: Box<i32>) -> i32 { boxed + 1 }
fn add_assign(mut boxed: Box<i32>) { boxed += 1; }
fn negate(boxed: Box<bool>) -> bool { !boxed }
fn field(node: Node) -> i32 { node.next.value }
fn typo(node: Node) -> i32 { node.valeu }
fn method(node: Node) { node.length(); }
fn missing() -> Node { Node { value: 1 } }
fn extra() -> Node { Node { value: 1, next: None, more: 2 } }
fn count() { show(1, 2); }
fn bound() {
    show(
        vec![1],
    );
}
fn pattern(tree: Box<Tree>) { if let Tree::Leaf = tree {} }
fn fields(tree: Tree) {
    if let Tree::Fork(_) = tree {}
    if let Tree::Named {} = tree {}
    if let Tree::Named { title } = tree {}
}
fn deref(n: u8) -> u8 { *n }
fn index(n: u8) -> u8 { n[0] }
fn wrong_index(list: Vec<u8>) -> u8 { list[0i32] }
fn call(n: u8) { n(); }
fn cast(boxed: Box<u8>) -> *const u8 { boxed as *const u8 }
fn question(text: &str) -> u8 { text.parse::<u8>()? }
fn iterate() { for _ in 5 {} }
fn numeric() { 2.0.sqrt(); }
fn mixed(a: i32, b: f64) -> f64 { a * b }
fn widths(a: i32, b: i64) -> i32 { a + b }
fn unsized_local(text: Box<str>) { let _inside = *text; }
fn bare() -> dyn Display { 1 }
fn unpinned() -> std::pin::Pin<Box<u8>> { Box::new(1) }
fn clone(shown: Box<dyn Display>) { shown.clone(); }
fn assign(n: u8) { if n = 1 {} }
fn early() -> u8 { return; }
fn main() {}
