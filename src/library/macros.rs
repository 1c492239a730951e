// The standard macros. Those marked `#[builtin_macro]` are expanded by src/compiler/expand/builtin.
// Their variables start with `__`, since hygiene does not keep a reader's constant from being taken for a pattern.

#[macro_export] #[builtin_macro] macro_rules! format_args {}
#[macro_export] #[builtin_macro] macro_rules! __format_args_line {}
#[macro_export] #[builtin_macro] macro_rules! panic {}
#[macro_export] #[builtin_macro] macro_rules! unreachable {}
#[macro_export] #[builtin_macro] macro_rules! todo {}
#[macro_export] #[builtin_macro] macro_rules! unimplemented {}
#[macro_export] #[builtin_macro] macro_rules! assert {}
#[macro_export] #[builtin_macro] macro_rules! assert_eq {}
#[macro_export] #[builtin_macro] macro_rules! assert_ne {}
#[macro_export] #[builtin_macro] macro_rules! concat {}
#[macro_export] #[builtin_macro] macro_rules! stringify {}
#[macro_export] #[builtin_macro] macro_rules! compile_error {}
#[macro_export] #[builtin_macro] macro_rules! cfg {}
#[macro_export] #[builtin_macro] macro_rules! cfg_select {}
#[macro_export] #[builtin_macro] macro_rules! line {}
#[macro_export] #[builtin_macro] macro_rules! column {}
#[macro_export] #[builtin_macro] macro_rules! file {}
#[macro_export] #[builtin_macro] macro_rules! module_path {}
#[macro_export] #[builtin_macro] macro_rules! include {}
#[macro_export] #[builtin_macro] macro_rules! include_str {}
#[macro_export] #[builtin_macro] macro_rules! include_bytes {}
#[macro_export] #[builtin_macro] macro_rules! env {}
#[macro_export] #[builtin_macro] macro_rules! option_env {}
#[macro_export] #[builtin_macro] macro_rules! is_x86_feature_detected {}

#[macro_export]
macro_rules! print {
    ($($arg:tt)*) => {{ $crate::std::io::_print($crate::format_args!($($arg)*)); }};
}

#[macro_export]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($arg:tt)*) => {{ $crate::std::io::_print($crate::__format_args_line!($($arg)*)); }};
}

#[macro_export]
macro_rules! eprint {
    ($($arg:tt)*) => {{ $crate::std::io::_eprint($crate::format_args!($($arg)*)); }};
}

#[macro_export]
macro_rules! eprintln {
    () => { $crate::eprint!("\n") };
    ($($arg:tt)*) => {{ $crate::std::io::_eprint($crate::__format_args_line!($($arg)*)); }};
}

#[macro_export]
macro_rules! format {
    // The `let` ends the arguments' temporaries here, in every edition.
    ($($arg:tt)*) => { { let __text = $crate::alloc::fmt::format($crate::format_args!($($arg)*)); __text } };
}

#[macro_export]
macro_rules! write {
    ($target:expr, $($arg:tt)*) => { $target.write_fmt($crate::format_args!($($arg)*)) };
}

#[macro_export]
macro_rules! writeln {
    ($target:expr $(,)?) => { $crate::write!($target, "\n") };
    ($target:expr, $($arg:tt)*) => { $target.write_fmt($crate::__format_args_line!($($arg)*)) };
}

#[macro_export]
macro_rules! debug_assert {
    ($($arg:tt)*) => { if true { $crate::assert!($($arg)*); } };
}

#[macro_export]
macro_rules! debug_assert_eq {
    ($($arg:tt)*) => { if true { $crate::assert_eq!($($arg)*); } };
}

#[macro_export]
macro_rules! debug_assert_ne {
    ($($arg:tt)*) => { if true { $crate::assert_ne!($($arg)*); } };
}

#[macro_export]
macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $value { $pattern $(if $guard)? => true, _ => false }
    };
}

#[macro_export]
macro_rules! vec {
    () => { $crate::alloc::vec::Vec::new() };
    ($element:expr; $count:expr) => { $crate::alloc::vec::from_elem($element, $count) };
    ($($element:expr),+ $(,)?) => { $crate::macros::vec_from_array([$($element),+]) };
}

pub fn vec_from_array<T, const N: usize>(elements: [T; N]) -> Vec<T> {
    let boxed: Box<[T; N]> = crate::core::intrinsics::box_new(elements);
    <[T]>::into_vec(boxed)
}

/// The compiler puts these two in the place of `vec_from_array` where the order of allocations can be seen.
pub fn vec_block<T, const N: usize>() -> Box<crate::core::mem::MaybeUninit<[T; N]>> { Box::new_uninit() }

pub fn vec_in_block<T, const N: usize>(block: Box<crate::core::mem::MaybeUninit<[T; N]>>, elements: [T; N]) -> Vec<T> {
    <[T]>::into_vec(Box::<crate::core::mem::MaybeUninit<[T; N]>>::write(block, elements))
}

#[macro_export]
macro_rules! dbg {
    () => { $crate::eprintln!("[{}:{}:{}]", $crate::file!(), $crate::line!(), $crate::column!()) };
    ($value:expr $(,)?) => {
        match $value {
            __value => {
                $crate::eprintln!("[{}:{}:{}] {} = {:#?}", $crate::file!(), $crate::line!(), $crate::column!(), $crate::stringify!($value), &__value);
                __value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) };
}

#[macro_export]
macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::core::result::Result::Ok(__value) => __value,
            $crate::core::result::Result::Err(__error) => return $crate::core::result::Result::Err($crate::core::convert::From::from(__error)),
        }
    };
}

#[macro_export]
macro_rules! thread_local {
    () => {};
    ($(#[$attr:meta])* $vis:vis static $name:ident: $type:ty = const $init:block $(; $($rest:tt)*)?) => {
        $crate::thread_local!($(#[$attr])* $vis static $name: $type = $init $(; $($rest)*)?);
    };
    ($(#[$attr:meta])* $vis:vis static $name:ident: $type:ty = $init:expr $(; $($rest:tt)*)?) => {
        $(#[$attr])* $vis static $name: $crate::std::thread::LocalKey<$type> = {
            fn __init() -> $type { $init }
            $crate::std::thread::LocalKey::new(__init)
        };
        $($crate::thread_local!($($rest)*);)?
    };
}

// These are not in the prelude: their modules re-export them.

#[macro_export]
macro_rules! addr_of {
    ($place:expr) => { &raw const $place };
}

#[macro_export]
macro_rules! addr_of_mut {
    ($place:expr) => { &raw mut $place };
}

#[macro_export]
macro_rules! pin {
    ($value:expr $(,)?) => { $crate::core::pin::Pin::<&mut _> { __pointer: &mut { $value } } };
}

#[macro_export]
macro_rules! ready {
    ($poll:expr) => {
        match $poll {
            $crate::core::task::Poll::Ready(__value) => __value,
            $crate::core::task::Poll::Pending => return $crate::core::task::Poll::Pending,
        }
    };
}

#[macro_export]
macro_rules! offset_of {
    ($type:ty, $($field:tt).+ $(,)?) => {{
        let __base = $crate::macros::imaginary_pointer::<$type>();
        unsafe { $crate::core::intrinsics::offset_from(&raw const (*__base).$($field).+ as *const u8, __base as *const u8) as usize }
    }};
}

/// Points to no value, and is good only for working out where fields would lie.
#[intrinsic] pub const fn imaginary_pointer<T: ?Sized>() -> *const T;
