// All the collections.

#[type_path = "std::collections::hash::map"]
pub mod hash_map;
#[type_path = "std::collections::hash::set"]
pub mod hash_set;
mod table;

pub use self::hash_map::HashMap;
pub use self::hash_set::HashSet;
pub use crate::alloc::collections::*;
pub use crate::core::ops::Bound;
