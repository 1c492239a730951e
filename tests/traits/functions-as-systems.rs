// Plain functions become boxed objects through higher-ranked bounds on their parameters' types.
#![allow(unused)]

use std::{any::*, collections::HashMap, fmt::Debug, marker::PhantomData, rc::Rc};
trait Component: Any + Debug {
    fn as_any(&self) -> &dyn Any;
}

impl<T: Any + Debug> Component for T {
    fn as_any(&self) -> &dyn Any {
        self
    }
}

trait Query<'w> {
    type Out;
    fn get(w: &'w World) -> Option<Self::Out>;
}

impl<'w, T: 'static> Query<'w> for &T {
    type Out = &'w T;
    fn get(w: &'w World) -> Option<&'w T> {
        (**w.0.get(&TypeId::of::<T>())?).as_any().downcast_ref()
    }
}

macro_rules! tup { ($($n:ident)*) => { impl<'w, $($n: Query<'w>),*> Query<'w> for ($($n,)*) { type Out = ($($n::Out,)*); fn get(w: &'w World) -> Option<Self::Out> { Some(($($n::get(w)?,)*)) } } } }
tup!(A);
tup!(A B);
#[derive(Default)]
struct World(HashMap<TypeId, Box<dyn Component>>);
trait Param {
    type Item<'w>;
    fn fetch<'w>(w: &'w World) -> Self::Item<'w>;
}

struct Res<'w, T>(&'w T);
impl<'a, T: 'static> Param for Res<'a, T> {
    type Item<'w> = Res<'w, T>;
    fn fetch<'w>(w: &'w World) -> Res<'w, T> {
        Res(<&T>::get(w).unwrap())
    }
}

trait System {
    fn run(&mut self, w: &World) -> u8;
}

struct Fs<F, P>(F, PhantomData<fn() -> P>);
impl<F, P: Param> System for Fs<F, (P,)>
where
    for<'a, 'b> &'a mut F: FnMut(P) -> u8 + FnMut(P::Item<'b>) -> u8,
{
    fn run(&mut self, w: &World) -> u8 {
        fn call<P>(mut f: impl FnMut(P) -> u8, p: P) -> u8 {
            f(p)
        }
        call(&mut self.0, P::fetch(w))
    }
}

trait IntoSys<P> {
    type S: System;
    fn sys(self) -> Self::S;
}

impl<F, P: Param> IntoSys<(P,)> for F
where
    for<'a, 'b> &'a mut F: FnMut(P) -> u8 + FnMut(P::Item<'b>) -> u8,
{
    type S = Fs<F, (P,)>;
    fn sys(self) -> Self::S {
        Fs(self, PhantomData)
    }
}

fn add<P, S: System + 'static>(s: impl IntoSys<P, S = S>) -> Box<dyn System> {
    Box::new(s.sys())
}

fn s(r: Res<u8>) -> u8 {
    *r.0
}

fn main() {
    let mut w = World::default();
    w.0.insert(TypeId::of::<u8>(), Box::new(3u8));
    assert_eq!(<(&u8, (&u8,))>::get(&w), Some((&3, (&3,))));
    assert_eq!(add(s).run(&w), 3);
}
