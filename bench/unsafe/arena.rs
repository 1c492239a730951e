// Expression trees in a bump arena, which hands out references into its chunks.
use std::cell::{Cell, RefCell};
use std::mem::MaybeUninit;

const CHUNK: usize = 1024;

struct Arena<T> {
    chunks: RefCell<Vec<*mut [MaybeUninit<T>]>>,
    next: Cell<*mut T>,
    left: Cell<usize>,
}

impl<T> Arena<T> {
    fn alloc(&self, value: T) -> &mut T {
        if self.left.get() == 0 {
            let chunk = Box::into_raw(Box::<[T]>::new_uninit_slice(CHUNK));
            self.chunks.borrow_mut().push(chunk);
            self.next.set(chunk.cast());
            self.left.set(CHUNK);
        }
        let slot = self.next.get();
        self.left.set(self.left.get() - 1);
        unsafe {
            self.next.set(slot.add(1));
            slot.write(value);
            &mut *slot
        }
    }
}

impl<T> Drop for Arena<T> {
    fn drop(&mut self) {
        for chunk in self.chunks.get_mut().drain(..) {
            drop(unsafe { Box::from_raw(chunk) });
        }
    }
}

enum Expr<'a> {
    Number(i64),
    Add(&'a Expr<'a>, &'a Expr<'a>),
    Negate(&'a Expr<'a>),
}

fn build<'a>(arena: &'a Arena<Expr<'a>>, depth: u32, seed: i64) -> &'a Expr<'a> {
    arena.alloc(match depth {
        0 => Expr::Number(seed % 100),
        _ if seed % 7 == 0 => Expr::Negate(build(arena, depth - 1, seed + 3)),
        _ => Expr::Add(build(arena, depth - 1, seed * 3 % 1009), build(arena, depth - 1, seed + 1)),
    })
}

fn evaluate(expr: &Expr) -> i64 {
    match expr {
        Expr::Number(value) => *value,
        Expr::Add(left, right) => evaluate(left) + evaluate(right),
        Expr::Negate(inner) => -evaluate(inner),
    }
}

fn main() {
    let mut total = 0;
    for round in 1..120 {
        let arena = Box::into_raw(Box::new(Arena {
            chunks: RefCell::default(),
            next: Cell::new(std::ptr::null_mut()),
            left: Cell::new(0),
        }));
        let expr = build(unsafe { &*arena }, 13, round);
        total += (0..3).map(|_| evaluate(expr)).sum::<i64>();
        drop(unsafe { Box::from_raw(arena) });
    }
    println!("{total}");
}
