#![feature(unsized_fn_params)]

struct Loud(&'static str);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

trait Spend {
    fn spend(self) -> usize;
    fn waste(self) {}
}

impl Spend for Loud {
    fn spend(self) -> usize {
        self.0.len()
    }
}

impl Spend for [Loud] {
    fn spend(mut self) -> usize {
        self.reverse();
        self.len()
    }
}

fn hand_on<T: Spend + ?Sized>(value: T) -> usize {
    value.spend()
}

fn main() {
    let object = |name| Box::new(Loud(name)) as Box<dyn Spend>;
    println!("{}", object("called").spend());
    object("wasted").waste();
    println!("{}", hand_on(*object("passed")));
    let slice: Box<[Loud]> = Box::new([Loud("first"), Loud("second")]);
    println!("{}", hand_on(*slice));
}
