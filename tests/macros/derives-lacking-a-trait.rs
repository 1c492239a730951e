struct Plain;

#[derive(Debug, Clone, Default, Hash)]
struct Holder {
    count: u8,
    plain: Plain,
}

#[derive(PartialEq)]
enum Either {
    Count(u8),
    Plain(Plain),
}

#[derive(PartialEq, Eq)]
struct Measured {
    length: f64,
}

fn main() {
    println!(
        "{} {}",
        1,
        Plain
    );
    assert_eq!(
        1_u8,
        1_u16
    );
}
