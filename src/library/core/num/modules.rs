// The modules named after number types: `std::i32::MAX`, `std::f64::consts::PI`.

macro_rules! constants {
    ($t:ident: $($name:ident $type:ident),*) => {$(pub const $name: $type = <$t>::$name;)*};
}

macro_rules! float_module {
    ($t:ident) => {
        constants!($t: RADIX u32, MANTISSA_DIGITS u32, DIGITS u32);
        constants!($t: MIN_EXP i32, MAX_EXP i32, MIN_10_EXP i32, MAX_10_EXP i32);
        constants!($t: EPSILON $t, MIN $t, MIN_POSITIVE $t, MAX $t, NAN $t, INFINITY $t, NEG_INFINITY $t);

        pub mod consts {
            pub const PI: $t = 3.1415926535897932384626;
            pub const TAU: $t = 6.2831853071795864769253;
            pub const E: $t = 2.7182818284590452353603;
            pub const EULER_GAMMA: $t = 0.5772156649015328606065;
            pub const GOLDEN_RATIO: $t = 1.6180339887498948482046;
            pub const SQRT_2: $t = 1.4142135623730950488017;
            pub const FRAC_1_SQRT_2: $t = 0.7071067811865475244008;
            pub const FRAC_1_PI: $t = 0.3183098861837906715378;
            pub const FRAC_2_PI: $t = 0.6366197723675813430755;
            pub const FRAC_2_SQRT_PI: $t = 1.1283791670955125738962;
            pub const FRAC_PI_2: $t = 1.5707963267948966192313;
            pub const FRAC_PI_3: $t = 1.0471975511965977461542;
            pub const FRAC_PI_4: $t = 0.7853981633974483096157;
            pub const FRAC_PI_6: $t = 0.5235987755982988730771;
            pub const FRAC_PI_8: $t = 0.3926990816987241548078;
            pub const LN_2: $t = 0.6931471805599453094172;
            pub const LN_10: $t = 2.3025850929940456840180;
            pub const LOG2_E: $t = 1.4426950408889634073599;
            pub const LOG2_10: $t = 3.3219280948873623478703;
            pub const LOG10_E: $t = 0.4342944819032518276511;
            pub const LOG10_2: $t = 0.3010299956639811952137;
        }
    };
}

pub mod u8 {
    pub const MIN: u8 = <u8>::MIN;
    pub const MAX: u8 = <u8>::MAX;
}

pub mod u16 {
    pub const MIN: u16 = <u16>::MIN;
    pub const MAX: u16 = <u16>::MAX;
}

pub mod u32 {
    pub const MIN: u32 = <u32>::MIN;
    pub const MAX: u32 = <u32>::MAX;
}

pub mod u64 {
    pub const MIN: u64 = <u64>::MIN;
    pub const MAX: u64 = <u64>::MAX;
}

pub mod u128 {
    pub const MIN: u128 = <u128>::MIN;
    pub const MAX: u128 = <u128>::MAX;
}

pub mod usize {
    pub const MIN: usize = <usize>::MIN;
    pub const MAX: usize = <usize>::MAX;
}

pub mod i8 {
    pub const MIN: i8 = <i8>::MIN;
    pub const MAX: i8 = <i8>::MAX;
}

pub mod i16 {
    pub const MIN: i16 = <i16>::MIN;
    pub const MAX: i16 = <i16>::MAX;
}

pub mod i32 {
    pub const MIN: i32 = <i32>::MIN;
    pub const MAX: i32 = <i32>::MAX;
}

pub mod i64 {
    pub const MIN: i64 = <i64>::MIN;
    pub const MAX: i64 = <i64>::MAX;
}

pub mod i128 {
    pub const MIN: i128 = <i128>::MIN;
    pub const MAX: i128 = <i128>::MAX;
}

pub mod isize {
    pub const MIN: isize = <isize>::MIN;
    pub const MAX: isize = <isize>::MAX;
}

pub mod f32 {
    float_module!(f32);
}

pub mod f64 {
    float_module!(f64);
}
