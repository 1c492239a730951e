// Pieces that the grammar lets through where they may not stand.
//@ edition: 2021
#![allow(warnings)]

mod export_name_on_struct {
    #[export_name = "a"]
    struct S;
}

mod comment_on_parameter {
    fn f(
        /** doc */
        x: u8,
    ) {
    }
}

mod safe_in_plain_block {
    extern "C" {
        safe fn f();
    }
}

mod late_where_clause {
    type A
    where
        u8: Copy,
    = u8;
    type B
        = u8
    where
        u8: Copy;
}

mod open_range_in_slice {
    fn f(x: &[u8]) {
        match x {
            [1.., ..] => {}
            _ => {}
        }
    }
}

fn main() {}
