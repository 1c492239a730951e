#![feature(unboxed_closures, fn_traits)]

struct Tally(u32);

impl FnOnce<(u32,)> for Tally {
    type Output = u32;
    extern "rust-call" fn call_once(mut self, args: (u32,)) -> u32 {
        self.call_mut(args)
    }
}

impl FnMut<(u32,)> for Tally {
    extern "rust-call" fn call_mut(&mut self, (more,): (u32,)) -> u32 {
        self.0 = self.0.checked_add(more).expect("too many");
        self.0
    }
}

fn twice<F: FnMut<(u32,), Output = u32>>(mut f: F) -> u32 {
    f(1);
    f.call_mut((2,))
}

fn main() {
    println!("{}", twice(Tally(10)));
    let mut boxed: Box<dyn FnMut(u32) -> u32> = Box::new(Tally(5));
    println!("{} {}", boxed(1), boxed(1));
    let last: Box<dyn FnOnce(u32) -> u32> = Box::new(Tally(1));
    last(u32::MAX);
}
