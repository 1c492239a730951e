static mut ESCAPED: *const i64 = std::ptr::null();

fn fail(balance: i64) {
    unsafe { ESCAPED = &balance };
    panic!("overdrawn");
}

fn main() {
    let _ = std::panic::catch_unwind(|| fail(-5));
    let _balance = unsafe { *ESCAPED }; //~ undefined-behavior: use after scope
}
