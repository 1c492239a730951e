fn double(_: (), number: u32) -> u32 {
    number * 2
}

fn main() {
    let call: fn(u32, [u8; 0], ()) -> u32 = unsafe { std::mem::transmute(double as fn((), u32) -> u32) };
    println!("{}", call(21, [], ()));
}
