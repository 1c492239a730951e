#![allow(warnings)]
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
use std::panic::{catch_unwind, AssertUnwindSafe};
struct Bomb(&'static str);
impl Drop for Bomb {
    fn drop(&mut self) {
        println!("bomb {}", self.0);
        if self.0 == "live" { panic!("bang"); }
    }
}
fn fail() -> Noisy { panic!("failed") }
fn take(_: Noisy, _: Noisy, _: Noisy) {}
fn attempt(f: impl FnOnce()) { println!("-> {}", catch_unwind(AssertUnwindSafe(f)).is_ok()); }
fn main() {
    std::panic::set_hook(Box::new(|_| {}));
    attempt(|| { let first = Noisy("first"); let _second = Noisy("second"); take(first, Noisy("operand"), fail()); });
    attempt(|| { let _array = [Noisy("0"), Noisy("1"), fail()]; });
    attempt(|| { let _a = Noisy("a"); let _b = Bomb("live"); let _c = Noisy("c"); });
    attempt(|| { let mut slot = Bomb("live"); slot = Bomb("replacement"); });
    attempt(|| { let parts = (Noisy("moved"), Bomb("live"), Noisy("after")); drop(parts.0); });
    attempt(|| { let boxed = Box::new((Noisy("out"), Bomb("live"), Noisy("in"))); let _out = boxed.0; });
    attempt(|| { let mut list = [Noisy("element")]; let i = list.len(); list[i] = Noisy("never stored"); });
    attempt(|| { let maybe = Noisy("maybe"); if maybe.0.len() > 1 { drop(maybe); } let _n = Noisy("n"); fail(); });
    attempt(|| match Some(Noisy("guarded")) { Some(_n) if fail().0.is_empty() => {} _ => {} });
}
