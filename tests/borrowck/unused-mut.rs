// Which variables need their `mut`.
#![allow(unused_variables, unused_assignments, dead_code)]
fn parameters(mut plain: u8, mut reference: &mut u8, mut boxed: Box<u8>, mut _quiet: u8) {
    *reference = 1;
    *boxed = 1;
}
fn main() {
    let mut never = 1;
    let mut once;
    once = 1;
    let mut twice;
    twice = 1;
    twice = 2;
    let mut reads = || never;
    reads();
    let mut count = 0;
    let mut counts = || count += 1;
    counts();
    let mut moved = 0;
    let mut sets = move || moved = 1;
    sets();
    let mut through = Box::new(&mut count);
    **through = 2;
    for mut i in 0..1 {}
    #[allow(unused_mut)]
    let mut allowed = 1;
    println!("{count}");
}
