// The message of each way to misuse a slice, a string or a number.
use std::hint::black_box;
use std::ops::Bound::{Excluded, Unbounded};
use std::panic;

macro_rules! each {
    ($($misuse:expr;)*) => {$(
        print!("{}: ", stringify!($misuse));
        assert!(panic::catch_unwind(|| { let _ = $misuse; }).is_err());
    )*};
}

fn main() {
    panic::set_hook(Box::new(|info| println!("{}", info.payload_as_str().unwrap())));
    let (a, s, min) = ([1, 2, 3], "aéz", black_box(i32::MIN));
    each! {
        &a[4..]; &a[..4]; &a[2..1]; &a[5..7]; &a[..=3]; &a[3..=1]; &a[1..=usize::MAX]; &a[(Excluded(3), Unbounded)];
        a.split_at(4); a.chunks(0); a.windows(0); { a }.swap(0, 5); { a }.copy_from_slice(&[1]); { a }.rotate_left(4);
        { a }.copy_within(0..2, 2); { a }.select_nth_unstable(3);
        &s[2..]; &s[..2]; &s[9..]; &s[1..9]; &s[3..1]; &s[..=4]; &s[..=1]; s.split_at(2); &"x".repeat(300)[400..];
        min.abs(); min.pow(2); min.div_euclid(-1); min.rem_euclid(0); min.ilog2(); min.isqrt(); 255u8.next_power_of_two();
        1.clamp(3, 2); 1f64.clamp(3.0, 2.0); [255u8, 1].iter().sum::<u8>(); (255u8..).next(); (0..3).step_by(0);
        i32::from_str_radix("1", 40); 'a'.to_digit(40); 'é'.encode_utf8(&mut [0]);
        None::<u8>.unwrap(); None::<u8>.expect("why"); "x".parse::<u8>().unwrap(); Ok::<u8, u8>(1).expect_err("why");
    }
}
