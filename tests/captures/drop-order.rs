//@ edition: 2018 2021
#![allow(warnings)]
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
use std::mem::size_of_val;
struct Pair { a: Noisy, b: Noisy }
struct Guarded { a: Noisy, n: u8 }
impl Drop for Guarded { fn drop(&mut self) { println!("drop guarded"); } }
fn main() {
    {
        let pair = Pair { a: Noisy("a"), b: Noisy("b") };
        { let _c = || { let _x = pair.b; }; println!("made"); }
        println!("closure gone");
    }
    {
        let (x, y) = (Noisy("x"), Noisy("y"));
        let t = (Noisy("0"), Noisy("1"), Noisy("2"));
        let _c = move || { let _ = (&y, &t.2, &x, &t.0); };
    }
    {
        let ignored = Noisy("ignored");
        { let _c = move || { let _ = ignored; }; }
        println!("after ignoring");
    }
    {
        let guarded = Guarded { a: Noisy("inside"), n: 1 };
        let other = Guarded { a: Noisy("other"), n: 1 };
        { let _c = move || { guarded.a.0.len() + other.n as usize }; }
        println!("after guarded");
    }
    {
        let boxed = Box::new((Noisy("left"), Noisy("right")));
        let c = || { let _l = boxed.0; println!("called"); };
        c();
        println!("after call");
    }
    {
        let t = (Noisy("p"), Noisy("q"));
        let outer = || { let inner = || drop(t.1); println!("outer"); };
        outer();
        println!("after outer");
    }
    let big = ([0u8; 100], 1u16, 2u32);
    let shared = &big;
    let option = (Some(1u64), 0u64);
    println!("{}", size_of_val(&move || big.1));
    println!("{}", size_of_val(&|| (big.1, big.2)));
    println!("{}", size_of_val(&|| (shared.1, shared.2)));
    println!("{}", size_of_val(&move || shared.1));
    println!("{}", size_of_val(&move || big.0[0]));
    println!("{}", size_of_val(&move || match option { (Some(_), _) => 1, _ => 0 }));
    println!("{}", size_of_val(&move || { let (_, n, _) = big; n }));
}
