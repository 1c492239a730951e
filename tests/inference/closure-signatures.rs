use std::cell::RefCell;

fn apply<F>(f: F) -> usize where F: for<'a> Fn(&'a str) -> &'a str { f("one two").len() }
fn compose<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C { move |a| g(f(a)) }
fn counter() -> impl FnMut() -> u32 { let mut n = 0; move || { n += 1; n } }
fn curry(a: i32) -> Box<dyn Fn(i32) -> Box<dyn Fn(i32) -> i32>> { Box::new(move |b| Box::new(move |c| a * b + c)) }
fn evens(limit: u32) -> impl Iterator<Item = impl std::fmt::Debug> { (0..limit).filter(|n| n % 2 == 0).map(|n| (n, n * n)) }
fn countdown(n: u32) -> impl std::fmt::Display { if n == 0 { return 0; } countdown(n - 1) }
fn call_twice(f: &mut dyn FnMut(u8)) { f(1); f(2); }
fn call_generic<F: FnMut()>(f: &mut F) { f() }
trait Handler: Fn(&str) -> usize {}
impl<F: Fn(&str) -> usize> Handler for F {}
fn handle(handler: impl Handler) -> usize { handler("four") }
trait Lend<'a> { type Item; }
impl<'a> Lend<'a> for u8 { type Item = &'a u8; }
fn lend<T: for<'a> Lend<'a>>(_: T, _: impl for<'a> Fn(<T as Lend<'a>>::Item)) {}
struct Machine<F> { step: F }

fn main() {
    println!("{}", apply(|text| text.split(' ').next().unwrap()));
    println!("{}", compose(|n: i32| n.to_string(), |text| text.len())(1234));
    let mut next = counter();
    next();
    println!("{} {} {}", next(), curry(2)(3)(4), countdown(3));
    println!("{:?}", evens(5).collect::<Vec<_>>());
    let mut seen = Vec::new();
    call_twice(&mut |n| seen.push(n));
    call_generic(&mut || seen.push(9));
    let mut machine = Machine { step: |n| seen.push(n) };
    (machine.step)(3);
    println!("{seen:?} {}", handle(|text| text.len()));
    let mut total = 0;
    let cell = RefCell::new(|n| total += n);
    (cell.borrow_mut())(5);
    drop(cell);
    let once: Box<dyn FnOnce() -> Vec<u8>> = Box::new(move || seen);
    let mut tasks: Vec<Box<dyn FnMut() -> i32>> = vec![Box::new(move || total)];
    println!("{:?} {}", once(), tasks[0]());
    let first = |(a, _): &(u8, u8), [b, ..]: [u8; 2]| a + b;
    let pointer: fn(&(u8, u8), [u8; 2]) -> u8 = first;
    let copy = first;
    println!("{} {} {:?}", pointer(&(1, 2), [3, 4]), copy(&(0, 0), [1, 1]), [1, 2].map(Some));
    let show = |shown: &dyn std::fmt::Debug| print!("{shown:?} ");
    { let short = 1; show(&&short); }
    show(&2);
    lend(1u8, |item| println!("{item}"));
    let fallible = |text: &str| -> Option<u8> { Some(text.parse::<u8>().ok()? + 1) };
    println!("{:?}", fallible("1"));
}
