//@ leaks: 0
// Boxes and vectors with a reader's allocator, and ThinBox at every alignment.
#![feature(allocator_api, thin_box, smart_pointer_try_map)]
use std::alloc::{AllocError, Allocator, Layout, System};
use std::boxed::ThinBox;
use std::fmt::Debug;
use std::ptr::NonNull;

#[derive(Clone)]
struct Loud(char);

unsafe impl Allocator for Loud {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        println!("{} allocates {}", self.0, layout.size());
        System.allocate(layout)
    }
    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
        println!("{} frees {}", self.0, layout.size());
        unsafe { System.deallocate(ptr, layout) }
    }
}

#[derive(Debug)]
#[repr(align(64))]
struct Aligned<T>(T);

fn main() {
    let text = Box::new_in(String::from("moved out"), Loud('a'));
    let object: Box<dyn Debug, Loud> = text.clone();
    println!("{object:?} {}", { *text });
    let once: Box<dyn FnOnce() -> u64, Loud> = { let n = 5; Box::new_in(move || n, Loud('b')) };
    println!("{}", once());

    let mut items = Vec::new_in(Loud('c'));
    items.extend([1u16, 2, 3, 4]);
    items.push(5);
    println!("{:?}", items.into_boxed_slice().into_iter().next_back());

    let thin: [ThinBox<dyn Debug>; 5] = [
        ThinBox::new_unsize(1u8), ThinBox::new_unsize(()), ThinBox::new_unsize(Aligned(())),
        ThinBox::new_unsize(Aligned(String::from("owned"))), ThinBox::new_unsize(ThinBox::new(2u128)),
    ];
    println!("{thin:?} {}", size_of::<Option<ThinBox<[u8]>>>());
    println!("{:?} {:?}", ThinBox::<[u8]>::new_unsize([]), ThinBox::<[()]>::new_unsize([(); 2]));
    println!("{:?} {:?}", Box::map(Box::new(1u8), u64::from), Box::try_map(Box::new(1u8), |n| n.checked_sub(2)));
}
