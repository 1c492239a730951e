// `std`: core and alloc under one name, with the standard streams, locks and hash tables.

pub mod alloc;
pub mod collections;
pub mod env;
pub mod hash;
pub mod io;
#[type_path = "std::ffi::os_str"]
mod os_str;
pub mod panic;
pub(crate) mod panicking;
pub mod path;
pub mod prelude;
pub mod process;
pub mod rt;
pub mod sync;
pub mod thread;
pub mod time;

pub use crate::alloc::{borrow, boxed, fmt, rc, slice, str, string, vec};
pub use crate::core::{
    any, array, ascii, cell, char, clone, cmp, convert, default, error, f32, f64, future, hint, i8, i16, i32, i64, i128,
    isize, iter, marker, mem, num, ops, option, pin, primitive, ptr, result, u8, u16, u32, u64, u128, usize,
};

pub mod ffi {
    pub use crate::alloc::ffi::*;
    pub use super::os_str::{OsStr, OsString};
    pub use crate::core::ffi::*;
}

pub mod task {
    pub use crate::alloc::task::*;
    pub use crate::core::task::*;
}

pub mod os {
    pub mod raw {
        pub use crate::core::ffi::{
            c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short, c_uchar, c_uint, c_ulong,
            c_ulonglong, c_ushort, c_void,
        };
    }
}
