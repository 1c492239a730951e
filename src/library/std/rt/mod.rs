// What runs before and after `main`.

use crate::core::intrinsics;
use crate::std::process::Termination;

mod test_runner;

pub use self::test_runner::{begin_tests, end_tests, run_test};

/// Set once a thread-local value needs dropping, so that other programs never compile that code.
pub(crate) static mut AT_EXIT: Option<fn()> = None;
static mut START_UP_BLOCKS: [*mut u8; 2] = [intrinsics::without_provenance(0); 2];

struct Main<T> {
    function: fn() -> T,
    code: i32,
}

/// Returns the exit code, or -1 if `main` unwound.
pub fn start<T: Termination>(main: fn() -> T) -> i32 {
    if intrinsics::has_global_allocator() {
        allocate_as_at_start_up();
    }
    let mut main = Main { function: main, code: -1 };
    unsafe {
        if intrinsics::catch_unwinding(call_main::<T>, &raw mut main as *mut u8) {
            crate::std::panicking::discard_uncaught();
        }
        if let Some(clean_up) = AT_EXIT {
            clean_up();
        }
    }
    main.code
}

fn call_main<T: Termination>(data: *mut u8) {
    let main = data as *mut Main<T>;
    unsafe { (*main).code = ((*main).function)().report().0 as i32 };
}

/// On Linux, Rust records the main thread before `main` runs. An allocator that counts sees these two blocks.
fn allocate_as_at_start_up() {
    unsafe { START_UP_BLOCKS = [intrinsics::global_alloc(4, 1, false), intrinsics::global_alloc(544, 8, false)] };
}
