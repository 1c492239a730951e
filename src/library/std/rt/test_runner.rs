// Runs `#[test]` functions and reports as `cargo test` does on one thread.

use crate::core::fmt::Write;
use crate::std::io::stdio::{end_capture, start_capture};
use crate::std::panic::{AssertUnwindSafe, catch_unwind, text_of};
use crate::std::panicking::{Payload, THREAD_NAME};
use crate::std::process::Termination;

static mut PASSED: usize = 0;
static mut IGNORED: usize = 0;
/// Each failed test's name and output.
static mut FAILURES: Vec<(&str, String)> = Vec::new();

pub fn begin_tests(count: usize) { println!("\nrunning {count} test{}", if count == 1 { "" } else { "s" }); }

/// `expected` is what the panic must mention or, for an ignored test, the reason given.
pub fn run_test<T: Termination>(
    name: &'static str, test: fn() -> T, should_panic: bool, expected: &'static str, ignored: bool,
) {
    if ignored {
        unsafe { IGNORED += 1 };
        return println!("test {name} ... ignored{}{expected}", if expected.is_empty() { "" } else { ", " });
    }
    print!("test {name}{} ... ", if should_panic { " - should panic" } else { "" });
    unsafe { THREAD_NAME = name };
    start_capture();
    let ending = catch_unwind(AssertUnwindSafe(|| test().report().0));
    record(name, ending, should_panic, expected);
}

fn record(name: &'static str, ending: Result<u8, Payload>, should_panic: bool, expected: &str) {
    if let Some(clean_up) = unsafe { super::AT_EXIT } {
        clean_up();
    }
    let mut output = end_capture();
    let passed = match ending {
        Ok(_) if should_panic => {
            output.push_str("note: test did not panic as expected");
            false
        }
        Ok(code) => code == 0,
        Err(payload) => should_panic && is_expected(&payload, expected, &mut output),
    };
    println!("{}", if passed { "ok" } else { "FAILED" });
    unsafe { if passed { PASSED += 1 } else { (*&raw mut FAILURES).push((name, output)) } }
}

fn is_expected(payload: &Payload, expected: &str, output: &mut String) -> bool {
    let _ = match text_of(&**payload) {
        _ if expected.is_empty() => return true,
        Some(text) if text.contains(expected) => return true,
        Some(text) => write!(output, "note: panic did not contain expected string\n      panic message: {text:?}"),
        None => write!(output, "note: expected panic with string value,\n found non-string value"),
    };
    let _ = write!(output, "\n expected substring: {expected:?}");
    false
}

pub fn end_tests() -> i32 {
    let (failures, passed, ignored) = unsafe { (&*&raw const FAILURES, PASSED, IGNORED) };
    let failed = failures.len();
    if failed > 0 {
        println!("\nfailures:\n");
        for (name, output) in failures {
            if !output.is_empty() {
                println!("---- {name} stdout ----\n{output}");
            }
        }
        println!("\nfailures:");
        for (name, _) in failures {
            println!("    {name}");
        }
    }
    print!("\ntest result: {}. {passed} passed; {failed} failed; ", if failed == 0 { "ok" } else { "FAILED" });
    println!("{ignored} ignored; 0 measured; 0 filtered out; finished in 0.00s\n");
    if failed == 0 { 0 } else { 101 }
}
