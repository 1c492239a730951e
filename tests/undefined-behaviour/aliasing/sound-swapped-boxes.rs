// Swapping moves bytes, and does not count as a move of either Box.
fn main() {
    let mut boxes = [Box::new(1), Box::new(2)];
    let mut spare = Box::new(3);
    let pointer = &raw mut *boxes[0];
    boxes.swap(0, 1);
    std::mem::swap(&mut boxes[1], &mut spare);
    unsafe { *pointer += 10 };
    println!("{boxes:?} {spare}");
}
