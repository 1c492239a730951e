// Hot or table-driven functions on plain data, implemented under the same names in `src/runtime/leaves/`.

// Numbers as text. Each writes ASCII to the start of `out`, and returns the length of the whole text.
/// For values of up to 50 bits.
#[intrinsic] pub fn write_decimal(value: usize, out: &mut [u8]) -> usize;
#[intrinsic] pub fn write_digits(value: u128, radix: u32, upper: bool, out: &mut [u8]) -> usize;
/// `style` is one of `?`, `e`, `E` or a space for Display; a negative `precision` asks for the shortest text that reads
/// back. The sign is left out. Writes as much of the text as fits, from byte `skip` on.
#[intrinsic]
pub fn write_float(value: f64, single: bool, style: char, precision: i32, skip: usize, out: &mut [u8]) -> usize;
#[intrinsic] pub fn is_float_text(text: &str) -> bool;
#[intrinsic] pub fn parse_float(text: &str, single: bool) -> f64;

// Floating-point functions. An `f32` is widened, and its result rounded.
#[intrinsic] pub const fn float_abs(x: f64) -> f64;
#[intrinsic] pub const fn float_floor(x: f64) -> f64;
#[intrinsic] pub const fn float_ceil(x: f64) -> f64;
#[intrinsic] pub const fn float_trunc(x: f64) -> f64;
#[intrinsic] pub const fn float_round(x: f64) -> f64;
#[intrinsic] pub const fn float_round_ties_even(x: f64) -> f64;
#[intrinsic] pub const fn float_mul_add(x: f64, y: f64, z: f64, single: bool) -> f64;
#[intrinsic] pub fn float_sqrt(x: f64) -> f64;
#[intrinsic] pub fn float_cbrt(x: f64) -> f64;
#[intrinsic] pub fn float_exp(x: f64) -> f64;
#[intrinsic] pub fn float_exp2(x: f64) -> f64;
#[intrinsic] pub fn float_exp_m1(x: f64) -> f64;
#[intrinsic] pub fn float_ln(x: f64) -> f64;
#[intrinsic] pub fn float_ln_1p(x: f64) -> f64;
#[intrinsic] pub fn float_log2(x: f64) -> f64;
#[intrinsic] pub fn float_log10(x: f64) -> f64;
#[intrinsic] pub fn float_sin(x: f64) -> f64;
#[intrinsic] pub fn float_cos(x: f64) -> f64;
#[intrinsic] pub fn float_tan(x: f64) -> f64;
#[intrinsic] pub fn float_asin(x: f64) -> f64;
#[intrinsic] pub fn float_acos(x: f64) -> f64;
#[intrinsic] pub fn float_atan(x: f64) -> f64;
#[intrinsic] pub fn float_sinh(x: f64) -> f64;
#[intrinsic] pub fn float_cosh(x: f64) -> f64;
#[intrinsic] pub fn float_tanh(x: f64) -> f64;
#[intrinsic] pub fn float_powf(x: f64, y: f64) -> f64;
#[intrinsic] pub fn float_hypot(x: f64, y: f64) -> f64;
#[intrinsic] pub fn float_atan2(y: f64, x: f64) -> f64;

// Unicode.
#[intrinsic] pub fn is_alphabetic(c: char) -> bool;
#[intrinsic] pub fn is_numeric(c: char) -> bool;
#[intrinsic] pub const fn is_lowercase(c: char) -> bool;
#[intrinsic] pub const fn is_uppercase(c: char) -> bool;
#[intrinsic] pub fn is_cased(c: char) -> bool;
#[intrinsic] pub fn is_case_ignorable(c: char) -> bool;
#[intrinsic] pub fn is_printable(c: char) -> bool;
#[intrinsic] pub fn is_grapheme_extend(c: char) -> bool;
/// The character at `index` of the upper or lower case of `c`, or `'\0'` past the end.
#[intrinsic] pub fn case_mapping(c: char, upper: bool, index: usize) -> char;

// Text.
/// The length of the longest prefix that is valid UTF-8.
#[intrinsic] pub const fn utf8_valid_len(bytes: &[u8]) -> usize;
/// The length of the invalid sequence at the start of `bytes`, or 0 if they only end too soon.
#[intrinsic] pub const fn utf8_error_len(bytes: &[u8]) -> u8;
#[intrinsic] pub fn count_chars(text: &str) -> usize;
/// The length of the longest prefix that `{:?}` surely prints as it is.
#[intrinsic] pub fn unescaped_len(text: &str) -> usize;
// Searches give a byte position, or -1.
#[intrinsic] pub fn find_text(text: &str, needle: &str) -> i32;
#[intrinsic] pub fn rfind_text(text: &str, needle: &str) -> i32;
