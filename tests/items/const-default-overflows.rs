// A const parameter's default must fit its type.
#![allow(unused)]

struct A<const N: usize = { 1 + 1 }, T = [u8; N]>(T);
struct B<const N: u8 = 256>;
trait C<const N: usize = 1> {}
impl C for u8 {}
impl C<2> for u8 {}
fn f(a: A) -> [u8; 2] {
    a.0
}

fn main() {}
