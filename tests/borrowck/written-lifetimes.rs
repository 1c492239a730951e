// Lifetimes hold wherever they are written: in patterns, on taken-apart values, in paths and in bounds.
//@ edition: 2021
#![allow(warnings)]

mod struct_pattern {
    struct Foo<'a> {
        f: &'a u32,
    }
    fn g() {
        let y = 22;
        let foo = Foo { f: &y };
        let Foo::<'static> { f: _z } = foo;
    }
}

mod variant_pattern {
    enum Foo<'a> {
        Bar(&'a u32),
    }
    fn g() {
        let y = 22;
        let foo = Foo::Bar(&y);
        match foo {
            Foo::Bar::<'static>(_z) => {}
        }
    }
}

mod unit_pattern {
    enum E<'a> {
        V(std::cell::Cell<&'a u8>),
        U,
    }
    fn f<'a>(e: E<'a>) {
        match e {
            E::<'static>::U => {}
            _ => {}
        }
    }
}

mod split_declaration {
    fn f() {
        let x = 22;
        let (a, b): (&'static u32, u32);
        a = &x;
        b = 1;
    }
}

mod variant_arguments {
    fn f<'a, 'b>() { let _ = None::<&'a &'b u32>; }
}

mod function_arguments {
    fn f<'a, T>() { let _ = std::mem::size_of::<&'a T>(); }
}

mod bound_for_another_lifetime {
    trait Tr<'a> {
        type I;
    }
    fn g<'a, 'b, 'c, T>(x: <T as Tr<'a>>::I) -> Box<dyn Send + 'c>
    where
        for<'x> T: Tr<'x>,
        <T as Tr<'b>>::I: 'c,
        <T as Tr<'a>>::I: Send,
    {
        Box::new(x)
    }
}

mod bound_for_every_lifetime {
    trait Tr<'a> {
        type I;
    }
    fn g<'a, 'c, T>(x: <T as Tr<'a>>::I) -> Box<dyn Send + 'c>
    where
        for<'x> T: Tr<'x>,
        for<'x> <T as Tr<'x>>::I: 'c + Send,
    {
        Box::new(x)
    }
}

mod type_for_every_lifetime {
    fn w<T>()
    where
        for<'a> &'a T: 'static,
    {
    }
    fn f() { w::<u8>() }
}

mod parameter_for_every_lifetime {
    fn w<T>()
    where
        for<'a> T: 'a,
    {
    }
    fn f<X>() { w::<X>() }
}

mod narrow_where_clause {
    trait T<X> {}
    fn w<A: for<'a> T<&'a u8>>() {}
    fn f<'x, B: T<&'x u8>>() { w::<B>() }
}

mod dictated_signature {
    trait T {
        fn f<'a>(y: &'a u8, x: &u8) -> &'a u8;
    }
    impl T for u8 {
        fn f<'a>(y: &'a u8, x: &u8) -> &'a u8 { x }
    }
}

mod send_when_static {
    struct S<'a>(&'a u8);
    unsafe impl Send for S<'static> {}
    fn w<X: Send>(x: X) {}
    fn f<'a>(x: S<'a>) { w(x) }
}

mod impl_without_binder {
    trait T {}
    impl<A> T for fn(A) {}
    fn w<X: T>() {}
    fn f() { w::<fn(&u8)>() }
}

fn main() {}
