// Each misuse of a container panics with Rust's words.
use std::cell::{LazyCell, OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap, LinkedList, VecDeque};
use std::ops::Bound::Excluded;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicU8, Ordering};
use std::time::Duration;

fn attempt<T>(f: impl FnOnce() -> T) {
    assert!(panic::catch_unwind(AssertUnwindSafe(f)).is_err());
}

fn main() {
    panic::set_hook(Box::new(|info| println!("{}", info.payload_as_str().unwrap())));

    let vec = || vec![1, 2, 3];
    attempt(|| vec().insert(5, 1));
    attempt(|| vec().remove(3));
    attempt(|| vec().swap_remove(3));
    attempt(|| vec().split_off(5));
    attempt(|| vec().drain(2..5).count());
    attempt(|| vec().drain(5..).count());
    attempt(|| vec().reserve(usize::MAX));
    attempt(|| vec()[3]);
    attempt(|| Vec::<u16>::with_capacity(usize::MAX / 2));

    let text = || String::from("aé");
    attempt(|| text().insert(2, 'a'));
    attempt(|| text().remove(3));
    attempt(|| text().remove(2));
    attempt(|| text().truncate(2));
    attempt(|| text().split_off(2));
    attempt(|| text().drain(2..).count());
    attempt(|| text().replace_range(..2, ""));
    attempt(|| text().repeat(usize::MAX));

    let cell = RefCell::new(1);
    attempt(|| (cell.borrow(), cell.borrow_mut()));
    attempt(|| (cell.borrow_mut(), cell.borrow()));
    let once = OnceCell::new();
    attempt(|| *once.get_or_init(|| *once.get_or_init(|| 1)));
    let lazy = LazyCell::<u8, _>::new(|| panic!("no value"));
    attempt(|| *lazy);
    attempt(|| *lazy);

    let deque = || VecDeque::from(vec());
    attempt(|| deque()[5]);
    attempt(|| deque().insert(5, 1));
    attempt(|| deque().swap(1, 5));
    attempt(|| deque().split_off(5));
    attempt(|| deque().rotate_left(5));
    attempt(|| LinkedList::from([1]).split_off(2));
    attempt(|| BTreeMap::from([(1, 1)])[&3]);
    attempt(|| BTreeMap::from([(1, 1)]).range(3..1).count());
    attempt(|| BTreeSet::from([1]).range((Excluded(1), Excluded(1))).count());
    attempt(|| HashMap::from([(1, 1)])[&3]);
    attempt(|| HashMap::from([(1, 1)]).get_disjoint_mut([&1, &1]).len());

    attempt(|| AtomicU8::new(0).load(std::hint::black_box(Ordering::Release)));
    attempt(|| Duration::from_secs_f64(-1.0));
    attempt(|| Duration::ZERO - Duration::from_secs(1));
}
