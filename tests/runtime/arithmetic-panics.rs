use std::hint::black_box as hide;
use std::panic::catch_unwind;

macro_rules! check {
    ($($t:ident)*) => {$({
        let cases: [fn() -> $t; 9] = [
            || hide($t::MAX) + 1,
            || hide($t::MIN) - 1,
            || hide($t::MAX) * 2,
            || 1 / hide(0),
            || 1 % hide(0),
            || hide($t::MIN) / hide(!0),
            || hide($t::MIN) % hide(!0),
            || 1 << hide($t::BITS),
            || 1 >> hide(-1i64),
        ];
        for case in cases {
            match catch_unwind(case) {
                Ok(value) => println!("{value}"),
                Err(payload) => println!("{:?}", payload.downcast_ref::<&str>()),
            }
        }
    })*};
}

fn main() {
    std::panic::set_hook(Box::new(|_| {}));
    check!(u8 i16 u32 i32 u64 i64 u128 i128);
    drop(std::panic::take_hook());
    let least = hide(i64::MIN);
    println!("{}", -least);
}
