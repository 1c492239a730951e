fn main() {
    let row = [1, 2, 3];
    let _cell = unsafe { row.get_unchecked(3) }; //~ undefined-behavior: get_unchecked
}
