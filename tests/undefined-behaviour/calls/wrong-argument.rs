mod library {
    #[unsafe(no_mangle)]
    extern "C" fn area(side: u64) -> u64 {
        side * side
    }
}

unsafe extern "C" {
    fn area(side: u32) -> u64;
}

fn main() {
    let _area = unsafe { area(3) }; //~ undefined-behavior: argument 1 is `u64`, and the call passes `u32`
}
