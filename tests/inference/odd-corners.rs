// Mistakes in casts, sizes, paths and patterns that are easy to let through.
//@ edition: 2021
#![allow(warnings)]

mod unsized_closure_result {
    fn f(x: &[u8]) { let c = || -> [u8] { loop {} }; }
}

mod unsized_closure_parameter {
    fn f() { let c = |_: str| {}; }
}

mod unsized_constructor {
    struct S<T: ?Sized>(T);
    fn f() { let g = S::<[u8]>; }
}

mod cast_of_tuple_variant {
    #[repr(u8)]
    enum E {
        A() = 1,
        C,
    }
    fn f(e: E) -> u8 { e as u8 }
}

mod arguments_on_module {
    mod m {
        pub fn f() {}
        pub static X: u8 = 1;
    }
    fn g() { m::<u8>::f(); }
}

mod arguments_on_static {
    static X: u8 = 1;
    fn g() { X::<u8>; }
}

mod arguments_on_aliased_variant {
    enum E<T> {
        A(T),
    }
    type X<T> = E<T>;
    fn g() { X::A::<u8>(1); }
}

mod pointer_may_be_wide {
    fn f<T: ?Sized>(x: &T) -> usize { unsafe { std::mem::transmute(x) } }
}

mod open_size {
    fn f<T>(x: Option<T>) -> u8 { unsafe { std::mem::transmute(x) } }
}

mod pointer_to_byte {
    fn f<T>(x: &T) -> u8 { unsafe { std::mem::transmute(x) } }
}

mod union_field_deref {
    use std::mem::ManuallyDrop as M;
    union U {
        a: M<(String,)>,
    }
    fn f(mut u: U) {
        unsafe {
            u.a.0 = String::new();
        }
    }
}

mod rest_in_union {
    union U {
        a: u8,
    }
    fn f(u: U) { let U { a, .. } = u; }
}

mod range_wraps {
    fn f(x: u8) {
        match x {
            1..=256 => {}
            _ => {}
        }
    }
}

mod not_comparable {
    struct N;
    const C: Option<N> = None;
    fn f(w: Option<N>) {
        match w {
            C => {}
            _ => {}
        }
    }
}

mod vec_constant {
    const C: Vec<u8> = Vec::new();
    fn f(w: Vec<u8>) {
        match w {
            C => {}
            _ => {}
        }
    }
}

mod private_supertrait {
    mod m {
        trait T {
            fn f(&self) {}
        }
        pub trait U: T {}
    }
    fn g<X: m::U>(x: X) { x.f() }
}

mod private_associated_type {
    mod m {
        trait T {
            type A;
        }
        pub trait U: T {}
    }
    fn g<X: m::U>(a: X::A) {}
}

mod no_prelude {
    #[no_implicit_prelude]
    mod m {
        fn f() { Some(1); }
    }
}

fn main() {}
