// A counted pointer of one's own, sharing the tails of persistent lists.
use std::cell::Cell;
use std::ops::Deref;
use std::ptr::NonNull;

struct Inner<T> {
    count: Cell<usize>,
    value: T,
}

struct Counted<T>(NonNull<Inner<T>>);

impl<T> Counted<T> {
    fn new(value: T) -> Self {
        Counted(NonNull::from(Box::leak(Box::new(Inner { count: Cell::new(1), value }))))
    }

    fn inner(&self) -> &Inner<T> {
        unsafe { self.0.as_ref() }
    }
}

impl<T> Clone for Counted<T> {
    fn clone(&self) -> Self {
        self.inner().count.set(self.inner().count.get() + 1);
        Counted(self.0)
    }
}

impl<T> Deref for Counted<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.inner().value
    }
}

impl<T> Drop for Counted<T> {
    fn drop(&mut self) {
        let count = self.inner().count.get() - 1;
        self.inner().count.set(count);
        if count == 0 {
            drop(unsafe { Box::from_raw(self.0.as_ptr()) });
        }
    }
}

struct Link {
    value: u64,
    rest: Option<Counted<Link>>,
}

fn sum(mut list: &Option<Counted<Link>>) -> u64 {
    let mut total = 0;
    while let Some(link) = list {
        total += link.value;
        list = &link.rest;
    }
    total
}

fn main() {
    let mut total = 0;
    for round in 0..600 {
        let mut versions: Vec<Option<Counted<Link>>> = vec![None];
        for n in 0..500 {
            let rest = versions[n * 2 / 3].clone();
            versions.push(Some(Counted::new(Link { value: (n + round) as u64, rest })));
        }
        total += versions.iter().map(sum).sum::<u64>();
    }
    println!("{total}");
}
