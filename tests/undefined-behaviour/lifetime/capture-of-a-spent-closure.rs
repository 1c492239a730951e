fn once(call: impl FnOnce() -> *const i32) -> *const i32 {
    call()
}

fn main() {
    let number = 5;
    let pointer = { let call = move || &number as *const i32; once(call) };
    let _value = unsafe { *pointer }; //~ undefined-behavior: gone out of scope
}
