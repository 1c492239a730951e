fn main() {
    let mut readings = Vec::<u32>::with_capacity(2);
    readings.push(1);
    unsafe { readings.set_len(2) };
    let _total: u32 = readings.iter().sum(); //~ undefined-behavior: uninitialised memory as `u32`
}
