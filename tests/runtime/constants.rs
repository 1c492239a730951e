use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const fn fibonacci(n: usize) -> usize { if n < 2 { n } else { fibonacci(n - 1) + fibonacci(n - 2) } }
const SQUARES: [u64; fibonacci(5)] = {
    let mut table = [0; 5];
    let mut index = 0;
    while index < table.len() { table[index] = (index * index) as u64; index += 1 }
    table
};
const WORDS: &[(&str, Option<&u8>)] = &[("one", Some(&1)), ("none", None)];
const DOUBLE: fn(i32) -> i32 = |n| n * 2;
const SHOWN: &dyn std::fmt::Debug = &[1.5, -0.0];

struct Ring { value: u8, next: &'static Ring }
static FIRST: Ring = Ring { value: 1, next: &SECOND };
static SECOND: Ring = Ring { value: 2, next: &FIRST };
static SHARED: &AtomicUsize = &COUNT;
static COUNT: AtomicUsize = AtomicUsize::new(fibonacci(10));

trait Width { const BYTES: usize; const BITS: usize = Self::BYTES * 8; }
impl<T, const N: usize> Width for [T; N] { const BYTES: usize = N * size_of::<T>(); }

const ADDRESS: usize = unsafe { std::mem::transmute(8 as *const u8) };

fn main() {
    println!("{ADDRESS}");
    println!("{SQUARES:?} {WORDS:?} {} {SHOWN:?}", DOUBLE(4));
    println!("{} {}", FIRST.next.next.next.value, <[u16; 3]>::BITS);
    SHARED.fetch_add(1, Relaxed);
    println!("{}", COUNT.load(Relaxed));
}
