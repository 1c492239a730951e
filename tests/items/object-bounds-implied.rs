// A function may assume that its parameters' object types make sense.
//@ edition: 2021
#![allow(warnings)]

mod lifetime_supertrait {
    trait C<'a>: 'a {}
    fn f<'a, 'b>(x: &'a u8, y: Box<dyn C<'a> + 'b>) {}
}

mod static_supertrait {
    fn f<'a>(x: Box<dyn std::any::Any + 'a>, y: &(dyn std::any::Any + '_)) {}
}

fn main() {}
