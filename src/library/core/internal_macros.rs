// Macros that the library uses on itself.

/// Stops a checked run when the caller of an unsafe function has broken its contract.
macro_rules! precondition {
    ($holds:expr, $message:expr) => {
        if crate::core::intrinsics::checks_enabled() && !$holds {
            unsafe { crate::core::intrinsics::undefined_behavior($message) }
        }
    };
}

/// `?` on an `Option`, for const functions and for hot paths that should not instantiate `Try`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

/// `?` on a `Result` whose error needs no conversion.
macro_rules! ok {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

/// The iterator traits for a type that yields what one `Option` field holds.
macro_rules! yields_option {
    ($([$($generics:tt)*] $t:ty => $item:ty, $($field:ident).+;)*) => {$(
        impl<$($generics)*> Iterator for $t {
            type Item = $item;
            fn next(&mut self) -> Option<$item> { self.$($field).+.take() }
            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.$($field).+.is_some() as usize;
                (len, Some(len))
            }
        }
        impl<$($generics)*> DoubleEndedIterator for $t {
            fn next_back(&mut self) -> Option<$item> { self.$($field).+.take() }
        }
        impl<$($generics)*> ExactSizeIterator for $t {}
        impl<$($generics)*> FusedIterator for $t {}
    )*};
}

/// `Debug` that shows only the fields named, for a type that also holds a closure.
macro_rules! debug_fields {
    ($([$($generics:tt)*] $name:ident<$($argument:tt),*> { $($field:ident),* })*) => {$(
        impl<$($generics)*> crate::core::fmt::Debug for $name<$($argument),*> {
            fn fmt(&self, f: &mut crate::core::fmt::Formatter<'_>) -> crate::core::fmt::Result {
                f.debug_struct(stringify!($name))$(.field(stringify!($field), &self.$field))*.finish()
            }
        }
    )*};
}

/// The iterator traits for a tuple struct around another iterator.
macro_rules! forward_iterator {
    (double_ended [$($generics:tt)*] $t:ty => $item:ty) => {
        forward_iterator!([$($generics)*] $t => $item);
        impl<$($generics)*> DoubleEndedIterator for $t {
            fn next_back(&mut self) -> Option<$item> { self.0.next_back() }
        }
    };
    ([$($generics:tt)*] $t:ty => $item:ty) => {
        impl<$($generics)*> Iterator for $t {
            type Item = $item;
            fn next(&mut self) -> Option<$item> { self.0.next() }
            fn nth(&mut self, n: usize) -> Option<$item> { self.0.nth(n) }
            fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
        }
        impl<$($generics)*> FusedIterator for $t {}
    };
}

/// `Debug` for a type whose form in Rust shows private state that ours does not have. It declines rather than differ.
macro_rules! debug_declined {
    ($([$($generics:tt)*] $name:ident<$($argument:tt),*>)*) => {$(
        impl<$($generics)*> crate::core::fmt::Debug for $name<$($argument),*> {
            fn fmt(&self, _: &mut crate::core::fmt::Formatter<'_>) -> crate::core::fmt::Result {
                let what = concat!("printing a `", stringify!($name), "` iterator with `{:?}`");
                crate::core::intrinsics::unsupported(what)
            }
        }
    )*};
}

/// Lets `collect` reuse the Vec behind an adapter, which must yield at most one item for each that it takes.
macro_rules! source_block_of {
    ($field:ident) => {
        fn source_block(&mut self, release: bool) -> Option<crate::alloc::vec::SourceBlock> {
            self.$field.source_block(release)
        }
    };
}
