#[repr(C, packed)]
struct Header(u8, u32);

fn main() {
    let boxed = Box::new((0u64, Header(1, 2)));
    let _length = unsafe { *&raw const boxed.1.1 }; //~ undefined-behavior: misaligned
}
