// Making a Waker out of an Arc.

use crate::alloc::sync::Arc;
use crate::core::mem::ManuallyDrop;
use crate::core::task::{RawWaker, RawWakerVTable, Waker};

pub trait Wake {
    fn wake(self: Arc<Self>);
    fn wake_by_ref(self: &Arc<Self>) { Self::wake(Arc::clone(self)) }
}

unsafe fn clone<W: Wake + Send + Sync + 'static>(data: *const ()) -> RawWaker {
    unsafe { Arc::increment_strong_count(data as *const W) };
    RawWaker::new(data, W::VTABLE)
}

unsafe fn wake<W: Wake>(data: *const ()) { W::wake(unsafe { Arc::from_raw(data as *const W) }) }

unsafe fn wake_by_ref<W: Wake>(data: *const ()) {
    W::wake_by_ref(&ManuallyDrop::new(unsafe { Arc::from_raw(data as *const W) }))
}

unsafe fn release<W>(data: *const ()) { unsafe { Arc::decrement_strong_count(data as *const W) } }

trait HasVTable {
    const VTABLE: &'static RawWakerVTable;
}

impl<W: Wake + Send + Sync + 'static> HasVTable for W {
    const VTABLE: &'static RawWakerVTable = &RawWakerVTable::new(clone::<W>, wake::<W>, wake_by_ref::<W>, release::<W>);
}

impl<W: Wake + Send + Sync + 'static> From<Arc<W>> for RawWaker {
    fn from(waker: Arc<W>) -> RawWaker { RawWaker::new(Arc::into_raw(waker) as *const (), W::VTABLE) }
}

impl<W: Wake + Send + Sync + 'static> From<Arc<W>> for Waker {
    fn from(waker: Arc<W>) -> Waker { unsafe { Waker::from_raw(RawWaker::from(waker)) } }
}
