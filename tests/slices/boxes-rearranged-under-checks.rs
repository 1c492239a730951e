// The `unsafe` block turns the memory checks on, which the library's own moves must pass.
fn main() {
    let mut boxes: Vec<Box<u8>> = (0..30).map(|n| Box::new(n * 7 % 11)).collect();
    boxes.swap(0, 0);
    boxes.rotate_left(3);
    boxes.rotate_right(4);
    boxes.reverse();
    println!("{:?}", unsafe { boxes.get_unchecked(..6) });
    boxes.sort_unstable();
    let [first, last] = boxes.get_disjoint_mut([0, 29]).unwrap();
    std::mem::swap(first, last);
    println!("{boxes:?}");
    println!("{:?}", [1, 2, 3].map(Box::new).into_iter().nth_back(1));
}
