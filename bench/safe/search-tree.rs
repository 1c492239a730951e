// Inserts into and searches an unbalanced generic search tree.
use std::cmp::Ordering;

struct Node<K, V> {
    key: K,
    value: V,
    left: Tree<K, V>,
    right: Tree<K, V>,
}

struct Tree<K, V>(Option<Box<Node<K, V>>>);

impl<K: Ord, V> Tree<K, V> {
    fn insert(&mut self, key: K, value: V) {
        match &mut self.0 {
            None => self.0 = Some(Box::new(Node { key, value, left: Tree(None), right: Tree(None) })),
            Some(node) => match key.cmp(&node.key) {
                Ordering::Less => node.left.insert(key, value),
                Ordering::Greater => node.right.insert(key, value),
                Ordering::Equal => node.value = value,
            },
        }
    }

    fn get(&self, key: &K) -> Option<&V> {
        let mut tree = self;
        while let Some(node) = &tree.0 {
            tree = match key.cmp(&node.key) {
                Ordering::Less => &node.left,
                Ordering::Greater => &node.right,
                Ordering::Equal => return Some(&node.value),
            };
        }
        None
    }
}

fn main() {
    let mut seed = 1u64;
    let mut next = || {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (seed >> 33) % 40_000
    };
    let mut tree = Tree(None);
    for value in 0..600_000u64 {
        tree.insert(next(), value);
    }
    let sum: u64 = (0..1_200_000).filter_map(|_| tree.get(&next()).copied()).sum();
    println!("{sum}");
}
