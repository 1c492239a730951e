// Owned C strings.

use crate::alloc::borrow::{Borrow, Cow};
use crate::alloc::macros::{conversions, formats};
use crate::alloc::rc::Rc;
use crate::alloc::sync::Arc;
use crate::core::error::Error;
use crate::core::ffi::{CStr, FromBytesWithNulError, c_char, first_nul};
use crate::core::num::NonZero;
use crate::core::ops::{Deref, Index, RangeFull};
use crate::core::str::{FromStr, Utf8Error};
use crate::core::{fmt, intrinsics};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[type_path = "alloc::ffi::c_str"]
pub struct CString {
    inner: Box<[u8]>,
}

#[derive(Clone, PartialEq, Eq, Debug)]
#[type_path = "alloc::ffi::c_str"]
pub struct NulError(usize, Vec<u8>);

#[derive(Clone, PartialEq, Eq, Debug)]
#[type_path = "alloc::ffi::c_str"]
pub struct FromVecWithNulError {
    error_kind: FromBytesWithNulError,
    bytes: Vec<u8>,
}

#[derive(Clone, PartialEq, Eq, Debug)]
#[type_path = "alloc::ffi::c_str"]
pub struct IntoStringError {
    inner: CString,
    error: Utf8Error,
}

impl CString {
    pub fn new<T: Into<Vec<u8>>>(t: T) -> Result<CString, NulError> {
        let bytes = if intrinsics::same_type::<T, &str>() {
            // Borrowed text is copied once, with room for the nul.
            let text = unsafe { intrinsics::transmute_unchecked::<T, &str>(t) };
            let mut bytes = Vec::with_capacity(text.len() + 1);
            bytes.extend_from_slice(text.as_bytes());
            bytes
        } else {
            t.into()
        };
        match first_nul(&bytes) {
            Some(position) => Err(NulError(position, bytes)),
            None => Ok(unsafe { CString::from_vec_unchecked(bytes) }),
        }
    }
    #[must_use]
    pub unsafe fn from_vec_unchecked(mut v: Vec<u8>) -> CString {
        v.reserve_exact(1);
        v.push(0);
        CString { inner: v.into_boxed_slice() }
    }
    #[must_use]
    pub unsafe fn from_vec_with_nul_unchecked(v: Vec<u8>) -> CString { CString { inner: v.into_boxed_slice() } }
    pub fn from_vec_with_nul(v: Vec<u8>) -> Result<CString, FromVecWithNulError> {
        match CStr::from_bytes_with_nul(&v) {
            Ok(_) => Ok(CString { inner: v.into_boxed_slice() }),
            Err(error_kind) => Err(FromVecWithNulError { error_kind, bytes: v }),
        }
    }
    #[must_use = "call `drop(from_raw(ptr))` if you intend to drop the `CString`"]
    pub unsafe fn from_raw(ptr: *mut c_char) -> CString {
        unsafe {
            let len = CStr::from_ptr(ptr).count_bytes() + 1;
            CString { inner: Box::from_raw(intrinsics::slice_from_parts(ptr as *const u8, len)) }
        }
    }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_raw(self) -> *mut c_char { Box::into_raw(self.inner) as *mut c_char }
    pub fn into_string(self) -> Result<String, IntoStringError> {
        match self.to_str() {
            Ok(_) => Ok(String { vec: self.into_bytes() }),
            Err(error) => Err(IntoStringError { inner: self, error }),
        }
    }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes(self) -> Vec<u8> {
        let mut bytes = self.inner.into_vec();
        bytes.pop();
        bytes
    }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes_with_nul(self) -> Vec<u8> { self.inner.into_vec() }
    #[must_use]
    pub fn as_bytes(&self) -> &[u8] { self.to_bytes() }
    #[must_use]
    pub fn as_bytes_with_nul(&self) -> &[u8] { &self.inner }
    #[must_use]
    pub fn as_c_str(&self) -> &CStr { unsafe { CStr::from_bytes_with_nul_unchecked(&self.inner) } }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_c_str(self) -> Box<CStr> { unsafe { Box::from_raw(Box::into_raw(self.inner) as *mut CStr) } }
}

impl CStr {
    #[must_use]
    pub fn to_string_lossy(&self) -> Cow<'_, str> { String::from_utf8_lossy(self.to_bytes()) }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_c_string(self: Box<CStr>) -> CString {
        CString { inner: unsafe { Box::from_raw(Box::into_raw(self) as *mut [u8]) } }
    }
}

impl NulError {
    #[must_use]
    pub fn nul_position(&self) -> usize { self.0 }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_vec(self) -> Vec<u8> { self.1 }
}

impl FromVecWithNulError {
    #[must_use]
    pub fn as_bytes(&self) -> &[u8] { &self.bytes }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes(self) -> Vec<u8> { self.bytes }
}

impl IntoStringError {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_cstring(self) -> CString { self.inner }
    #[must_use]
    pub fn utf8_error(&self) -> Utf8Error { self.error }
}

impl Error for NulError {}
impl Error for FromVecWithNulError {}

impl Error for IntoStringError {
    fn source(&self) -> Option<&(dyn Error + 'static)> { Some(&self.error) }
}

#[impls_of(Display)]
formats! { Display:
    [] NulError => |this, f| write!(f, "nul byte found in provided data at position: {}", this.0);
    [] IntoStringError => |_, f| f.pad("C string contained non-utf8 bytes");
    [] FromVecWithNulError => |this, f| match this.error_kind {
        FromBytesWithNulError::InteriorNul { position } => {
            write!(f, "data provided contains an interior nul byte at pos {position}")
        }
        FromBytesWithNulError::NotNulTerminated => f.write_str("data provided is not nul terminated"),
    };
}

impl fmt::Debug for CString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(self.as_c_str(), f) }
}

impl Deref for CString {
    type Target = CStr;
    fn deref(&self) -> &CStr { self.as_c_str() }
}

impl AsRef<CStr> for CString {
    fn as_ref(&self) -> &CStr { self }
}

impl Borrow<CStr> for CString {
    fn borrow(&self) -> &CStr { self }
}

impl Index<RangeFull> for CString {
    type Output = CStr;
    fn index(&self, _: RangeFull) -> &CStr { self }
}

impl ToOwned for CStr {
    type Owned = CString;
    fn to_owned(&self) -> CString { CString { inner: self.to_bytes_with_nul().to_vec().into_boxed_slice() } }
}

impl Default for CString {
    fn default() -> CString { CString { inner: Box::new([0u8]) } }
}

impl Default for Box<CStr> {
    fn default() -> Self { CString::default().into_boxed_c_str() }
}

impl Clone for Box<CStr> {
    fn clone(&self) -> Self { CStr::to_owned(self).into_boxed_c_str() }
}

impl FromStr for CString {
    type Err = NulError;
    fn from_str(s: &str) -> Result<CString, NulError> { CString::new(s) }
}

impl TryFrom<CString> for String {
    type Error = IntoStringError;
    fn try_from(text: CString) -> Result<String, IntoStringError> { text.into_string() }
}

macro_rules! equal_as_c_strings {
    ($($left:ty, $right:ty;)*) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { self.to_bytes() == other.to_bytes() }
        }
    )*};
}

#[impls_of(PartialEq)]
equal_as_c_strings! {
    CString, CStr; CString, &CStr; CString, Cow<'_, CStr>; CStr, CString; CStr, Cow<'_, CStr>;
    Cow<'_, CStr>, CStr; Cow<'_, CStr>, &CStr; Cow<'_, CStr>, CString;
}

#[impls_of(From)]
conversions! {
    [] |text: &CStr| -> CString { CStr::to_owned(text) }
    [] |text: Box<CStr>| -> CString { text.into_c_string() }
    [] |text: Cow<'_, CStr>| -> CString { text.into_owned() }
    [] |bytes: Vec<NonZero<u8>>| -> CString {
        unsafe { CString::from_vec_unchecked(bytes.iter().map(|byte| byte.get()).collect()) }
    }
    [] |text: CString| -> Vec<u8> { text.into_bytes() }
    [] |text: CString| -> Box<CStr> { text.into_boxed_c_str() }
    [] |text: &CStr| -> Box<CStr> { CStr::to_owned(text).into_boxed_c_str() }
    [] |text: &mut CStr| -> Box<CStr> { CStr::to_owned(text).into_boxed_c_str() }
    [] |text: Cow<'_, CStr>| -> Box<CStr> { text.into_owned().into_boxed_c_str() }
    ['a] |text: CString| -> Cow<'a, CStr> { Cow::Owned(text) }
    ['a] |text: &'a CStr| -> Cow<'a, CStr> { Cow::Borrowed(text) }
    ['a] |text: &'a CString| -> Cow<'a, CStr> { Cow::Borrowed(text.as_c_str()) }
    [] |text: &CStr| -> Rc<CStr> { unsafe { Rc::copy_of(text) } }
    [] |text: CString| -> Rc<CStr> { unsafe { Rc::copy_of(text.as_c_str()) } }
    [] |text: &CStr| -> Arc<CStr> { unsafe { Arc::copy_of(text) } }
    [] |text: CString| -> Arc<CStr> { unsafe { Arc::copy_of(text.as_c_str()) } }
}

impl Default for Rc<CStr> {
    fn default() -> Self { Rc::from(c"") }
}

impl Default for Arc<CStr> {
    fn default() -> Self { Arc::from(c"") }
}
