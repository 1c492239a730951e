// Channels with both ends in one thread: a shared queue. Waiting could never end, and so ends the run.

use crate::alloc::collections::VecDeque;
use crate::alloc::macros::formats;
use crate::alloc::rc::Rc;
use crate::core::cell::{Cell, RefCell};
use crate::core::error::Error;
use crate::core::intrinsics::deadlock;
use crate::core::panic::{RefUnwindSafe, UnwindSafe};
use crate::core::time::Duration;

struct Channel<T> {
    queue: RefCell<VecDeque<T>>,
    bound: usize,
    has_receiver: Cell<bool>,
}

struct End<T>(Rc<Channel<T>>);

unsafe impl<T: Send> Send for End<T> {}
unsafe impl<T: Send> Sync for End<T> {}
impl<T> UnwindSafe for End<T> {}
impl<T> RefUnwindSafe for End<T> {}

pub struct Sender<T>(End<T>);
pub struct SyncSender<T>(End<T>);
pub struct Receiver<T>(End<T>);

impl<T> !Sync for Receiver<T> {}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SendError<T>(pub T);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TrySendError<T> { Full(T), Disconnected(T) }

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct RecvError;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum TryRecvError { Empty, Disconnected }

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum RecvTimeoutError { Timeout, Disconnected }

#[must_use]
pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    let (sender, receiver) = sync_channel(usize::MAX);
    (Sender(sender.0), receiver)
}

#[must_use]
pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
    let channel = Rc::new(Channel { queue: RefCell::new(VecDeque::new()), bound, has_receiver: Cell::new(true) });
    (SyncSender(End(channel.clone())), Receiver(End(channel)))
}

impl<T> End<T> {
    fn offer(&self, message: T) -> Result<(), TrySendError<T>> {
        let mut queue = self.0.queue.borrow_mut();
        if !self.0.has_receiver.get() { return Err(TrySendError::Disconnected(message)) }
        if queue.len() == self.0.bound { Err(TrySendError::Full(message)) } else { Ok(queue.push_back(message)) }
    }
    fn send(&self, message: T) -> Result<(), SendError<T>> {
        self.offer(message).map_err(|error| match error {
            TrySendError::Disconnected(message) => SendError(message),
            _ => deadlock("the channel is full, and no other thread can receive from it"),
        })
    }
}

impl<T> Sender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> { self.0.send(t) }
}

impl<T> SyncSender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> { self.0.send(t) }
    pub fn try_send(&self, t: T) -> Result<(), TrySendError<T>> { self.0.offer(t) }
}

impl<T> Clone for Sender<T> {
    fn clone(&self) -> Self { Sender(End(self.0.0.clone())) }
}

impl<T> Clone for SyncSender<T> {
    fn clone(&self) -> Self { SyncSender(End(self.0.0.clone())) }
}

impl<T> Receiver<T> {
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        let lack = if Rc::strong_count(&self.0.0) > 1 { TryRecvError::Empty } else { TryRecvError::Disconnected };
        self.0.0.queue.borrow_mut().pop_front().ok_or(lack)
    }
    pub fn recv(&self) -> Result<T, RecvError> {
        self.try_recv().map_err(|lack| match lack {
            TryRecvError::Empty => deadlock("the channel is empty, and no other thread can send to it"),
            _ => RecvError,
        })
    }
    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> {
        self.try_recv().map_err(|lack| {
            if lack == TryRecvError::Disconnected { return RecvTimeoutError::Disconnected }
            crate::std::thread::sleep(timeout);
            RecvTimeoutError::Timeout
        })
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter { rx: self } }
    pub fn try_iter(&self) -> TryIter<'_, T> { TryIter { rx: self } }
}

impl<T> Drop for Receiver<T> {
    fn drop(&mut self) {
        self.0.0.has_receiver.set(false);
        self.0.0.queue.take();
    }
}

#[derive(Debug)]
pub struct Iter<'a, T: 'a> { rx: &'a Receiver<T> }
#[derive(Debug)]
pub struct TryIter<'a, T: 'a> { rx: &'a Receiver<T> }
#[derive(Debug)]
pub struct IntoIter<T> { rx: Receiver<T> }

macro_rules! receiving {
    ($($iterator:ty: $method:ident),*) => {$(
        impl<T> Iterator for $iterator {
            type Item = T;
            fn next(&mut self) -> Option<T> { self.rx.$method().ok() }
        }
    )*};
}

#[impls_of(Iterator)]
receiving!(Iter<'_, T>: recv, TryIter<'_, T>: try_recv, IntoIter<T>: recv);

impl<'a, T> IntoIterator for &'a Receiver<T> { crate::alloc::macros::iterate_by!(iter -> Iter<'a, T>, T); }

impl<T> IntoIterator for Receiver<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter { rx: self } }
}

impl<T> Error for SendError<T> {}
impl<T> Error for TrySendError<T> {}
impl Error for RecvError {}
impl Error for TryRecvError {}
impl Error for RecvTimeoutError {}

#[impls_of(Debug)]
formats! { Debug:
    [T] Sender<T> => |_, f| f.write_str("Sender { .. }");
    [T] SyncSender<T> => |_, f| f.write_str("SyncSender { .. }");
    [T] Receiver<T> => |_, f| f.write_str("Receiver { .. }");
    [T] SendError<T> => |_, f| f.write_str("SendError { .. }");
    [T] TrySendError<T> => |this, f| {
        f.write_str(if let TrySendError::Full(_) = this { "TrySendError::Full(..)" } else { "TrySendError::Disconnected(..)" })
    };
}

#[impls_of(Display)]
formats! { Display:
    [T] SendError<T> => |_, f| f.pad("sending on a closed channel");
    [T] TrySendError<T> => |this, f| {
        f.pad(if let TrySendError::Full(_) = this { "sending on a full channel" } else { "sending on a closed channel" })
    };
    [] RecvError => |_, f| f.pad("receiving on a closed channel");
    [] TryRecvError => |this, f| {
        f.pad(if *this == TryRecvError::Empty { "receiving on an empty channel" } else { "receiving on a closed channel" })
    };
    [] RecvTimeoutError => |this, f| f.pad(match this {
        RecvTimeoutError::Timeout => "timed out waiting on channel",
        _ => "channel is empty and sending half is closed",
    });
}
