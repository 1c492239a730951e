#![allow(warnings)]
use std::cell::Cell;
struct Dropper;
impl Drop for Dropper { fn drop(&mut self) {} }
const A: &[u8] = &mut [];
static mut B: &Cell<u8> = &Cell::new(1);
const C: u8 = (Dropper, 1).1;
const fn d<T>(pair: (T,)) -> T { pair.0 }
const fn e<T>(slot: &mut Option<T>) { *slot = None; }
const fn f(text: &str) -> bool { matches!(text, "a") }
const fn g(n: u8) { panic!("bad {n}") }
const FILLED_LATER: Option<Dropper> = { let mut slot = None; slot = Some(Dropper); slot };
const NEVER_DROPPED: &Dropper = &Dropper;
static mut CHANGEABLE: &mut [u8] = &mut [1];
fn main() {}
