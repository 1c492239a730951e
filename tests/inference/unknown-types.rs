fn main() {
    let _number = "1".parse().unwrap();
}
