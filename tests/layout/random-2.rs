// Written by scripts/layout-programs.ts from seed 2.
#![allow(warnings)]

use std::fmt::Debug;
use std::mem::{align_of, size_of};

fn sizes<T>(name: &str) {
    let nested = [size_of::<Option<T>>(), size_of::<Option<Option<T>>>(), size_of::<Result<T, u16>>()];
    println!("{name}: size {}, align {}, nested {nested:?}", size_of::<T>(), align_of::<T>());
}

fn offset<T, F>(whole: &T, field: &F) -> usize {
    field as *const F as usize - whole as *const T as usize
}

fn show(value: &dyn Debug, offsets: &[usize]) {
    println!("  {value:?} at {offsets:?}");
}

#[derive(Debug)] struct T0(i16, [u8; 4], std::num::NonZeroU16);
fn t0() -> T0 { T0(-2, [1, 2, 3, 4], std::num::NonZeroU16::MIN) }
#[derive(Debug)] enum T1 { V0(Option<[u8; 4]>), V1(T0, i16), V2(T0, T0, Option<i16>) }
fn t1() -> T1 { T1::V2(t0(), t0(), None) }
#[derive(Debug)] enum T2 { V0() }
fn t2() -> T2 { T2::V0() }
#[derive(Debug)] enum T3 { V0() }
fn t3() -> T3 { T3::V0() }
#[derive(Debug)] enum T4 { V0(), V1(T0, String, T1), V2(u128, Box<u16>, T1) }
fn t4() -> T4 { T4::V2(5, Box::new(8), t1()) }
#[derive(Debug)] #[repr(align(4))] enum T5 { V0([u32; 0]), V1([u8; 4], u32) }
fn t5() -> T5 { T5::V0([]) }
#[derive(Debug)] #[repr(C)] enum T6 { V0(), V1(), V2() }
fn t6() -> T6 { T6::V2() }
#[derive(Debug)] #[repr(C, u8)] enum T7 { V0(Option<Option<Option<((([u32; 0], [bool; 2]), [bool; 2], std::num::NonZeroU16), std::num::NonZeroU16)>>>, ((((T3, u32, T1), [u32; 0], T6), T4, T3), Box<u16>, std::cell::Cell<bool>), &'static u8), V1(char), V2(i64, Option<T0>), V3(T6) }
fn t7() -> T7 { T7::V3(t6()) }
#[derive(Debug)] #[repr(C)] enum T8 { V0(([bool; 2], std::num::NonZeroU16, Option<T2>), Option<char>), V1(std::cell::Cell<bool>, T4, u128) }
fn t8() -> T8 { T8::V0(([true, false], std::num::NonZeroU16::MIN, None), None) }
#[derive(Debug)] #[repr(C)] struct T9(Option<()>, [u8; 3]);
fn t9() -> T9 { T9(None, [1, 2, 3]) }
#[derive(Debug)] #[repr(C)] struct T10(f64, u8);
fn t10() -> T10 { T10(1.5, 1) }
#[derive(Debug)] enum T11 { V0(), V1(&'static u8, std::num::NonZeroU16, ((), ())), V2(String, ((((), Option<std::cell::Cell<bool>>), (T2, [bool; 2], [u32; 0])), u128, ())), V3() }
fn t11() -> T11 { T11::V1(&7, std::num::NonZeroU16::MIN, ((), ())) }
#[derive(Debug)] struct T12(T8, ());
fn t12() -> T12 { T12(t8(), ()) }
#[derive(Debug)] #[repr(align(8))] struct T13(Box<u16>, T8, (T1, u8), std::num::NonZeroU16);
fn t13() -> T13 { T13(Box::new(8), t8(), (t1(), 1), std::num::NonZeroU16::MIN) }
#[derive(Debug)] enum T14 { V0((f64, (Box<u16>, i16)), f32), V1([u8; 3], Option<&'static str>), V2(std::cmp::Ordering, f64), V3(Box<u16>, [bool; 2]) }
fn t14() -> T14 { T14::V0((1.5, (Box::new(8), -2)), 0.5) }
#[derive(Debug)] enum T15 { V0(u128, [u8; 4]), V1(f32, [u8; 4]), V2(Option<&'static u8>, ([u8; 4], ([u32; 0], Option<i64>))) }
fn t15() -> T15 { T15::V2(Some(&7), ([1, 2, 3, 4], ([], Some(-4)))) }
#[derive(Debug)] #[repr(align(4))] enum T16 { V0([bool; 2], Option<&'static u8>, Option<[u32; 0]>), V1(std::cmp::Ordering, T5), V2(Box<u16>, i64, [u32; 0]) }
fn t16() -> T16 { T16::V1(std::cmp::Ordering::Less, t5()) }
#[derive(Debug)] #[repr(C, u8)] enum T17 { V0(()), V1(Option<u128>, [bool; 2]), V2((), T8, T15), V3() }
fn t17() -> T17 { T17::V3() }
#[derive(Debug)] enum T18 { V0() }
fn t18() -> T18 { T18::V0() }
#[derive(Debug)] enum T19 { V0(u32, [u8; 3], Option<[u8; 3]>) }
fn t19() -> T19 { T19::V0(3, [1, 2, 3], None) }
#[derive(Debug)] #[repr(align(8))] struct T20(u32, T2, (T8, (std::cell::Cell<bool>, [u32; 0], ((), bool))));
fn t20() -> T20 { T20(3, t2(), (t8(), (std::cell::Cell::new(true), [], ((), true)))) }
#[derive(Debug)] enum T21 { V0() }
fn t21() -> T21 { T21::V0() }
#[derive(Debug)] enum T22 { V0(T21, (T21, T2, String), T20), V1(i64, std::cell::Cell<bool>, Option<char>) }
fn t22() -> T22 { T22::V1(-4, std::cell::Cell::new(true), None) }
#[derive(Debug)] struct T23(T17);
fn t23() -> T23 { T23(t17()) }
#[derive(Debug)] enum T24 { V0(f64, T21, Box<u16>), V1(), V2(T15, i64) }
fn t24() -> T24 { T24::V2(t15(), -4) }
#[derive(Debug)] enum T25 { V0(String, T0) }
fn t25() -> T25 { T25::V0(String::new(), t0()) }
#[derive(Debug)] #[repr(i32)] enum T26 { V0(), V1(f32), V2(u8), V3(Option<std::num::NonZeroU16>, &'static u8, &'static u8) }
fn t26() -> T26 { T26::V3(None, &7, &7) }
#[derive(Debug)] struct T27(u128, T9, &'static str, &'static str);
fn t27() -> T27 { T27(5, t9(), "s", "s") }
#[derive(Debug)] enum T28 { V0(), V1(T22, u128), V2(u8), V3() }
fn t28() -> T28 { T28::V1(t22(), 5) }
#[derive(Debug)] enum T29 { V0((T1, std::cmp::Ordering, (T2, Option<Option<(u32, Option<Box<u16>>, bool)>>))) }
fn t29() -> T29 { T29::V0((t1(), std::cmp::Ordering::Less, (t2(), None))) }
#[derive(Debug)] enum T30 { V0((T25, f64, (T25, Option<[u8; 4]>)), std::num::NonZeroU16), V1(T15, std::cell::Cell<bool>, T29) }
fn t30() -> T30 { T30::V1(t15(), std::cell::Cell::new(true), t29()) }
#[derive(Debug)] #[repr(C, u8)] enum T31 { V0(Option<char>), V1(std::cmp::Ordering, T1) }
fn t31() -> T31 { T31::V1(std::cmp::Ordering::Less, t1()) }
#[derive(Debug)] struct T32(i16);
fn t32() -> T32 { T32(-2) }
#[derive(Debug)] #[repr(align(8))] struct T33(f64);
fn t33() -> T33 { T33(1.5) }
#[derive(Debug)] struct T34(Option<Option<T12>>, T18);
fn t34() -> T34 { T34(Some(Some(t12())), t18()) }
#[derive(Debug)] #[repr(C, u8)] enum T35 { V0() }
fn t35() -> T35 { T35::V0() }
#[derive(Debug)] struct T36(f64);
fn t36() -> T36 { T36(1.5) }
#[derive(Debug)] struct T37((Box<u16>, T34, &'static str), u8, (Option<std::cell::Cell<bool>>, Option<i64>));
fn t37() -> T37 { T37((Box::new(8), t34(), "s"), 1, (None, Some(-4))) }
#[derive(Debug)] enum T38 { V0([u32; 0]), V1([bool; 2], &'static str, [bool; 2]), V2() }
fn t38() -> T38 { T38::V1([true, false], "s", [true, false]) }
#[derive(Debug)] #[repr(C)] enum T39 { V0((), T2), V1(u8, i16), V2(T30, (((), Option<T12>, T21), T26, Box<u16>), Option<T20>), V3(f64, f64) }
fn t39() -> T39 { T39::V3(1.5, 1.5) }

fn main() {
    sizes::<T0>("T0");
    if let v @ T0(f0, f1, f2) = &T0(-2, [1, 2, 3, 4], std::num::NonZeroU16::MIN) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T1>("T1");
    if let v @ T1::V0(f0) = &T1::V0(None) { show(v, &[offset(v, f0)]) }
    if let v @ T1::V1(f0, f1) = &T1::V1(t0(), -2) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T1::V2(f0, f1, f2) = &T1::V2(t0(), t0(), None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T2>("T2");
    if let v @ T2::V0() = &T2::V0() { show(v, &[]) }
    sizes::<T3>("T3");
    if let v @ T3::V0() = &T3::V0() { show(v, &[]) }
    sizes::<T4>("T4");
    if let v @ T4::V0() = &T4::V0() { show(v, &[]) }
    if let v @ T4::V1(f0, f1, f2) = &T4::V1(t0(), String::new(), t1()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T4::V2(f0, f1, f2) = &T4::V2(5, Box::new(8), t1()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T5>("T5");
    if let v @ T5::V0(f0) = &T5::V0([]) { show(v, &[offset(v, f0)]) }
    if let v @ T5::V1(f0, f1) = &T5::V1([1, 2, 3, 4], 3) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T6>("T6");
    if let v @ T6::V0() = &T6::V0() { show(v, &[]) }
    if let v @ T6::V1() = &T6::V1() { show(v, &[]) }
    if let v @ T6::V2() = &T6::V2() { show(v, &[]) }
    sizes::<T7>("T7");
    if let v @ T7::V0(f0, f1, f2) = &T7::V0(Some(Some(None)), ((((t3(), 3, t1()), [], t6()), t4(), t3()), Box::new(8), std::cell::Cell::new(true)), &7) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T7::V1(f0) = &T7::V1('x') { show(v, &[offset(v, f0)]) }
    if let v @ T7::V2(f0, f1) = &T7::V2(-4, Some(t0())) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T7::V3(f0) = &T7::V3(t6()) { show(v, &[offset(v, f0)]) }
    sizes::<T8>("T8");
    if let v @ T8::V0(f0, f1) = &T8::V0(([true, false], std::num::NonZeroU16::MIN, None), None) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T8::V1(f0, f1, f2) = &T8::V1(std::cell::Cell::new(true), t4(), 5) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T9>("T9");
    if let v @ T9(f0, f1) = &T9(None, [1, 2, 3]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T10>("T10");
    if let v @ T10(f0, f1) = &T10(1.5, 1) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T11>("T11");
    if let v @ T11::V0() = &T11::V0() { show(v, &[]) }
    if let v @ T11::V1(f0, f1, f2) = &T11::V1(&7, std::num::NonZeroU16::MIN, ((), ())) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T11::V2(f0, f1) = &T11::V2(String::new(), ((((), None), (t2(), [true, false], [])), 5, ())) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T11::V3() = &T11::V3() { show(v, &[]) }
    sizes::<T12>("T12");
    if let v @ T12(f0, f1) = &T12(t8(), ()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T13>("T13");
    if let v @ T13(f0, f1, f2, f3) = &T13(Box::new(8), t8(), (t1(), 1), std::num::NonZeroU16::MIN) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3)]) }
    sizes::<T14>("T14");
    if let v @ T14::V0(f0, f1) = &T14::V0((1.5, (Box::new(8), -2)), 0.5) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T14::V1(f0, f1) = &T14::V1([1, 2, 3], Some("s")) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T14::V2(f0, f1) = &T14::V2(std::cmp::Ordering::Less, 1.5) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T14::V3(f0, f1) = &T14::V3(Box::new(8), [true, false]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T15>("T15");
    if let v @ T15::V0(f0, f1) = &T15::V0(5, [1, 2, 3, 4]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T15::V1(f0, f1) = &T15::V1(0.5, [1, 2, 3, 4]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T15::V2(f0, f1) = &T15::V2(Some(&7), ([1, 2, 3, 4], ([], Some(-4)))) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T16>("T16");
    if let v @ T16::V0(f0, f1, f2) = &T16::V0([true, false], None, None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T16::V1(f0, f1) = &T16::V1(std::cmp::Ordering::Less, t5()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T16::V2(f0, f1, f2) = &T16::V2(Box::new(8), -4, []) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T17>("T17");
    if let v @ T17::V0(f0) = &T17::V0(()) { show(v, &[offset(v, f0)]) }
    if let v @ T17::V1(f0, f1) = &T17::V1(None, [true, false]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T17::V2(f0, f1, f2) = &T17::V2((), t8(), t15()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T17::V3() = &T17::V3() { show(v, &[]) }
    sizes::<T18>("T18");
    if let v @ T18::V0() = &T18::V0() { show(v, &[]) }
    sizes::<T19>("T19");
    if let v @ T19::V0(f0, f1, f2) = &T19::V0(3, [1, 2, 3], None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T20>("T20");
    if let v @ T20(f0, f1, f2) = &T20(3, t2(), (t8(), (std::cell::Cell::new(true), [], ((), true)))) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T21>("T21");
    if let v @ T21::V0() = &T21::V0() { show(v, &[]) }
    sizes::<T22>("T22");
    if let v @ T22::V0(f0, f1, f2) = &T22::V0(t21(), (t21(), t2(), String::new()), t20()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T22::V1(f0, f1, f2) = &T22::V1(-4, std::cell::Cell::new(true), None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T23>("T23");
    if let v @ T23(f0) = &T23(t17()) { show(v, &[offset(v, f0)]) }
    sizes::<T24>("T24");
    if let v @ T24::V0(f0, f1, f2) = &T24::V0(1.5, t21(), Box::new(8)) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T24::V1() = &T24::V1() { show(v, &[]) }
    if let v @ T24::V2(f0, f1) = &T24::V2(t15(), -4) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T25>("T25");
    if let v @ T25::V0(f0, f1) = &T25::V0(String::new(), t0()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T26>("T26");
    if let v @ T26::V0() = &T26::V0() { show(v, &[]) }
    if let v @ T26::V1(f0) = &T26::V1(0.5) { show(v, &[offset(v, f0)]) }
    if let v @ T26::V2(f0) = &T26::V2(1) { show(v, &[offset(v, f0)]) }
    if let v @ T26::V3(f0, f1, f2) = &T26::V3(None, &7, &7) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T27>("T27");
    if let v @ T27(f0, f1, f2, f3) = &T27(5, t9(), "s", "s") { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3)]) }
    sizes::<T28>("T28");
    if let v @ T28::V0() = &T28::V0() { show(v, &[]) }
    if let v @ T28::V1(f0, f1) = &T28::V1(t22(), 5) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T28::V2(f0) = &T28::V2(1) { show(v, &[offset(v, f0)]) }
    if let v @ T28::V3() = &T28::V3() { show(v, &[]) }
    sizes::<T29>("T29");
    if let v @ T29::V0(f0) = &T29::V0((t1(), std::cmp::Ordering::Less, (t2(), None))) { show(v, &[offset(v, f0)]) }
    sizes::<T30>("T30");
    if let v @ T30::V0(f0, f1) = &T30::V0((t25(), 1.5, (t25(), None)), std::num::NonZeroU16::MIN) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T30::V1(f0, f1, f2) = &T30::V1(t15(), std::cell::Cell::new(true), t29()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T31>("T31");
    if let v @ T31::V0(f0) = &T31::V0(Some('x')) { show(v, &[offset(v, f0)]) }
    if let v @ T31::V1(f0, f1) = &T31::V1(std::cmp::Ordering::Less, t1()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T32>("T32");
    if let v @ T32(f0) = &T32(-2) { show(v, &[offset(v, f0)]) }
    sizes::<T33>("T33");
    if let v @ T33(f0) = &T33(1.5) { show(v, &[offset(v, f0)]) }
    sizes::<T34>("T34");
    if let v @ T34(f0, f1) = &T34(Some(Some(t12())), t18()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T35>("T35");
    if let v @ T35::V0() = &T35::V0() { show(v, &[]) }
    sizes::<T36>("T36");
    if let v @ T36(f0) = &T36(1.5) { show(v, &[offset(v, f0)]) }
    sizes::<T37>("T37");
    if let v @ T37(f0, f1, f2) = &T37((Box::new(8), t34(), "s"), 1, (None, Some(-4))) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T38>("T38");
    if let v @ T38::V0(f0) = &T38::V0([]) { show(v, &[offset(v, f0)]) }
    if let v @ T38::V1(f0, f1, f2) = &T38::V1([true, false], "s", [true, false]) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T38::V2() = &T38::V2() { show(v, &[]) }
    sizes::<T39>("T39");
    if let v @ T39::V0(f0, f1) = &T39::V0((), t2()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T39::V1(f0, f1) = &T39::V1(1, -2) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T39::V2(f0, f1, f2) = &T39::V2(t30(), (((), None, t21()), t26(), Box::new(8)), None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T39::V3(f0, f1) = &T39::V3(1.5, 1.5) { show(v, &[offset(v, f0), offset(v, f1)]) }
}
