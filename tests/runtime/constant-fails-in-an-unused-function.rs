struct Table;

impl Table {
    const WIDTH: u8 = panic!("no width");
}

#[allow(dead_code)]
fn unused<T>() -> u8 { Table::WIDTH }

fn main() {}
