// Where an unmet bound is reported: at a written argument, at a field, or at what a closure returns.
//@ edition: 2021
#![allow(warnings)]

mod written_argument {
    fn g<T: Copy>() {}
    fn f() { g::<String>(); }
}

mod struct_field {
    struct S<T: Copy> {
        a: u8,
        t: T,
    }
    fn f() { S { a: 1, t: String::new() }; }
}

mod closure_result {
    fn w<F: Fn() -> u8>(f: F) {}
    fn f() {
        let c = || 'a';
        w(c);
    }
}

mod late_bound_in_path {
    struct S<'a>(&'a u8);
    impl<'a> S<'a> {
        fn m<'b>(self, x: &'b u8) {}
    }
    fn f(s: S) {
        s.m::<'static, 'static>(&1);
        S::m::<'static>(S(&1), &1);
    }
}

mod copy_when_static {
    #[derive(Clone)]
    struct N<'a>(&'a u8);
    impl Copy for N<'static> {}
    #[derive(Clone)]
    struct S<'a>(N<'a>);
    impl<'a> Copy for S<'a> {}
}

mod pointer_in_constant {
    const fn f(g: fn()) { g() }
}

fn main() {}
