// An auto trait is proved for each type once, not once for each path to it.
#![allow(unused)]

struct N0(Option<Box<N1>>, Option<Box<N2>>, Option<Box<N3>>);
struct N1(Option<Box<N2>>, Option<Box<N3>>, Option<Box<N4>>);
struct N2(Option<Box<N3>>, Option<Box<N4>>, Option<Box<N5>>);
struct N3(Option<Box<N4>>, Option<Box<N5>>, Option<Box<N6>>);
struct N4(Option<Box<N5>>, Option<Box<N6>>, Option<Box<N7>>);
struct N5(Option<Box<N6>>, Option<Box<N7>>, Option<Box<N8>>);
struct N6(Option<Box<N7>>, Option<Box<N8>>, Option<Box<N9>>);
struct N7(Option<Box<N8>>, Option<Box<N9>>, Option<Box<N10>>);
struct N8(Option<Box<N9>>, Option<Box<N10>>, Option<Box<N11>>);
struct N9(Option<Box<N10>>, Option<Box<N11>>, Option<Box<N12>>);
struct N10(Option<Box<N11>>, Option<Box<N12>>, Option<Box<N13>>);
struct N11(Option<Box<N12>>, Option<Box<N13>>, Option<Box<N14>>);
struct N12(Option<Box<N13>>, Option<Box<N14>>, Option<Box<N15>>);
struct N13(Option<Box<N14>>, Option<Box<N15>>, Option<Box<N16>>);
struct N14(Option<Box<N15>>, Option<Box<N16>>, Option<Box<N17>>);
struct N15(Option<Box<N16>>, Option<Box<N17>>, Option<Box<N0>>);
struct N16(Option<Box<N17>>, Option<Box<N0>>, Option<Box<N1>>);
struct N17(Option<Box<N0>>, Option<Box<N1>>, Option<Box<N2>>);
fn send<T: Send>(_: T) {}
fn main() {
    send(N0(None, None, None));
}
