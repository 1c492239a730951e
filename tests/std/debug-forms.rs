// The library's types print, measure and name themselves as Rust's do.
use std::any::type_name;
use std::collections::*;
use std::sync::*;
use std::time::Duration;
use std::{alloc::Layout, borrow::Cow, cell::*, ffi::*, io, rc::Rc};

macro_rules! show {
    ($($value:expr),* $(,)?) => { $(println!("{:?}", $value);)* };
}

macro_rules! describe {
    ($($type:ty),* $(,)?) => {
        $(println!("{} {} {}", type_name::<$type>(), size_of::<$type>(), size_of::<Option<$type>>());)*
    };
}

fn main() {
    describe!(Vec<u8>, String, Cow<str>, Rc<str>, Arc<u8>, Weak<u8>, VecDeque<u8>, HashMap<u8, u8>, HashSet<u8>);
    describe!(BinaryHeap<u8>, Mutex<u8>, RwLock<u8>, RefCell<u8>, CString, io::Error, Layout, Duration);
    describe!(std::any::TypeId, std::pin::Pin<Box<u8>>, std::vec::IntoIter<u8>, OnceCell<u8>, LinkedList<u8>);

    let (mutex, lock, cell) = (Mutex::new(1), RwLock::new(2), RefCell::new(3));
    show!(mutex, lock, cell);
    let _guards = (mutex.lock(), lock.write(), cell.borrow_mut());
    show!(mutex, lock, cell, mutex.try_lock(), cell.try_borrow());
    show!(Cell::new(1), OnceCell::from(1), LazyCell::new(|| 1), OnceLock::<u8>::new(), Once::new());
    show!(Layout::new::<u64>(), Layout::from_size_align(1, 3), vec![1u8].try_reserve(usize::MAX));
    show!(vec![1].into_iter(), vec![1].drain(..), String::from_utf8(vec![255]), String::from_utf8_lossy(b"a\xffb"));
    show!(c"a\xff\n'é", CString::new("a\0"), CStr::from_bytes_with_nul(b"a\0b"), CString::from_vec_with_nul(vec![1]));
    show!(io::Error::other("x"), io::Error::from(io::ErrorKind::NotFound), io::Error::from_raw_os_error(2));
    show!(BTreeMap::from([(1, 2)]).entry(1), HashMap::from([(1, 2)]).entry(1), HashMap::from([(1, 2)]).keys());
    show!(Duration::ZERO, Duration::from_micros(1500), Duration::from_secs_f64(2.7), Duration::MAX);
    let time = Duration::from_millis(1250);
    println!("{time:.1?} {time:.0?} {time:8.4?}|{time:>8?} {:.2?}", Duration::from_nanos(999_999));
    println!("{}", CStr::from_bytes_with_nul(b"a\0b").unwrap_err());
    println!("{}", CString::from_vec_with_nul(vec![0, 0]).unwrap_err());
    println!("{} {}", "ὈΔΥΣΣΕΎΣ Σ".to_lowercase(), "straße".to_uppercase());
}
