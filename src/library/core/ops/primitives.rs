// The operator traits for scalars and references to them. On a scalar the operator itself is built in.

use super::arith::*;

macro_rules! binary {
    ($name:ident $method:ident $op:tt $left:ty, $right:ty) => {
        impl $name<$right> for $left {
            type Output = $left;
            fn $method(self, other: $right) -> $left { self $op other }
        }
        impl $name<&$right> for $left {
            type Output = $left;
            fn $method(self, other: &$right) -> $left { self $op *other }
        }
        impl $name<$right> for &$left {
            type Output = $left;
            fn $method(self, other: $right) -> $left { *self $op other }
        }
        impl $name<&$right> for &$left {
            type Output = $left;
            fn $method(self, other: &$right) -> $left { *self $op *other }
        }
    };
}

macro_rules! assigning {
    ($name:ident $method:ident $op:tt $left:ty, $right:ty) => {
        impl $name<$right> for $left {
            fn $method(&mut self, other: $right) { *self $op other }
        }
        impl $name<&$right> for $left {
            fn $method(&mut self, other: &$right) { *self $op *other }
        }
    };
}

macro_rules! unary {
    ($name:ident $method:ident $op:tt $($t:ident)*) => {$(
        impl $name for $t {
            type Output = $t;
            fn $method(self) -> $t { $op self }
        }
        impl $name for &$t {
            type Output = $t;
            fn $method(self) -> $t { $op *self }
        }
    )*};
}

/// An operator whose two sides have one type: any integer, or one of the types listed.
macro_rules! uniform {
    ($form:ident $name:ident $method:ident $op:tt, $($t:ident)*) => {
        uniform!($form $name $method $op; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize $($t)*);
    };
    ($form:ident $name:ident $method:ident $op:tt; $($t:ident)*) => {$($form!($name $method $op $t, $t);)*};
}

/// A shift: any integer by any integer.
macro_rules! shift {
    ($form:ident $name:ident $method:ident $op:tt) => {
        shift!($form $name $method $op; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
    ($form:ident $name:ident $method:ident $op:tt; $($t:ident)*) => {
        $(shift!($form $name $method $op, $t by u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);)*
    };
    ($form:ident $name:ident $method:ident $op:tt, $t:ident by $($by:ident)*) => {
        $($form!($name $method $op $t, $by);)*
    };
}

#[impls_of(Add)]
uniform!(binary Add add +, f32 f64);
#[impls_of(AddAssign)]
uniform!(assigning AddAssign add_assign +=, f32 f64);
#[impls_of(Sub)]
uniform!(binary Sub sub -, f32 f64);
#[impls_of(SubAssign)]
uniform!(assigning SubAssign sub_assign -=, f32 f64);
#[impls_of(Mul)]
uniform!(binary Mul mul *, f32 f64);
#[impls_of(MulAssign)]
uniform!(assigning MulAssign mul_assign *=, f32 f64);
#[impls_of(Div)]
uniform!(binary Div div /, f32 f64);
#[impls_of(DivAssign)]
uniform!(assigning DivAssign div_assign /=, f32 f64);
#[impls_of(Rem)]
uniform!(binary Rem rem %, f32 f64);
#[impls_of(RemAssign)]
uniform!(assigning RemAssign rem_assign %=, f32 f64);
#[impls_of(BitAnd)]
uniform!(binary BitAnd bitand &, bool);
#[impls_of(BitAndAssign)]
uniform!(assigning BitAndAssign bitand_assign &=, bool);
#[impls_of(BitOr)]
uniform!(binary BitOr bitor |, bool);
#[impls_of(BitOrAssign)]
uniform!(assigning BitOrAssign bitor_assign |=, bool);
#[impls_of(BitXor)]
uniform!(binary BitXor bitxor ^, bool);
#[impls_of(BitXorAssign)]
uniform!(assigning BitXorAssign bitxor_assign ^=, bool);
#[impls_of(Shl)]
shift!(binary Shl shl <<);
#[impls_of(ShlAssign)]
shift!(assigning ShlAssign shl_assign <<=);
#[impls_of(Shr)]
shift!(binary Shr shr >>);
#[impls_of(ShrAssign)]
shift!(assigning ShrAssign shr_assign >>=);
#[impls_of(Neg)]
unary!(Neg neg - i8 i16 i32 i64 i128 isize f32 f64);
#[impls_of(Not)]
unary!(Not not ! u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize bool);

impl Not for ! {
    type Output = !;
    fn not(self) -> ! { self }
}
