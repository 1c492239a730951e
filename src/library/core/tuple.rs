// Trait impls for tuples of one to twelve elements. `Copy` and `Clone` come from the compiler.

use crate::core::cmp::Ordering;
use crate::core::fmt::{self, Debug, Formatter};

/// Calls `$each!` with every length of tuple, as `(index, type, second type)` for each element.
macro_rules! every_tuple {
    ($each:ident) => {
        every_tuple!($each [] (0 A A2) (1 B B2) (2 C C2) (3 D D2) (4 E E2) (5 F F2) (6 G G2) (7 H H2) (8 I I2)
            (9 J J2) (10 K K2) (11 L L2));
    };
    ($each:ident [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $each!($($done)* $next);
        every_tuple!($each [$($done)* $next] $($rest)*);
    };
    ($each:ident [$($done:tt)*]) => {};
}

macro_rules! equality {
    ($(($i:tt $t:ident $u:ident))*) => {
        impl<$($t: PartialEq),*> PartialEq for ($($t,)*) {
            fn eq(&self, other: &Self) -> bool { $(self.$i == other.$i)&&* }
            fn ne(&self, other: &Self) -> bool { $(self.$i != other.$i)||* }
        }
    };
}

macro_rules! total_equality {
    ($(($i:tt $t:ident $u:ident))*) => { impl<$($t: Eq),*> Eq for ($($t,)*) {} };
}

macro_rules! partial_order {
    ($(($i:tt $t:ident $u:ident))*) => {
        impl<$($t: PartialOrd),*> PartialOrd for ($($t,)*) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                $(match $t::partial_cmp(&self.$i, &other.$i) { Some(Ordering::Equal) => {} order => return order })*
                Some(Ordering::Equal)
            }
        }
    };
}

macro_rules! total_order {
    ($(($i:tt $t:ident $u:ident))*) => {
        impl<$($t: Ord),*> Ord for ($($t,)*) {
            fn cmp(&self, other: &Self) -> Ordering {
                $(match $t::cmp(&self.$i, &other.$i) { Ordering::Equal => {} order => return order })*
                Ordering::Equal
            }
        }
    };
}

macro_rules! default {
    ($(($i:tt $t:ident $u:ident))*) => {
        impl<$($t: Default),*> Default for ($($t,)*) {
            fn default() -> Self { ($($t::default(),)*) }
        }
    };
}

macro_rules! debug {
    ($(($i:tt $t:ident $u:ident))*) => {
        impl<$($t: Debug),*> Debug for ($($t,)*) {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("")$(.field(&self.$i))*.finish() }
        }
    };
}

macro_rules! extending {
    ($(($i:tt $t:ident $u:ident))*) => {
        impl<$($t, $u: Extend<$t>),*> Extend<($($t,)*)> for ($($u,)*) {
            fn extend<Items: IntoIterator<Item = ($($t,)*)>>(&mut self, items: Items) {
                let items = items.into_iter();
                let expected = items.size_hint().0;
                $(if expected > 0 { $u::extend_reserve(&mut self.$i, expected) })*
                for item in items {
                    $($u::extend_one(&mut self.$i, item.$i);)*
                }
            }
        }
    };
}

macro_rules! collecting {
    ($(($i:tt $t:ident $u:ident))*) => {
        impl<$($t, $u: Default + Extend<$t>),*> FromIterator<($($t,)*)> for ($($u,)*) {
            fn from_iter<Items: IntoIterator<Item = ($($t,)*)>>(items: Items) -> Self {
                let mut collections = ($($u::default(),)*);
                <Self as Extend<($($t,)*)>>::extend(&mut collections, items);
                collections
            }
        }
    };
}

macro_rules! array_conversions {
    ($($len:literal: $($t:ident $x:ident)*;)*) => {$(
        impl<T> From<[T; $len]> for ($($t,)*) {
            fn from([$($x),*]: [T; $len]) -> Self { ($($x,)*) }
        }
        impl<T> From<($($t,)*)> for [T; $len] {
            fn from(($($x,)*): ($($t,)*)) -> Self { [$($x),*] }
        }
    )*};
}

#[impls_of(PartialEq)]
every_tuple!(equality);
#[impls_of(Eq)]
every_tuple!(total_equality);
#[impls_of(PartialOrd)]
every_tuple!(partial_order);
#[impls_of(Ord)]
every_tuple!(total_order);
#[impls_of(Default)]
every_tuple!(default);
#[impls_of(Debug)]
every_tuple!(debug);
#[impls_of(Extend)]
every_tuple!(extending);
#[impls_of(FromIterator)]
every_tuple!(collecting);
#[impls_of(From)]
array_conversions! {
    1: T a;
    2: T a T b;
    3: T a T b T c;
    4: T a T b T c T d;
    5: T a T b T c T d T e;
    6: T a T b T c T d T e T f;
    7: T a T b T c T d T e T f T g;
    8: T a T b T c T d T e T f T g T h;
    9: T a T b T c T d T e T f T g T h T i;
    10: T a T b T c T d T e T f T g T h T i T j;
    11: T a T b T c T d T e T f T g T h T i T j T k;
    12: T a T b T c T d T e T f T g T h T i T j T k T l;
}
