#![allow(unused)]
static mut TOTAL: Vec<u8> = Vec::new();
fn a() -> u8 { 256 }
fn b() -> i8 { -129 }
fn c() -> f32 { 1e40 }
fn d() { unsafe { TOTAL.push(1) } }
fn e() { unsafe { println!("{:?}", TOTAL) } }
fn f(r: &u8) { unsafe { *(r as *const u8 as *mut u8) = 1 } }
fn g(r: &u8) -> &mut u8 { let p = r as *const u8 as *mut u8; unsafe { &mut *p } }
fn h(m: &std::sync::Mutex<u8>) { let _ = m.lock().unwrap(); }
fn i(p: *const [u8]) -> usize { unsafe { (*p).len() } }
fn j(r: &u8) -> &mut u8 { unsafe { std::mem::transmute(r) } }
fn k() -> u8 { unsafe { std::ptr::read(std::ptr::null()) } }
fn l(m: std::mem::ManuallyDrop<String>) { drop(m) }
fn m(p: *const Vec<u8>) -> u8 { unsafe { (*p)[0] } }
fn n(p: *const Vec<u8>) -> usize { unsafe { (*p).len() } }
fn o(p: *const Box<[u8]>) -> usize { unsafe { (*p).len() } }
fn p(p: *const String) -> usize { unsafe { (*p).len() } }
fn q(p: *mut (Vec<u8>, u8)) { unsafe { (*p).0.push(1); (*p).0.get(0); } }
fn r(p: *const Box<(u8, u8)>, q: *const std::rc::Rc<(u8, u8)>) -> u8 { unsafe { (*p).0 +
    (*q).0 } }
fn s(n: u8) { match n { 0..=256 => {} _ => {} } }
fn t() -> u8 { unsafe { *std::ptr::null::<u8>() } }
fn u() { unsafe { *(0 as *mut u8) = 1 } }
fn address() -> *const u8 { &raw const *std::ptr::null::<u8>() }
fn fine(r: &mut u8, p: *const [u8]) -> i8 {
    unsafe { *(r as *mut u8) = (&*p).len() as u8 + (*p)[0] };
    -128
}
fn main() {}
