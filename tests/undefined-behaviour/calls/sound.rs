//@ leaks: 0
#![allow(clashing_extern_declarations)]

mod library {
    #[unsafe(no_mangle)]
    extern "C" fn issue(number: u32) -> Box<u32> {
        Box::new(number)
    }

    #[unsafe(no_mangle)]
    extern "C" fn discard(token: Option<Box<u32>>) {
        println!("{token:?}");
    }
}

#[repr(transparent)]
struct Number(std::mem::MaybeUninit<u32>);

unsafe extern "C" {
    fn issue(number: Number) -> *mut u32;
    fn discard(token: *mut u32);
}

fn main() {
    unsafe {
        discard(issue(Number(std::mem::MaybeUninit::new(8))));
        discard(std::ptr::null_mut());
    }
}
