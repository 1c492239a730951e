//@ leaks: 0
// Long enough to be run again as optimized code.
use std::ptr;

struct Node {
    value: u64,
    next: *mut Node,
}

struct Queue {
    front: *mut Node,
    back: *mut Node,
}

impl Queue {
    fn push(&mut self, value: u64) {
        let node = Box::into_raw(Box::new(Node { value, next: ptr::null_mut() }));
        match unsafe { self.back.as_mut() } {
            Some(back) => back.next = node,
            None => self.front = node,
        }
        self.back = node;
    }

    fn pop(&mut self) -> Option<u64> {
        let front = unsafe { Box::from_raw(ptr::NonNull::new(self.front)?.as_ptr()) };
        self.front = front.next;
        if self.front.is_null() {
            self.back = ptr::null_mut();
        }
        Some(front.value)
    }

    fn values(&mut self) -> impl Iterator<Item = &mut u64> {
        let mut next = self.front;
        std::iter::from_fn(move || {
            let node = unsafe { next.as_mut()? };
            next = node.next;
            Some(&mut node.value)
        })
    }
}

fn main() {
    let mut queue = Queue { front: ptr::null_mut(), back: ptr::null_mut() };
    let mut total = 0;
    for round in 0..3000 {
        (0..4).for_each(|value| queue.push(value + round));
        queue.values().collect::<Vec<_>>().into_iter().rev().for_each(|value| *value *= 3);
        total += std::iter::from_fn(|| queue.pop()).sum::<u64>();
    }
    println!("{total}");
}
