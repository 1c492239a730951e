// Ending the program.

use crate::core::convert::Infallible;
use crate::core::{fmt, intrinsics};

pub fn exit(code: i32) -> ! {
    if let Some(clean_up) = unsafe { crate::std::rt::AT_EXIT } {
        clean_up();
    }
    intrinsics::exit(code & 0xff)
}

pub fn abort() -> ! { intrinsics::abort() }

#[derive(Clone, Copy, PartialEq, Default)]
pub struct ExitCode(pub(crate) u8);

impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(0);
    pub const FAILURE: ExitCode = ExitCode(1);
}

impl From<u8> for ExitCode {
    fn from(code: u8) -> ExitCode { ExitCode(code) }
}

impl fmt::Debug for ExitCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "ExitCode(unix_exit_status({}))", self.0) }
}

#[on_unimplemented(
    message = "`main` has invalid return type `{Self}`",
    label = "`main` can only return types that implement `Termination`"
)]
pub trait Termination {
    fn report(self) -> ExitCode;
}

impl Termination for () {
    fn report(self) -> ExitCode { ExitCode(0) }
}

impl Termination for ! {
    fn report(self) -> ExitCode { self }
}

impl Termination for Infallible {
    fn report(self) -> ExitCode { match self {} }
}

impl Termination for ExitCode {
    fn report(self) -> ExitCode { self }
}

impl<T: Termination, E: fmt::Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                eprintln!("Error: {error:?}");
                ExitCode(1)
            }
        }
    }
}
