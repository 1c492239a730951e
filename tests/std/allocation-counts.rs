// A global allocator sees the calls that it would see in Rust.
use std::alloc::{GlobalAlloc, Layout, System};
use std::collections::{LinkedList, VecDeque};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

static COUNTS: [AtomicUsize; 4] = [const { AtomicUsize::new(0) }; 4];

struct Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        COUNTS[0].fetch_add(1, SeqCst);
        COUNTS[3].fetch_add(layout.size(), SeqCst);
        unsafe { System.alloc(layout) }
    }
    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        COUNTS[1].fetch_add(1, SeqCst);
        unsafe { System.realloc(ptr, layout, new_size) }
    }
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        COUNTS[2].fetch_add(1, SeqCst);
        unsafe { System.dealloc(ptr, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn report(what: &str) {
    let [allocs, reallocs, frees, bytes] = [0, 1, 2, 3].map(|kind| COUNTS[kind].swap(0, SeqCst));
    println!("{what}: {allocs} allocs of {bytes} bytes, {reallocs} reallocs, {frees} frees");
}

fn count<T>(what: &str, make: impl FnOnce() -> T) {
    make();
    report(what);
}

fn main() {
    report("start-up");
    report("the first print");
    count("box", || Box::new(1u32).clone());
    count("zero-sized", || (Box::new(()), vec![(); 9], String::new()));
    count("pushes", || (0..9).fold(Vec::new(), |mut v, n| { v.push(n); v }));
    count("boxed slice", || { let mut v = Vec::with_capacity(9); v.push(1); v.into_boxed_slice().into_vec() });
    count("boxed str", || Box::<str>::from("abc").into_string());
    count("rc", || Rc::downgrade(&Rc::new(1u8)));
    count("rc from box", || Rc::<[u16]>::from(Box::from([1, 2, 3])));
    count("arc str", || Arc::<str>::from("hello"));
    count("boxed error", || Box::<dyn std::error::Error>::from("oops"));
    count("format", || format!("{} and {}", 1, "two"));
    count("short sort", || [3, 1, 2].sort());
    count("deque", || Vec::from(VecDeque::from(vec![1, 2, 3])));
    count("list", || LinkedList::from([1u8, 2]));
    count("c string", || std::ffi::CString::new("abc"));
}
