// `Self` is no bound, and a type's bounds may not leave a lifetime out.
//@ edition: 2021
#![allow(warnings)]

mod elided_in_bound {
    trait T {
        type A: Into<Option<&'_ u8>>;
    }
}

mod self_as_bound {
    trait T {
        fn f<X: Self>();
    }
}

fn main() {}
