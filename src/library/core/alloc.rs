// Layouts, and the two traits that an allocator can implement.

use crate::core::panicking::require;
use crate::core::ptr::NonNull;
use crate::core::{fmt, intrinsics};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[type_path = "core::alloc::layout"]
pub struct Layout {
    align: Alignment,
    size: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[valid_range(start = 1, end = 9223372036854775808)]
struct Alignment(usize);

#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
#[type_path = "core::alloc::layout"]
pub struct LayoutError;

pub type LayoutErr = LayoutError;

/// The most bytes that one allocation may span: `isize::MAX`.
pub(crate) const MAX_BYTES: usize = 0x7fff_ffff_ffff_ffff;

const fn is_valid(size: usize, align: usize) -> bool {
    intrinsics::count_ones(align) == 1 && size <= MAX_BYTES - (align - 1)
}

const fn round_up(size: usize, align: usize) -> usize { (size + (align - 1)) / align * align }

impl Layout {
    /// For a size and an alignment that are known to be valid together.
    pub(crate) const fn of(size: usize, align: usize) -> Layout { Layout { align: Alignment(align), size } }
    pub const fn from_size_align(size: usize, align: usize) -> Result<Layout, LayoutError> {
        if is_valid(size, align) { Ok(Layout::of(size, align)) } else { Err(LayoutError) }
    }
    #[must_use]
    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Layout {
        require!(
            is_valid(size, align),
            "`Layout::from_size_align_unchecked` needs a power-of-two alignment and a size within `isize::MAX`"
        );
        Layout::of(size, align)
    }
    #[must_use]
    pub const fn size(&self) -> usize { self.size }
    #[must_use]
    pub const fn align(&self) -> usize { self.align.0 }
    #[must_use]
    pub const fn new<T>() -> Layout { Layout::of(intrinsics::size_of::<T>(), intrinsics::align_of::<T>()) }
    #[must_use]
    pub const fn for_value<T: ?Sized>(value: &T) -> Layout { unsafe { Layout::for_value_raw::<T>(value) } }
    #[unstable(feature = "layout_for_ptr")]
    pub const unsafe fn for_value_raw<T: ?Sized>(value: *const T) -> Layout {
        unsafe { Layout::of(intrinsics::size_of_val(value), intrinsics::align_of_val(value)) }
    }
    #[must_use]
    pub const fn dangling_ptr(&self) -> NonNull<u8> {
        NonNull { pointer: intrinsics::without_provenance::<u8>(self.align.0) }
    }
    pub const fn align_to(&self, align: usize) -> Result<Layout, LayoutError> {
        if intrinsics::count_ones(align) != 1 {
            return Err(LayoutError);
        }
        Layout::from_size_align(self.size, if align > self.align.0 { align } else { self.align.0 })
    }
    #[must_use]
    pub const fn pad_to_align(&self) -> Layout { Layout::of(round_up(self.size, self.align.0), self.align.0) }
    /// The last element gets no trailing padding.
    pub const fn repeat(&self, n: usize) -> Result<(Layout, usize), LayoutError> {
        let stride = round_up(self.size, self.align.0);
        if n == 0 {
            return Ok((Layout::of(0, self.align.0), stride));
        }
        let Ok(head) = self.pad_to_align().repeat_packed(n - 1) else { return Err(LayoutError) };
        let Ok(whole) = head.extend_packed(*self) else { return Err(LayoutError) };
        Ok((whole, stride))
    }
    pub const fn extend(&self, next: Layout) -> Result<(Layout, usize), LayoutError> {
        let align = if next.align.0 > self.align.0 { next.align.0 } else { self.align.0 };
        let offset = round_up(self.size, next.align.0);
        let Ok(whole) = Layout::from_size_align(offset + next.size, align) else { return Err(LayoutError) };
        Ok((whole, offset))
    }
    pub const fn repeat_packed(&self, n: usize) -> Result<Layout, LayoutError> {
        if intrinsics::mul_overflows(self.size, n) {
            return Err(LayoutError);
        }
        Layout::from_size_align(self.size * n, self.align.0)
    }
    pub const fn extend_packed(&self, next: Layout) -> Result<Layout, LayoutError> {
        Layout::from_size_align(self.size + next.size, self.align.0)
    }
    pub const fn array<T>(n: usize) -> Result<Layout, LayoutError> { Layout::new::<T>().repeat_packed(n) }
}

impl fmt::Debug for Alignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (1 << {})", self.0, self.0.trailing_zeros())
    }
}

impl fmt::Debug for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layout").field("size", &self.size).field("align", &self.align).finish()
    }
}

impl fmt::Display for LayoutError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("invalid parameters to Layout::from_size_align")
    }
}

#[type_path = "core::alloc::global"]
pub unsafe trait GlobalAlloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout);
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        unsafe {
            let block = self.alloc(layout);
            if intrinsics::address(block) != 0 {
                intrinsics::write_bytes(block, 0, layout.size);
            }
            block
        }
    }
    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        unsafe {
            let block = self.alloc(Layout::of(new_size, layout.align.0));
            if intrinsics::address(block) != 0 {
                let kept = if new_size < layout.size { new_size } else { layout.size };
                intrinsics::copy_nonoverlapping(ptr, block, kept);
                self.dealloc(ptr, layout);
            }
            block
        }
    }
}

#[unstable(feature = "allocator_api")]
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct AllocError;

impl fmt::Display for AllocError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("memory allocation failed") }
}

pub(crate) type Block = Result<NonNull<[u8]>, AllocError>;

#[unstable(feature = "allocator_api")]
pub unsafe trait Allocator {
    fn allocate(&self, layout: Layout) -> Block;
    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout);
    fn allocate_zeroed(&self, layout: Layout) -> Block {
        let block = self.allocate(layout)?;
        unsafe { intrinsics::write_bytes(block.pointer as *mut u8, 0, intrinsics::slice_len(block.pointer)) };
        Ok(block)
    }
    unsafe fn grow(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
        unsafe { move_block(self, ptr, old_layout, self.allocate(new_layout)?, old_layout.size) }
    }
    unsafe fn grow_zeroed(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
        unsafe { move_block(self, ptr, old_layout, self.allocate_zeroed(new_layout)?, old_layout.size) }
    }
    unsafe fn shrink(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
        unsafe { move_block(self, ptr, old_layout, self.allocate(new_layout)?, new_layout.size) }
    }
    fn by_ref(&self) -> &Self where Self: Sized { self }
}

unsafe fn move_block<A: Allocator + ?Sized>(
    allocator: &A, old: NonNull<u8>, old_layout: Layout, new: NonNull<[u8]>, count: usize,
) -> Block {
    unsafe {
        intrinsics::copy_nonoverlapping(old.pointer, new.pointer as *mut u8, count);
        allocator.deallocate(old, old_layout);
    }
    Ok(new)
}

/// The methods of a pointer that allocates through the allocator it points to.
macro_rules! forward_allocator {
    () => {
        fn allocate(&self, layout: Layout) -> Block { (**self).allocate(layout) }
        fn allocate_zeroed(&self, layout: Layout) -> Block { (**self).allocate_zeroed(layout) }
        unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) { unsafe { (**self).deallocate(ptr, layout) } }
        unsafe fn grow(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Block {
            unsafe { (**self).grow(ptr, old, new) }
        }
        unsafe fn grow_zeroed(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Block {
            unsafe { (**self).grow_zeroed(ptr, old, new) }
        }
        unsafe fn shrink(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Block {
            unsafe { (**self).shrink(ptr, old, new) }
        }
    };
}
pub(crate) use forward_allocator;

unsafe impl<A: Allocator + ?Sized> Allocator for &A { forward_allocator!(); }
unsafe impl<A: Allocator + ?Sized> Allocator for &mut A { forward_allocator!(); }
