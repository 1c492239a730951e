fn main() {
    let stock = 3_u8;
    let _left = unsafe { stock.unchecked_sub(4) }; //~ undefined-behavior: unchecked_sub
}
