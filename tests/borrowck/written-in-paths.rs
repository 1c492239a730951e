// Lifetimes in constants' paths, in associated types and in code that never runs; binders in upcasts.
//@ edition: 2021
#![allow(warnings)]

mod inherent_constant {
    struct A<'a>(&'a ());
    impl<'a> A<'a> {
        const C: &'a u32 = &1;
    }
    fn f<'a>(_: &'a u32) -> &'static u32 { A::<'a>::C }
}

mod trait_constant {
    trait T<'a> {
        const C: &'a u32;
    }
    impl<'a, X> T<'a> for X {
        const C: &'a u32 = &1;
    }
    fn f<'a>(_: &'a u32) -> &'static u32 { <() as T<'a>>::C }
}

mod associated_type {
    trait T {
        type A;
    }
    impl<'a> T for &'a u8 {
        type A = &'a u8;
    }
    fn f() {
        let x = 1;
        let _: <&'static u8 as T>::A = &x;
    }
}

mod generic_associated_type {
    trait T {
        type A<'a>
        where
            Self: 'a;
    }
    fn f<'a, Y: T>() { let x: Option<Y::A<'a>> = None; }
}

mod never_runs {
    trait A {
        type T;
    }
    struct W<X: A>(X::T);
    impl<'a> A for &'a u8 {
        type T = ();
    }
    fn f<'a, 'b>() { let _: &'a W<&'b u8> = loop {}; }
}

mod header_implies_nothing {
    trait A {
        type T;
    }
    impl<X> A for X {
        type T = ();
    }
    trait E<'a, 'b> {
        fn e(s: &'a str) -> &'b str;
    }
    impl<'a, 'b> E<'a, 'b> for <&'b &'a () as A>::T {
        fn e(s: &'a str) -> &'b str { s }
    }
}

mod upcast_binder {
    trait A<'a, 'b> {}
    trait B<'a, 'b>: A<'a, 'b> {}
    fn f(x: &dyn for<'a> B<'a, 'a>) -> &dyn for<'a, 'b> A<'a, 'b> { x }
}

mod result_too_narrow {
    trait T<X> {
        type A;
    }
    struct S;
    impl<'a> T<&'a u8> for S {
        type A = &'a u8;
    }
    fn w<X: for<'x> T<&'x u8, A = &'static u8>>() {}
    fn f() { w::<S>() }
}

mod object_reborrowed {
    trait T {}
    fn g<'a, 'b>(x: &'a mut (dyn T + 'a)) -> &'b mut (dyn T + 'b) { x }
}

mod receiver_swaps {
    struct S<'a, 'b>(&'a u8, &'b u8);
    impl<'a, 'b> S<'a, 'b> {
        fn f(self: S<'b, 'a>) {}
    }
}

mod signature_implies_more {
    trait E {
        fn e<'a, 'b>(x: (), s: &'a str) -> &'b str;
    }
    trait A {
        type T;
    }
    impl<X> A for X {
        type T = ();
    }
    impl E for () {
        fn e<'a, 'b>(x: <&'b &'a () as A>::T, s: &'a str) -> &'b str { s }
    }
}

mod supertrait_lifetime {
    trait S<'a> {}
    trait U<'a>: S<'a> {}
    struct W<'a>(&'a u8);
    impl<'a> S<'a> for W<'a> {}
    impl<'a, 'b> U<'a> for W<'b> {}
}

mod object_in_binding {
    trait T {}
    trait F<'a> {
        type I: ?Sized + 'a;
    }
    fn f<'a>(x: &dyn F<'a, I = dyn T>) {}
}

fn main() {}
