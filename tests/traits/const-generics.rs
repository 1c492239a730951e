// Const parameters, their defaults, and constants in types.
#![allow(unused)]

#[derive(Debug, Clone, Copy, PartialEq)]
struct M<const R: usize, const C: usize = R>([[i32; C]; R]);
impl<const R: usize, const C: usize, const K: usize> std::ops::Mul<M<C, K>> for M<R, C> {
    type Output = M<R, K>;
    fn mul(self, o: M<C, K>) -> M<R, K> {
        M(std::array::from_fn(|r| std::array::from_fn(|k| (0..C).map(|c| self.0[r][c] * o.0[c][k]).sum())))
    }
}

const fn sq(n: usize) -> usize {
    n * n
}

const N: usize = 2;
struct Sizes;
impl Sizes {
    const L: usize = sq(N) - 1;
    fn z() -> [u8; Self::L] {
        [0; Self::L]
    }
}

fn flag<const B: bool, const C: char, const I: i8>() -> String {
    format!("{B}{C}{I}")
}

enum E {
    A = 2,
    B = N as isize * 4,
}

trait T {
    const W: usize;
}

impl T for u8 {
    const W: usize = 5;
}

fn main() {
    let m: M<1> = M([[1, 2]]) * M([[3], [4]]);
    assert_eq!(m, M([[11]]));
    assert_eq!(Sizes::z().len(), 3);
    assert_eq!(flag::<{ N > 1 }, 'x', -3>(), "truex-3");
    let a: [u8; E::B as usize] = [0; 8];
    let b = [0; <u8 as T>::W];
    let c: M<N, { N + 1 }> = M([[0; 3]; _]);
    assert_eq!(a.len() + b.len() + c.0.len(), 15);
}
