fn main() {
    let mut scores = vec![3];
    let first = scores.as_ptr();
    scores.extend([1; 40]);
    let _score = unsafe { *first }; //~ undefined-behavior: use after free
}
