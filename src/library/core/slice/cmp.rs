// Comparing slices, element by element.

use crate::core::cmp::Ordering;
use crate::core::intrinsics;

impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] {
    fn eq(&self, other: &[U]) -> bool {
        let len = self.len();
        if len != other.len() { return false }
        if intrinsics::is_plain_scalar::<T>() && intrinsics::same_type::<T, U>() {
            let (left, right) = (self as *const [T] as *const u8, other as *const [U] as *const u8);
            return unsafe { intrinsics::compare_bytes(left, right, len * intrinsics::size_of::<T>()) } == 0;
        }
        let mut index = 0;
        while index < len {
            if self[index] != other[index] { return false }
            index += 1;
        }
        true
    }
}

impl<T: Eq> Eq for [T] {}

impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &[T]) -> Option<Ordering> {
        let mut index = 0;
        while index < self.len() && index < other.len() {
            match T::partial_cmp(&self[index], &other[index]) {
                Some(Ordering::Equal) => index += 1,
                order => return order,
            }
        }
        Some(Ord::cmp(&self.len(), &other.len()))
    }
}

impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &[T]) -> Ordering {
        let mut index = 0;
        while index < self.len() && index < other.len() {
            match T::cmp(&self[index], &other[index]) {
                Ordering::Equal => index += 1,
                order => return order,
            }
        }
        Ord::cmp(&self.len(), &other.len())
    }
}
