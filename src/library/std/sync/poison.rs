// The errors of locks.

use crate::alloc::macros::formats;
use crate::core::error::Error;

#[type_path = "std::sync::poison"]
pub struct PoisonError<T> {
    data: T,
}

pub enum TryLockError<T> {
    Poisoned(PoisonError<T>),
    WouldBlock,
}

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<T> = Result<T, TryLockError<T>>;

pub(super) fn unless_poisoned<T>(poisoned: bool, data: T) -> LockResult<T> {
    if poisoned { Err(PoisonError { data }) } else { Ok(data) }
}

impl<T> PoisonError<T> {
    pub fn new(data: T) -> PoisonError<T> { PoisonError { data } }
    pub fn into_inner(self) -> T { self.data }
    pub fn get_ref(&self) -> &T { &self.data }
    pub fn get_mut(&mut self) -> &mut T { &mut self.data }
}

impl<T> From<PoisonError<T>> for TryLockError<T> {
    fn from(error: PoisonError<T>) -> Self { TryLockError::Poisoned(error) }
}

impl<T> Error for PoisonError<T> {}
impl<T> Error for TryLockError<T> {}

#[impls_of(Debug)]
formats! { Debug:
    [T] PoisonError<T> => |_, f| f.write_str("PoisonError { .. }");
    [T] TryLockError<T> => |this, f| f.write_str(match this {
        TryLockError::Poisoned(_) => "\"Poisoned(..)\"",
        TryLockError::WouldBlock => "\"WouldBlock\"",
    });
}

#[impls_of(Display)]
formats! { Display:
    [T] PoisonError<T> => |_, f| f.pad("poisoned lock: another task failed inside");
    [T] TryLockError<T> => |this, f| f.pad(match this {
        TryLockError::Poisoned(_) => "poisoned lock: another task failed inside",
        TryLockError::WouldBlock => "try_lock failed because the operation would block",
    });
}
