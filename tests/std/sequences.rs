// Seeded random operations on the sequences, whose whole state is printed now and then.
use std::collections::{BinaryHeap, LinkedList, VecDeque};

struct Random(u32);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(1664525).wrapping_add(1013904223);
        (self.0 >> 8) as usize % limit
    }
}

fn main() {
    let mut random = Random(7);
    let (mut vec, mut deque) = (Vec::<Box<usize>>::new(), VecDeque::<Box<usize>>::new());
    let (mut list, mut heap) = (LinkedList::new(), BinaryHeap::new());
    for step in 1..=900 {
        let (value, at) = (Box::new(random.below(50)), random.below(vec.len() + 1));
        let end = vec.len().min(at + random.below(4));
        match random.below(14) {
            0..=2 => { vec.push(value.clone()); deque.push_back(value.clone()); list.push_back(value) }
            3..=4 => { vec.insert(0, value.clone()); deque.push_front(value.clone()); list.push_front(value) }
            5..=6 => { vec.insert(at, value.clone()); deque.insert(at, value.clone()); heap.push(value) }
            7 => assert_eq!(vec.pop(), deque.pop_back()),
            8 if at < vec.len() => assert_eq!(Some(vec.remove(at)), deque.remove(at)),
            9 => assert!(vec.drain(at..end).rev().take(1).eq(deque.drain(at..end).rev().take(1))),
            10 => { vec.rotate_left(at); deque.rotate_left(at); heap.extend(list.split_off(list.len() / 2)) }
            11 => { vec.retain(|n| *n != value); deque.retain(|n| *n != value); heap.retain(|n| **n % 7 != *value) }
            12 => { vec.splice(at..end, [value.clone(), value]); deque = vec.iter().cloned().collect() }
            _ => { deque.shrink_to_fit(); list.pop_back(); heap.pop(); heap.pop(); }
        }
        assert_eq!(deque, vec);
        if step % 300 == 0 {
            println!("{vec:?}\n{list:?}\n{heap:?}");
        }
    }
    vec.sort_by_key(|n| **n % 10);
    println!("{vec:?}");
    vec.sort_by_cached_key(|n| n.to_string());
    vec.dedup();
    println!("{:?}", vec.extract_if(2.., |n| **n % 2 == 0).collect::<Vec<_>>());
    println!("{vec:?}\n{:?}", heap.into_sorted_vec());

    let mut ring = VecDeque::with_capacity(4);
    for n in 0..7 {
        if n % 3 == 0 { ring.push_front(n) } else { ring.push_back(n) }
        println!("{:?}", ring.as_slices());
    }
    println!("{:?}", ring.make_contiguous());
}
