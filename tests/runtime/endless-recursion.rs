#[allow(unconditional_recursion)]
fn down(n: u64) -> u64 { down(n + 1) + 1 }

fn main() {
    println!("going");
    println!("{}", down(0));
}
