// The slice methods that move or overwrite elements.

use crate::core::intrinsics;
use crate::core::ops::RangeBounds;

impl<T> [T] {
    pub const fn swap(&mut self, a: usize, b: usize) {
        let (first, second) = (&raw mut self[a], &raw mut self[b]);
        unsafe { exchange(first, second) }
    }

    pub const fn reverse(&mut self) {
        let (mut low, mut high) = (0, self.len());
        while low + 1 < high {
            high -= 1;
            self.swap(low, high);
            low += 1;
        }
    }

    pub const fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        let (front, back) = self.split_at_mut(mid);
        front.reverse();
        back.reverse();
        self.reverse();
    }

    pub const fn rotate_right(&mut self, k: usize) {
        assert!(k <= self.len());
        self.rotate_left(self.len() - k)
    }

    pub fn fill(&mut self, value: T) where T: Clone {
        let [rest @ .., last] = self else { return };
        for element in rest {
            element.clone_from(&value);
        }
        *last = value;
    }

    pub fn fill_with<F: FnMut() -> T>(&mut self, mut f: F) {
        for element in self {
            *element = f();
        }
    }

    pub fn clone_from_slice(&mut self, src: &[T]) where T: Clone {
        if self.len() != src.len() {
            if intrinsics::is_copy::<T>() { lengths_differ(src.len(), self.len()) }
            panic!("destination and source slices have different lengths");
        }
        for index in 0..src.len() {
            T::clone_from(&mut self[index], &src[index]);
        }
    }

    pub const fn copy_from_slice(&mut self, src: &[T]) where T: Copy {
        if self.len() != src.len() { lengths_differ(src.len(), self.len()) }
        unsafe { intrinsics::copy_nonoverlapping(src as *const [T] as *const T, self as *mut [T] as *mut T, src.len()) }
    }

    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize) where T: Copy {
        let source = super::range(src, ..self.len());
        let count = source.end - source.start;
        assert!(dest <= self.len() - count, "dest is out of bounds");
        let start = self.as_mut_ptr();
        unsafe { intrinsics::copy(start.add(source.start), start.add(dest), count) }
    }

    pub fn swap_with_slice(&mut self, other: &mut [T]) {
        let len = self.len();
        assert!(len == other.len(), "destination and source slices have different lengths");
        unsafe { intrinsics::swap_nonoverlapping(self.as_mut_ptr(), other.as_mut_ptr(), len) }
    }
}

/// Swaps two values, which may be the same one.
pub(super) const unsafe fn exchange<T>(a: *mut T, b: *mut T) {
    unsafe {
        let (first, second) = (intrinsics::read(a as *const T), intrinsics::read(b as *const T));
        intrinsics::write(a, second);
        intrinsics::write(b, first);
    }
}

const fn lengths_differ(source: usize, destination: usize) -> ! {
    panic!("copy_from_slice: source slice length ({source}) does not match destination slice length ({destination})")
}
