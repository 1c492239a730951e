// Catching, resuming and reporting panics.

use crate::core::any::Any;
use crate::core::fmt;
use crate::std::panicking::{self, HOOK, Hook, PANIC_COUNT, Payload};

pub use crate::core::panic::{AssertUnwindSafe, Location, RefUnwindSafe, UnwindSafe};

#[derive(Debug)]
pub struct PanicHookInfo<'a> {
    pub(crate) payload: &'a (dyn Any + Send),
    pub(crate) location: &'a Location<'a>,
}

pub type PanicInfo<'a> = PanicHookInfo<'a>;

impl<'a> PanicHookInfo<'a> {
    #[must_use]
    pub fn payload(&self) -> &(dyn Any + Send) { self.payload }
    #[must_use]
    pub fn payload_as_str(&self) -> Option<&str> { text_of(self.payload) }
    #[must_use]
    pub fn location(&self) -> Option<&Location<'_>> { Some(self.location) }
}

pub(crate) fn text_of(payload: &(dyn Any + Send)) -> Option<&str> {
    if let Some(text) = payload.downcast_ref::<&'static str>() {
        return Some(*text);
    }
    match payload.downcast_ref::<String>() {
        Some(text) => Some(text.as_str()),
        None => None,
    }
}

impl fmt::Display for PanicHookInfo<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}", self.location)?;
        match self.payload_as_str() {
            Some(text) => write!(f, ":\n{text}"),
            None => Ok(()),
        }
    }
}

pub fn panic_any<M: 'static + Any + Send>(msg: M) -> ! { panicking::begin(Box::new(msg)) }

pub fn resume_unwind(payload: Payload) -> ! {
    unsafe { PANIC_COUNT += 1 };
    panicking::unwind(payload)
}

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> Result<R, Payload> {
    let mut call: (Option<F>, Option<R>) = (Some(f), None);
    match unsafe { panicking::catch(call_once::<F, R>, &raw mut call as *mut u8) } {
        Some(payload) => Err(payload),
        None => Ok(call.1.unwrap()),
    }
}

fn call_once<F: FnOnce() -> R, R>(data: *mut u8) {
    let call = unsafe { &mut *(data as *mut (Option<F>, Option<R>)) };
    if let Some(f) = call.0.take() {
        call.1 = Some(f());
    }
}

pub fn set_hook(hook: Hook) { replace_hook(Some(hook)); }

#[must_use]
pub fn take_hook() -> Hook {
    match replace_hook(None) {
        Some(hook) => hook,
        None => Box::new(panicking::default_hook),
    }
}

fn replace_hook(hook: Option<Hook>) -> Option<Hook> {
    if crate::std::thread::panicking() {
        panic!("cannot modify the panic hook from a panicking thread");
    }
    unsafe { crate::core::mem::replace(&mut *&raw mut HOOK, hook) }
}
