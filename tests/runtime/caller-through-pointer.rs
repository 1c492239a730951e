#[track_caller]
fn called_from() -> u32 {
    std::panic::Location::caller().line()
}

fn main() {
    let pointer: fn() -> u32 = called_from;
    println!("{} {}", called_from(), pointer());
}
