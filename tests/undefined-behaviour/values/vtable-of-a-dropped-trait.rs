fn main() {
    let shown: &dyn std::fmt::Debug = &1;
    let _bare: &dyn Send = unsafe { std::mem::transmute(shown) }; //~ undefined-behavior: vtable
}
