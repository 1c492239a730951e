struct Loud(u8);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
        if self.0 % 10 == 2 { panic!("in {}", self.0) }
    }
}

fn attempt<T>(value: T) {
    println!("{}", std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| drop(value))).is_err());
}

fn main() {
    attempt((Loud(1), Box::new(Loud(2)), Loud(3)));
    attempt(Box::new([Loud(11), Loud(12), Loud(13)]) as Box<[Loud]>);
    attempt(Ok::<_, Loud>((Box::new(Loud(22)) as Box<dyn Send>, Loud(23))));
}
