macro_rules! two {
    ($a:expr, $b:expr) => { $a + $b };
}
macro_rules! unfollowed {
    ($a:expr, $b:ty + $c:expr) => {};
}
macro_rules! flat {
    ($($a:expr),*) => { $a };
}
macro_rules! zipped {
    ($($a:ident)*; $($b:ident)*) => { $(let $a = $b;)* };
}
macro_rules! statements {
    () => { 1; 2 };
}

#[derive(Default)]
enum Undecided { A }

fn main() {
    two!(1);
    two!(1, 2, 3);
    flat!(1);
    zipped!(a b; c);
    let _ = statements!();
    println!("{} {}", 1);
    println!("{}", 1, 2);
    println!("{2}", 1);
    println!("{:y}", 1);
    println!("{", 1);
    println!("{a.b}");
    println!(1);
    concat!(two);
    compile_error!("stop here");
}
