#![feature(type_changing_struct_update)] //~ unsupported: type_changing_struct_update

struct Tagged<T> {
    tag: T,
    size: u8,
}

fn main() {
    let old = Tagged { tag: (), size: 1 };
    let new = Tagged { tag: "new", ..old };
    println!("{} {}", new.tag, new.size);
}
