// Builds, walks and drops many binary trees.
struct Node {
    left: Option<Box<Node>>,
    right: Option<Box<Node>>,
}

fn build(depth: u32) -> Box<Node> {
    let child = || (depth > 0).then(|| build(depth - 1));
    Box::new(Node { left: child(), right: child() })
}

fn count(node: &Node) -> u32 {
    1 + node.left.as_deref().map_or(0, count) + node.right.as_deref().map_or(0, count)
}

fn main() {
    let kept = build(16);
    for depth in (4..=16).step_by(4) {
        let total: u32 = (0..1 << (19 - depth)).map(|_| count(&build(depth))).sum();
        println!("depth {depth}: {total}");
    }
    println!("kept: {}", count(&kept));
}
