// An unsafe function may not return a type that only the never type's fallback chose.
#![allow(warnings)]

mod zeroed {
    fn f() {
        if true {
            return;
        } else {
            unsafe { std::mem::zeroed() }
        };
    }
}

fn main() {}
