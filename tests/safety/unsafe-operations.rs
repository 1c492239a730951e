#![allow(warnings)]
union Bits { byte: u8, word: u16 }
static mut COUNT: (u8, u8) = (0, 0);
#[repr(packed)]
struct Packed { byte: u8, word: u32 }
unsafe fn risky() {}
fn a(p: *const u8) -> u8 { *p }
fn b() { risky() }
fn c() { COUNT.0 = 1; }
fn d(bits: Bits) -> u8 { bits.byte }
fn e(bits: Bits) { let Bits { word } = bits; }
fn f(p: unsafe fn()) { let _c = || p(); }
fn g(p: Packed) { let _r = &p.word; }
fn h(p: Packed) { let Packed { ref word, .. } = p; }
fn fine(mut bits: Bits, p: *const u8, packed: Packed) {
    bits.word = 1;
    let _ = (&raw const COUNT, &raw const bits.byte, &raw const *p, &packed.byte, &raw const packed.word);
    unsafe { let _c = || risky(); }
}
fn main() {}
