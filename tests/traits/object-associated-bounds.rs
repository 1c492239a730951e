// The types that a trait object names must meet their bounds; an impl may take a less general object.
#![allow(warnings)]

trait Source {
    type Value: Copy;
    fn poll(&self);
    fn owned(&self) where Self: Sized;
}
trait Named: Source {}
fn need<T: Named + ?Sized>() {}
fn method<V>(source: Box<dyn Source<Value = V>>) { source.poll() }
fn inherited() { need::<dyn Named<Value = Box<u8>>>() }
fn fine() { need::<dyn Named<Value = u8>>() }
fn blamed(source: &dyn Source<Value = u8>) {
    <dyn Source<Value = u8> as Source>::owned(
        source,
    )
}

trait Visit {
    fn narrow<'a>(visitor: Box<dyn Fn(&u8) + 'a>);
}
impl Visit for () {
    fn narrow<'a>(visitor: Box<dyn Fn(&'a u8) + 'a>) {}
}

fn main() {}
