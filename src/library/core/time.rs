// Spans of time.

use crate::core::fmt::{self, Write};
use crate::core::iter::Sum;
use crate::core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

const BILLION: u32 = 1_000_000_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
pub struct Duration {
    secs: u64,
    nanos: Nanoseconds,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
#[valid_range(start = 0, end = 999999999)]
struct Nanoseconds(u32);

const fn try_from_nanos(nanos: u128) -> Option<Duration> {
    let secs = nanos / BILLION as u128;
    if secs > u64::MAX as u128 { None } else { Some(Duration::new(secs as u64, (nanos % BILLION as u128) as u32)) }
}

impl Duration {
    pub const ZERO: Duration = Duration::new(0, 0);
    pub const MAX: Duration = Duration::new(u64::MAX, BILLION - 1);
    pub const fn new(secs: u64, nanos: u32) -> Duration {
        let Some(secs) = secs.checked_add((nanos / BILLION) as u64) else { panic!("overflow in Duration::new") };
        Duration { secs, nanos: Nanoseconds(nanos % BILLION) }
    }
    pub const fn from_secs(secs: u64) -> Duration { Duration { secs, nanos: Nanoseconds(0) } }
    pub const fn from_millis(ms: u64) -> Duration { Duration::new(ms / 1000, (ms % 1000) as u32 * 1_000_000) }
    pub const fn from_micros(us: u64) -> Duration { Duration::new(us / 1_000_000, (us % 1_000_000) as u32 * 1000) }
    pub const fn from_nanos(ns: u64) -> Duration { Duration::new(ns / BILLION as u64, (ns % BILLION as u64) as u32) }
    pub const fn from_nanos_u128(nanos: u128) -> Duration {
        try_from_nanos(nanos).expect("overflow in Duration::from_nanos_u128")
    }
    pub const fn from_mins(mins: u64) -> Duration {
        Duration::from_secs(mins.checked_mul(60).expect("overflow in Duration::from_mins"))
    }
    pub const fn from_hours(hours: u64) -> Duration {
        Duration::from_secs(hours.checked_mul(3600).expect("overflow in Duration::from_hours"))
    }
    pub const fn is_zero(&self) -> bool { self.secs == 0 && self.nanos.0 == 0 }
    pub const fn as_secs(&self) -> u64 { self.secs }
    pub const fn subsec_millis(&self) -> u32 { self.nanos.0 / 1_000_000 }
    pub const fn subsec_micros(&self) -> u32 { self.nanos.0 / 1000 }
    pub const fn subsec_nanos(&self) -> u32 { self.nanos.0 }
    pub const fn as_millis(&self) -> u128 { self.as_nanos() / 1_000_000 }
    pub const fn as_micros(&self) -> u128 { self.as_nanos() / 1000 }
    pub const fn as_nanos(&self) -> u128 { self.secs as u128 * BILLION as u128 + self.nanos.0 as u128 }
    pub const fn abs_diff(self, other: Duration) -> Duration {
        Duration::from_nanos_u128(self.as_nanos().abs_diff(other.as_nanos()))
    }
    pub const fn checked_add(self, rhs: Duration) -> Option<Duration> {
        try_from_nanos(self.as_nanos() + rhs.as_nanos())
    }
    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration> {
        if self.as_nanos() < rhs.as_nanos() { None } else { Some(self.abs_diff(rhs)) }
    }
    pub const fn checked_mul(self, rhs: u32) -> Option<Duration> { try_from_nanos(self.as_nanos() * rhs as u128) }
    pub const fn checked_div(self, rhs: u32) -> Option<Duration> {
        if rhs == 0 { None } else { try_from_nanos(self.as_nanos() / rhs as u128) }
    }
    pub const fn saturating_add(self, rhs: Duration) -> Duration {
        if let Some(sum) = self.checked_add(rhs) { sum } else { Duration::MAX }
    }
    pub const fn saturating_sub(self, rhs: Duration) -> Duration {
        if let Some(difference) = self.checked_sub(rhs) { difference } else { Duration::ZERO }
    }
    pub const fn saturating_mul(self, rhs: u32) -> Duration {
        if let Some(product) = self.checked_mul(rhs) { product } else { Duration::MAX }
    }
    pub const fn as_secs_f64(&self) -> f64 { self.secs as f64 + self.nanos.0 as f64 / 1e9 }
    pub const fn as_secs_f32(&self) -> f32 { self.secs as f32 + self.nanos.0 as f32 / 1e9 }
    /// Rounds the float's exact value to the nearest nanosecond, ties to even.
    pub fn try_from_secs_f64(secs: f64) -> Result<Duration, TryFromFloatSecsError> {
        if secs < 0.0 {
            return Err(TryFromFloatSecsError { kind: FloatFault::Negative });
        } else if !(secs < 18446744073709551616.0) {
            return Err(TryFromFloatSecsError { kind: FloatFault::OverflowOrNan });
        } else if secs < 1e-10 {
            return Ok(Duration::ZERO);
        }
        let bits = secs.to_bits();
        let scaled = (bits & ((1 << 52) - 1) | 1 << 52) as u128 * BILLION as u128;
        let shift = 1075 - (bits >> 52) as i32;
        if shift <= 0 {
            return Ok(Duration::from_secs(secs as u64));
        }
        let (whole, rest, half) = (scaled >> shift, scaled & ((1 << shift) - 1), 1u128 << (shift - 1));
        Ok(Duration::from_nanos_u128(whole + (rest > half || rest == half && whole % 2 == 1) as u128))
    }
    pub fn try_from_secs_f32(secs: f32) -> Result<Duration, TryFromFloatSecsError> {
        Duration::try_from_secs_f64(secs as f64)
    }
    pub fn from_secs_f64(secs: f64) -> Duration {
        Duration::try_from_secs_f64(secs).unwrap_or_else(|error| panic!("{error}"))
    }
    pub fn from_secs_f32(secs: f32) -> Duration { Duration::from_secs_f64(secs as f64) }
    pub fn mul_f64(self, rhs: f64) -> Duration { Duration::from_secs_f64(rhs * self.as_secs_f64()) }
    pub fn mul_f32(self, rhs: f32) -> Duration { Duration::from_secs_f32(rhs * self.as_secs_f32()) }
    pub fn div_f64(self, rhs: f64) -> Duration { Duration::from_secs_f64(self.as_secs_f64() / rhs) }
    pub fn div_f32(self, rhs: f32) -> Duration { Duration::from_secs_f32(self.as_secs_f32() / rhs) }
    pub const fn div_duration_f64(self, rhs: Duration) -> f64 { self.as_nanos() as f64 / rhs.as_nanos() as f64 }
    pub const fn div_duration_f32(self, rhs: Duration) -> f32 { self.as_nanos() as f32 / rhs.as_nanos() as f32 }
}

macro_rules! operators {
    ($($op:ident $method:ident $assign_op:ident $assign:ident $rhs:ident $checked:ident $message:literal;)*) => {$(
        impl $op<$rhs> for Duration {
            type Output = Duration;
            fn $method(self, rhs: $rhs) -> Duration { self.$checked(rhs).expect($message) }
        }
        impl $assign_op<$rhs> for Duration {
            fn $assign(&mut self, rhs: $rhs) { *self = $op::$method(*self, rhs) }
        }
    )*};
}

#[impls_of(Add, AddAssign, Sub, SubAssign, Mul, MulAssign, Div, DivAssign)]
operators! {
    Add add AddAssign add_assign Duration checked_add "overflow when adding durations";
    Sub sub SubAssign sub_assign Duration checked_sub "overflow when subtracting durations";
    Mul mul MulAssign mul_assign u32 checked_mul "overflow when multiplying duration by scalar";
    Div div DivAssign div_assign u32 checked_div "divide by zero error when dividing duration by scalar";
}

impl Mul<Duration> for u32 {
    type Output = Duration;
    fn mul(self, rhs: Duration) -> Duration { rhs * self }
}

impl Sum for Duration {
    fn sum<I: Iterator<Item = Duration>>(iter: I) -> Duration {
        iter.fold(Duration::ZERO, |sum, next| sum.checked_add(next).expect("overflow in iter::sum over durations"))
    }
}

impl<'a> Sum<&'a Duration> for Duration {
    fn sum<I: Iterator<Item = &'a Duration>>(iter: I) -> Duration { iter.copied().sum() }
}

impl fmt::Debug for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut value = self.as_nanos();
        let (mut places, unit): (usize, &str) = match value {
            0..1000 => (0, "ns"),
            1000..1_000_000 => (3, "µs"),
            1_000_000..1_000_000_000 => (6, "ms"),
            _ => (9, "s"),
        };
        if let Some(precision) = f.precision() && precision < places {
            let step = 10u128.pow((places - precision) as u32);
            let (whole, twice_the_rest) = (value / step, value % step * 2);
            value = whole + (twice_the_rest > step || twice_the_rest == step && whole % 2 == 1) as u128;
            places = precision;
        }
        while places > 0 && value % 10 == 0 {
            (value, places) = (value / 10, places - 1);
        }
        let (scale, shown) = (10u128.pow(places as u32), f.precision().unwrap_or(places));
        let digits = (value / scale).checked_ilog10().unwrap_or(0) as usize + 1;
        let width = f.sign_plus() as usize + digits + (shown > 0) as usize + shown + unit.chars().count();
        let padding = f.width().unwrap_or(0).saturating_sub(width);
        let before = match f.align() {
            Some(fmt::Alignment::Right) => padding,
            Some(fmt::Alignment::Center) => padding / 2,
            _ => 0,
        };
        let (fill, sign) = (f.fill(), if f.sign_plus() { "+" } else { "" });
        (0..before).try_for_each(|_| f.write_char(fill))?;
        write!(f, "{sign}{}{}", value / scale, if shown > 0 { "." } else { "" })?;
        if places > 0 {
            write!(f, "{:0places$}", value % scale)?;
        }
        (places..shown).try_for_each(|_| f.write_char('0'))?;
        f.write_str(unit)?;
        (before..padding).try_for_each(|_| f.write_char(fill))
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TryFromFloatSecsError {
    kind: FloatFault,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum FloatFault {
    Negative,
    OverflowOrNan,
}

impl fmt::Display for TryFromFloatSecsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fault = if self.kind == FloatFault::Negative { "negative" } else { "either too big or NaN" };
        write!(f, "cannot convert float seconds to Duration: value is {fault}")
    }
}
