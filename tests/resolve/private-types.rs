// A private type may not be used, even unnamed.
//@ edition: 2021
#![allow(warnings)]

mod as_result {
    mod m {
        struct P;
        pub fn f() -> P { P }
    }
    fn g() { m::f(); }
}

mod through_alias {
    mod m {
        struct P;
        pub type A = P;
    }
    fn g(x: m::A) {}
}

mod in_variable {
    mod m {
        struct P;
        pub type A = P;
    }
    fn g() { let x: Option<m::A> = None; }
}

mod as_owner {
    mod m {
        struct P;
        impl P {
            pub fn n() {}
        }
        pub type A = P;
    }
    fn g() { m::A::n(); }
}

fn main() {}
