//@ edition: 2021 2024
#![allow(warnings)]
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
struct Holder<'a> { inner: &'a Noisy }
struct Wrap<'a>(&'a Noisy);
fn name(noisy: &Noisy) -> &'static str { noisy.0 }
fn main() {
    let _a = &Noisy("plain");
    let _b = (&Noisy("tuple"), [&Noisy("array")]);
    let _c = Holder { inner: &Noisy("struct") };
    let _d = Wrap(&Noisy("constructor"));
    let _e = Some(&Noisy("variant"));
    let _f = { let _inner = Noisy("inner"); &Noisy("block") };
    let _g = if name(&Noisy("condition")).is_empty() { &Noisy("then") } else { &Noisy("else") };
    let _h = match 1 { 0 => &Noisy("zero"), _ => &Noisy("arm") };
    let _i = &(Noisy("field"), Noisy("sibling")).0;
    let ref _j = Noisy("ref");
    let (ref _k, _) = (Noisy("ref field"), Noisy("unbound"));
    let _l = name(&Noisy("argument"));
    let _m = &Noisy("cast") as *const Noisy;
    let _n: &[Noisy] = &[Noisy("unsized")];
    let _o: &Noisy = &Box::new(Noisy("coerced"));
    let _p = &vec![Noisy("indexed")][0];
    let _q = &*Box::new(Noisy("dereferenced"));
    let _r = &&Noisy("twice");
    let _s = &Noisy("receiver").0.len();
    let _ = &Noisy("wild");
    let text = format_args!("{}", name(&Noisy("in a call")));
    println!("end {text}");
}
