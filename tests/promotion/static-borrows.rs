#![allow(warnings)]
use std::cell::Cell;
struct Config { name: &'static str, sizes: &'static [usize] }
const fn double(n: usize) -> usize { n * 2 }
const NOTHING: Option<Vec<u8>> = None;
const CONFIG: &Config = &Config { name: "c", sizes: &[double(1), double(2)] };
static NESTED: &[&[u8]] = &[&[1], &[2, 3]];
static POINTS: &&[&[u8]] = &NESTED;
const EMPTY: &Vec<u8> = &Vec::new();
fn number() -> &'static i32 { &(1 + 2 * -3) }
fn slice() -> &'static [u8] { &[1, 2, 3][1..] }
fn no_cell() -> &'static Option<Cell<u8>> { &None }
fn no_vec() -> &'static Option<Vec<u8>> { &NOTHING }
fn empty<T>() -> &'static mut [T] { &mut [] }
fn size<T>() -> &'static usize { &std::mem::size_of::<T>() }
fn closure() -> &'static dyn Fn() -> u8 { &|| 7 }
fn field() -> &'static u8 { &(1, 2).1 }
fn by_ref() -> &'static u8 { let ref x = 9; x }
fn method() -> std::slice::Iter<'static, u8> { [4, 5].iter() }
fn main() {
    println!("{} {:?} {:?} {:?} {:?}", number(), slice(), no_cell(), no_vec(), empty::<u8>());
    println!("{} {} {} {} {:?}", size::<u32>(), closure()(), field(), by_ref(), method().next());
    println!("{} {:?} {POINTS:?} {EMPTY:?}", CONFIG.name, CONFIG.sizes);
    for _ in 0..2 {
        let fresh = &Cell::new(0);
        let counter = &mut 0;
        fresh.set(fresh.get() + 1);
        *counter += 1;
        println!("{} {counter}", fresh.get());
    }
}
