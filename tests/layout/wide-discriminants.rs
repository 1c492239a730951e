#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[repr(i128)]
enum Far {
    Above = 1 << 100,
    Here = 0,
    Below = -(1 << 64),
}

fn main() {
    for one in [Far::Above, Far::Here, Far::Below] {
        println!("{} {:?}", one == Far::Here, one.partial_cmp(&Far::Here));
    }
}
