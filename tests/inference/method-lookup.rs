use std::ops::{Deref, DerefMut, Index, IndexMut};
use std::pin::Pin;
use std::rc::Rc;

struct Inner(Vec<i32>);
impl Inner {
    fn name(&self) -> &'static str { "inherent" }
    fn boxed(self: Box<Self>) -> usize { self.0.len() }
    fn shared(self: &Rc<Self>) -> usize { Rc::strong_count(self) }
    fn pinned(self: Pin<&mut Self>) -> usize { self.0.len() }
}
struct Outer(Inner);
impl Deref for Outer {
    type Target = Inner;
    fn deref(&self) -> &Inner { println!("deref"); &self.0 }
}
impl DerefMut for Outer {
    fn deref_mut(&mut self) -> &mut Inner { println!("deref_mut"); &mut self.0 }
}
trait Named { fn name(&self) -> &'static str { "trait" } }
impl Named for Outer {}
impl Named for Inner {}
trait ByValue { fn which(self) -> &'static str; }
impl ByValue for i32 { fn which(self) -> &'static str { "value" } }
impl ByValue for &i32 { fn which(self) -> &'static str { "reference" } }
impl ByValue for &mut i32 { fn which(self) -> &'static str { "unique" } }
struct Grid([[u8; 2]; 2]);
impl Index<(usize, usize)> for Grid {
    type Output = u8;
    fn index(&self, (x, y): (usize, usize)) -> &u8 { println!("index"); &self.0[y][x] }
}
impl IndexMut<(usize, usize)> for Grid {
    fn index_mut(&mut self, (x, y): (usize, usize)) -> &mut u8 { println!("index_mut"); &mut self.0[y][x] }
}
trait Convert<T> { fn convert(&self) -> T; }
impl Convert<u8> for Grid { fn convert(&self) -> u8 { 1 } }
impl Convert<char> for Grid { fn convert(&self) -> char { 'g' } }
fn both<G: Convert<u8> + Convert<char>>(grid: &G) -> (u8, char) { (grid.convert(), grid.convert()) }
struct Wrapper<T>(T);
impl Wrapper<u8> { fn kind(&self) -> &str { "byte" } const ZERO: Self = Wrapper(0); }
impl Wrapper<char> { fn kind(&self) -> &str { "char" } }
impl dyn Named { fn twice(&self) -> String { self.name().repeat(2) } }

fn main() {
    let mut outer = Outer(Inner(vec![1]));
    println!("{} {} {}", outer.name(), (*outer).name(), Named::name(&*outer));
    (*outer).0.push(2);
    let Inner(ref mut list) = *outer;
    list[0] += 5;
    let mut number = 1;
    println!("{} {} {} {}", number.which(), (&number).which(), (&mut number).which(), (&&number).which());
    let mut grid = Grid([[0; 2]; 2]);
    grid[(0, 1)] = 4;
    grid[(1, 1)] += grid[(0, 1)];
    println!("{:?} {:?}", grid.0, both(&grid));
    println!("{} {}", Box::new(Inner(vec![])).boxed(), Rc::new(Inner(vec![])).shared());
    println!("{}", Box::pin(Inner(vec![0; 3])).as_mut().pinned());
    println!("{} {}", Wrapper::ZERO.kind(), Wrapper('c').kind());
    let named: Box<dyn Named> = Box::new(outer);
    println!("{} {}", named.twice(), <dyn Named>::name(&*named));
    println!("{} {}", <str as PartialEq>::eq(&&"a", "a"), <[_]>::len(&[1, 2]));
}
