// What a macro call defines may not hide what an import or a macro call would find.
//@ edition: 2021
#![allow(warnings)]

mod hides_macro {
    macro_rules! m {
        () => {
            macro_rules! n {
                () => {};
            }
        };
    }
    macro_rules! n {
        () => {};
    }
    m!();
    n!();
}

mod hides_prelude {
    macro_rules! m {
        () => {
            macro_rules! panic {
                () => {};
            }
        };
    }
    m!();
    fn f() {
        panic!();
    }
}

mod hides_crate {
    macro_rules! m {
        () => {
            mod std {
                pub struct iter;
            }
        };
    }
    m!();
    use std::iter;
}

mod import_in_block {
    mod a {
        macro_rules! x {
            () => {};
        }
        pub(crate) use x as m;
    }
    macro_rules! m {
        () => {};
    }
    fn f() {
        use a::m;
        m!();
    }
}

mod macro_use_in_module {
    mod m {
        #[macro_use]
        extern crate core;
    }
}

fn main() {}
