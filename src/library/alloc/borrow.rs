// `ToOwned`, and Cow: borrowed until it must be changed.

use crate::alloc::macros::conversions;
use crate::core::cmp::Ordering;
use crate::core::fmt;
use crate::core::hash::{Hash, Hasher};
use crate::core::ops::{Add, AddAssign, Deref};

pub use crate::core::borrow::{Borrow, BorrowMut};

pub trait ToOwned {
    type Owned: Borrow<Self>;
    #[must_use = "cloning is often expensive and is not expected to have side effects"]
    fn to_owned(&self) -> Self::Owned;
    fn clone_into(&self, target: &mut Self::Owned) { *target = self.to_owned() }
}

impl<T: Clone> ToOwned for T {
    type Owned = T;
    fn to_owned(&self) -> T { self.clone() }
    fn clone_into(&self, target: &mut T) { target.clone_from(self) }
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;
    fn to_owned(&self) -> Vec<T> { self.to_vec() }
    fn clone_into(&self, target: &mut Vec<T>) { target.assign_clones(self) }
}

impl ToOwned for str {
    type Owned = String;
    fn to_owned(&self) -> String { String::copy_of(self) }
    fn clone_into(&self, target: &mut String) { target.vec.assign_clones(self.as_bytes()) }
}

pub enum Cow<'a, B: ?Sized + ToOwned + 'a> {
    Borrowed(&'a B),
    Owned(<B as ToOwned>::Owned),
}

impl<B: ?Sized + ToOwned> Cow<'_, B> {
    pub fn to_mut(&mut self) -> &mut B::Owned {
        if let Cow::Borrowed(borrowed) = *self {
            *self = Cow::Owned(B::to_owned(borrowed));
        }
        match self {
            Cow::Owned(owned) => owned,
            Cow::Borrowed(_) => unreachable!(),
        }
    }
    pub fn into_owned(self) -> B::Owned {
        match self {
            Cow::Borrowed(borrowed) => B::to_owned(borrowed),
            Cow::Owned(owned) => owned,
        }
    }
}

impl<B: ?Sized + ToOwned> Deref for Cow<'_, B> {
    type Target = B;
    fn deref(&self) -> &B {
        match self {
            Cow::Borrowed(borrowed) => *borrowed,
            Cow::Owned(owned) => <B::Owned as Borrow<B>>::borrow(owned),
        }
    }
}

impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> {
    fn clone(&self) -> Self {
        match self {
            Cow::Borrowed(borrowed) => Cow::Borrowed(*borrowed),
            Cow::Owned(_) => Cow::Owned(B::to_owned(self)),
        }
    }
}

impl<B: ?Sized + ToOwned> Borrow<B> for Cow<'_, B> {
    fn borrow(&self) -> &B { self }
}

impl<B: ?Sized + ToOwned> AsRef<B> for Cow<'_, B> {
    fn as_ref(&self) -> &B { self }
}

impl<B: ?Sized + ToOwned> Default for Cow<'_, B> where B::Owned: Default {
    fn default() -> Self { Cow::Owned(<B::Owned as Default>::default()) }
}

impl<'b, B: ?Sized + ToOwned + PartialEq<C>, C: ?Sized + ToOwned> PartialEq<Cow<'b, C>> for Cow<'_, B> {
    fn eq(&self, other: &Cow<'b, C>) -> bool { **self == **other }
}

impl<B: ?Sized + ToOwned + Eq> Eq for Cow<'_, B> {}

impl<B: ?Sized + ToOwned + PartialOrd> PartialOrd for Cow<'_, B> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { B::partial_cmp(self, other) }
}

impl<B: ?Sized + ToOwned + Ord> Ord for Cow<'_, B> {
    fn cmp(&self, other: &Self) -> Ordering { B::cmp(self, other) }
}

impl<B: ?Sized + ToOwned + Hash> Hash for Cow<'_, B> {
    fn hash<H: Hasher>(&self, state: &mut H) { B::hash(self, state) }
}

macro_rules! format_either {
    ($format:path) => {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            match self {
                Cow::Borrowed(borrowed) => <B as $format>::fmt(*borrowed, f),
                Cow::Owned(owned) => <B::Owned as $format>::fmt(owned, f),
            }
        }
    };
}

impl<B: ?Sized + ToOwned + fmt::Debug> fmt::Debug for Cow<'_, B> where B::Owned: fmt::Debug {
    format_either!(fmt::Debug);
}

impl<B: ?Sized + ToOwned + fmt::Display> fmt::Display for Cow<'_, B> where B::Owned: fmt::Display {
    format_either!(fmt::Display);
}

impl<'a> AddAssign<Cow<'a, str>> for Cow<'a, str> {
    fn add_assign(&mut self, other: Cow<'a, str>) {
        if self.is_empty() {
            *self = other;
        } else if !other.is_empty() {
            self.to_mut().push_str(&other);
        }
    }
}

impl<'a> AddAssign<&'a str> for Cow<'a, str> {
    fn add_assign(&mut self, other: &'a str) { *self += Cow::Borrowed(other) }
}

impl<'a> Add<Cow<'a, str>> for Cow<'a, str> {
    type Output = Cow<'a, str>;
    fn add(mut self, other: Cow<'a, str>) -> Cow<'a, str> {
        self += other;
        self
    }
}

impl<'a> Add<&'a str> for Cow<'a, str> {
    type Output = Cow<'a, str>;
    fn add(self, other: &'a str) -> Cow<'a, str> { self + Cow::Borrowed(other) }
}

#[impls_of(From)]
conversions! {
    ['a] |text: &'a str| -> Cow<'a, str> { Cow::Borrowed(text) }
    ['a] |text: &'a String| -> Cow<'a, str> { Cow::Borrowed(text.as_str()) }
    ['a] |text: String| -> Cow<'a, str> { Cow::Owned(text) }
    ['a, T: Clone] |items: &'a [T]| -> Cow<'a, [T]> { Cow::Borrowed(items) }
    ['a, T: Clone, const N: usize] |items: &'a [T; N]| -> Cow<'a, [T]> { Cow::Borrowed(items.as_slice()) }
    ['a, T: Clone] |items: &'a Vec<T>| -> Cow<'a, [T]> { Cow::Borrowed(items.as_slice()) }
    ['a, T: Clone] |items: Vec<T>| -> Cow<'a, [T]> { Cow::Owned(items) }
}

macro_rules! collect_owned {
    ($([$($generics:tt)*] $item:ty => $borrowed:ty;)*) => {$(
        impl<$($generics)*> FromIterator<$item> for Cow<'_, $borrowed> {
            fn from_iter<I: IntoIterator<Item = $item>>(iter: I) -> Self { Cow::Owned(iter.into_iter().collect()) }
        }
    )*};
}

#[impls_of(FromIterator)]
collect_owned! { [] char => str; ['b] &'b str => str; [] String => str; [T: Clone] T => [T]; }
