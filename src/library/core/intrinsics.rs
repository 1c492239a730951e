// What the library asks of the runtime. Each function here is implemented in TypeScript, under its name.

use crate::alloc::boxed::Box;
use crate::core::alloc::Allocator;

// Facts about types. These are constants once a function is instantiated, and a branch on one is folded away.
#[intrinsic] pub const fn size_of<T>() -> usize;
#[intrinsic] pub const fn align_of<T>() -> usize;
#[intrinsic] pub const fn needs_drop<T: ?Sized>() -> bool;
/// Whether `T` is `Copy`, with no `clone` of the reader's that a copy would skip.
#[intrinsic] pub const fn is_copy<T: ?Sized>() -> bool;
/// Whether `T` is an integer, `bool` or `char`: its clone is a copy, and equal values have equal bytes.
#[intrinsic] pub const fn is_plain_scalar<T: ?Sized>() -> bool;
#[intrinsic] pub const fn same_type<T: ?Sized, U: ?Sized>() -> bool;
/// Whether `T` ends in a trait object.
#[intrinsic] pub const fn has_vtable<T: ?Sized>() -> bool;
#[intrinsic] pub const fn type_id<T: ?Sized>() -> u64;
#[intrinsic] pub const fn type_name<T: ?Sized>() -> &'static str;
#[intrinsic] pub const unsafe fn size_of_val<T: ?Sized>(pointer: *const T) -> usize;
#[intrinsic] pub const unsafe fn align_of_val<T: ?Sized>(pointer: *const T) -> usize;
/// The declared discriminant of an enum's variant, or 0 for any other type.
#[intrinsic] pub const fn discriminant_value<T>(value: &T) -> isize;
/// The same, for the derives of an enum with a 128-bit `repr`.
#[intrinsic] pub const fn wide_discriminant<T>(value: &T) -> i128;

// Values and raw memory.
#[intrinsic] pub const unsafe fn transmute<Src, Dst>(value: Src) -> Dst;
/// As `transmute`, with the sizes not compared at compile time.
#[intrinsic] pub const unsafe fn transmute_unchecked<Src, Dst>(value: Src) -> Dst;
#[intrinsic] pub const fn forget<T>(value: T);
#[intrinsic] pub const unsafe fn read<T>(source: *const T) -> T;
#[intrinsic] pub const unsafe fn write<T>(target: *mut T, value: T);
#[intrinsic] pub const unsafe fn copy<T>(source: *const T, target: *mut T, count: usize);
#[intrinsic] pub const unsafe fn copy_nonoverlapping<T>(source: *const T, target: *mut T, count: usize);
#[intrinsic] pub const unsafe fn swap_nonoverlapping<T>(a: *mut T, b: *mut T, count: usize);
/// The two may be the same place. Boxes and references keep their tags.
#[intrinsic] pub const unsafe fn swap_values<T>(a: *mut T, b: *mut T);
#[intrinsic] pub const unsafe fn write_bytes<T>(target: *mut T, byte: u8, count: usize);
/// Negative, zero or positive.
#[intrinsic] pub const unsafe fn compare_bytes(a: *const u8, b: *const u8, count: usize) -> i32;
#[intrinsic] pub unsafe fn drop_in_place<T: ?Sized>(pointer: *mut T);

// Pointers. `as` between pointers and integers exposes provenance; these do not.
#[intrinsic] pub const unsafe fn offset<T>(pointer: *const T, count: isize) -> *const T;
#[intrinsic] pub const unsafe fn add<T>(pointer: *const T, count: usize) -> *const T;
#[intrinsic] pub const fn wrapping_offset<T>(pointer: *const T, count: isize) -> *const T;
#[intrinsic] pub const unsafe fn offset_from<T>(pointer: *const T, origin: *const T) -> isize;
#[intrinsic] pub const fn address<T: ?Sized>(pointer: *const T) -> usize;
#[intrinsic] pub const fn without_provenance<T>(address: usize) -> *mut T;
#[intrinsic] pub const fn slice_from_parts<T>(data: *const T, len: usize) -> *mut [T];
#[intrinsic] pub const fn slice_len<T>(slice: *const [T]) -> usize;
/// A pointer to `data` with the length or vtable of `model`.
#[intrinsic] pub const fn with_metadata_of<T: ?Sized>(data: *const u8, model: *const T) -> *mut T;

// Integers, for any integer type `T`. The plain operators check for overflow, as in a debug build.
#[intrinsic] pub const fn wrapping_add<T>(a: T, b: T) -> T;
#[intrinsic] pub const fn wrapping_sub<T>(a: T, b: T) -> T;
#[intrinsic] pub const fn wrapping_mul<T>(a: T, b: T) -> T;
#[intrinsic] pub const fn wrapping_shl<T>(a: T, by: u32) -> T;
#[intrinsic] pub const fn wrapping_shr<T>(a: T, by: u32) -> T;
#[intrinsic] pub const fn add_overflows<T>(a: T, b: T) -> bool;
#[intrinsic] pub const fn sub_overflows<T>(a: T, b: T) -> bool;
#[intrinsic] pub const fn mul_overflows<T>(a: T, b: T) -> bool;
#[intrinsic] pub const fn count_ones<T>(a: T) -> u32;
#[intrinsic] pub const fn leading_zeros<T>(a: T) -> u32;
#[intrinsic] pub const fn trailing_zeros<T>(a: T) -> u32;

// The system allocator. Null means failure.
#[intrinsic] pub unsafe fn system_alloc(size: usize, align: usize, zeroed: bool) -> *mut u8;
#[intrinsic] pub unsafe fn system_realloc(pointer: *mut u8, size: usize, align: usize, new_size: usize) -> *mut u8;
#[intrinsic] pub unsafe fn system_dealloc(pointer: *mut u8, size: usize, align: usize);

// The Global allocator: the program's `#[global_allocator]` if it has one, else the system's.
#[intrinsic] pub unsafe fn global_alloc(size: usize, align: usize, zeroed: bool) -> *mut u8;
#[intrinsic] pub unsafe fn global_realloc(pointer: *mut u8, size: usize, align: usize, new_size: usize) -> *mut u8;
#[intrinsic] pub unsafe fn global_dealloc(pointer: *mut u8, size: usize, align: usize);

// Box. Dereferencing, moving out, unsizing and dropping need no function: they are part of the language.
#[intrinsic] pub fn box_new<T>(value: T) -> Box<T>;
#[intrinsic] pub unsafe fn box_from_raw<T: ?Sized, A: Allocator>(pointer: *mut T, allocator: A) -> Box<T, A>;
#[intrinsic] pub fn box_into_raw<T: ?Sized, A: Allocator>(boxed: Box<T, A>) -> (*mut T, A);
/// Releases the allocation and leaves the contents alone: the body of Box's `Drop` impl.
#[intrinsic] pub unsafe fn box_free<T: ?Sized, A: Allocator>(boxed: &mut Box<T, A>);

// Leaving the normal course. The library keeps a panic's payload itself.
#[intrinsic] pub fn start_unwinding() -> !;
/// Calls `body(data)`, and returns whether it unwound.
#[intrinsic] pub unsafe fn catch_unwinding(body: fn(*mut u8), data: *mut u8) -> bool;
#[intrinsic] pub fn abort() -> !;
#[intrinsic] pub fn exit(code: i32) -> !;
/// Stops the run: the caller broke a safety precondition, which `message` states.
#[intrinsic] pub const unsafe fn undefined_behavior(message: &str) -> !;
/// Stops the run as `unsupported`; `what` is a noun phrase.
#[intrinsic] pub fn unsupported(what: &str) -> !;
/// Stops the run as if at its time limit: it is about to wait for what can never come. `why` is a clause.
#[intrinsic] pub fn deadlock(why: &str) -> !;
/// Whether this run checks for undefined behaviour. A constant, so that preconditions cost safe programs nothing.
#[intrinsic] pub const fn checks_enabled() -> bool;
/// The line and column of the innermost call in the reader's code, as `#[track_caller]` sees it.
#[intrinsic] pub const fn caller_position() -> (u32, u32);

// The standard streams: 1 is standard output and 2 standard error.
#[intrinsic] pub fn write_stream(stream: u32, bytes: &[u8]);
/// Returns how many bytes it read; 0 at the end.
#[intrinsic] pub fn read_stdin(buffer: &mut [u8]) -> usize;

// The run itself.
/// Whether the program has a `#[global_allocator]`. A constant.
#[intrinsic] pub const fn has_global_allocator() -> bool;
/// Milliseconds on a monotonic clock.
#[intrinsic] pub fn now() -> f64;
