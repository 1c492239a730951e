// Faults inside function pointers, among bounds and in constants' types.
//@ edition: 2021
#![allow(warnings)]

mod pointer_needs_static {
    struct S<T> {
        x: fn(&'static T),
    }
}

mod bound_under_binder {
    struct M<T: Copy>(T);
    struct S<T> {
        x: for<'a> fn(&'a M<T>),
    }
}

mod generic_associated_type {
    trait T {
        type A<'a, 'b>
        where
            'a: 'b;
    }
    struct S<'a, 'b, Y: T>(fn(Y::A<'a, 'b>));
}

mod bounds_differ_in_lifetime {
    trait T<'a> {}
    fn f<'a, 'b, X>()
    where
        X: T<'a>,
        X: T<'b>,
    {
    }
}

mod object_of_incompatible {
    trait T {
        fn f();
    }
    impl T for dyn T {
        fn f() {}
    }
}

mod elided_in_constant {
    struct S<'a>(&'a u8);
    impl<'a> S<'a> {
        const C: &str = "";
    }
}

mod other_item_type {
    trait A {
        fn f<X: Iterator<Item = u8>>();
    }
    impl A for u8 {
        fn f<X: Iterator<Item = u16>>() {}
    }
}

mod opaques_hide_each_other {
    fn f() -> impl Sized { g() }
    fn g() -> impl Sized { f() }
}

mod opaque_in_closure {
    fn f() -> impl Sized {
        let x = f();
        move || {
            x;
        }
    }
}

mod closure_holds_itself {
    fn f() {
        let mut o = None;
        let c = || {
            o = None;
        };
        o = Some(c);
    }
}

mod only_returns_itself {
    fn f(n: u8) -> impl Sized { f(n) }
}

fn main() {}
