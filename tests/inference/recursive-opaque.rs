use std::fmt::Display;

fn count(n: u8) -> impl Display + Clone {
    if n > 0 { println!("{}", count(n - 1).clone().to_string()); }
    n
}
fn either(n: u8) -> impl Display { if n > 0 { either(n - 1) } else { "end" } }
fn maybe(n: u8) -> Option<impl Display> { if n > 0 { return maybe(n - 1); } Some(1.5) }
struct Tree { value: u8, kids: Vec<Tree> }
impl Tree {
    fn values(&self) -> impl Iterator<Item = u8> {
        let below = self.kids.iter().flat_map(|kid| Box::new(kid.values().map(|n| n + 1)) as Box<dyn Iterator<Item = u8>>);
        std::iter::once(self.value).chain(below)
    }
}

fn main() {
    println!("{} {} {}", count(2), either(2), maybe(1).unwrap());
    let tree = Tree { value: 1, kids: vec![Tree { value: 2, kids: vec![] }] };
    println!("{:?}", tree.values().collect::<Vec<_>>());
}
