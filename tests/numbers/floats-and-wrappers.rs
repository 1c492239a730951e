// Float functions whose JavaScript twins differ, and the integer wrappers.
use std::f64::consts::{E, PI};
use std::num::{NonZero, NonZeroU8, Saturating, Wrapping};

fn main() {
    for x in [-2.5f64, -0.4, 0.49999999999999994, 0.5, 1.5, 2.5, f64::NAN, f64::INFINITY] {
        println!("{:?}", [x.round(), x.round_ties_even(), x.fract(), x.signum(), x.max(1.0), x.rem_euclid(2.0), x.next_up()]);
    }
    for x in [0.1f64, 0.5, 1.0, 2.0, E, PI, 10.0] {
        println!("{:?}", [x.exp(), x.ln(), x.sin(), x.cos(), x.tan(), x.atan2(3.0), x.powf(1.7), x.powi(-7), x.hypot(0.3)]);
        println!("{:?}", (x.mul_add(10.0, -1.0), x.to_degrees(), (x as f32).sqrt(), (x as f32).mul_add(0.1, 0.2), x.to_bits()));
    }
    println!("{:?} {:?}", (-0.0f64).total_cmp(&0.0), 1e-310f64.classify());
    println!("{:x} {:x} {:?}", f64::NAN.to_bits(), f32::NAN.to_bits(), f64::NAN.total_cmp(&f64::INFINITY));

    let mut hash = Wrapping(200u8) * Wrapping(3) - Wrapping(100);
    hash <<= 9;
    hash += 77;
    println!("{hash} {:?} {}", -Saturating(i8::MIN), Saturating(250u8) + Saturating(9));
    println!("{:?} {:?} {}", NonZeroU8::new(0), NonZero::new(-3i64), size_of::<Option<NonZero<u128>>>());
    println!("{:?} {}", "0".parse::<NonZeroU8>(), 17 % NonZeroU8::new(5).unwrap());
}
