use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static LIVE: AtomicUsize = AtomicUsize::new(0);
static CALLS: AtomicUsize = AtomicUsize::new(0);

struct Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        CALLS.fetch_add(1, Relaxed);
        LIVE.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        LIVE.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn abandoned(last: Option<usize>) -> Option<Vec<usize>> {
    Some(vec![1, last?])
}

fn main() {
    let before = LIVE.load(Relaxed);
    let seen = vec![LIVE.load(Relaxed) - before, 0, 0];
    abandoned(None);
    let after = LIVE.load(Relaxed) - before;
    println!("{seen:?} {after}");

    let before = LIVE.load(Relaxed);
    let mut most = 0;
    [7u32; 100].sort_by(|a, b| {
        most = most.max(LIVE.load(Relaxed) - before);
        a.cmp(b)
    });
    let calls = CALLS.load(Relaxed);
    let counted: std::rc::Rc<[u8]> = (0..9).collect();
    println!("{most} {} {counted:?}", CALLS.load(Relaxed) - calls);
}
