#[derive(Debug)]
enum List<T> {
    Cons(T, Box<List<T>>),
    Nil,
}

fn main() {
    let list = List::Cons(EDIT, Box::new(List::Cons(2, Box::new(List::Nil))));
    println!("{list:?}");
}
