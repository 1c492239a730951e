use std::borrow::Borrow;
use std::cmp::Ordering::{self, *};
use std::fmt::{self, Debug};
use std::mem;
use std::ops::Index;

type Link<K, V> = Option<Box<Node<K, V>>>;

#[derive(Clone)]
struct Node<K, V> { key: K, value: V, height: i8, kids: [Link<K, V>; 2] }

#[derive(Clone)]
pub struct Map<K, V> { root: Link<K, V> }

fn height<K, V>(link: &Link<K, V>) -> i8 { link.as_ref().map_or(0, |node| node.height) }

impl<K: Ord, V> Node<K, V> {
    fn lean(&self) -> i8 { height(&self.kids[1]) - height(&self.kids[0]) }
    fn measure(&mut self) { self.height = 1 + self.kids.iter().map(height).max().unwrap_or_default(); }
    fn lift(self: &mut Box<Self>, side: usize) {
        let Some(mut child) = self.kids[side].take() else { unreachable!() };
        self.kids[side] = child.kids[1 - side].take();
        self.measure();
        mem::swap(self, &mut child);
        self.kids[side ^ 1] = Some(child);
        self.measure();
    }
    fn balance(self: &mut Box<Self>) {
        self.measure();
        let lean = self.lean();
        if lean.abs() < 2 { return; }
        let side = (lean > 0).into();
        let child: &mut Box<Self> = Option::as_mut(&mut self.kids[side as usize]).unwrap();
        if child.lean().signum() == -lean.signum() { child.lift(usize::from(lean < 0)); }
        self.lift(side);
    }
}

fn side_of(order: Ordering) -> usize { (order == Greater) as _ }

fn insert<K: Ord, V>(link: &mut Link<K, V>, key: K, value: V) -> Option<V> {
    let Some(node) = link else {
        *link = Some(Box::new(Node { key, value, height: 1, kids: Default::default() }));
        return None;
    };
    let old = match key.cmp(&node.key) {
        Equal => Some(mem::replace(&mut node.value, value)),
        order => insert(&mut node.kids[side_of(order)], key, value),
    };
    node.balance();
    old
}

impl<K, V> Map<K, V> {
    fn iter(&self) -> impl Iterator<Item = (&K, &V)> {
        fn walk<'a, K, V>(link: &'a Link<K, V>) -> Box<dyn Iterator<Item = (&'a K, &'a V)> + 'a> {
            match link.as_deref() {
                None => Box::new(std::iter::empty()),
                Some(Node { key, value, kids: [left, right], .. }) => Box::new(walk(left).chain([(key, value)]).chain(walk(right))),
            }
        }
        walk(&self.root)
    }
}

impl<K: Ord + Borrow<Q>, Q: Ord + ?Sized, V> Index<&Q> for Map<K, V> {
    type Output = V;
    fn index(&self, key: &Q) -> &V {
        let mut link = &self.root;
        loop {
            let node = link.as_ref().expect("no such key");
            link = match key.cmp(node.key.borrow()) { Equal => break &node.value, order => &node.kids[side_of(order)] };
        }
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for Map<K, V> {
    fn from_iter<T: IntoIterator<Item = (K, V)>>(pairs: T) -> Self {
        pairs.into_iter().fold(Map { root: None }, |mut map, (key, value)| { insert(&mut map.root, key, value); map })
    }
}

impl<K: Debug, V: Debug> Debug for Map<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.debug_map().entries(self.iter()).finish() }
}

fn main() {
    let words: Map<String, _> = "the quick brown fox jumps over the lazy dog".split(' ').map(String::from).zip(1..).collect();
    println!("{:?} {} {}", words.clone(), words["the"], height(&words.root));
    let numbers = Map::from_iter((0..1000u32).map(|n| (n.wrapping_mul(2_654_435_761) >> 22, ())));
    println!("{} {} {}", numbers.iter().count(), numbers.iter().is_sorted(), height(&numbers.root));
    println!("{}", words["cat"]);
}
