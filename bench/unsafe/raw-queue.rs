// A singly linked queue on raw pointers.
use std::ptr;

struct Node<T> {
    value: T,
    next: *mut Node<T>,
}

struct Queue<T> {
    head: *mut Node<T>,
    tail: *mut Node<T>,
}

impl<T> Queue<T> {
    fn push(&mut self, value: T) {
        let node = Box::into_raw(Box::new(Node { value, next: ptr::null_mut() }));
        if self.tail.is_null() {
            self.head = node;
        } else {
            unsafe { (*self.tail).next = node };
        }
        self.tail = node;
    }

    fn pop(&mut self) -> Option<T> {
        if self.head.is_null() {
            return None;
        }
        let node = unsafe { Box::from_raw(self.head) };
        self.head = node.next;
        if self.head.is_null() {
            self.tail = ptr::null_mut();
        }
        Some(node.value)
    }
}

fn main() {
    let mut queue = Queue { head: ptr::null_mut(), tail: ptr::null_mut() };
    let mut sum = 0u64;
    for round in 0..100 {
        for value in 0..10_000 {
            queue.push(value + round);
        }
        while let Some(value) = queue.pop() {
            sum += value;
        }
    }
    println!("{sum}");
}
