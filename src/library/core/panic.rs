// Source locations, and the traits that mark what is safe to use after a panic.

use crate::core::pin::Pin;
use crate::core::task::{Context, Poll};
use crate::core::cell::UnsafeCell;
use crate::core::ffi::CStr;
use crate::core::ops::{Deref, DerefMut};
use crate::core::ptr::{NonNull, Unique};
use crate::core::{fmt, intrinsics};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[type_path = "core::panic::location"]
pub struct Location<'a> {
    file: &'a str,
    line: u32,
    column: u32,
}

/// The locations handed out so far, which must last as long as the program.
struct KnownLocation {
    location: Location<'static>,
    next: *const KnownLocation,
}

static mut KNOWN: *const KnownLocation = intrinsics::without_provenance(0);

impl<'a> Location<'a> {
    pub(crate) const fn here() -> Location<'static> {
        let (line, column) = intrinsics::caller_position();
        Location { file: "main.rs", line, column }
    }
    #[must_use]
    pub const fn caller() -> &'static Location<'static> {
        let location = Location::here();
        unsafe {
            let mut known = KNOWN;
            while intrinsics::address(known) != 0 {
                if (*known).location.line == location.line && (*known).location.column == location.column {
                    return &(*known).location;
                }
                known = (*known).next;
            }
            let fresh = intrinsics::system_alloc(size_of::<KnownLocation>(), 8, false) as *mut KnownLocation;
            intrinsics::write(fresh, KnownLocation { location, next: KNOWN });
            KNOWN = fresh;
            &(*fresh).location
        }
    }
    #[must_use]
    pub const fn file(&self) -> &'a str { self.file }
    #[must_use]
    pub const fn file_as_c_str(&self) -> &'a CStr { unsafe { CStr::from_bytes_with_nul_unchecked(b"main.rs\0") } }
    #[must_use]
    pub const fn line(&self) -> u32 { self.line }
    #[must_use]
    pub const fn column(&self) -> u32 { self.column }
}

impl fmt::Display for Location<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

#[on_unimplemented(
    message = "the type `{Self}` may not be safely transferred across an unwind boundary",
    label = "`{Self}` may not be safely transferred across an unwind boundary"
)]
pub auto trait UnwindSafe {}

#[on_unimplemented(
    message = "the type `{Self}` may contain interior mutability and a reference may not be safely transferable across a catch_unwind boundary",
    label = "`{Self}` may contain interior mutability and a reference may not be safely transferable across a catch_unwind boundary"
)]
pub auto trait RefUnwindSafe {}

impl<T: ?Sized> !UnwindSafe for &mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for &T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *const T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for NonNull<T> {}
impl<T: UnwindSafe + ?Sized> UnwindSafe for Unique<T> {}
impl<T: ?Sized> !RefUnwindSafe for UnsafeCell<T> {}

#[derive(Debug, Default)]
#[type_path = "core::panic::unwind_safe"]
pub struct AssertUnwindSafe<T>(pub T);

impl<F: Future> Future for AssertUnwindSafe<F> {
    type Output = F::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> {
        F::poll(unsafe { self.map_unchecked_mut(|outer| &mut outer.0) }, cx)
    }
}

impl<T> UnwindSafe for AssertUnwindSafe<T> {}
impl<T> RefUnwindSafe for AssertUnwindSafe<T> {}

impl<T> Deref for AssertUnwindSafe<T> {
    type Target = T;
    fn deref(&self) -> &T { &self.0 }
}

impl<T> DerefMut for AssertUnwindSafe<T> {
    fn deref_mut(&mut self) -> &mut T { &mut self.0 }
}

impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;
    extern "rust-call" fn call_once(self, _args: ()) -> R { (self.0)() }
}
