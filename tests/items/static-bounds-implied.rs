// A signature or impl header that names `Key<T>` may assume the `T: 'static` that `Key` asks for.
use std::any::Any;

struct Key<T: 'static>(T);

trait Erase {
    fn erase(self) -> Box<dyn Any>;
}

impl<T> Erase for Key<T> {
    fn erase(self) -> Box<dyn Any> {
        Box::new(self.0)
    }
}

fn is_byte<T>(key: Key<T>) -> bool {
    key.erase().is::<u8>()
}

fn main() {
    println!("{} {}", is_byte(Key(1u8)), is_byte(Key("one")));
}
