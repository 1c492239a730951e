//@ edition: 2018 2021 2024
// What closures and `impl Trait` capture, and when a tail's temporaries are dropped, depend on the edition.
#![allow(unused)]
use std::cell::RefCell;
struct Names {
    first: String,
    last: String,
}
fn disjoint(mut names: Names) {
    let mut add = || names.first.push('a');
    names.last.len();
    add();
}
fn uncaptured(v: &[u8]) -> impl Iterator<Item = u8> {
    v.iter().copied()
}
fn overcaptured(mut v: Vec<u8>) {
    fn count(v: &Vec<u8>) -> impl Sized {
        v.len()
    }
    let n = count(&v);
    v.push(1);
}
fn shorter_of_two<'a, 'b: 'a>(a: &'a u8, b: &'b u8) -> impl Sized + 'a {
    (a, b)
}
fn tail_temporary() -> usize {
    let cell = RefCell::new(String::new());
    cell.borrow().len()
}
fn main() {}
