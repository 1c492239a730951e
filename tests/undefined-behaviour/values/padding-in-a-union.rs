#[repr(C)]
union Header {
    parts: (u32, u8),
    kind: u16,
}

fn main() {
    let header: Header = unsafe { std::mem::transmute([0_u32; 2]) };
    let _words: [u32; 2] = unsafe { std::mem::transmute(header) }; //~ undefined-behavior: padding
}
