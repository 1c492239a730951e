// A doubly linked list on `NonNull`, walked in both directions.
use std::ptr::NonNull;

type Link = Option<NonNull<Node>>;

struct Node {
    value: u64,
    previous: Link,
    next: Link,
}

#[derive(Default)]
struct List {
    first: Link,
    last: Link,
}

impl List {
    fn push(&mut self, value: u64) {
        let node = NonNull::from(Box::leak(Box::new(Node { value, previous: self.last, next: None })));
        match self.last.replace(node) {
            Some(mut last) => unsafe { last.as_mut().next = Some(node) },
            None => self.first = Some(node),
        }
    }

    fn walk(mut link: Link, step: impl Fn(&Node) -> Link) -> u64 {
        let mut hash = 0u64;
        while let Some(node) = link {
            let node = unsafe { node.as_ref() };
            hash = hash.wrapping_mul(31).wrapping_add(node.value);
            link = step(node);
        }
        hash
    }
}

impl Drop for List {
    fn drop(&mut self) {
        while let Some(node) = self.first {
            self.first = unsafe { Box::from_raw(node.as_ptr()) }.next;
        }
    }
}

fn main() {
    let mut hash = 0;
    for round in 0..180 {
        let mut list = List::default();
        (0..5000).for_each(|value| list.push(value * round));
        for _ in 0..4 {
            hash ^= List::walk(list.first, |node| node.next) ^ List::walk(list.last, |node| node.previous) >> (round % 60);
            hash = hash.rotate_left(1);
        }
    }
    println!("{hash}");
}
