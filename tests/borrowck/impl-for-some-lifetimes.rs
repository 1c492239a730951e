// What an impl, or the bound of an associated type, asks of the lifetimes at the place of use.
#![allow(warnings)]

struct Slot<T>(Box<T>);
impl Slot<&'static u8> {
    const SIZE: u8 = 1;
    fn make() -> u8 { Self::SIZE }
}
impl<'a> Slot<(&'a u8, &'a u8)> {
    fn pair() {}
}
fn function<'a>() { Slot::<&'a u8>::make(); }
fn constant<'a>() { let _size = Slot::<&'a u8>::SIZE; }
fn repeated<'a, 'b>() { Slot::<(&'a u8, &'b u8)>::pair(); }
fn fine<'a>() { Slot::<(&'a u8, &u8)>::pair(); Slot::<&u8>::make(); }

trait Keep {
    type Kept: 'static;
    fn keep(&self);
}
fn object<'a>(keeper: Box<dyn Keep<Kept = &'a u8>>) { keeper.keep() }

trait Lend {
    type Loan<'a> where Self: 'a;
}
impl<'t> Lend for &'t u8 {
    type Loan<'a> = Box<&'a u8> where Self: 'a;
}
fn every<T: Lend>(_: T) where for<'a> T::Loan<'a>: Clone {}
fn passed_on<T: Lend>(lender: T) where for<'a> T::Loan<'a>: Clone { every(lender) }

fn main() {
    every(&1u8);
    let local = 1u8;
    every(&local);
}
