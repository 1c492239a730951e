// C's types on x86_64 Linux, and borrowed C strings.

use crate::alloc::macros::formats;
use crate::core::cmp::Ordering;
use crate::core::hash::{Hash, Hasher};
use crate::core::ops::{Index, RangeFrom};
use crate::core::panicking::require;
use crate::core::{fmt, slice, str};

pub type c_char = i8;
pub type c_schar = i8;
pub type c_uchar = u8;
pub type c_short = i16;
pub type c_ushort = u16;
pub type c_int = i32;
pub type c_uint = u32;
pub type c_long = i64;
pub type c_ulong = u64;
pub type c_longlong = i64;
pub type c_ulonglong = u64;
pub type c_float = f32;
pub type c_double = f64;

#[repr(u8)]
pub enum c_void {
    #[unstable(feature = "c_void_variant")]
    __variant1,
    #[unstable(feature = "c_void_variant")]
    __variant2,
}

#[repr(transparent)]
#[type_path = "core::ffi::c_str"]
pub struct CStr {
    inner: [u8],
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[type_path = "core::ffi::c_str"]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}

#[derive(Clone, PartialEq, Eq, Debug)]
#[type_path = "core::ffi::c_str"]
pub struct FromBytesUntilNulError(());

pub(crate) const fn first_nul(bytes: &[u8]) -> Option<usize> {
    let mut index = 0;
    while index < bytes.len() {
        if bytes[index] == 0 {
            return Some(index);
        }
        index += 1;
    }
    None
}

impl CStr {
    #[must_use]
    pub const unsafe fn from_ptr<'a>(ptr: *const c_char) -> &'a CStr {
        let mut len = 0;
        while unsafe { *ptr.add(len) } != 0 {
            len += 1;
        }
        unsafe { CStr::from_bytes_with_nul_unchecked(slice::from_raw_parts(ptr as *const u8, len + 1)) }
    }
    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        match first_nul(bytes) {
            Some(end) => Ok(unsafe { CStr::from_bytes_with_nul_unchecked(bytes.split_at(end + 1).0) }),
            None => Err(FromBytesUntilNulError(())),
        }
    }
    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError> {
        match first_nul(bytes) {
            Some(end) if end + 1 == bytes.len() => Ok(unsafe { CStr::from_bytes_with_nul_unchecked(bytes) }),
            Some(position) => Err(FromBytesWithNulError::InteriorNul { position }),
            None => Err(FromBytesWithNulError::NotNulTerminated),
        }
    }
    #[must_use]
    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        require!(matches!(bytes, [.., 0]), "`CStr::from_bytes_with_nul_unchecked` needs bytes that end in a nul");
        unsafe { &*(bytes as *const [u8] as *const CStr) }
    }
    #[must_use]
    pub const fn as_ptr(&self) -> *const c_char { self as *const CStr as *const c_char }
    #[must_use]
    pub const fn count_bytes(&self) -> usize { self.inner.len() - 1 }
    pub const fn is_empty(&self) -> bool { self.inner.len() == 1 }
    #[must_use]
    pub const fn to_bytes(&self) -> &[u8] { self.inner.split_at(self.count_bytes()).0 }
    #[must_use]
    pub const fn to_bytes_with_nul(&self) -> &[u8] { &self.inner }
    pub const fn to_str(&self) -> Result<&str, str::Utf8Error> { str::from_utf8(self.to_bytes()) }
}

impl PartialEq for CStr {
    fn eq(&self, other: &CStr) -> bool { self.inner == other.inner }
}

impl PartialEq<&CStr> for CStr {
    fn eq(&self, other: &&CStr) -> bool { self.inner == other.inner }
}

impl Eq for CStr {}

impl PartialOrd for CStr {
    fn partial_cmp(&self, other: &CStr) -> Option<Ordering> { Some(self.inner.cmp(&other.inner)) }
}

impl Ord for CStr {
    fn cmp(&self, other: &CStr) -> Ordering { self.inner.cmp(&other.inner) }
}

impl Hash for CStr {
    fn hash<H: Hasher>(&self, state: &mut H) { self.inner.hash(state) }
}

impl Default for &CStr {
    fn default() -> Self { unsafe { CStr::from_bytes_with_nul_unchecked(b"\0") } }
}

impl AsRef<CStr> for CStr {
    fn as_ref(&self) -> &CStr { self }
}

impl Index<RangeFrom<usize>> for CStr {
    type Output = CStr;
    fn index(&self, index: RangeFrom<usize>) -> &CStr {
        if index.start >= self.inner.len() {
            crate::core::panicking::panic_bounds_check(index.start, self.inner.len());
        }
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.inner[index]) }
    }
}

impl fmt::Debug for CStr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        for chunk in self.to_bytes().utf8_chunks() {
            for c in chunk.valid().chars() {
                if c.is_ascii() {
                    write!(f, "{}", (c as u8).escape_ascii())?
                } else {
                    write!(f, "{}", c.escape_debug())?
                }
            }
            for byte in chunk.invalid() {
                write!(f, "\\x{byte:02x}")?;
            }
        }
        f.write_str("\"")
    }
}

impl fmt::Debug for c_void {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("c_void") }
}

#[impls_of(Display)]
formats! { Display:
    [] FromBytesUntilNulError => |_, f| f.write_str("data provided does not contain a nul");
    [] FromBytesWithNulError => |this, f| match this {
        Self::InteriorNul { position } => {
            write!(f, "data provided contains an interior nul byte at byte position {position}")
        }
        Self::NotNulTerminated => f.write_str("data provided is not nul terminated"),
    };
}
