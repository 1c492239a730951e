fn find(_name: &str) -> *mut u32 {
    std::ptr::null_mut()
}

fn main() {
    unsafe { *find("visits") += 1 }; //~ undefined-behavior: null pointer
}
