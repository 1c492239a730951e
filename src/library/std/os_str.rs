// The operating system's strings. Nothing here can make one that is not UTF-8, so they wrap `str` and `String`.

use crate::alloc::borrow::Cow;
use crate::alloc::macros::{conversions, formats};

/// What `OsStr` and `Path` have in common with their owned forms.
macro_rules! wrapped_text {
    ($Slice:ident, $Owned:ident, $as_slice:ident, $into_boxed:ident, $to_owned:ident, $into_owned:ident) => {
        impl $Slice {
            pub(crate) const fn wrap(text: &str) -> &$Slice { unsafe { &*(text as *const str as *const $Slice) } }
            pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &$Slice { $Slice::wrap(&s.as_ref().0) }
            pub fn to_str(&self) -> Option<&str> { Some(&self.0) }
            pub fn to_string_lossy(&self) -> Cow<'_, str> { Cow::Borrowed(&self.0) }
            pub fn $to_owned(&self) -> $Owned { $Owned(String::from(&self.0)) }
            pub fn $into_owned(self: Box<Self>) -> $Owned {
                $Owned(unsafe { Box::from_raw(Box::into_raw(self) as *mut str) }.into_string())
            }
            pub fn display(&self) -> Display<'_> { Display(&self.0) }
        }
        pub struct Display<'a>(&'a str);
        formats! { Display: [] Display<'_> => |this, f| f.pad(this.0); }
        impl $Owned {
            pub const fn new() -> $Owned { $Owned(String::new()) }
            pub fn with_capacity(capacity: usize) -> $Owned { $Owned(String::with_capacity(capacity)) }
            pub fn capacity(&self) -> usize { self.0.capacity() }
            pub fn clear(&mut self) { self.0.clear() }
            pub fn $as_slice(&self) -> &$Slice { $Slice::wrap(&self.0) }
            pub fn $into_boxed(self) -> Box<$Slice> {
                unsafe { Box::from_raw(Box::into_raw(self.0.into_boxed_str()) as *mut $Slice) }
            }
        }
        impl crate::core::ops::Deref for $Owned {
            type Target = $Slice;
            fn deref(&self) -> &$Slice { self.$as_slice() }
        }
        impl crate::core::borrow::Borrow<$Slice> for $Owned {
            fn borrow(&self) -> &$Slice { self }
        }
        impl ToOwned for $Slice {
            type Owned = $Owned;
            fn to_owned(&self) -> $Owned { self.$to_owned() }
        }
        impl Clone for Box<$Slice> {
            fn clone(&self) -> Self { self.$to_owned().$into_boxed() }
        }
        impl crate::core::str::FromStr for $Owned {
            type Err = crate::core::convert::Infallible;
            fn from_str(s: &str) -> Result<$Owned, Self::Err> { Ok($Owned::from(s)) }
        }
        conversions! {
            [T: ?Sized + AsRef<OsStr>] |text: &T| -> $Owned { $Slice::new(text).$to_owned() }
            [] |text: String| -> $Owned { $Owned(text) }
            [] |text: Box<$Slice>| -> $Owned { text.$into_owned() }
            [] |text: Cow<'_, $Slice>| -> $Owned { text.into_owned() }
            [] |text: $Owned| -> Box<$Slice> { text.$into_boxed() }
            [] |text: &$Slice| -> Box<$Slice> { text.$to_owned().$into_boxed() }
            [] |text: &mut $Slice| -> Box<$Slice> { Box::from(&*text) }
            [] |text: Cow<'_, $Slice>| -> Box<$Slice> { text.into_owned().$into_boxed() }
            ['a] |text: &'a $Slice| -> Cow<'a, $Slice> { Cow::Borrowed(text) }
            ['a] |text: $Owned| -> Cow<'a, $Slice> { Cow::Owned(text) }
            [] |text: &$Slice| -> crate::alloc::rc::Rc<$Slice> { unsafe { Self::copy_of(text) } }
            [] |text: &$Slice| -> crate::alloc::sync::Arc<$Slice> { unsafe { Self::copy_of(text) } }
        }
        formats! { Debug:
            [] Display<'_> => |this, f| crate::core::fmt::Debug::fmt(this.0, f);
            [] $Slice => |this, f| crate::core::fmt::Debug::fmt(&this.0, f);
            [] $Owned => |this, f| crate::core::fmt::Debug::fmt(&this.0, f);
        }
    };
}
pub(crate) use wrapped_text;

/// `AsRef` for sources that are text at heart.
macro_rules! viewed_as {
    ($Slice:ident: $($source:ty => |$this:ident| $text:expr),*) => {$(
        impl AsRef<$Slice> for $source {
            fn as_ref(&self) -> &$Slice { let $this = self; $Slice::wrap($text) }
        }
    )*};
}
pub(crate) use viewed_as;

macro_rules! equal_as {
    ($Slice:ident: $($left:ty, $right:ty;)*) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { AsRef::<$Slice>::as_ref(self) == AsRef::<$Slice>::as_ref(other) }
        }
        impl PartialEq<$left> for $right {
            fn eq(&self, other: &$left) -> bool { other == self }
        }
    )*};
}
pub(crate) use equal_as;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct OsStr(pub(crate) str);

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct OsString(pub(crate) String);

wrapped_text!(OsStr, OsString, as_os_str, into_boxed_os_str, to_os_string, into_os_string);

impl OsStr {
    pub fn len(&self) -> usize { self.0.len() }
    pub fn is_empty(&self) -> bool { self.0.is_empty() }
    pub fn as_encoded_bytes(&self) -> &[u8] { self.0.as_bytes() }
}

impl OsString {
    pub fn push<T: AsRef<OsStr>>(&mut self, s: T) { self.0.push_str(&s.as_ref().0) }
    pub fn into_string(self) -> Result<String, OsString> { Ok(self.0) }
}

impl Default for &OsStr {
    fn default() -> Self { OsStr::wrap("") }
}

impl Default for Box<OsStr> {
    fn default() -> Self { OsString::new().into_boxed_os_str() }
}

impl crate::core::hash::Hash for OsStr {
    fn hash<H: crate::core::hash::Hasher>(&self, state: &mut H) { self.0.as_bytes().hash(state) }
}

impl crate::core::hash::Hash for OsString {
    fn hash<H: crate::core::hash::Hasher>(&self, state: &mut H) { self.0.as_bytes().hash(state) }
}

#[impls_of(AsRef)]
viewed_as!(OsStr: OsStr => |s| &s.0, OsString => |s| &s.0, str => |s| s, String => |s| s);

#[impls_of(PartialEq)]
equal_as!(OsStr: OsStr, str; OsString, str; OsString, &str; OsString, OsStr; OsString, &OsStr;
    Cow<'_, OsStr>, OsStr; Cow<'_, OsStr>, &OsStr; Cow<'_, OsStr>, OsString;);
