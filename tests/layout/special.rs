// Layouts that random types seldom reach: uninhabited variants, explicit discriminants, packing, unions and unsized tails.
#![allow(warnings)]
use std::convert::Infallible;
use std::fmt::Debug;
use std::mem::{align_of, align_of_val, size_of, size_of_val, ManuallyDrop, MaybeUninit};

enum Never {}
enum OnePossible { Gone(Never), Here(u32) }
enum TakesRoom { Gone(Never, u64), Here(u8) }
#[derive(Debug, Clone, Copy)]
enum Sparse { Low = -3, High = 300 }
#[derive(Debug, Clone, Copy)]
enum Ends { First = 0, Last = 255 }
#[derive(Debug, Clone, Copy)]
#[repr(u8)]
enum Wrapped { First = 0, Last = 255 }
#[derive(Debug, Clone, Copy)]
#[repr(i64)]
enum Wide { Least = i64::MIN, One = 1 }
#[repr(u8)]
enum Single { Only }
#[derive(Debug, Clone, Copy)]
#[repr(packed)]
struct Packed(u8, u64, u16, f64, &'static str);
#[repr(C, packed(2))]
struct PackedTwo(u8, u64, u8);
union Either { small: u8, large: [u16; 3] }
#[derive(Debug)]
struct Tail<T: ?Sized> { flag: u8, count: u16, rest: T }

macro_rules! sizes {
    ($($t:ty),*) => {$(
        println!("{}: {} {} {}", stringify!($t), size_of::<$t>(), align_of::<$t>(), size_of::<Option<$t>>());
    )*};
}

fn unsized_tail<T: ?Sized + Debug>(boxed: Box<Tail<T>>) {
    let offset = &boxed.rest as *const T as *const u8 as usize - &*boxed as *const Tail<T> as *const u8 as usize;
    println!("{} {} {offset} {boxed:?}", size_of_val(&*boxed), align_of_val(&*boxed));
}

fn main() {
    sizes!(Never, OnePossible, TakesRoom, Sparse, Ends, Wrapped, Wide, Single, Packed, PackedTwo, Either);
    sizes!(Result<u8, Infallible>, MaybeUninit<bool>, ManuallyDrop<bool>, Tail<u64>, (u8, u32, u8), (u8, u64, u16));
    sizes!(Option<*const dyn Debug>, Option<*const [u8]>, Option<Box<dyn Debug>>, Option<fn()>, Option<Vec<u8>>);
    println!("{:?}", [Some(Sparse::Low), None, Some(Sparse::High)]);
    println!("{:?} {:?}", [Some(Ends::Last), None], [Some(Wrapped::Last), None, Some(Wrapped::First)]);
    println!("{:?} {} {}", [Some(Wide::Least), None], Wide::Least as i64, Sparse::Low as u8);
    let mut packed = Box::new([Packed(1, 2, 3, 4.5, "six"); 2]);
    packed[1].1 += 1 << 40;
    println!("{packed:?}");
    unsized_tail::<[u32]>(Box::new(Tail { flag: 1, count: 2, rest: [3, 4, 5] }));
    unsized_tail::<[u8]>(Box::new(Tail { flag: 1, count: 2, rest: [3] }));
    unsized_tail::<dyn Debug>(Box::new(Tail { flag: 1, count: 2, rest: 3u128 }));
    unsized_tail::<dyn Debug>(Box::new(Tail { flag: 1, count: 2, rest: true }));
}
