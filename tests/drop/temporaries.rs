//@ edition: 2021 2024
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
fn tail() -> bool {
    let _local = Noisy("local");
    Noisy("tail").yes()
}
fn params(_a: Noisy, _: Noisy, (_c, _): (Noisy, Noisy), _e: Noisy) -> bool {
    let _body = Noisy("body");
    Noisy("last").yes()
}
fn main() {
    tail();
    params(Noisy("a"), Noisy("b"), (Noisy("c"), Noisy("d")), Noisy("e"));
    if Noisy("condition").yes() { println!("then"); }
    if let Some(_) = Noisy("if let").none() { println!("then"); } else { println!("else"); }
    if let Some(_) = Noisy("if let 2").some() { println!("then"); }
    match Noisy("scrutinee").some() {
        Some(_) if Noisy("guard").no() => println!("first"),
        _ => println!("second {}", Noisy("arm").yes()),
    }
    let both = Noisy("left").yes() && Noisy("right").no() || !Noisy("third").no();
    println!("{both}");
    let mut n = 0;
    while let Some(_) = Noisy("while let").some() {
        n += 1;
        let _inner = Noisy("inner");
        if n == 1 { continue; }
        break;
    }
    for _ in Noisy("iterable").some() { println!("for body"); }
    let _ = Noisy("wild");
    let kept = Noisy("kept");
    let _ = kept;
    _ = Noisy("assigned to wild");
    Noisy("statement");
    (Noisy("one").yes(), Noisy("two"), Noisy("three").yes());
    let value = { let _x = Noisy("block local"); Noisy("block tail").yes() } == Noisy("after").yes();
    let _none = [Noisy("repeated no times"); 0];
    let _field = (Noisy("taken"), Noisy("left over")).0;
    println!("end {value}");
}
