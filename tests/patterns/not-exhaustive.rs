#![allow(warnings)]
enum Coin { Penny, Nickel, Dime, Quarter(u8), Token { id: u8, used: bool } }
enum Never {}
struct Flags { a: bool, b: bool }
fn a(c: Coin) { match c { Coin::Penny => {} } }
fn b(c: Coin) { match c { Coin::Token { used: true, .. } | Coin::Penny | Coin::Nickel | Coin::Dime | Coin::Quarter(1..) => {} } }
fn c(n: i32) { match n { 1 => {} } }
fn d(n: usize) { match n { 0..=usize::MAX => {} } }
fn e(s: &str) { match s { "a" => {} } }
fn f(s: &[u8]) { match s { [] => {} [_, _] => {} } }
fn g(x: (bool, Option<bool>)) { match x { (true, _) => {} (_, Some(true)) => {} } }
fn h(c: char) { match c { 'a'..='z' => {} } }
fn i(x: &Result<u8, Never>) { match x { Ok(_) => {} } }
fn j(x: u8) { match x {} }
fn k(x: Option<u8>) { match x { Some(n) if n > 0 => {} None => {} } }
fn l(x: Flags) { match x { Flags { a: true, .. } => {} } }
fn m(x: [bool; 4]) { match x { [true, ..] => {} [.., true] => {} } }
fn n(x: Option<u8>) { let Some(_) = x; }
fn o(Some(_): Option<u8>) {}
fn p() { for Some(_) in [Some(1)] {} }
fn q(x: std::io::ErrorKind) { match x { std::io::ErrorKind::Other => {} } }
fn r(c: Coin) { match c { Penny => {} } }
fn s(x: Option<String>) { if let ref mut whole @ Some(ref mut part) = x {} }
fn fine(x: Result<u8, Never>, n: u8, s: &[bool], v: &Never, z: isize) {
    match x { Ok(_) => {} }
    match n { 0..128 => {} 128.. => {} }
    match s { [] | [.., true] | [false] | [_, .., false] | [true, ..] => {} }
    match z { ..0 => {} 0.. => {} }
    match *v {}
}
fn main() {}
