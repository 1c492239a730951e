// The error of input and output.

use crate::alloc::collections::TryReserveError;
use crate::alloc::ffi::NulError;
use crate::alloc::macros::conversions;
use crate::core::{error, fmt, intrinsics};

type Cause = dyn error::Error + Send + Sync;

/// One pointer wide, as in Rust.
pub struct Error(Box<Repr>);

enum Repr {
    Os(i32),
    Kind(ErrorKind),
    Fixed(ErrorKind, &'static str),
    Custom(ErrorKind, Box<Cause>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    NotFound, PermissionDenied, ConnectionRefused, ConnectionReset, HostUnreachable, NetworkUnreachable,
    ConnectionAborted, NotConnected, AddrInUse, AddrNotAvailable, NetworkDown, BrokenPipe, AlreadyExists, WouldBlock,
    NotADirectory, IsADirectory, DirectoryNotEmpty, ReadOnlyFilesystem, FilesystemLoop, StaleNetworkFileHandle,
    InvalidInput, InvalidData, TimedOut, WriteZero, StorageFull, NotSeekable, QuotaExceeded, FileTooLarge, ResourceBusy,
    ExecutableFileBusy, Deadlock, CrossesDevices, TooManyLinks, InvalidFilename, ArgumentListTooLong, Interrupted,
    Unsupported, UnexpectedEof, OutOfMemory, InProgress, Other, Uncategorized,
}

/// In the order of the variants.
const KIND_NAMES: &[&str] = &[
    "entity not found", "permission denied", "connection refused", "connection reset", "host unreachable",
    "network unreachable", "connection aborted", "not connected", "address in use", "address not available",
    "network down", "broken pipe", "entity already exists", "operation would block", "not a directory",
    "is a directory", "directory not empty", "read-only filesystem or storage medium",
    "filesystem loop or indirection limit (e.g. symlink loop)", "stale network file handle", "invalid input parameter",
    "invalid data", "timed out", "write zero", "no storage space", "seek on unseekable file", "quota exceeded",
    "file too large", "resource busy", "executable file busy", "deadlock", "cross-device link or rename",
    "too many links", "invalid filename", "argument list too long", "operation interrupted", "unsupported",
    "unexpected end of file", "out of memory", "in progress", "other error", "uncategorized error",
];

/// Linux's commonest error numbers.
fn describe_os_error(code: i32) -> (ErrorKind, &'static str) {
    match code {
        1 => (ErrorKind::PermissionDenied, "Operation not permitted"),
        2 => (ErrorKind::NotFound, "No such file or directory"),
        4 => (ErrorKind::Interrupted, "Interrupted system call"),
        5 => (ErrorKind::Uncategorized, "Input/output error"),
        9 => (ErrorKind::Uncategorized, "Bad file descriptor"),
        11 => (ErrorKind::WouldBlock, "Resource temporarily unavailable"),
        12 => (ErrorKind::OutOfMemory, "Cannot allocate memory"),
        13 => (ErrorKind::PermissionDenied, "Permission denied"),
        17 => (ErrorKind::AlreadyExists, "File exists"),
        20 => (ErrorKind::NotADirectory, "Not a directory"),
        21 => (ErrorKind::IsADirectory, "Is a directory"),
        22 => (ErrorKind::InvalidInput, "Invalid argument"),
        28 => (ErrorKind::StorageFull, "No space left on device"),
        32 => (ErrorKind::BrokenPipe, "Broken pipe"),
        98 => (ErrorKind::AddrInUse, "Address already in use"),
        104 => (ErrorKind::ConnectionReset, "Connection reset by peer"),
        110 => (ErrorKind::TimedOut, "Connection timed out"),
        111 => (ErrorKind::ConnectionRefused, "Connection refused"),
        _ => intrinsics::unsupported("the meaning of this operating system error number"),
    }
}

impl Error {
    pub fn new<E: Into<Box<Cause>>>(kind: ErrorKind, error: E) -> Error {
        Error(Box::new(Repr::Custom(kind, error.into())))
    }
    pub fn other<E: Into<Box<Cause>>>(error: E) -> Error { Error::new(ErrorKind::Other, error) }
    pub(super) fn fixed(kind: ErrorKind, message: &'static str) -> Error { Error(Box::new(Repr::Fixed(kind, message))) }
    #[must_use]
    pub fn from_raw_os_error(code: i32) -> Error { Error(Box::new(Repr::Os(code))) }
    #[must_use]
    pub fn raw_os_error(&self) -> Option<i32> { if let Repr::Os(code) = *self.0 { Some(code) } else { None } }
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        match *self.0 {
            Repr::Os(code) => describe_os_error(code).0,
            Repr::Kind(kind) | Repr::Fixed(kind, _) | Repr::Custom(kind, _) => kind,
        }
    }
    #[must_use]
    pub fn get_ref(&self) -> Option<&Cause> {
        if let Repr::Custom(_, cause) = &*self.0 { Some(&**cause) } else { None }
    }
    #[must_use]
    pub fn get_mut(&mut self) -> Option<&mut Cause> {
        if let Repr::Custom(_, cause) = &mut *self.0 { Some(&mut **cause) } else { None }
    }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_inner(self) -> Option<Box<Cause>> {
        if let Repr::Custom(_, cause) = *self.0 { Some(cause) } else { None }
    }
    pub fn downcast<E: error::Error + Send + Sync + 'static>(self) -> Result<E, Error> {
        match *self.0 {
            Repr::Custom(kind, cause) => Ok(*cause.downcast::<E>().map_err(|cause| Error::new(kind, cause))?),
            _ => Err(self),
        }
    }
}

#[impls_of(From)]
conversions! {
    [] |kind: ErrorKind| -> Error { Error(Box::new(Repr::Kind(kind))) }
    [] |_error: NulError| -> Error { Error::fixed(ErrorKind::InvalidInput, "data provided contains a nul byte") }
    [] |_error: TryReserveError| -> Error { Error::from(ErrorKind::OutOfMemory) }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str(KIND_NAMES[*self as usize]) }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            Repr::Os(code) => write!(f, "{} (os error {code})", describe_os_error(*code).1),
            Repr::Kind(kind) => write!(f, "{kind}"),
            Repr::Fixed(_, message) => f.pad(message),
            Repr::Custom(_, cause) => fmt::Display::fmt(cause, f),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            Repr::Os(code) => {
                let (kind, message) = describe_os_error(*code);
                f.debug_struct("Os").field("code", code).field("kind", &kind).field("message", &message).finish()
            }
            Repr::Kind(kind) => f.debug_tuple("Kind").field(kind).finish(),
            Repr::Fixed(kind, text) => f.debug_struct("Error").field("kind", kind).field("message", text).finish(),
            Repr::Custom(kind, cause) => f.debug_struct("Custom").field("kind", kind).field("error", cause).finish(),
        }
    }
}

impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> { self.get_ref()?.source() }
}
