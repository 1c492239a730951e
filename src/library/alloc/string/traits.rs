// String's trait impls, and `ToString`.

use super::{FromUtf8Error, ParseError};
use crate::alloc::alloc::Allocator;
use crate::alloc::borrow::Cow;
use crate::alloc::macros::conversions;
use crate::core::borrow::{Borrow, BorrowMut};
use crate::core::cmp::Ordering;
use crate::core::hash::{Hash, Hasher};
use crate::core::intrinsics::{self, same_type, slice_from_parts};
use crate::core::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut};
use crate::core::slice::SliceIndex;
use crate::core::str::FromStr;
use crate::core::{fmt, leaves};

#[type_path = "alloc::string"]
pub trait ToString {
    fn to_string(&self) -> String;
}

// Rust gives text and unsigned numbers an exact capacity, and a signed number room for its type's longest value.
impl<T: fmt::Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        unsafe {
            if same_type::<T, str>() {
                String::copy_of(intrinsics::transmute_unchecked::<&T, &str>(self))
            } else if same_type::<T, &str>() {
                String::copy_of(*(self as *const T as *const &str))
            } else if same_type::<T, String>() {
                String::copy_of((*(self as *const T as *const String)).as_str())
            } else if intrinsics::is_plain_scalar::<T>() {
                scalar_to_string(self)
            } else {
                display(&self)
            }
        }
    }
}

fn display(value: &dyn fmt::Display) -> String {
    let mut text = String::new();
    if fmt::write(&mut text, format_args!("{value}")).is_err() {
        panic!("a Display implementation returned an error unexpectedly: Error");
    }
    text
}

fn scalar_to_string<T: fmt::Display + ?Sized>(value: &T) -> String {
    macro_rules! cases {
        ($($type:ident)* => |$n:ident| $text:expr) => {$(
            if same_type::<T, $type>() {
                let $n = unsafe { *(value as *const T as *const $type) };
                return $text;
            }
        )*};
    }
    cases!(u8 u16 u32 u64 usize => |n| decimal(false, n as u64, 0));
    cases!(i8 i16 i32 i64 isize => |n| signed_decimal(n as i64, size_of_val(&n)));
    cases!(char => |c| String::from(c));
    cases!(bool => |yes| String::copy_of(if yes { "true" } else { "false" }));
    display(&value)
}

fn signed_decimal(value: i64, size: usize) -> String {
    let room = match size { 1 => 3, 2 => 5, 4 => 10, _ => 19 };
    decimal(value < 0, if value < 0 { intrinsics::wrapping_sub(0, value) } else { value } as u64, room)
}

fn decimal(negative: bool, magnitude: u64, room: usize) -> String {
    let mut digits = [0u8; 20];
    let len = if magnitude < 1 << 50 {
        leaves::write_decimal(magnitude as usize, &mut digits)
    } else {
        leaves::write_digits(magnitude as u128, 10, false, &mut digits)
    };
    let mut text = String::with_capacity(negative as usize + if room > len { room } else { len });
    if negative {
        text.push('-');
    }
    unsafe { text.vec.append_raw(&raw const digits as *const u8, len) };
    text
}

impl Deref for String {
    type Target = str;
    fn deref(&self) -> &str { unsafe { &*(slice_from_parts(self.vec.buf.ptr.pointer, self.vec.len) as *const str) } }
}

impl DerefMut for String {
    fn deref_mut(&mut self) -> &mut str { self.as_mut_str() }
}

impl Clone for String {
    fn clone(&self) -> String { String::copy_of(self.as_str()) }
    fn clone_from(&mut self, source: &String) {
        self.clear();
        self.push_str(source);
    }
}

impl Default for String {
    fn default() -> String { String::new() }
}

impl fmt::Display for String {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad(self.as_str()) }
}

impl fmt::Debug for String {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(self.as_str(), f) }
}

impl fmt::Write for String {
    fn write_str(&mut self, s: &str) -> fmt::Result { Ok(self.push_str(s)) }
    fn write_char(&mut self, c: char) -> fmt::Result { Ok(self.push(c)) }
}

impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) { Hash::hash(self.as_str(), state) }
}

macro_rules! equal_as_text {
    ($($left:ty, $right:ty;)*) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { <str as PartialEq>::eq(self, other) }
        }
    )*};
}

#[impls_of(PartialEq)]
equal_as_text! {
    String, String; String, str; str, String; String, &str; &str, String;
    Cow<'_, str>, str; str, Cow<'_, str>; Cow<'_, str>, &str; &str, Cow<'_, str>;
    Cow<'_, str>, String; String, Cow<'_, str>;
}

impl Eq for String {}

impl PartialOrd for String {
    fn partial_cmp(&self, other: &String) -> Option<Ordering> { Some(<str as Ord>::cmp(self, other)) }
}

impl Ord for String {
    fn cmp(&self, other: &String) -> Ordering { <str as Ord>::cmp(self, other) }
}

impl Add<&str> for String {
    type Output = String;
    fn add(mut self, other: &str) -> String {
        self.push_str(other);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, other: &str) { self.push_str(other) }
}

impl<I: SliceIndex<str>> Index<I> for String {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output { &self.as_str()[index] }
}

impl<I: SliceIndex<str>> IndexMut<I> for String {
    fn index_mut(&mut self, index: I) -> &mut I::Output { &mut self.as_mut_str()[index] }
}

impl AsRef<str> for String {
    fn as_ref(&self) -> &str { self }
}

impl AsRef<[u8]> for String {
    fn as_ref(&self) -> &[u8] { self.as_bytes() }
}

impl AsMut<str> for String {
    fn as_mut(&mut self) -> &mut str { self }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str { self }
}

impl BorrowMut<str> for String {
    fn borrow_mut(&mut self) -> &mut str { self }
}

impl FromStr for String {
    type Err = ParseError;
    fn from_str(s: &str) -> Result<String, ParseError> { Ok(String::copy_of(s)) }
}

impl TryFrom<Vec<u8>> for String {
    type Error = FromUtf8Error;
    fn try_from(bytes: Vec<u8>) -> Result<String, FromUtf8Error> { String::from_utf8(bytes) }
}

#[impls_of(From)]
conversions! {
    [] |text: &str| -> String { String::copy_of(text) }
    [] |text: &mut str| -> String { String::copy_of(text) }
    [] |text: &String| -> String { String::copy_of(text) }
    [] |text: Box<str>| -> String { text.into_string() }
    [] |text: Cow<'_, str>| -> String { text.into_owned() }
    [] |c: char| -> String { String::copy_of(c.encode_utf8(&mut [0; 4])) }
}

/// `reserve` says whether each piece is at least a byte long.
macro_rules! collect_pieces {
    ($([$($generics:tt)*] $piece:ty, reserve: $reserve:literal, |$text:ident, $item:ident| $push:expr;)*) => {$(
        impl<$($generics)*> Extend<$piece> for String {
            fn extend<I: IntoIterator<Item = $piece>>(&mut self, iter: I) {
                let ($text, iter) = (self, iter.into_iter());
                if $reserve {
                    $text.reserve(iter.size_hint().0);
                }
                for $item in iter {
                    $push;
                }
            }
        }
        impl<$($generics)*> FromIterator<$piece> for String {
            fn from_iter<I: IntoIterator<Item = $piece>>(iter: I) -> String {
                let mut iter = iter.into_iter();
                let mut text = String::new();
                if same_type::<$piece, String>() {
                    // The first String's block is reused.
                    let Some(first) = iter.next() else { return text };
                    text = unsafe { intrinsics::transmute_unchecked::<$piece, String>(first) };
                }
                <String as Extend<$piece>>::extend(&mut text, iter);
                text
            }
        }
    )*};
}

#[impls_of(Extend, FromIterator)]
collect_pieces! {
    [] char, reserve: true, |text, c| text.push(c);
    ['a] &'a char, reserve: true, |text, c| text.push(*c);
    ['a] &'a str, reserve: false, |text, piece| text.push_str(piece);
    [] String, reserve: false, |text, piece| text.push_str(&piece);
    [A: Allocator] Box<str, A>, reserve: false, |text, piece| text.push_str(&piece);
    ['a] Cow<'a, str>, reserve: false, |text, piece| text.push_str(&piece);
}
