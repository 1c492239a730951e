// Lending iterators, and a family of pointer types.
#![allow(unused)]

trait Lend {
    type Item<'a>
    where
        Self: 'a;
    fn next<'a>(&'a mut self) -> Option<Self::Item<'a>>;
}

struct Win<'t, T> {
    s: &'t mut [T],
    i: usize,
}

impl<'t, T> Lend for Win<'t, T> {
    type Item<'a>
        = &'a mut [T]
    where
        Self: 'a;
    fn next<'a>(&'a mut self) -> Option<Self::Item<'a>> {
        self.i += 1;
        self.s.get_mut(self.i - 1..self.i + 1)
    }
}

trait Family {
    type Ptr<T>: std::ops::Deref<Target = T>;
    fn new<T>(t: T) -> Self::Ptr<T>;
}

struct BoxF;
impl Family for BoxF {
    type Ptr<T> = Box<T>;
    fn new<T>(t: T) -> Box<T> {
        Box::new(t)
    }
}

enum List<F: Family> {
    Nil,
    Cons(u8, F::Ptr<List<F>>),
}

fn len<F: Family>(l: &List<F>) -> usize {
    match l {
        List::Nil => 0,
        List::Cons(_, r) => 1 + len::<F>(r),
    }
}

fn count<L: Lend>(mut l: L) -> usize {
    let mut n = 0;
    while let Some(_) = l.next() {
        n += 1
    }
    n
}

fn show<L>(mut l: L)
where
    L: Lend,
    for<'a> L::Item<'a>: std::fmt::Debug,
{
    while let Some(x) = l.next() {
        println!("{x:?}")
    }
}

fn main() {
    let mut a = [1, 2, 3];
    assert_eq!(count(Win { s: &mut a, i: 0 }), 2);
    let l: List<BoxF> = List::Cons(1, BoxF::new(List::Nil));
    assert_eq!(len(&l), 1);
}
