use std::panic::Location;

#[track_caller]
fn line() -> u32 { Location::caller().line() }
#[track_caller]
fn passed_on() -> u32 { line() }
fn untracked() -> u32 { line() }

trait Here { #[track_caller] fn here(&self) -> u32; }
impl Here for u8 { fn here(&self) -> u32 { line() } }

#[track_caller]
fn insist(value: Option<u8>) -> u8 { value.expect("a value") }

fn main() {
    println!("{} {} {}", line(), passed_on(), untracked());
    let found = 1u8
        .here();
    println!("{found}");
    insist(None);
}
