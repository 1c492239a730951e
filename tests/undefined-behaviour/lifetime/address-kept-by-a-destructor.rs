static mut LAST: *const u8 = std::ptr::null();

struct Teller(u8);

impl Drop for Teller {
    fn drop(&mut self) {
        unsafe { LAST = &self.0 };
    }
}

fn main() {
    {
        let _teller = Teller(1);
    }
    let _value = unsafe { *LAST }; //~ undefined-behavior: gone out of scope
}
