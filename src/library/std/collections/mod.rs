// All the collections.

pub mod hash_map;
pub mod hash_set;
mod table;

pub use self::hash_map::HashMap;
pub use self::hash_set::HashSet;
pub use crate::alloc::collections::*;
