// Written by scripts/layout-programs.ts from seed 1.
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

#[derive(Debug)] struct T0(bool, i16, f32, &'static str, Option<(std::num::NonZeroU16, std::cell::Cell<bool>, String)>);
fn t0() -> T0 { T0(true, -2, 0.5, "s", None) }
#[derive(Debug)] #[repr(align(4))] enum T1 { V0(T0), V1(u32), V2([u8; 4]), V3(Option<T0>, T0, (Option<T0>, Option<&'static str>)) }
fn t1() -> T1 { T1::V0(t0()) }
#[derive(Debug)] #[repr(align(4))] enum T2 { V0([bool; 2]), V1(), V2() }
fn t2() -> T2 { T2::V1() }
#[derive(Debug)] #[repr(u8)] enum T3 { V0(u8, u128, Option<T0>), V1(T2, [u8; 4]), V2(), V3(char) }
fn t3() -> T3 { T3::V0(1, 5, None) }
#[derive(Debug)] enum T4 { V0(std::cmp::Ordering, (Option<Option<Box<u16>>>, (), ([u32; 0], T2)), T2) }
fn t4() -> T4 { T4::V0(std::cmp::Ordering::Less, (None, (), ([], t2())), t2()) }
#[derive(Debug)] struct T5(Option<bool>, u8, Option<String>, T3, (T0, Option<Option<[u8; 3]>>));
fn t5() -> T5 { T5(None, 1, Some(String::new()), t3(), (t0(), Some(None))) }
#[derive(Debug)] enum T6 { V0([u32; 0], T4), V1(), V2(std::num::NonZeroU16, u32) }
fn t6() -> T6 { T6::V0([], t4()) }
#[derive(Debug)] enum T7 { V0(), V1(T4, char, &'static u8), V2((), std::cell::Cell<bool>), V3(Option<T3>, [bool; 2]) }
fn t7() -> T7 { T7::V1(t4(), 'x', &7) }
#[derive(Debug)] #[repr(C)] struct T8([u8; 4], Option<bool>, (Option<[u8; 4]>, Option<std::cmp::Ordering>, u8), [u32; 0]);
fn t8() -> T8 { T8([1, 2, 3, 4], None, (None, Some(std::cmp::Ordering::Less), 1), []) }
#[derive(Debug)] #[repr(C)] enum T9 { V0(std::cell::Cell<bool>), V1() }
fn t9() -> T9 { T9::V0(std::cell::Cell::new(true)) }
#[derive(Debug)] enum T10 { V0(), V1(f32, u128, bool), V2(), V3(T1, ()) }
fn t10() -> T10 { T10::V1(0.5, 5, true) }
#[derive(Debug)] #[repr(i32)] enum T11 { V0(T10), V1([u8; 3], u128, T4) }
fn t11() -> T11 { T11::V1([1, 2, 3], 5, t4()) }
#[derive(Debug)] struct T12(());
fn t12() -> T12 { T12(()) }
#[derive(Debug)] struct T13((bool, u8, [u8; 4]), u8, T12, T0, (std::cmp::Ordering, std::cmp::Ordering));
fn t13() -> T13 { T13((true, 1, [1, 2, 3, 4]), 1, t12(), t0(), (std::cmp::Ordering::Less, std::cmp::Ordering::Less)) }
#[derive(Debug)] struct T14(T10, Option<bool>);
fn t14() -> T14 { T14(t10(), None) }
#[derive(Debug)] struct T15((), T0, char, i16, T9);
fn t15() -> T15 { T15((), t0(), 'x', -2, t9()) }
#[derive(Debug)] enum T16 { V0((f32, T9), &'static str), V1(f64), V2((T14, &'static str)), V3(std::cell::Cell<bool>, f64) }
fn t16() -> T16 { T16::V2((t14(), "s")) }
#[derive(Debug)] enum T17 { V0(), V1([u8; 4]), V2(), V3() }
fn t17() -> T17 { T17::V1([1, 2, 3, 4]) }
#[derive(Debug)] #[repr(u8)] enum T18 { V0(i16, T16, T8), V1(String, u32, f64), V2((Option<std::cell::Cell<bool>>, T16), std::cell::Cell<bool>, Option<&'static str>) }
fn t18() -> T18 { T18::V2((Some(std::cell::Cell::new(true)), t16()), std::cell::Cell::new(true), None) }
#[derive(Debug)] #[repr(i32)] enum T19 { V0(T2, T14), V1(T8, [u32; 0]) }
fn t19() -> T19 { T19::V1(t8(), []) }
#[derive(Debug)] enum T20 { V0(T12, f32, String), V1([u8; 4]), V2([u8; 4], T16) }
fn t20() -> T20 { T20::V2([1, 2, 3, 4], t16()) }
#[derive(Debug)] struct T21(u128, std::cmp::Ordering);
fn t21() -> T21 { T21(5, std::cmp::Ordering::Less) }
#[derive(Debug)] enum T22 { V0(), V1(([u32; 0], T11, [u8; 3]), std::cell::Cell<bool>, [u8; 4]), V2(T11, (&'static u8, f32), Option<(T14, T4, Option<T14>)>), V3(Option<(T16, [u8; 3], f32)>, [bool; 2]) }
fn t22() -> T22 { T22::V1(([], t11(), [1, 2, 3]), std::cell::Cell::new(true), [1, 2, 3, 4]) }
#[derive(Debug)] enum T23 { V0(f32, std::num::NonZeroU16) }
fn t23() -> T23 { T23::V0(0.5, std::num::NonZeroU16::MIN) }
#[derive(Debug)] enum T24 { V0() }
fn t24() -> T24 { T24::V0() }
#[derive(Debug)] enum T25 { V0(), V1([u32; 0]), V2((T3, (Box<u16>, (T11, (i16, u8)), u8), Option<Option<i16>>)) }
fn t25() -> T25 { T25::V0() }
#[derive(Debug)] #[repr(align(4))] enum T26 { V0(Option<(&'static str, T16)>, (T1, u32), T21), V1(bool, [bool; 2], T2), V2(&'static str, T17) }
fn t26() -> T26 { T26::V0(None, (t1(), 3), t21()) }
#[derive(Debug)] #[repr(C)] enum T27 { V0(), V1(T2), V2(Option<Box<u16>>, T21) }
fn t27() -> T27 { T27::V1(t2()) }
#[derive(Debug)] enum T28 { V0(T20), V1(u8, T15, T12) }
fn t28() -> T28 { T28::V0(t20()) }
#[derive(Debug)] #[repr(C)] enum T29 { V0(bool, ()), V1(T17, ()), V2(bool) }
fn t29() -> T29 { T29::V2(true) }
#[derive(Debug)] enum T30 { V0() }
fn t30() -> T30 { T30::V0() }
#[derive(Debug)] #[repr(align(4))] enum T31 { V0(), V1(String, Option<()>, String), V2(T26, i16, f32), V3(char, Option<std::num::NonZeroU16>, std::cmp::Ordering) }
fn t31() -> T31 { T31::V3('x', Some(std::num::NonZeroU16::MIN), std::cmp::Ordering::Less) }
#[derive(Debug)] enum T32 { V0(char, (Option<(String, [u32; 0], char)>, Option<[bool; 2]>, bool), f64), V1((bool, [u8; 4], [u8; 4])) }
fn t32() -> T32 { T32::V1((true, [1, 2, 3, 4], [1, 2, 3, 4])) }
#[derive(Debug)] struct T33([u8; 4], char, ((T4, ()), T0));
fn t33() -> T33 { T33([1, 2, 3, 4], 'x', ((t4(), ()), t0())) }
#[derive(Debug)] #[repr(C)] enum T34 { V0(i16), V1(Option<T12>, u32, i64), V2(std::num::NonZeroU16), V3(T16, f32) }
fn t34() -> T34 { T34::V0(-2) }
#[derive(Debug)] enum T35 { V0(), V1(), V2(f64), V3(Option<u8>) }
fn t35() -> T35 { T35::V1() }
#[derive(Debug)] struct T36((Option<((i16, f32, u8), &'static str)>, &'static str, Box<u16>));
fn t36() -> T36 { T36((Some(((-2, 0.5, 1), "s")), "s", Box::new(8))) }
#[derive(Debug)] #[repr(align(8))] struct T37(T26);
fn t37() -> T37 { T37(t26()) }
#[derive(Debug)] struct T38(&'static u8, f64);
fn t38() -> T38 { T38(&7, 1.5) }
#[derive(Debug)] enum T39 { V0(i64, ([bool; 2], T36, (u128, [u8; 4])), String), V1(T13, T34), V2(String, std::cmp::Ordering), V3([u8; 3]) }
fn t39() -> T39 { T39::V1(t13(), t34()) }

fn main() {
    sizes::<T0>("T0");
    if let v @ T0(f0, f1, f2, f3, f4) = &T0(true, -2, 0.5, "s", None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T1>("T1");
    if let v @ T1::V0(f0) = &T1::V0(t0()) { show(v, &[offset(v, f0)]) }
    if let v @ T1::V1(f0) = &T1::V1(3) { show(v, &[offset(v, f0)]) }
    if let v @ T1::V2(f0) = &T1::V2([1, 2, 3, 4]) { show(v, &[offset(v, f0)]) }
    if let v @ T1::V3(f0, f1, f2) = &T1::V3(None, t0(), (Some(t0()), Some("s"))) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T2>("T2");
    if let v @ T2::V0(f0) = &T2::V0([true, false]) { show(v, &[offset(v, f0)]) }
    if let v @ T2::V1() = &T2::V1() { show(v, &[]) }
    if let v @ T2::V2() = &T2::V2() { show(v, &[]) }
    sizes::<T3>("T3");
    if let v @ T3::V0(f0, f1, f2) = &T3::V0(1, 5, None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T3::V1(f0, f1) = &T3::V1(t2(), [1, 2, 3, 4]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T3::V2() = &T3::V2() { show(v, &[]) }
    if let v @ T3::V3(f0) = &T3::V3('x') { show(v, &[offset(v, f0)]) }
    sizes::<T4>("T4");
    if let v @ T4::V0(f0, f1, f2) = &T4::V0(std::cmp::Ordering::Less, (None, (), ([], t2())), t2()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T5>("T5");
    if let v @ T5(f0, f1, f2, f3, f4) = &T5(None, 1, Some(String::new()), t3(), (t0(), Some(None))) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T6>("T6");
    if let v @ T6::V0(f0, f1) = &T6::V0([], t4()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T6::V1() = &T6::V1() { show(v, &[]) }
    if let v @ T6::V2(f0, f1) = &T6::V2(std::num::NonZeroU16::MIN, 3) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T7>("T7");
    if let v @ T7::V0() = &T7::V0() { show(v, &[]) }
    if let v @ T7::V1(f0, f1, f2) = &T7::V1(t4(), 'x', &7) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T7::V2(f0, f1) = &T7::V2((), std::cell::Cell::new(true)) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T7::V3(f0, f1) = &T7::V3(Some(t3()), [true, false]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T8>("T8");
    if let v @ T8(f0, f1, f2, f3) = &T8([1, 2, 3, 4], None, (None, Some(std::cmp::Ordering::Less), 1), []) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3)]) }
    sizes::<T9>("T9");
    if let v @ T9::V0(f0) = &T9::V0(std::cell::Cell::new(true)) { show(v, &[offset(v, f0)]) }
    if let v @ T9::V1() = &T9::V1() { show(v, &[]) }
    sizes::<T10>("T10");
    if let v @ T10::V0() = &T10::V0() { show(v, &[]) }
    if let v @ T10::V1(f0, f1, f2) = &T10::V1(0.5, 5, true) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T10::V2() = &T10::V2() { show(v, &[]) }
    if let v @ T10::V3(f0, f1) = &T10::V3(t1(), ()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T11>("T11");
    if let v @ T11::V0(f0) = &T11::V0(t10()) { show(v, &[offset(v, f0)]) }
    if let v @ T11::V1(f0, f1, f2) = &T11::V1([1, 2, 3], 5, t4()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T12>("T12");
    if let v @ T12(f0) = &T12(()) { show(v, &[offset(v, f0)]) }
    sizes::<T13>("T13");
    if let v @ T13(f0, f1, f2, f3, f4) = &T13((true, 1, [1, 2, 3, 4]), 1, t12(), t0(), (std::cmp::Ordering::Less, std::cmp::Ordering::Less)) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T14>("T14");
    if let v @ T14(f0, f1) = &T14(t10(), None) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T15>("T15");
    if let v @ T15(f0, f1, f2, f3, f4) = &T15((), t0(), 'x', -2, t9()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T16>("T16");
    if let v @ T16::V0(f0, f1) = &T16::V0((0.5, t9()), "s") { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T16::V1(f0) = &T16::V1(1.5) { show(v, &[offset(v, f0)]) }
    if let v @ T16::V2(f0) = &T16::V2((t14(), "s")) { show(v, &[offset(v, f0)]) }
    if let v @ T16::V3(f0, f1) = &T16::V3(std::cell::Cell::new(true), 1.5) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T17>("T17");
    if let v @ T17::V0() = &T17::V0() { show(v, &[]) }
    if let v @ T17::V1(f0) = &T17::V1([1, 2, 3, 4]) { show(v, &[offset(v, f0)]) }
    if let v @ T17::V2() = &T17::V2() { show(v, &[]) }
    if let v @ T17::V3() = &T17::V3() { show(v, &[]) }
    sizes::<T18>("T18");
    if let v @ T18::V0(f0, f1, f2) = &T18::V0(-2, t16(), t8()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T18::V1(f0, f1, f2) = &T18::V1(String::new(), 3, 1.5) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T18::V2(f0, f1, f2) = &T18::V2((Some(std::cell::Cell::new(true)), t16()), std::cell::Cell::new(true), None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T19>("T19");
    if let v @ T19::V0(f0, f1) = &T19::V0(t2(), t14()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T19::V1(f0, f1) = &T19::V1(t8(), []) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T20>("T20");
    if let v @ T20::V0(f0, f1, f2) = &T20::V0(t12(), 0.5, String::new()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T20::V1(f0) = &T20::V1([1, 2, 3, 4]) { show(v, &[offset(v, f0)]) }
    if let v @ T20::V2(f0, f1) = &T20::V2([1, 2, 3, 4], t16()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T21>("T21");
    if let v @ T21(f0, f1) = &T21(5, std::cmp::Ordering::Less) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T22>("T22");
    if let v @ T22::V0() = &T22::V0() { show(v, &[]) }
    if let v @ T22::V1(f0, f1, f2) = &T22::V1(([], t11(), [1, 2, 3]), std::cell::Cell::new(true), [1, 2, 3, 4]) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T22::V2(f0, f1, f2) = &T22::V2(t11(), (&7, 0.5), Some((t14(), t4(), None))) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T22::V3(f0, f1) = &T22::V3(None, [true, false]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T23>("T23");
    if let v @ T23::V0(f0, f1) = &T23::V0(0.5, std::num::NonZeroU16::MIN) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T24>("T24");
    if let v @ T24::V0() = &T24::V0() { show(v, &[]) }
    sizes::<T25>("T25");
    if let v @ T25::V0() = &T25::V0() { show(v, &[]) }
    if let v @ T25::V1(f0) = &T25::V1([]) { show(v, &[offset(v, f0)]) }
    if let v @ T25::V2(f0) = &T25::V2((t3(), (Box::new(8), (t11(), (-2, 1)), 1), Some(None))) { show(v, &[offset(v, f0)]) }
    sizes::<T26>("T26");
    if let v @ T26::V0(f0, f1, f2) = &T26::V0(None, (t1(), 3), t21()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T26::V1(f0, f1, f2) = &T26::V1(true, [true, false], t2()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T26::V2(f0, f1) = &T26::V2("s", t17()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T27>("T27");
    if let v @ T27::V0() = &T27::V0() { show(v, &[]) }
    if let v @ T27::V1(f0) = &T27::V1(t2()) { show(v, &[offset(v, f0)]) }
    if let v @ T27::V2(f0, f1) = &T27::V2(None, t21()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T28>("T28");
    if let v @ T28::V0(f0) = &T28::V0(t20()) { show(v, &[offset(v, f0)]) }
    if let v @ T28::V1(f0, f1, f2) = &T28::V1(1, t15(), t12()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T29>("T29");
    if let v @ T29::V0(f0, f1) = &T29::V0(true, ()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T29::V1(f0, f1) = &T29::V1(t17(), ()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T29::V2(f0) = &T29::V2(true) { show(v, &[offset(v, f0)]) }
    sizes::<T30>("T30");
    if let v @ T30::V0() = &T30::V0() { show(v, &[]) }
    sizes::<T31>("T31");
    if let v @ T31::V0() = &T31::V0() { show(v, &[]) }
    if let v @ T31::V1(f0, f1, f2) = &T31::V1(String::new(), None, String::new()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T31::V2(f0, f1, f2) = &T31::V2(t26(), -2, 0.5) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T31::V3(f0, f1, f2) = &T31::V3('x', Some(std::num::NonZeroU16::MIN), std::cmp::Ordering::Less) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T32>("T32");
    if let v @ T32::V0(f0, f1, f2) = &T32::V0('x', (Some((String::new(), [], 'x')), Some([true, false]), true), 1.5) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T32::V1(f0) = &T32::V1((true, [1, 2, 3, 4], [1, 2, 3, 4])) { show(v, &[offset(v, f0)]) }
    sizes::<T33>("T33");
    if let v @ T33(f0, f1, f2) = &T33([1, 2, 3, 4], 'x', ((t4(), ()), t0())) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T34>("T34");
    if let v @ T34::V0(f0) = &T34::V0(-2) { show(v, &[offset(v, f0)]) }
    if let v @ T34::V1(f0, f1, f2) = &T34::V1(None, 3, -4) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T34::V2(f0) = &T34::V2(std::num::NonZeroU16::MIN) { show(v, &[offset(v, f0)]) }
    if let v @ T34::V3(f0, f1) = &T34::V3(t16(), 0.5) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T35>("T35");
    if let v @ T35::V0() = &T35::V0() { show(v, &[]) }
    if let v @ T35::V1() = &T35::V1() { show(v, &[]) }
    if let v @ T35::V2(f0) = &T35::V2(1.5) { show(v, &[offset(v, f0)]) }
    if let v @ T35::V3(f0) = &T35::V3(None) { show(v, &[offset(v, f0)]) }
    sizes::<T36>("T36");
    if let v @ T36(f0) = &T36((Some(((-2, 0.5, 1), "s")), "s", Box::new(8))) { show(v, &[offset(v, f0)]) }
    sizes::<T37>("T37");
    if let v @ T37(f0) = &T37(t26()) { show(v, &[offset(v, f0)]) }
    sizes::<T38>("T38");
    if let v @ T38(f0, f1) = &T38(&7, 1.5) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T39>("T39");
    if let v @ T39::V0(f0, f1, f2) = &T39::V0(-4, ([true, false], t36(), (5, [1, 2, 3, 4])), String::new()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T39::V1(f0, f1) = &T39::V1(t13(), t34()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T39::V2(f0, f1) = &T39::V2(String::new(), std::cmp::Ordering::Less) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T39::V3(f0) = &T39::V3([1, 2, 3]) { show(v, &[offset(v, f0)]) }
}
