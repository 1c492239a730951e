macro_rules! again {
    () => { again!(); again!(); };
}

fn main() {
    again!();
}
