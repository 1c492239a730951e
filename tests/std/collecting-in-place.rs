//@ leaks: 0
// Collecting a Vec's own items through adapters keeps its block where the new items fit.
use std::panic::catch_unwind;

#[derive(Debug)]
struct Loud(Box<u8>);

impl Drop for Loud {
    fn drop(&mut self) { print!("drop {}, ", self.0) }
}

fn louds() -> Vec<Loud> { (0..5).map(|n| Loud(Box::new(n))).collect() }

fn show<T: std::fmt::Debug>(items: impl Iterator<Item = T>) {
    let items: Vec<T> = items.collect();
    println!("{items:?} in {}", items.capacity());
}

fn main() {
    let numbers = || vec![1u32, 2, 3, 4, 5, 6, 7].into_iter();
    show(numbers().filter(|n| n % 2 == 0).map(|n| n as f32));
    show(numbers().skip(2).take(2).enumerate().map(|(index, n)| n + index as u32));
    show(numbers().zip(1..3).scan(0, |sum, (a, b)| { *sum += a * b; Some(*sum) }));
    show(numbers().skip_while(|n| *n < 6).map(|n| n as u8));
    show(numbers().take_while(|n| *n < 2).map(u64::from));
    show(numbers().rev().filter(|n| *n > 5));
    show(numbers().filter(|_| false));
    show(vec![[1u8; 3]; 3].into_iter().map(|[a, b, _]| [a, b]));
    show(louds().into_iter().map_while(|loud| (*loud.0 < 2).then_some(loud)));

    std::panic::set_hook(Box::new(|_| {}));
    let failing = || show(louds().into_iter().inspect(|loud| assert!(*loud.0 < 2)));
    println!("{}", catch_unwind(failing).is_err());
    drop(std::panic::take_hook());
}
