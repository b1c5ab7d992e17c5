//! The modules that are named after number types.

macro_rules! copied_constants {
    ($owner:ident, $type:ident: $($name:ident)*) => { $(pub const $name: $type = <$owner>::$name;)* };
}

macro_rules! integer_modules {
    ($($type:ident)*) => {$(
        pub mod $type {
            copied_constants!($type, $type: MIN MAX);
        }
    )*};
}

for_integers!(integer_modules!());

macro_rules! float_modules {
    ($($type:ident)*) => {$(
        pub mod $type {
            copied_constants!($type, $type: MIN MAX MIN_POSITIVE EPSILON INFINITY NEG_INFINITY NAN);
            copied_constants!($type, u32: RADIX MANTISSA_DIGITS DIGITS);
            copied_constants!($type, i32: MIN_EXP MAX_EXP MIN_10_EXP MAX_10_EXP);

            pub mod consts {
                pub const PI: $type = 3.141592653589793;
                pub const TAU: $type = 6.283185307179586;
                pub const E: $type = 2.718281828459045;
                pub const GOLDEN_RATIO: $type = 1.618033988749895;
                pub const EULER_GAMMA: $type = 0.5772156649015329;
                pub const SQRT_2: $type = 1.4142135623730951;
                pub const FRAC_1_SQRT_2: $type = 0.7071067811865476;
                pub const FRAC_PI_2: $type = 1.5707963267948966;
                pub const FRAC_PI_3: $type = 1.0471975511965979;
                pub const FRAC_PI_4: $type = 0.7853981633974483;
                pub const FRAC_PI_6: $type = 0.5235987755982989;
                pub const FRAC_PI_8: $type = 0.39269908169872414;
                pub const FRAC_1_PI: $type = 0.3183098861837907;
                pub const FRAC_2_PI: $type = 0.6366197723675814;
                pub const FRAC_2_SQRT_PI: $type = 1.1283791670955126;
                pub const LN_2: $type = 0.6931471805599453;
                pub const LN_10: $type = 2.302585092994046;
                pub const LOG2_E: $type = 1.4426950408889634;
                pub const LOG2_10: $type = 3.321928094887362;
                pub const LOG10_E: $type = 0.4342944819032518;
                pub const LOG10_2: $type = 0.3010299956639812;
            }
        }
    )*};
}

float_modules!(f32 f64);
