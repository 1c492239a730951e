// The standard streams. Output is not buffered, so the reader sees the two streams in the order they were written.

use super::{BufRead, Lines, Read, Result, Write, read_buffered};
use crate::alloc::macros::formats;
use crate::core::marker::PhantomData;
use crate::core::{fmt, intrinsics};

static mut CAPTURING: bool = false;
static mut CAPTURED: String = String::new();
static mut LINE_BUFFER: *mut u8 = intrinsics::without_provenance(0);

/// Until `end_capture`, the printing macros write to a string: the test runner shows it only for a failure.
pub(crate) fn start_capture() { unsafe { CAPTURING = true } }

pub(crate) fn end_capture() -> String {
    unsafe {
        CAPTURING = false;
        crate::core::mem::replace(&mut *&raw mut CAPTURED, String::new())
    }
}

fn capture(text: &str) { unsafe { (*&raw mut CAPTURED).push_str(text) } }

/// Rust allocates a line buffer when standard output is first used. An allocator that counts sees it.
fn allocate_line_buffer() {
    unsafe {
        if intrinsics::address(LINE_BUFFER) == 0 {
            LINE_BUFFER = intrinsics::without_provenance(1);
            LINE_BUFFER = intrinsics::global_alloc(1024, 1, false);
        }
    }
}

struct Printer(u32);

impl fmt::Write for Printer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if unsafe { CAPTURING } {
            capture(text);
        } else {
            intrinsics::write_stream(self.0, unsafe { &*(text as *const str as *const [u8]) });
        }
        Ok(())
    }
}

pub(super) fn formatting_failed() -> ! {
    panic!("a formatting trait implementation returned an error when the underlying stream did not")
}

pub fn _print(args: fmt::Arguments<'_>) {
    if intrinsics::has_global_allocator() {
        allocate_line_buffer();
    }
    if let Err(_) = fmt::write(&mut Printer(1), args) {
        formatting_failed();
    }
}

pub fn _eprint(args: fmt::Arguments<'_>) {
    if let Err(_) = fmt::write(&mut Printer(2), args) {
        formatting_failed();
    }
}

/// Makes a lock neither `Send` nor `Sync`.
type Held<'a> = PhantomData<(&'a (), *const ())>;

pub struct Stdout(&'static u32);
pub struct Stderr(&'static u32);
pub struct Stdin(&'static u32);
#[must_use = "if unused stdout will immediately unlock"]
pub struct StdoutLock<'a>(&'static u32, Held<'a>);
#[must_use = "if unused stderr will immediately unlock"]
pub struct StderrLock<'a>(&'static u32, Held<'a>);
#[must_use = "if unused stdin will immediately unlock"]
pub struct StdinLock<'a>(Held<'a>);

#[must_use]
pub fn stdout() -> Stdout {
    if intrinsics::has_global_allocator() {
        allocate_line_buffer();
    }
    Stdout(&1)
}

#[must_use]
pub fn stderr() -> Stderr { Stderr(&2) }

#[must_use]
pub fn stdin() -> Stdin { Stdin(&0) }

impl Stdout {
    pub fn lock(&self) -> StdoutLock<'static> { StdoutLock(self.0, PhantomData) }
}

impl Stderr {
    pub fn lock(&self) -> StderrLock<'static> { StderrLock(self.0, PhantomData) }
}

impl Stdin {
    pub fn lock(&self) -> StdinLock<'static> { StdinLock(PhantomData) }
    pub fn read_line(&self, buf: &mut String) -> Result<usize> { self.lock().read_line(buf) }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn lines(self) -> Lines<StdinLock<'static>> { self.lock().lines() }
}

macro_rules! write_to_stream {
    () => {
        fn write(&mut self, buf: &[u8]) -> Result<usize> {
            intrinsics::write_stream(*self.0, buf);
            Ok(buf.len())
        }
        fn write_all(&mut self, buf: &[u8]) -> Result<()> { Ok(intrinsics::write_stream(*self.0, buf)) }
        fn flush(&mut self) -> Result<()> { Ok(()) }
    };
}

impl Write for Stdout { write_to_stream!(); }
impl Write for &Stdout { write_to_stream!(); }
impl Write for StdoutLock<'_> { write_to_stream!(); }
impl Write for Stderr { write_to_stream!(); }
impl Write for &Stderr { write_to_stream!(); }
impl Write for StderrLock<'_> { write_to_stream!(); }

static mut INPUT: [u8; 1024] = [0; 1024];
static mut INPUT_START: usize = 0;
static mut INPUT_END: usize = 0;

impl BufRead for StdinLock<'_> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        unsafe {
            if INPUT_START == INPUT_END {
                (INPUT_START, INPUT_END) = (0, intrinsics::read_stdin(&mut *&raw mut INPUT));
            }
            Ok(&(&*&raw const INPUT)[INPUT_START..INPUT_END])
        }
    }
    fn consume(&mut self, amount: usize) { unsafe { INPUT_START = usize::min(INPUT_START + amount, INPUT_END) } }
}

impl Read for StdinLock<'_> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> { read_buffered(self, buf) }
}

impl Read for Stdin {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> { self.lock().read(buf) }
}

impl Read for &Stdin {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> { self.lock().read(buf) }
}

pub trait IsTerminal {
    fn is_terminal(&self) -> bool { false }
}

impl IsTerminal for Stdin {}
impl IsTerminal for Stdout {}
impl IsTerminal for Stderr {}
impl IsTerminal for StdinLock<'_> {}
impl IsTerminal for StdoutLock<'_> {}
impl IsTerminal for StderrLock<'_> {}

#[impls_of(Debug)]
formats! { Debug:
    [] Stdin => |_, f| f.write_str("Stdin { .. }");
    [] Stdout => |_, f| f.write_str("Stdout { .. }");
    [] Stderr => |_, f| f.write_str("Stderr { .. }");
    [] StdinLock<'_> => |_, f| f.write_str("StdinLock { .. }");
    [] StdoutLock<'_> => |_, f| f.write_str("StdoutLock { .. }");
    [] StderrLock<'_> => |_, f| f.write_str("StderrLock { .. }");
}
