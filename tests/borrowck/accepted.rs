// Programs at the edge of what the borrow checker allows.
use std::any::Any;
use std::fmt::Debug;
use std::ops::Add;

struct Node {
    value: i32,
    next: Option<Box<Node>>,
}
struct ValuesMut<'a>(Option<&'a mut Node>);
impl<'a> Iterator for ValuesMut<'a> {
    type Item = &'a mut i32;
    fn next(&mut self) -> Option<Self::Item> {
        self.0.take().map(|node| {
            self.0 = node.next.as_deref_mut();
            &mut node.value
        })
    }
}
fn values(list: &Option<Box<Node>>) -> impl Iterator<Item = &i32> {
    std::iter::successors(list.as_deref(), |node| node.next.as_deref()).map(|node| &node.value)
}
fn append(mut link: &mut Option<Box<Node>>, value: i32) {
    while let Some(node) = link {
        link = &mut node.next;
    }
    *link = Some(Box::new(Node { value, next: None }));
}
fn remove(mut link: &mut Option<Box<Node>>, value: i32) {
    loop {
        match link {
            None => return,
            Some(node) if node.value == value => return *link = node.next.take(),
            Some(node) => link = &mut node.next,
        }
    }
}

type Parser<'a, T> = Box<dyn Fn(&'a str) -> Option<(T, &'a str)> + 'a>;
fn letter<'a>(wanted: char) -> Parser<'a, char> {
    Box::new(move |text| text.strip_prefix(wanted).map(|rest| (wanted, rest)))
}
fn many<'a, T: 'a>(one: Parser<'a, T>) -> Parser<'a, Vec<T>> {
    Box::new(move |mut text| {
        let mut all = vec![];
        while let Some((item, rest)) = one(text) {
            all.push(item);
            text = rest;
        }
        Some((all, text))
    })
}
fn splitter() -> Box<dyn Fn(&str) -> Box<dyn Iterator<Item = &str> + '_>> {
    Box::new(|text| Box::new(text.split(' ')))
}

trait Lender {
    type Item<'a>
    where
        Self: 'a;
    fn lend(&mut self) -> Option<Self::Item<'_>>;
}
struct Tails<'s, T>(&'s mut [T], usize);
impl<T> Lender for Tails<'_, T> {
    type Item<'a>
        = &'a mut [T]
    where
        Self: 'a;
    fn lend(&mut self) -> Option<&mut [T]> {
        self.1 += 1;
        self.0.get_mut(self.1..)
    }
}
fn count<L: Lender>(mut lender: L) -> usize {
    let mut total = 0;
    while lender.lend().is_some() {
        total += 1;
    }
    total
}
fn triple<T>(x: &T) -> T
where
    for<'a> &'a T: Add<&'a T, Output = T>,
{
    &(x + x) + x
}
fn first_item<'a, I: Iterator<Item: Debug> + 'a>(mut items: I) -> Box<dyn Debug + 'a> {
    Box::new(items.next())
}
fn copied(x: &u8) -> impl Debug + 'static {
    *x
}
fn objects(all: &mut [Box<dyn Any>]) -> Vec<&mut dyn Any> {
    all.iter_mut().map(|each| &mut **each as &mut dyn Any).collect()
}

fn main() {
    let mut list = None;
    (1..5).for_each(|n| append(&mut list, n));
    remove(&mut list, 2);
    ValuesMut(list.as_deref_mut()).for_each(|value| *value *= 10);
    println!("{:?}", values(&list).collect::<Vec<_>>());
    println!("{:?}", many(letter('a'))("aab"));
    println!("{:?}", splitter()(&String::from("x y")).collect::<Vec<_>>());
    println!("{} {} {:?}", count(Tails(&mut [1, 2, 3], 0)), triple::<i32>(&2), first_item([7].iter()));
    let outlives_its_source = {
        let source = 1;
        copied(&source)
    };
    println!("{outlives_its_source:?} {}", objects(&mut [Box::new(1)]).len());
}
