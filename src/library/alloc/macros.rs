// Shorthand for the trait impls that the containers have in common.

/// `[generics] |value: Source| -> Target { body }` is an impl of `From`.
macro_rules! conversions {
    ($([$($generics:tt)*] |$value:ident: $source:ty| -> $target:ty { $($body:tt)* })*) => {$(
        impl<$($generics)*> From<$source> for $target {
            fn from($value: $source) -> Self { $($body)* }
        }
    )*};
}
pub(crate) use conversions;

/// `[generics] Left, Right;` compares the two as slices, or as strings.
macro_rules! equal_as_slices {
    ($([$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        impl<$($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { self[..] == other[..] }
        }
    )*};
}
pub(crate) use equal_as_slices;

/// The items of an `Iterator` that maps the iterator in its field `inner`.
macro_rules! map_inner {
    ($item:ty, $pattern:pat => $result:expr) => {
        type Item = $item;
        fn next(&mut self) -> Option<$item> {
            match self.inner.next() {
                Some($pattern) => Some($result),
                None => None,
            }
        }
        fn size_hint(&self) -> (usize, Option<usize>) { self.inner.size_hint() }
    };
}
pub(crate) use map_inner;

/// The same for `DoubleEndedIterator`.
macro_rules! map_inner_back {
    ($pattern:pat => $result:expr) => {
        fn next_back(&mut self) -> Option<Self::Item> {
            match self.inner.next_back() {
                Some($pattern) => Some($result),
                None => None,
            }
        }
    };
}
pub(crate) use map_inner_back;

/// Marks iterators that know their length and stay finished.
macro_rules! exact_and_fused {
    ($([$($generics:tt)*] $iterator:ty;)*) => {$(
        impl<$($generics)*> ExactSizeIterator for $iterator {}
        impl<$($generics)*> crate::core::iter::FusedIterator for $iterator {}
    )*};
}
pub(crate) use exact_and_fused;

/// `[generics] Type => |this, f| body;` is an impl of the formatting trait named first.
macro_rules! formats {
    ($format:ident: $([$($generics:tt)*] $type:ty => |$this:pat_param, $f:ident| $body:expr;)*) => {$(
        impl<$($generics)*> crate::core::fmt::$format for $type {
            fn fmt(&self, $f: &mut crate::core::fmt::Formatter<'_>) -> crate::core::fmt::Result {
                let $this = self;
                $body
            }
        }
    )*};
}
pub(crate) use formats;

/// The items of an `IntoIterator` that calls one of the container's methods.
macro_rules! iterate_by {
    ($method:ident -> $iterator:ty, $item:ty) => {
        type Item = $item;
        type IntoIter = $iterator;
        fn into_iter(self) -> $iterator { self.$method() }
    };
}
pub(crate) use iterate_by;
