// The collections that need no hashing.

use crate::core::alloc::Layout;
use crate::core::fmt;

pub mod binary_heap;
pub mod btree_map;
#[type_path = "alloc::collections::btree::set"]
pub mod btree_set;
pub mod linked_list;
pub(crate) mod shared;
pub mod vec_deque;

pub use self::binary_heap::BinaryHeap;
pub use self::btree_map::BTreeMap;
pub use self::btree_set::BTreeSet;
pub use self::linked_list::LinkedList;
pub use self::vec_deque::VecDeque;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct TryReserveError {
    pub(crate) kind: TryReserveErrorKind,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub(crate) enum TryReserveErrorKind {
    CapacityOverflow,
    AllocError { layout: Layout, non_exhaustive: () },
}

impl fmt::Display for TryReserveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("memory allocation failed because the ")?;
        f.write_str(match self.kind {
            TryReserveErrorKind::CapacityOverflow => "computed capacity exceeded the collection's maximum",
            TryReserveErrorKind::AllocError { .. } => "memory allocator returned an error",
        })
    }
}

impl crate::core::error::Error for TryReserveError {}
