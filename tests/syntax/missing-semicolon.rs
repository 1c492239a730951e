fn main() {
    let first = 1
    let second = first + 1;
    println!("{second}")
    println!("{first}");
}
