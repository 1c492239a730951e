fn main() {
    let greeting = "hello".as_ptr().cast_mut();
    unsafe { *greeting = b'j' }; //~ undefined-behavior: immutable memory
}
