// A trie of boxed nodes in hash maps, and counters shared through `Rc<RefCell<_>>`.
use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

#[derive(Default)]
struct Trie {
    children: HashMap<char, Box<Trie>>,
    count: u32,
}

impl Trie {
    fn add(&mut self, word: &str) -> u32 {
        let node = word.chars().fold(self, |node, letter| node.children.entry(letter).or_default());
        node.count += 1;
        node.count
    }
}

fn main() {
    let mut trie = Trie::default();
    let mut by_count: BTreeMap<u32, Rc<RefCell<Vec<String>>>> = BTreeMap::new();
    let mut seed = 7u32;
    for _ in 0..150_000 {
        seed = seed.wrapping_mul(1664525).wrapping_add(1013904223);
        let word: String = (0..3 + seed % 4).map(|at| (b'a' + (seed >> (8 + 3 * at) & 7) as u8) as char).collect();
        let words = Rc::clone(by_count.entry(trie.add(&word)).or_default());
        words.borrow_mut().push(word);
    }
    let mut once = by_count[&1].borrow_mut();
    once.sort();
    println!("{} {} {}", by_count.len(), once.len(), once[once.len() / 2]);
}
