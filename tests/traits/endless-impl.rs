// An impl whose bound needs the impl again, for an ever larger type.
#![allow(unused)]

trait Foo {}
struct Bar<T>(T);
impl<T> Foo for T where Bar<T>: Foo {}
fn main() {}
