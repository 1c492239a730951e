use std::any::type_name;

struct Outer<T>(T);

impl<T> Outer<T> {
    fn inherent<U>() -> &'static str {
        struct Inner;
        type_name::<Inner>()
    }
}

impl Default for Outer<&'static str> {
    fn default() -> Self {
        struct Inner;
        Outer(type_name::<Inner>())
    }
}

fn main() {
    println!("{} {}", Outer::<u8>::inherent::<i8>(), Outer::default().0);
}
