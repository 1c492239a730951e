// The bounds that readers most often fail to meet.
#![allow(unused)]

use std::fmt::*;
use std::rc::Rc;
fn send<T: Send>(_: T) {}
fn copy<T: Copy>(_: T) {}
fn call<F: Fn(u8) -> u8>(_: F) {}
fn unpin<T: Unpin>(_: T) {}
struct P;
trait Shape {}
impl Shape for P {}
fn draw(_: &impl Shape) {}
fn q() -> Result {
    let x: u8 = "1".parse()?;
    Ok(())
}

fn r() -> u8 {
    Some(1)?
}

fn s() -> std::result::Result<u8, ()> {
    Ok(Some(1)?)
}

fn t() -> std::result::Result<u8, Box<dyn std::error::Error>> {
    Err(P)?
}

fn main() {
    send(Rc::new(1));
    send(Box::new(P) as Box<dyn Shape>);
    copy(Box::new(1));
    call(1);
    call(|a, b| a);
    call(|a: u16| 1);
    call(|a| "");
    println!("{}", P);
    println!("{:?}", Box::new(P));
    let _ = Box::new(1) == 1;
    let _ = 1 + Box::new(1);
    draw(&Box::new(P));
    let _: Box<dyn Shape> = Box::new(1);
    for _ in 5 {}
    for _ in "a" {}
    let _: u8 = 1u16.into();
    let _ = vec![1][0i32];
    let _ = "a"[0];
    let _: Vec<u8> = [1u16].into_iter().collect();
    unpin(std::marker::PhantomPinned);
    let _ = 1u8 + 1.0;
    let _ = [1.0f32].iter().max();
    let x = *"a";
    let _: u8 = [1u16].iter().sum();
    send(&std::cell::Cell::new(1));
    let _ = std::collections::HashSet::from([1.0]);
}
