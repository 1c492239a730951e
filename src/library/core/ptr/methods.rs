// The methods of `*const T` and `*mut T`, most of which `NonNull<T>` shares.

use crate::core::{intrinsics, ptr};

/// Arithmetic and reading, for any type with `raw` and `from_raw`.
macro_rules! shared_pointer_methods {
    ($other:ty, $other_pointee:ty) => {
        #[must_use = "returns a new pointer rather than modifying its argument"]
        pub const unsafe fn offset(self, count: isize) -> Self where T: Sized {
            from_raw!(unsafe { intrinsics::offset(raw!(self), count) })
        }
        #[must_use = "returns a new pointer rather than modifying its argument"]
        pub const unsafe fn add(self, count: usize) -> Self where T: Sized {
            from_raw!(unsafe { intrinsics::add(raw!(self), count) })
        }
        #[must_use = "returns a new pointer rather than modifying its argument"]
        pub const unsafe fn sub(self, count: usize) -> Self where T: Sized {
            precondition!(count as isize >= 0 || size_of::<T>() == 0, "ptr::sub requires an offset within `isize`");
            from_raw!(unsafe { intrinsics::offset(raw!(self), intrinsics::wrapping_sub(0, count as isize)) })
        }
        pub const unsafe fn byte_offset(self, count: isize) -> Self {
            self.moved_to(unsafe { self.bytes().offset(count) })
        }
        pub const unsafe fn byte_add(self, count: usize) -> Self { self.moved_to(unsafe { self.bytes().add(count) }) }
        pub const unsafe fn byte_sub(self, count: usize) -> Self { self.moved_to(unsafe { self.bytes().sub(count) }) }

        pub const unsafe fn offset_from(self, origin: $other) -> isize where T: Sized {
            assert!(size_of::<T>() > 0, "assertion failed: 0 < pointee_size && pointee_size <= isize::MAX as usize");
            unsafe { intrinsics::offset_from(raw!(self), raw!(origin)) }
        }
        pub const unsafe fn offset_from_unsigned(self, origin: $other) -> usize where T: Sized {
            let distance = unsafe { self.offset_from(origin) };
            precondition!(distance >= 0, "ptr::offset_from_unsigned requires `self >= origin`");
            distance as usize
        }
        pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: $other_pointee) -> isize {
            unsafe { self.bytes().offset_from(origin.bytes()) }
        }
        pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: $other_pointee) -> usize {
            unsafe { self.bytes().offset_from_unsigned(origin.bytes()) }
        }

        pub const unsafe fn read(self) -> T where T: Sized { unsafe { intrinsics::read(raw!(self)) } }
        pub unsafe fn read_volatile(self) -> T where T: Sized { unsafe { intrinsics::read(raw!(self)) } }
        pub const unsafe fn read_unaligned(self) -> T where T: Sized { unsafe { ptr::read_unaligned(raw!(self)) } }

        pub fn is_aligned(self) -> bool where T: Sized { intrinsics::address(raw!(self)) % align_of::<T>() == 0 }
        pub fn align_offset(self, align: usize) -> usize where T: Sized {
            ptr::methods::steps_to_alignment(intrinsics::address(raw!(self)), size_of::<T>(), align)
        }

        const fn moved_to(self, address: *const u8) -> Self {
            from_raw!(intrinsics::with_metadata_of(address, raw!(self)) as *const T)
        }
        pub(crate) const fn bytes(self) -> *const u8 { raw!(self) as *const u8 }
    };
}

macro_rules! copying_out_methods {
    ($target:ty) => {
        pub const unsafe fn copy_to(self, dest: $target, count: usize) where T: Sized {
            unsafe { intrinsics::copy(raw!(self), raw!(dest) as *mut T, count) }
        }
        pub const unsafe fn copy_to_nonoverlapping(self, dest: $target, count: usize) where T: Sized {
            unsafe { intrinsics::copy_nonoverlapping(raw!(self), raw!(dest) as *mut T, count) }
        }
    };
}

macro_rules! writing_methods {
    ($source:ty) => {
        pub const unsafe fn copy_from(self, src: $source, count: usize) where T: Sized {
            unsafe { intrinsics::copy(raw!(src), raw!(self) as *mut T, count) }
        }
        pub const unsafe fn copy_from_nonoverlapping(self, src: $source, count: usize) where T: Sized {
            unsafe { intrinsics::copy_nonoverlapping(raw!(src), raw!(self) as *mut T, count) }
        }
        pub const unsafe fn write(self, val: T) where T: Sized {
            unsafe { intrinsics::write(raw!(self) as *mut T, val) }
        }
        pub unsafe fn write_volatile(self, val: T) where T: Sized { unsafe { self.write(val) } }
        pub const unsafe fn write_unaligned(self, val: T) where T: Sized {
            unsafe { ptr::write_unaligned(raw!(self) as *mut T, val) }
        }
        pub const unsafe fn write_bytes(self, val: u8, count: usize) where T: Sized {
            unsafe { intrinsics::write_bytes(raw!(self) as *mut T, val, count) }
        }
        pub const unsafe fn replace(self, src: T) -> T where T: Sized {
            unsafe { ptr::replace(raw!(self) as *mut T, src) }
        }
        pub const unsafe fn swap(self, with: Self) where T: Sized {
            unsafe { ptr::swap(raw!(self) as *mut T, raw!(with) as *mut T) }
        }
        pub unsafe fn drop_in_place(self) { unsafe { ptr::drop_in_place(raw!(self) as *mut T) } }
    };
}

macro_rules! raw {
    ($pointer:expr) => { ($pointer as *const T) };
}

macro_rules! from_raw {
    ($pointer:expr) => { $pointer as Self };
}

/// What a nullable pointer has and `NonNull` lacks.
macro_rules! nullable_methods {
    () => {
        pub const fn is_null(self) -> bool { intrinsics::address(raw!(self)) == 0 }
        pub fn addr(self) -> usize { intrinsics::address(raw!(self)) }
        pub fn expose_provenance(self) -> usize { self.bytes() as usize }
        pub fn with_addr(self, addr: usize) -> Self { self.wrapping_byte_add(addr.wrapping_sub(self.addr())) }
        pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> Self { self.with_addr(f(self.addr())) }
        pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> {
            if self.is_null() { None } else { unsafe { Some(&*self) } }
        }
        pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T { unsafe { &*self } }

        #[must_use = "returns a new pointer rather than modifying its argument"]
        pub const fn wrapping_offset(self, count: isize) -> Self where T: Sized {
            from_raw!(intrinsics::wrapping_offset(raw!(self), count))
        }
        pub const fn wrapping_add(self, count: usize) -> Self where T: Sized { self.wrapping_offset(count as isize) }
        pub const fn wrapping_sub(self, count: usize) -> Self where T: Sized {
            self.wrapping_offset((count as isize).wrapping_neg())
        }
        pub const fn wrapping_byte_offset(self, count: isize) -> Self {
            self.moved_to(self.bytes().wrapping_offset(count))
        }
        pub const fn wrapping_byte_add(self, count: usize) -> Self { self.moved_to(self.bytes().wrapping_add(count)) }
        pub const fn wrapping_byte_sub(self, count: usize) -> Self { self.moved_to(self.bytes().wrapping_sub(count)) }

        #[unstable(feature = "set_ptr_value")]
        pub const fn with_metadata_of<U: ?Sized>(self, meta: *const U) -> *mut U {
            intrinsics::with_metadata_of(self.bytes(), meta)
        }
    };
}

impl<T: ?Sized> *const T {
    shared_pointer_methods!(*const T, *const U);
    copying_out_methods!(*mut T);
    nullable_methods!();

    pub const fn cast<U>(self) -> *const U { self as *const U }
    pub const fn cast_mut(self) -> *mut T { self as *mut T }
}

impl<T: ?Sized> *mut T {
    shared_pointer_methods!(*const T, *const U);
    copying_out_methods!(*mut T);
    writing_methods!(*const T);
    nullable_methods!();

    pub const fn cast<U>(self) -> *mut U { self as *mut U }
    pub const fn cast_const(self) -> *const T { self as *const T }
    pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T { unsafe { &mut *self } }

    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
        if self.is_null() { None } else { unsafe { Some(&mut *self) } }
    }
}

impl<T> *const [T] {
    pub const fn len(self) -> usize { intrinsics::slice_len(self) }
    pub const fn is_empty(self) -> bool { self.len() == 0 }
    #[unstable(feature = "slice_ptr_get")]
    pub const fn as_ptr(self) -> *const T { self as *const T }

    pub const fn as_array<const N: usize>(self) -> Option<*const [T; N]> {
        if self.len() == N { Some(self as *const [T; N]) } else { None }
    }
}

impl<T> *mut [T] {
    pub const fn len(self) -> usize { intrinsics::slice_len(self as *const [T]) }
    pub const fn is_empty(self) -> bool { self.len() == 0 }
    #[unstable(feature = "slice_ptr_get")]
    pub const fn as_mut_ptr(self) -> *mut T { self as *mut T }

    pub const fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]> {
        if self.len() == N { Some(self as *mut [T; N]) } else { None }
    }
}

/// The fewest steps of `stride` bytes that take `address` to a multiple of `align`, or `usize::MAX` if none do.
pub(super) fn steps_to_alignment(address: usize, stride: usize, align: usize) -> usize {
    assert!(align.is_power_of_two(), "align_offset: align is not a power-of-two");
    // Settles the address's bits from the lowest up: each bit of the step count can flip one, and none below it.
    let (mut steps, mut position, mut bit) = (0, address, 1);
    while bit < align {
        if position & bit != 0 {
            if stride == 0 || bit >> stride.trailing_zeros() == 0 { return usize::MAX }
            let more = bit >> stride.trailing_zeros();
            steps += more;
            position = position.wrapping_add(more.wrapping_mul(stride));
        }
        bit <<= 1;
    }
    steps
}
