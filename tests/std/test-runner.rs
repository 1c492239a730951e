// Tests are reported as `cargo test` reports them, and each has its own thread-local values.
use std::cell::Cell;

thread_local!(static RUNS: Cell<u8> = Cell::new(0));

#[test]
fn passes_quietly() {
    println!("never shown");
    assert_eq!(RUNS.replace(1), 0);
}

#[test]
fn starts_afresh() { assert_eq!(RUNS.replace(1), 0) }

#[test]
#[should_panic(expected = "box")]
fn panics_as_expected() { panic!("unboxed") }

#[test]
#[ignore]
fn is_ignored() { panic!() }

#[test]
fn returns_an_error() -> Result<(), u8> {
    println!("shown");
    Err(1)
}
