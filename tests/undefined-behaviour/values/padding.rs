#[repr(C)]
struct Entry {
    kind: u8,
    value: u32,
}

fn main() {
    let entry = Entry { kind: 1, value: 2 };
    let _bytes: [u8; 8] = unsafe { std::mem::transmute(entry) }; //~ undefined-behavior: padding
}
