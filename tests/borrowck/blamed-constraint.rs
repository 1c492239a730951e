// Which constraint takes the blame: the result built as Self, or the call that needs every lifetime.
//@ edition: 2021
#![allow(warnings)]

mod self_result {
    struct S<'a> {
        a: &'a u8,
    }
    impl<'a> S<'a> {
        fn n(x: &u8) -> Self { Self { a: x } }
    }
}

mod self_in_variable {
    struct S<'a> {
        a: &'a u8,
    }
    impl<'a> S<'a> {
        fn n(x: &u8) -> Self {
            let s = Self { a: x };
            s
        }
    }
}

mod binder_meets_lifetime {
    fn w<T>(a: Option<T>, b: Option<T>) {}
    fn f<'x>() {
        let a: Option<*mut for<'a> fn(&'a u8)> = None;
        let b: Option<*mut fn(&'x u8)> = None;
        w(a, b);
    }
}

mod narrow_where_clause {
    trait T<'a> {}
    struct S<X: for<'a> T<'a>>(X);
    fn f<'b, X: T<'b>>(s: S<X>) {}
}

mod impl_for_static {
    trait T {}
    struct S<X: T>(X);
    impl T for &'static u8 {}
    fn f<'b>(s: S<&'b u8>) {}
}

mod projection_under_binder {
    trait T<'a> {
        type O;
    }
    fn f<X>()
    where
        for<'a> <X as T<'a>>::O: Copy,
    {
    }
}

fn main() {}
