// Locks and one-time initialisation, for a program with one thread.

mod locks;
pub mod mpsc;
mod once;
mod poison;

pub use self::locks::{Mutex, MutexGuard, RwLock, RwLockReadGuard, RwLockWriteGuard};
pub use self::once::{LazyLock, ONCE_INIT, Once, OnceLock, OnceState};
pub use self::poison::{LockResult, PoisonError, TryLockError, TryLockResult};
pub use crate::alloc::sync::{Arc, Weak};
pub use crate::core::sync::atomic;
