// Swapping moves bytes, and so does a map that grows: neither counts as a move of a Box.
fn main() {
    let mut boxes = [Box::new(1), Box::new(2)];
    let mut spare = Box::new(3);
    let pointer = &raw mut *boxes[0];
    boxes.swap(0, 1);
    std::mem::swap(&mut boxes[1], &mut spare);
    unsafe { *pointer += 10 };
    println!("{boxes:?} {spare}");

    let mut map = std::collections::HashMap::from([(0, spare)]);
    let pointer = &raw mut **map.get_mut(&0).unwrap();
    map.extend((1..40).map(|key| (key, Box::new(key))));
    unsafe { *pointer += 10 };
    println!("{}", map[&0]);
}
