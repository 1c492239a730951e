// The containers have Rust's variance and auto traits, and may outlive what their elements borrow.
use std::cell::{Cell, Ref, RefCell};
use std::collections::*;
use std::marker::PhantomPinned;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;
use std::sync::*;

macro_rules! covariant {
    ($a:lifetime: $($type:ty),*) => {$({
        type Of<$a> = $type;
        fn _shorten<'short>(value: Of<'static>) -> Of<'short> { value }
    })*};
}

fn shareable<T: Send + Sync + ?Sized>() {}
fn sendable<T: Send>() {}
fn movable<T: Unpin>() {}
fn unwindable<T: UnwindSafe + RefUnwindSafe>() {}

fn main() {
    covariant!('a: Box<&'a u8>, Vec<&'a u8>, Rc<&'a u8>, Weak<&'a u8>, VecDeque<&'a u8>, LinkedList<&'a u8>,
        BTreeMap<&'a u8, &'a u8>, HashMap<&'a u8, &'a u8>, BinaryHeap<&'a u8>, std::vec::IntoIter<&'a u8>,
        std::vec::Drain<'a, &'a u8>, hash_map::Iter<'a, &'a u8, &'a u8>, btree_map::Iter<'a, &'a u8, &'a u8>,
        vec_deque::Iter<'a, &'a u8>, vec_deque::Drain<'a, &'a u8>, Ref<'a, &'a u8>, RwLockReadGuard<'a, &'a u8>,
        hash_map::Drain<'a, &'a u8, &'a u8>, hash_set::Drain<'a, &'a u8>);
    shareable::<hash_map::Drain<u8, u8>>();

    shareable::<(Vec<u8>, String, VecDeque<u8>, LinkedList<u8>, HashSet<u8>, BTreeSet<u8>, Arc<str>, std::io::Error)>();
    shareable::<(Mutex<Cell<u8>>, LazyLock<u8>, std::task::Waker, std::ffi::CString, std::any::TypeId)>();
    shareable::<(hash_map::IterMut<u8, u8>, btree_map::IterMut<u8, u8>, std::vec::Drain<u8>, std::string::Drain)>();
    sendable::<(Vec<Cell<u8>>, HashMap<u8, Cell<u8>>, BTreeMap<u8, Cell<u8>>, hash_map::IterMut<u8, Cell<u8>>)>();
    movable::<(Box<PhantomPinned>, Rc<PhantomPinned>, Arc<PhantomPinned>)>();
    unwindable::<(Vec<u8>, Box<str>, Rc<u8>, Arc<Mutex<Cell<u8>>>, HashMap<u8, u8>, BTreeMap<u8, u8>, LinkedList<u8>)>();

    let (mut vec, mut deque, mut list, mut heap) = (Vec::new(), VecDeque::new(), LinkedList::new(), BinaryHeap::new());
    let (mut hashed, mut sorted, shared) = (HashMap::new(), BTreeMap::new(), Rc::new(RefCell::new(None)));
    let short_lived = 1;
    vec.push(Box::new(&short_lived));
    deque.push_back(&short_lived);
    list.push_back(&short_lived);
    heap.push(&short_lived);
    hashed.insert(&short_lived, &short_lived);
    sorted.insert(&short_lived, &short_lived);
    *shared.borrow_mut() = Some(&short_lived);
    println!("{vec:?} {deque:?} {list:?} {heap:?} {hashed:?} {sorted:?} {shared:?}");
}
