// A run that outlasts its quick start is repeated as optimized code, which must leave no mark.
//@ stdin: "first\nsecond\n"
//@ leaks: 1
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

static CALLS: AtomicU32 = AtomicU32::new(5);

fn read_line() -> String {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    line
}

fn main() {
    print!("{} {}", CALLS.fetch_add(1, Relaxed), read_line());
    let leaked = Box::leak(Box::new(0u64));
    let mut odd = 0;
    (0..400_000u64).map(|n| n * n).for_each(|n| if n % 2 == 1 { odd += 1 } else { *leaked ^= n });
    print!("{} {odd} {leaked} {}", CALLS.load(Relaxed), read_line());
    let table = [1, 2, 3];
    println!("{}", table[odd]);
}
