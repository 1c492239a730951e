// The impls of a trait decide an integer or float literal's type.
#![allow(unused)]

trait T {
    fn n(&self) -> u8;
}

impl T for i32 {
    fn n(&self) -> u8 {
        32
    }
}

impl T for u8 {
    fn n(&self) -> u8 {
        8
    }
}

trait F {
    fn f(&self) -> u8 {
        1
    }
}

impl F for f32 {}
trait C<X> {
    fn c(&self, x: X) -> X {
        x
    }
}

impl C<u64> for () {}
impl C<bool> for () {}
struct V(f32);
impl std::ops::Mul<f32> for V {
    type Output = V;
    fn mul(self, o: f32) -> V {
        V(self.0 * o)
    }
}

impl std::ops::Mul<V> for V {
    type Output = f32;
    fn mul(self, o: V) -> f32 {
        self.0 * o.0
    }
}

impl std::ops::Mul<V> for f32 {
    type Output = V;
    fn mul(self, o: V) -> V {
        o * self
    }
}

fn main() {
    assert_eq!(1.n(), 32);
    assert_eq!(1.0.f(), 1);
    assert_eq!(size_of_val(&().c(1)), 8);
    assert_eq!((V(1.0) * 2.0).0, 2.0);
    let v: V = 2.0 * V(2.0);
    assert_eq!(v * V(1.0), 4.0);
    assert_eq!(f64::from(1), 1.0);
    let x: u64 = 1u64 << 3;
    assert_eq!(x, 8);
    let _: Box<dyn T> = Box::new(1);
}
