// A binary search tree on raw pointers, with links to parents.
use std::ptr::null_mut;

struct Node {
    key: u32,
    count: u32,
    children: [*mut Node; 2],
    parent: *mut Node,
}

struct Tree {
    root: *mut Node,
    len: usize,
}

impl Node {
    fn side_for(&self, key: u32) -> usize {
        usize::from(key > self.key)
    }
}

impl Tree {
    fn insert(&mut self, key: u32) {
        let mut parent = null_mut();
        let mut link: *mut *mut Node = &mut self.root;
        unsafe {
            while let Some(node) = (*link).as_mut() {
                if node.key == key {
                    node.count += 1;
                    return;
                }
                parent = *link;
                link = &raw mut (*parent).children[node.side_for(key)];
            }
            *link = Box::into_raw(Box::new(Node { key, count: 1, children: [null_mut(); 2], parent }));
        }
        self.len += 1;
    }

    fn depth_of(&self, key: u32) -> Option<u32> {
        let mut node = unsafe { self.root.as_ref() }?;
        while node.key != key {
            node = unsafe { node.children[node.side_for(key)].as_ref() }?;
        }
        let mut depth = 0;
        while let Some(parent) = unsafe { node.parent.as_ref() } {
            node = parent;
            depth += 1;
        }
        Some(depth)
    }
}

unsafe fn free(node: *mut Node) -> u64 {
    if node.is_null() {
        return 0;
    }
    let node = unsafe { Box::from_raw(node) };
    node.count as u64 + node.children.iter().map(|&child| unsafe { free(child) }).sum::<u64>()
}

fn main() {
    let mut seed = 7u32;
    let mut random = move || {
        seed = seed.wrapping_mul(1664525).wrapping_add(1013904223);
        seed >> 18
    };
    let mut total = 0;
    for _ in 0..12 {
        let mut tree = Tree { root: null_mut(), len: 0 };
        for _ in 0..10_000 {
            tree.insert(random());
        }
        total += (0..10_000).filter_map(|_| tree.depth_of(random())).sum::<u32>() as u64;
        total += tree.len as u64 + unsafe { free(tree.root) };
    }
    println!("{total}");
}
