// The slice methods that move or overwrite elements.

use crate::core::mem::MaybeUninit;
use crate::core::ops::RangeBounds;
use crate::core::intrinsics;

impl<T> [T] {
    pub const fn swap(&mut self, a: usize, b: usize) {
        let (first, second) = (&raw mut self[a], &raw mut self[b]);
        unsafe { exchange(first, second) }
    }

    pub const fn reverse(&mut self) {
        let (mut pairs, len) = (self.len() / 2, self.len());
        let mut low = self as *mut [T] as *const T;
        let mut high = unsafe { intrinsics::add(low, len) };
        while pairs > 0 {
            unsafe {
                high = intrinsics::offset(high, -1);
                exchange(low as *mut T, high as *mut T);
                low = intrinsics::add(low, 1);
            }
            pairs -= 1;
        }
    }

    pub const fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        let (short, len) = (if mid < self.len() - mid { mid } else { self.len() - mid }, self.len());
        if short * size_of::<T>() <= size_of::<Spare>() && align_of::<T>() <= align_of::<Spare>() {
            return unsafe { rotate_through_spare(self.as_mut_ptr(), mid, len - mid) };
        }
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

type Spare = MaybeUninit<[u64; 32]>;

/// Sets the shorter part aside, which must fit a `Spare`, and moves the longer in one copy.
const unsafe fn rotate_through_spare<T>(start: *mut T, front: usize, back: usize) {
    let mut room = Spare::uninit();
    let spare = &raw mut room as *mut T;
    unsafe {
        if front < back {
            intrinsics::copy_nonoverlapping(start, spare, front);
            intrinsics::copy(start.add(front), start, back);
            intrinsics::copy_nonoverlapping(spare, start.add(back), front);
        } else {
            intrinsics::copy_nonoverlapping(start.add(front), spare, back);
            intrinsics::copy(start, start.add(back), front);
            intrinsics::copy_nonoverlapping(spare, start, back);
        }
    }
}

/// Swaps two values, which may be the same one. A checked run moves bytes, since they need not be valid values.
pub(super) const unsafe fn exchange<T>(a: *mut T, b: *mut T) {
    type Bytes<T> = *mut crate::core::mem::MaybeUninit<T>;
    unsafe {
        if intrinsics::checks_enabled() { return intrinsics::swap_values(a as Bytes<T>, b as Bytes<T>) }
        intrinsics::swap_values(a, b)
    }
}

const fn lengths_differ(source: usize, destination: usize) -> ! {
    panic!("copy_from_slice: source slice length ({source}) does not match destination slice length ({destination})")
}
