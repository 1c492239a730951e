#![allow(warnings)]
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
impl Noisy {
    fn yes(&self) -> bool { true }
    fn no(&self) -> bool { false }
    fn some(&self) -> Option<u8> { Some(1) }
    fn none(&self) -> Option<u8> { None }
}
fn wrapped(name: &'static str) -> Option<Noisy> { Some(Noisy(name)) }
fn diverge() {
    let _before = Noisy("before");
    let Some(_) = Noisy("passing").some() else { return };
    let (Some(_), ref _kept) = (Noisy("failing").none(), Noisy("extended")) else {
        println!("else");
        return;
    };
}
fn main() {
    diverge();
    if let Some(_a) = wrapped("a") && Noisy("middle").yes() && let Some(_) = wrapped("b") && let Some(_c) = wrapped("c") {
        println!("all");
    }
    if let Some(_a) = wrapped("d") && let None = wrapped("e") {
        println!("all");
    } else {
        println!("not all");
    }
    let mut rounds = 0;
    while rounds < 2 && let Some(_w) = wrapped("round") { rounds += 1; }
    match wrapped("matched") {
        Some(_m) if let Some(_g) = wrapped("failed guard") && false => {}
        Some(_m) if let Some(_g) = wrapped("guard") && Noisy("guard temporary").some().is_some() => println!("arm"),
        _ => {}
    }
    let picked = 'outer: {
        let _x = Noisy("x");
        loop {
            let _y = Noisy("y");
            break 'outer Noisy("picked");
        }
    };
    println!("end");
}
