macro_rules! quoted {
    ($value:expr, $type:ty, $($rest:tt)*) => { stringify!($value as $type; [$($rest)*]) };
}

macro_rules! here {
    () => { (line!(), column!()) };
}

mod inner {
    pub const PATH: &str = module_path!();
}

#[repr(C)]
struct Frame<T: ?Sized> {
    kind: u8,
    span: (u32,),
    tail: T,
}

#[cfg(all(unix, not(test), any(target_pointer_width = "64", windows)))]
#[cfg_attr(debug_assertions, derive(Debug), derive(Clone))]
struct Chosen(#[cfg(windows)] u8, u16);

#[cfg(windows)]
async fn ignored() { missing!() }

fn main() {
    println!(concat!("{}", 1, -2.50, 'x', true, stringify!(a)), 0x10);
    println!("{}", stringify!(let x=a . b (1,2)+ &mut  y; {z} { z } 'a r#b));
    println!("{}", quoted!(1+ 2, Vec<u8>, a::b, c));
    println!("{}", stringify!(fn long(first: u8, second: u8) { if first > second { call(first, second, first + second, first * second, first - second) } }));
    println!("{:?} {} {}", here!(), file!(), inner::PATH);
    println!("{} {} {:?}", cfg!(target_os = "linux"), cfg!(feature = "x"), Chosen(1).clone().0);
    println!("{:?}", [1, #[cfg(false)] 2, 3]);
    println!("{} {}", std::mem::offset_of!(Frame<u8>, span.0), std::mem::offset_of!(Frame<[u64]>, kind));
    println!("{}", matches!(dbg!(2 + 2, "a").0, 1 | 4 if true));
    assert_ne!(1, 2, "never {}", "shown");
    assert!([1,2].iter( ).all(|n| *n<2)&&!false);
}
