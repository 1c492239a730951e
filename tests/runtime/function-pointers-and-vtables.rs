use std::any::Any;
use std::fmt::Debug;
use std::rc::Rc;

trait Named: Debug + Any {
    fn name(&self) -> String { format!("{self:?}") }
    fn consume(self: Box<Self>) -> [u64; 9];
    fn share(self: Rc<Self>) -> usize;
}
#[derive(Debug, Clone)]
struct Pair(u8, String);
impl Named for Pair {
    fn consume(self: Box<Self>) -> [u64; 9] { [self.0 as u64; 9] }
    fn share(self: Rc<Self>) -> usize { Rc::strong_count(&self) }
}

fn main() {
    let make: fn(u8, String) -> Pair = Pair;
    let wrap: fn(Pair) -> Option<Pair> = Some;
    let name: fn(&(dyn Named + 'static)) -> String = <dyn Named>::name;
    let pair = wrap(make(3, "x".into())).unwrap();
    let named: Box<dyn Named> = Box::new(pair.clone());
    println!("{} {:?}", name(&*named), (&*named as &dyn Any).downcast_ref::<Pair>());
    println!("{:?} {}", named.consume(), (Rc::new(pair.clone()) as Rc<dyn Named>).share());
    let once = move |extra: u8| (pair, extra).clone();
    let calls: [Box<dyn FnOnce(u8) -> (Pair, u8)>; 2] = [Box::new(once.clone()), Box::new(once)];
    for call in calls { println!("{:?}", call(1)) }
    let functions: [&dyn Fn(i32) -> i32; 3] = [&i32::abs, &(i32::signum as fn(i32) -> i32), &|n| n + 1];
    println!("{:?}", functions.map(|function| function(-4)));
}
