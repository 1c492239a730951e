#![allow(warnings)]
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
struct Three { a: Noisy, b: Noisy, c: Noisy }
enum Choice { Pair(Noisy, Noisy), One(Noisy), Nothing }
fn three() -> Three { Three { c: Noisy("c"), a: Noisy("a"), b: Noisy("b") } }
fn conditional(take: bool) {
    println!("-- {take}");
    let late;
    let whole = three();
    let mut again = Noisy("first");
    if take { late = Noisy("late"); drop(whole.b); drop(again); }
    again = Noisy("second");
    for i in 0..2 {
        let inner;
        if (i == 0) == take { inner = Noisy("in loop"); }
        println!("round {i}");
    }
}
fn choose(choice: Choice, take: bool) {
    match choice {
        Choice::Pair(_, second) if take => println!("took {}", second.0),
        Choice::One(ref only) => println!("saw {}", only.0),
        _ => println!("nothing"),
    }
    println!("chosen");
}
fn boxes(take: bool, refill: bool) {
    println!("-- {take} {refill}");
    let mut boxed = Box::new(Noisy("boxed"));
    if take { drop(*boxed); }
    if refill { *boxed = Noisy("refilled"); }
    let nested = Box::new(Box::new(three()));
    if take { drop(nested.b); } else if refill { drop(nested); }
}
fn main() {
    conditional(true);
    conditional(false);
    choose(Choice::Pair(Noisy("1"), Noisy("2")), true);
    choose(Choice::Pair(Noisy("3"), Noisy("4")), false);
    choose(Choice::One(Noisy("5")), true);
    choose(Choice::Nothing, true);
    for take in [true, false] { for refill in [true, false] { boxes(take, refill); } }
    {
        let array = [Noisy("0"), Noisy("1"), Noisy("2"), Noisy("3"), Noisy("4")];
        let [_, second, ..] = array;
        let [_, _, _, rest @ ..] = array;
    }
    {
        let updated = Three { b: Noisy("new b"), ..three() };
        println!("updated");
    }
    let (mut x, mut y) = (Noisy("x"), Noisy("y"));
    (x, y) = (y, x);
    let (p, q);
    q = Noisy("q");
    p = Noisy("p");
    let (Ok((m, n)) | Err((n, m))) = Err::<(Noisy, Noisy), _>((Noisy("n"), Noisy("m")));
    match Err::<(Noisy, Noisy), _>((Noisy("t"), Noisy("s"))) { Ok((s, t)) | Err((t, s)) => {} }
}
