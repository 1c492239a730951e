// What `type_name` gives for each kind of type.
use std::any::{type_name, type_name_of_val};

struct Pair<'a, T, const N: usize = 2>(&'a [T; N]);
enum Maybe<T> {
    Just(T),
}
trait Shape<T = u8> {
    type Unit;
    fn sides(&self) {}
}
impl Shape for bool {
    type Unit = ();
}
impl<T> Maybe<T> {
    fn with<U>() {}
}
fn free<T>() {}

fn main() {
    for name in [
        type_name::<Pair<u8>>(),
        type_name::<Pair<'static, (u8,), 3>>(),
        type_name::<&mut [*const str]>(),
        type_name::<fn(&u8) -> &u8>(),
        type_name::<fn() -> &'static str>(),
        type_name::<unsafe extern "C" fn(u8, ...) -> !>(),
        type_name::<Box<dyn FnMut(&mut String, u8) + Sync + Send>>(),
        type_name::<&dyn Shape<u16, Unit = f32>>(),
        type_name::<dyn Iterator<Item = Option<char>>>(),
        type_name::<std::collections::HashMap<u8, std::rc::Rc<str>>>(),
        type_name_of_val(&free::<u8>),
        type_name_of_val(&Maybe::Just::<u8>),
        type_name_of_val(&Maybe::<u8>::with::<i8>),
        type_name_of_val(&<bool as Shape>::sides),
        type_name_of_val(&Pair::<u8, 1>),
        type_name_of_val(&str::len),
        type_name_of_val(&|| || ()),
        type_name_of_val(&(|| || ())()),
    ] {
        println!("{name}");
    }
}
