// A pointer's metadata is decided by the last field of what it points to.
#![feature(ptr_metadata)]
use std::fmt::Debug;
use std::ptr::{self, Pointee};

struct Tagged<T: ?Sized>(u8, T);

fn metadata<T: ?Sized>(boxed: &Box<T>) -> <T as Pointee>::Metadata {
    ptr::metadata(&**boxed)
}

fn thin<T>(value: &T) {
    ptr::metadata(value)
}

fn main() {
    let slice: Box<Tagged<[u16]>> = Box::new(Tagged(0, [1, 2, 3]));
    let object: Box<dyn Debug> = Box::new([0u32; 5]);
    let vtable = metadata(&object);
    println!("{} {} {} {:?}", metadata(&slice), vtable.size_of(), vtable.align_of(), thin(&1));
}
