// Signatures whose lifetimes are implied, defaulted, or more general than the trait's.
#![allow(unused)]

use std::{cell::Ref, fmt::Debug};
struct A<'a, T: ?Sized>(&'a T);
struct B<'a, 'b, T>(&'a A<'b, T>, Option<Box<B<'a, 'b, T>>>);
impl<'a, T> Iterator for A<'a, [T]> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> {
        self.0.first()
    }
}

struct D<'a>(Box<dyn Debug + 'a>, &'a dyn Debug, Ref<'a, dyn Debug>);
trait V<'a> {
    type O: 'a;
    fn v(&'a self) -> Self::O;
}

impl<'a, T: 'a> V<'a> for Vec<T> {
    type O = &'a [T];
    fn v(&'a self) -> &'a [T] {
        self
    }
}

trait G {
    fn g<'a>(&self, x: &'a u8, y: &u8) -> &'a u8;
    fn h(&self) -> &str;
    fn i(x: &'static u8);
    fn j<'a, 'b: 'a>(a: &'a u8, b: &'b u8) -> &'a u8;
    fn k(&self, f: &dyn Fn(&u8) -> &u8) -> Box<dyn Debug + '_>;
}

impl G for u8 {
    fn g<'x, 'y>(&self, x: &'x u8, _: &'y u8) -> &'x u8 {
        x
    }
    fn h(&self) -> &'static str {
        ""
    }
    fn i(_: &u8) {}
    fn j<'a, 'b: 'a>(_: &'a u8, b: &'b u8) -> &'a u8 {
        b
    }
    fn k(&self, f: &dyn Fn(&u8) -> &u8) -> Box<dyn Debug> {
        Box::new(1)
    }
}

struct E<'a, I: Iterator>(&'a mut I, Option<&'a I::Item>);
impl<'a, I: Iterator> Drop for E<'a, I> {
    fn drop(&mut self) {}
}

impl<'a, T: ?Sized + 'a> Drop for A<'a, T> {
    fn drop(&mut self) {}
}

impl<'a, T> IntoIterator for &'a B<'_, '_, T> {
    type Item = &'a T;
    type IntoIter = Box<dyn Iterator<Item = &'a T> + 'a>;
    fn into_iter(self) -> Self::IntoIter {
        Box::new(std::iter::empty())
    }
}

trait St: 'static {}
fn s<T: St>(t: T) -> Box<dyn std::any::Any> {
    Box::new(t)
}

fn r(x: &dyn St) -> &(dyn St + 'static) {
    x
}

impl<T> std::ops::Index<usize> for A<'_, [T]> {
    type Output = T;
    fn index(&self, i: usize) -> &T {
        &self.0[i]
    }
}

const S: &[&str] = &["a"];
static F: fn(&str) -> &str = str::trim;
impl<'a> D<'a> {
    const N: &'static str = "";
    const M: &'a u8 = &1;
    fn p(self: std::pin::Pin<&mut Self>, _: &u8) -> &u8 {
        &1
    }
    fn q(self, x: &u8) -> &u8 {
        x
    }
}

fn it<'a, T: Debug>(v: &'a [T]) -> impl Iterator<Item = &'a T> + use<'a, T> {
    v.iter()
}

fn main() {}
