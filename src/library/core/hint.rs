// Hints to an optimiser, which here are no-ops or checked promises.

use crate::core::intrinsics;

pub const fn black_box<T>(dummy: T) -> T { dummy }
pub fn spin_loop() {}
pub const fn cold_path() {}

pub fn select_unpredictable<T>(condition: bool, true_val: T, false_val: T) -> T {
    if condition { true_val } else { false_val }
}

pub const unsafe fn unreachable_unchecked() -> ! {
    unsafe { intrinsics::undefined_behavior("hint::unreachable_unchecked must never be reached") }
}

pub const unsafe fn assert_unchecked(cond: bool) {
    precondition!(cond, "hint::assert_unchecked must never be called when the condition is false");
}
