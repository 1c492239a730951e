mod library {
    #[unsafe(no_mangle)]
    extern "C" fn discard(_token: Box<u32>) {}
}

unsafe extern "C" {
    fn discard(token: *mut u32);
}

fn main() {
    unsafe { discard(std::ptr::null_mut()) }; //~ undefined-behavior: a null Box
}
