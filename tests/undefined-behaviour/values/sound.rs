use std::fmt::Debug;
use std::mem::{ManuallyDrop, MaybeUninit, transmute};
use std::ptr::NonNull;

#[repr(u8)]
#[derive(Debug)]
enum Signal {
    Stop = 1,
    Go = 2,
}

#[derive(Debug)]
#[repr(align(8))]
struct Marker;

fn main() {
    unsafe {
        println!("{:?}", transmute::<[u8; 2], [bool; 2]>([1, 0]));
        println!("{:?} {:?} {:?}", transmute::<u8, Signal>(2), Signal::Stop, *(&0xe000_u32 as *const u32).cast::<char>());
        println!("{:?}", transmute::<*mut u32, Option<Box<u32>>>(std::ptr::null_mut()));
        println!("{:?}", Box::from_raw(NonNull::<Marker>::dangling().as_ptr()));
        let sendable: Box<dyn Debug + Send> = Box::new("vtable");
        println!("{:?}", transmute::<Box<dyn Debug + Send>, Box<dyn Debug>>(sendable));

        // Uninitialised bytes and padding may be copied, as long as no type forbids them.
        let mut slots = [MaybeUninit::<(u8, u32)>::uninit(); 3];
        slots[1].write((1, 2));
        let copy = slots;
        println!("{:?}", copy[1].assume_init());

        let mut spent = ManuallyDrop::new(Box::new(1));
        ManuallyDrop::drop(&mut spent);
        let _address = &raw const spent;
    }
}
