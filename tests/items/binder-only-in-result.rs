// A bound lifetime must be decided by the inputs.
#![allow(unused)]

fn f<F>(_: F)
where
    F: for<'a> Fn() -> &'a u8,
{
}

fn g(_: for<'a> fn() -> &'a u8) {}
fn h<'a>() -> &'a u8 {
    &1
}

fn main() {}
