// The course of a panic: the hook, the payload in flight, and catching it.

use crate::core::any::Any;
use crate::core::fmt::Arguments;
use crate::core::panic::Location;
use crate::core::{intrinsics, mem};
use crate::std::panic::PanicHookInfo;

pub(crate) type Payload = Box<dyn Any + Send>;
pub(crate) type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>;

pub(crate) static mut HOOK: Option<Hook> = None;
/// Panics that have begun and are not yet caught.
pub(crate) static mut PANIC_COUNT: u32 = 0;
/// The test runner puts each test's name here.
pub(crate) static mut THREAD_NAME: &str = "main";
static mut IN_FLIGHT: Option<Payload> = None;
static mut IN_HOOK: bool = false;
static mut MENTIONED_BACKTRACE: bool = false;

pub(crate) fn begin_literal(message: &'static str) -> ! { begin(Box::new(message)) }

pub(crate) fn begin_formatted(message: Arguments<'_>) -> ! {
    if let Some(text) = message.as_str() {
        begin_literal(text)
    }
    let mut text = String::new();
    let _ = crate::core::fmt::write(&mut text, message);
    begin(Box::new(text))
}

pub(crate) fn begin(payload: Payload) -> ! {
    unsafe { PANIC_COUNT += 1 };
    run_hook(&*payload);
    unwind(payload)
}

pub(crate) fn begin_fatal(message: &'static str) -> ! {
    run_hook(&message);
    intrinsics::write_stream(2, b"thread caused non-unwinding panic. aborting.\n");
    intrinsics::abort()
}

pub(crate) fn unwind(payload: Payload) -> ! {
    unsafe { mem::forget(mem::replace(&mut *&raw mut IN_FLIGHT, Some(payload))) };
    intrinsics::start_unwinding()
}

fn run_hook(payload: &(dyn Any + Send)) {
    let info = PanicHookInfo { payload, location: &Location::here() };
    unsafe {
        if IN_HOOK {
            eprintln!("{info}\nthread panicked while processing panic. aborting.");
            intrinsics::abort();
        }
        IN_HOOK = true;
        match &*&raw const HOOK {
            Some(hook) => hook(&info),
            None => default_hook(&info),
        }
        IN_HOOK = false;
    }
}

/// The number after the thread's name is the system's id for it, which differs on every native run.
pub(crate) fn default_hook(info: &PanicHookInfo<'_>) {
    let message = match info.payload_as_str() {
        Some(text) => text,
        None => "Box<dyn Any>",
    };
    let thread = unsafe { THREAD_NAME };
    eprintln!("\nthread '{thread}' (1) panicked at {}:\n{message}", info.location);
    mention_backtrace();
}

pub(crate) fn mention_backtrace() {
    if unsafe { !MENTIONED_BACKTRACE } {
        unsafe { MENTIONED_BACKTRACE = true };
        eprintln!("note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace");
    }
}

/// Calls `body(data)`. A destructor may catch a panic of its own while another is in flight.
pub(crate) unsafe fn catch(body: fn(*mut u8), data: *mut u8) -> Option<Payload> {
    unsafe {
        let outer = (*&raw mut IN_FLIGHT).take();
        if intrinsics::catch_unwinding(body, data) {
            PANIC_COUNT -= 1;
        }
        mem::replace(&mut *&raw mut IN_FLIGHT, outer)
    }
}

/// Ends a panic that unwound out of `main`.
pub(crate) fn discard_uncaught() {
    unsafe {
        PANIC_COUNT -= 1;
        IN_FLIGHT = None;
    }
}
