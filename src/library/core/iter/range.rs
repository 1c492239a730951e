// Iterating over ranges of integers and characters.

use super::{FusedIterator, SizeHint};
use crate::core::intrinsics;
use crate::core::ops::{Range, RangeFrom, RangeInclusive};

/// Takes its values by copy, so that a loop's counter never needs an address.
#[unstable(feature = "step_trait")]
#[on_unimplemented(
    message = "`std::ops::Range<{Self}>` is not an iterator",
    label = "`Range<{Self}>` is not an iterator",
    note = "only a range of integers or of characters can be stepped through"
)]
pub trait Step: Copy + PartialOrd {
    fn precedes(self, other: Self) -> bool;
    fn successor(self) -> Self;
    fn predecessor(self) -> Self;
    /// The number of steps to a later value, if it fits.
    fn steps_to(self, later: Self) -> Option<usize>;
    fn forward(self, steps: usize) -> Option<Self>;
    /// The caller knows that there is such a value.
    fn backward(self, steps: usize) -> Self;
}

macro_rules! integer_steps {
    ($($t:ident $unsigned:ident),*) => {$(
        impl Step for $t {
            fn precedes(self, other: $t) -> bool { self < other }
            fn successor(self) -> $t { self + 1 }
            fn predecessor(self) -> $t { self - 1 }
            fn steps_to(self, later: $t) -> Option<usize> {
                let steps = intrinsics::wrapping_sub(later as $unsigned, self as $unsigned);
                if steps as usize as $unsigned == steps { Some(steps as usize) } else { None }
            }
            fn forward(self, steps: usize) -> Option<$t> {
                let later = intrinsics::wrapping_add(self, steps as $t);
                if steps as $unsigned as usize == steps && later >= self { Some(later) } else { None }
            }
            fn backward(self, steps: usize) -> $t { intrinsics::wrapping_sub(self, steps as $t) }
        }
    )*};
}

#[impls_of(Step)]
integer_steps!(u8 u8, u16 u16, u32 u32, u64 u64, u128 u128, usize usize);
#[impls_of(Step)]
integer_steps!(i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize);

/// A character's position among all characters, which leave out the surrogates.
fn rank(c: char) -> usize { if c < '\u{e000}' { c as usize } else { c as usize - 0x800 } }

fn ranked(rank: usize) -> Option<char> {
    if rank > 0x10ffff { None } else { char::from_u32(if rank < 0xd800 { rank } else { rank + 0x800 } as u32) }
}

impl Step for char {
    fn precedes(self, other: char) -> bool { self < other }
    fn successor(self) -> char { ranked(rank(self) + 1).expect("overflow in `Step::forward`") }
    fn predecessor(self) -> char { self.backward(1) }
    fn steps_to(self, later: char) -> Option<usize> { Some(rank(later) - rank(self)) }
    fn forward(self, steps: usize) -> Option<char> { ranked(rank(self).saturating_add(steps)) }
    fn backward(self, steps: usize) -> char { ranked(rank(self) - steps).unwrap() }
}

fn hint(len: Option<usize>) -> SizeHint { (if let Some(len) = len { len } else { usize::MAX }, len) }

impl<A: Step> Iterator for Range<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        if !A::precedes(value, self.end) { return None }
        self.start = A::successor(value);
        Some(value)
    }

    fn size_hint(&self) -> SizeHint {
        hint(if A::precedes(self.start, self.end) { A::steps_to(self.start, self.end) } else { Some(0) })
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        if let Some(value) = A::forward(self.start, n) && A::precedes(value, self.end) {
            self.start = A::successor(value);
            return Some(value);
        }
        self.start = self.end;
        None
    }

    fn count(self) -> usize { self.size_hint().1.expect("count overflowed usize") }
    fn last(mut self) -> Option<A> { self.next_back() }
    fn min(mut self) -> Option<A> where A: Ord { self.next() }
    fn max(mut self) -> Option<A> where A: Ord { self.next_back() }
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if !A::precedes(self.start, self.end) { return None }
        self.end = A::predecessor(self.end);
        Some(self.end)
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        self.end = if n < self.size_hint().0 { A::backward(self.end, n) } else { self.start };
        self.next_back()
    }
}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        self.start = A::successor(value);
        Some(value)
    }

    fn size_hint(&self) -> SizeHint { (usize::MAX, None) }

    fn nth(&mut self, n: usize) -> Option<A> {
        self.start = A::forward(self.start, n).expect("attempt to add with overflow");
        self.next()
    }
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        if self.exhausted || A::precedes(self.end, value) { return None }
        if A::precedes(value, self.end) { self.start = A::successor(value) } else { self.exhausted = true }
        Some(value)
    }

    fn size_hint(&self) -> SizeHint {
        if self.exhausted || A::precedes(self.end, self.start) { return (0, Some(0)) }
        hint(match A::steps_to(self.start, self.end) {
            Some(steps) if steps < usize::MAX => Some(steps + 1),
            _ => None,
        })
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        if self.exhausted || A::precedes(self.end, self.start) { return None }
        match A::forward(self.start, n) {
            Some(value) if !A::precedes(self.end, value) => self.start = value,
            _ => (self.start, self.exhausted) = (self.end, true),
        }
        self.next()
    }

    fn count(self) -> usize { self.size_hint().1.expect("count overflowed usize") }
    fn last(mut self) -> Option<A> { self.next_back() }
    fn min(mut self) -> Option<A> where A: Ord { self.next() }
    fn max(mut self) -> Option<A> where A: Ord { self.next_back() }
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> {
        let value = self.end;
        if self.exhausted || A::precedes(value, self.start) { return None }
        if A::precedes(self.start, value) { self.end = A::predecessor(value) } else { self.exhausted = true }
        Some(value)
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        match self.size_hint().0 {
            0 => {}
            len if n < len => self.end = A::backward(self.end, n),
            _ => (self.end, self.exhausted) = (self.start, true),
        }
        self.next_back()
    }
}

impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> FusedIterator for RangeFrom<A> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}

macro_rules! exact_size {
    ($range:ident: $($t:ident)*) => {$(impl ExactSizeIterator for $range<$t> {})*};
}

#[impls_of(ExactSizeIterator)]
exact_size!(Range: u8 u16 u32 usize i8 i16 i32 isize);
#[impls_of(ExactSizeIterator)]
exact_size!(RangeInclusive: u8 u16 i8 i16);
