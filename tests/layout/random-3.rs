// Written by scripts/layout-programs.ts from seed 3.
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

#[derive(Debug)] struct T0((u8, Option<[u32; 0]>, i16));
fn t0() -> T0 { T0((1, None, -2)) }
#[derive(Debug)] enum T1 { V0(T0), V1(bool, T0), V2(u8, i16) }
fn t1() -> T1 { T1::V0(t0()) }
#[derive(Debug)] enum T2 { V0(), V1(bool), V2(&'static str, &'static u8, i16), V3(std::num::NonZeroU16, T1, Option<f32>) }
fn t2() -> T2 { T2::V3(std::num::NonZeroU16::MIN, t1(), None) }
#[derive(Debug)] #[repr(C)] enum T3 { V0(std::cmp::Ordering) }
fn t3() -> T3 { T3::V0(std::cmp::Ordering::Less) }
#[derive(Debug)] struct T4([u8; 4], std::cell::Cell<bool>, &'static str, (T0, T2, i16), ());
fn t4() -> T4 { T4([1, 2, 3, 4], std::cell::Cell::new(true), "s", (t0(), t2(), -2), ()) }
#[derive(Debug)] enum T5 { V0(), V1(()) }
fn t5() -> T5 { T5::V0() }
#[derive(Debug)] enum T6 { V0(Option<Option<&'static u8>>), V1((Box<u16>, Box<u16>), u8) }
fn t6() -> T6 { T6::V1((Box::new(8), Box::new(8)), 1) }
#[derive(Debug)] struct T7(std::cmp::Ordering, std::cell::Cell<bool>);
fn t7() -> T7 { T7(std::cmp::Ordering::Less, std::cell::Cell::new(true)) }
#[derive(Debug)] enum T8 { V0(f32), V1((u8, u32)), V2(T3, T2) }
fn t8() -> T8 { T8::V0(0.5) }
#[derive(Debug)] #[repr(C)] enum T9 { V0(), V1(), V2() }
fn t9() -> T9 { T9::V0() }
#[derive(Debug)] #[repr(align(8))] struct T10((), i16, f64, std::cell::Cell<bool>);
fn t10() -> T10 { T10((), -2, 1.5, std::cell::Cell::new(true)) }
#[derive(Debug)] struct T11(std::num::NonZeroU16, [u8; 3], f64, (T2, T10, [u32; 0]), Option<T2>);
fn t11() -> T11 { T11(std::num::NonZeroU16::MIN, [1, 2, 3], 1.5, (t2(), t10(), []), Some(t2())) }
#[derive(Debug)] struct T12(&'static u8, T3, T0);
fn t12() -> T12 { T12(&7, t3(), t0()) }
#[derive(Debug)] enum T13 { V0(Option<(char, u32)>), V1() }
fn t13() -> T13 { T13::V0(None) }
#[derive(Debug)] #[repr(align(8))] struct T14(f64, std::cell::Cell<bool>, Option<std::cell::Cell<bool>>, (String, [u8; 4], std::num::NonZeroU16), u8);
fn t14() -> T14 { T14(1.5, std::cell::Cell::new(true), Some(std::cell::Cell::new(true)), (String::new(), [1, 2, 3, 4], std::num::NonZeroU16::MIN), 1) }
#[derive(Debug)] struct T15(bool, &'static u8, (), [u8; 4], Option<T13>);
fn t15() -> T15 { T15(true, &7, (), [1, 2, 3, 4], None) }
#[derive(Debug)] struct T16(Option<u8>, T13, T13, T7);
fn t16() -> T16 { T16(None, t13(), t13(), t7()) }
#[derive(Debug)] #[repr(C)] struct T17(Option<(std::num::NonZeroU16, (T5, u128), std::num::NonZeroU16)>, [u8; 3], Box<u16>, std::cmp::Ordering);
fn t17() -> T17 { T17(Some((std::num::NonZeroU16::MIN, (t5(), 5), std::num::NonZeroU16::MIN)), [1, 2, 3], Box::new(8), std::cmp::Ordering::Less) }
#[derive(Debug)] struct T18(i16, i16, std::cell::Cell<bool>);
fn t18() -> T18 { T18(-2, -2, std::cell::Cell::new(true)) }
#[derive(Debug)] #[repr(align(4))] enum T19 { V0(f64, T4), V1(), V2(), V3(String, bool, ((Box<u16>, u8), i16, std::num::NonZeroU16)) }
fn t19() -> T19 { T19::V2() }
#[derive(Debug)] struct T20([bool; 2]);
fn t20() -> T20 { T20([true, false]) }
#[derive(Debug)] enum T21 { V0() }
fn t21() -> T21 { T21::V0() }
#[derive(Debug)] struct T22([u8; 4], T10);
fn t22() -> T22 { T22([1, 2, 3, 4], t10()) }
#[derive(Debug)] #[repr(align(8))] struct T23(String, &'static str, [u32; 0], f32, char);
fn t23() -> T23 { T23(String::new(), "s", [], 0.5, 'x') }
#[derive(Debug)] enum T24 { V0(T10, ((T2, (bool, [u32; 0], &'static u8), bool), (Option<(&'static u8, std::num::NonZeroU16, u8)>, std::cell::Cell<bool>), ()), ((i16, std::cmp::Ordering), (i16, Option<[bool; 2]>, [u8; 4]), (char, T16, T22))) }
fn t24() -> T24 { T24::V0(t10(), ((t2(), (true, [], &7), true), (Some((&7, std::num::NonZeroU16::MIN, 1)), std::cell::Cell::new(true)), ()), ((-2, std::cmp::Ordering::Less), (-2, None, [1, 2, 3, 4]), ('x', t16(), t22()))) }
#[derive(Debug)] struct T25([bool; 2], [u8; 4], i16, [u8; 4], T19);
fn t25() -> T25 { T25([true, false], [1, 2, 3, 4], -2, [1, 2, 3, 4], t19()) }
#[derive(Debug)] #[repr(C, u8)] enum T26 { V0(), V1(()), V2(()) }
fn t26() -> T26 { T26::V1(()) }
#[derive(Debug)] #[repr(i32)] enum T27 { V0(Option<[u8; 3]>, [bool; 2], i16), V1([u32; 0]) }
fn t27() -> T27 { T27::V1([]) }
#[derive(Debug)] struct T28(((f64, T22, i64), f32), T2, &'static u8, (), T13);
fn t28() -> T28 { T28(((1.5, t22(), -4), 0.5), t2(), &7, (), t13()) }
#[derive(Debug)] struct T29(&'static u8, (T13, std::num::NonZeroU16));
fn t29() -> T29 { T29(&7, (t13(), std::num::NonZeroU16::MIN)) }
#[derive(Debug)] #[repr(i32)] enum T30 { V0() }
fn t30() -> T30 { T30::V0() }
#[derive(Debug)] enum T31 { V0(String, T13, (Option<char>, Option<[u8; 3]>)), V1(f32) }
fn t31() -> T31 { T31::V0(String::new(), t13(), (Some('x'), None)) }
#[derive(Debug)] enum T32 { V0(u128, [u8; 3]), V1(), V2([u8; 3]) }
fn t32() -> T32 { T32::V1() }
#[derive(Debug)] #[repr(align(4))] enum T33 { V0(Option<[u32; 0]>), V1(Box<u16>) }
fn t33() -> T33 { T33::V0(Some([])) }
#[derive(Debug)] enum T34 { V0(T13, [bool; 2]) }
fn t34() -> T34 { T34::V0(t13(), [true, false]) }
#[derive(Debug)] struct T35(Option<i16>, i64);
fn t35() -> T35 { T35(None, -4) }
#[derive(Debug)] enum T36 { V0() }
fn t36() -> T36 { T36::V0() }
#[derive(Debug)] enum T37 { V0(std::num::NonZeroU16, Option<T5>, (String, &'static u8, Option<f64>)), V1(u8, u128, i16), V2(Option<(u32, f32)>, T26) }
fn t37() -> T37 { T37::V1(1, 5, -2) }
#[derive(Debug)] enum T38 { V0(T26, T3) }
fn t38() -> T38 { T38::V0(t26(), t3()) }
#[derive(Debug)] enum T39 { V0(Option<T36>, std::cell::Cell<bool>), V1(T6, std::cell::Cell<bool>, [u8; 4]), V2(&'static str, T28), V3(std::cell::Cell<bool>) }
fn t39() -> T39 { T39::V2("s", t28()) }

fn main() {
    sizes::<T0>("T0");
    if let v @ T0(f0) = &T0((1, None, -2)) { show(v, &[offset(v, f0)]) }
    sizes::<T1>("T1");
    if let v @ T1::V0(f0) = &T1::V0(t0()) { show(v, &[offset(v, f0)]) }
    if let v @ T1::V1(f0, f1) = &T1::V1(true, t0()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T1::V2(f0, f1) = &T1::V2(1, -2) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T2>("T2");
    if let v @ T2::V0() = &T2::V0() { show(v, &[]) }
    if let v @ T2::V1(f0) = &T2::V1(true) { show(v, &[offset(v, f0)]) }
    if let v @ T2::V2(f0, f1, f2) = &T2::V2("s", &7, -2) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T2::V3(f0, f1, f2) = &T2::V3(std::num::NonZeroU16::MIN, t1(), None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T3>("T3");
    if let v @ T3::V0(f0) = &T3::V0(std::cmp::Ordering::Less) { show(v, &[offset(v, f0)]) }
    sizes::<T4>("T4");
    if let v @ T4(f0, f1, f2, f3, f4) = &T4([1, 2, 3, 4], std::cell::Cell::new(true), "s", (t0(), t2(), -2), ()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T5>("T5");
    if let v @ T5::V0() = &T5::V0() { show(v, &[]) }
    if let v @ T5::V1(f0) = &T5::V1(()) { show(v, &[offset(v, f0)]) }
    sizes::<T6>("T6");
    if let v @ T6::V0(f0) = &T6::V0(None) { show(v, &[offset(v, f0)]) }
    if let v @ T6::V1(f0, f1) = &T6::V1((Box::new(8), Box::new(8)), 1) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T7>("T7");
    if let v @ T7(f0, f1) = &T7(std::cmp::Ordering::Less, std::cell::Cell::new(true)) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T8>("T8");
    if let v @ T8::V0(f0) = &T8::V0(0.5) { show(v, &[offset(v, f0)]) }
    if let v @ T8::V1(f0) = &T8::V1((1, 3)) { show(v, &[offset(v, f0)]) }
    if let v @ T8::V2(f0, f1) = &T8::V2(t3(), t2()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T9>("T9");
    if let v @ T9::V0() = &T9::V0() { show(v, &[]) }
    if let v @ T9::V1() = &T9::V1() { show(v, &[]) }
    if let v @ T9::V2() = &T9::V2() { show(v, &[]) }
    sizes::<T10>("T10");
    if let v @ T10(f0, f1, f2, f3) = &T10((), -2, 1.5, std::cell::Cell::new(true)) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3)]) }
    sizes::<T11>("T11");
    if let v @ T11(f0, f1, f2, f3, f4) = &T11(std::num::NonZeroU16::MIN, [1, 2, 3], 1.5, (t2(), t10(), []), Some(t2())) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T12>("T12");
    if let v @ T12(f0, f1, f2) = &T12(&7, t3(), t0()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T13>("T13");
    if let v @ T13::V0(f0) = &T13::V0(None) { show(v, &[offset(v, f0)]) }
    if let v @ T13::V1() = &T13::V1() { show(v, &[]) }
    sizes::<T14>("T14");
    if let v @ T14(f0, f1, f2, f3, f4) = &T14(1.5, std::cell::Cell::new(true), Some(std::cell::Cell::new(true)), (String::new(), [1, 2, 3, 4], std::num::NonZeroU16::MIN), 1) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T15>("T15");
    if let v @ T15(f0, f1, f2, f3, f4) = &T15(true, &7, (), [1, 2, 3, 4], None) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T16>("T16");
    if let v @ T16(f0, f1, f2, f3) = &T16(None, t13(), t13(), t7()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3)]) }
    sizes::<T17>("T17");
    if let v @ T17(f0, f1, f2, f3) = &T17(Some((std::num::NonZeroU16::MIN, (t5(), 5), std::num::NonZeroU16::MIN)), [1, 2, 3], Box::new(8), std::cmp::Ordering::Less) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3)]) }
    sizes::<T18>("T18");
    if let v @ T18(f0, f1, f2) = &T18(-2, -2, std::cell::Cell::new(true)) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T19>("T19");
    if let v @ T19::V0(f0, f1) = &T19::V0(1.5, t4()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T19::V1() = &T19::V1() { show(v, &[]) }
    if let v @ T19::V2() = &T19::V2() { show(v, &[]) }
    if let v @ T19::V3(f0, f1, f2) = &T19::V3(String::new(), true, ((Box::new(8), 1), -2, std::num::NonZeroU16::MIN)) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T20>("T20");
    if let v @ T20(f0) = &T20([true, false]) { show(v, &[offset(v, f0)]) }
    sizes::<T21>("T21");
    if let v @ T21::V0() = &T21::V0() { show(v, &[]) }
    sizes::<T22>("T22");
    if let v @ T22(f0, f1) = &T22([1, 2, 3, 4], t10()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T23>("T23");
    if let v @ T23(f0, f1, f2, f3, f4) = &T23(String::new(), "s", [], 0.5, 'x') { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T24>("T24");
    if let v @ T24::V0(f0, f1, f2) = &T24::V0(t10(), ((t2(), (true, [], &7), true), (Some((&7, std::num::NonZeroU16::MIN, 1)), std::cell::Cell::new(true)), ()), ((-2, std::cmp::Ordering::Less), (-2, None, [1, 2, 3, 4]), ('x', t16(), t22()))) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    sizes::<T25>("T25");
    if let v @ T25(f0, f1, f2, f3, f4) = &T25([true, false], [1, 2, 3, 4], -2, [1, 2, 3, 4], t19()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T26>("T26");
    if let v @ T26::V0() = &T26::V0() { show(v, &[]) }
    if let v @ T26::V1(f0) = &T26::V1(()) { show(v, &[offset(v, f0)]) }
    if let v @ T26::V2(f0) = &T26::V2(()) { show(v, &[offset(v, f0)]) }
    sizes::<T27>("T27");
    if let v @ T27::V0(f0, f1, f2) = &T27::V0(None, [true, false], -2) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T27::V1(f0) = &T27::V1([]) { show(v, &[offset(v, f0)]) }
    sizes::<T28>("T28");
    if let v @ T28(f0, f1, f2, f3, f4) = &T28(((1.5, t22(), -4), 0.5), t2(), &7, (), t13()) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2), offset(v, f3), offset(v, f4)]) }
    sizes::<T29>("T29");
    if let v @ T29(f0, f1) = &T29(&7, (t13(), std::num::NonZeroU16::MIN)) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T30>("T30");
    if let v @ T30::V0() = &T30::V0() { show(v, &[]) }
    sizes::<T31>("T31");
    if let v @ T31::V0(f0, f1, f2) = &T31::V0(String::new(), t13(), (Some('x'), None)) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T31::V1(f0) = &T31::V1(0.5) { show(v, &[offset(v, f0)]) }
    sizes::<T32>("T32");
    if let v @ T32::V0(f0, f1) = &T32::V0(5, [1, 2, 3]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T32::V1() = &T32::V1() { show(v, &[]) }
    if let v @ T32::V2(f0) = &T32::V2([1, 2, 3]) { show(v, &[offset(v, f0)]) }
    sizes::<T33>("T33");
    if let v @ T33::V0(f0) = &T33::V0(Some([])) { show(v, &[offset(v, f0)]) }
    if let v @ T33::V1(f0) = &T33::V1(Box::new(8)) { show(v, &[offset(v, f0)]) }
    sizes::<T34>("T34");
    if let v @ T34::V0(f0, f1) = &T34::V0(t13(), [true, false]) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T35>("T35");
    if let v @ T35(f0, f1) = &T35(None, -4) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T36>("T36");
    if let v @ T36::V0() = &T36::V0() { show(v, &[]) }
    sizes::<T37>("T37");
    if let v @ T37::V0(f0, f1, f2) = &T37::V0(std::num::NonZeroU16::MIN, Some(t5()), (String::new(), &7, Some(1.5))) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T37::V1(f0, f1, f2) = &T37::V1(1, 5, -2) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T37::V2(f0, f1) = &T37::V2(Some((3, 0.5)), t26()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T38>("T38");
    if let v @ T38::V0(f0, f1) = &T38::V0(t26(), t3()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    sizes::<T39>("T39");
    if let v @ T39::V0(f0, f1) = &T39::V0(Some(t36()), std::cell::Cell::new(true)) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T39::V1(f0, f1, f2) = &T39::V1(t6(), std::cell::Cell::new(true), [1, 2, 3, 4]) { show(v, &[offset(v, f0), offset(v, f1), offset(v, f2)]) }
    if let v @ T39::V2(f0, f1) = &T39::V2("s", t28()) { show(v, &[offset(v, f0), offset(v, f1)]) }
    if let v @ T39::V3(f0) = &T39::V3(std::cell::Cell::new(true)) { show(v, &[offset(v, f0)]) }
}
