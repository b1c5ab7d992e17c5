//! Arithmetic and bitwise operators. Between scalars the operators in these bodies are the language's own.

macro_rules! operator_traits {
    ($($lang:tt $Op:ident $op:ident, $assign_lang:tt $Assign:ident $assign:ident;)*) => {$(
        #[lang = $lang]
        pub trait $Op<Rhs = Self> {
            type Output;
            fn $op(self, rhs: Rhs) -> Self::Output;
        }

        #[lang = $assign_lang]
        pub trait $Assign<Rhs = Self> {
            fn $assign(&mut self, rhs: Rhs);
        }
    )*};
}

operator_traits! {
    "add" Add add, "add_assign" AddAssign add_assign;
    "sub" Sub sub, "sub_assign" SubAssign sub_assign;
    "mul" Mul mul, "mul_assign" MulAssign mul_assign;
    "div" Div div, "div_assign" DivAssign div_assign;
    "rem" Rem rem, "rem_assign" RemAssign rem_assign;
    "bitand" BitAnd bitand, "bitand_assign" BitAndAssign bitand_assign;
    "bitor" BitOr bitor, "bitor_assign" BitOrAssign bitor_assign;
    "bitxor" BitXor bitxor, "bitxor_assign" BitXorAssign bitxor_assign;
    "shl" Shl shl, "shl_assign" ShlAssign shl_assign;
    "shr" Shr shr, "shr_assign" ShrAssign shr_assign;
}

#[lang = "neg"]
pub trait Neg {
    type Output;
    fn neg(self) -> Self::Output;
}

#[lang = "not"]
pub trait Not {
    type Output;
    fn not(self) -> Self::Output;
}

macro_rules! binary {
    ([$Op:ident $op:ident $Assign:ident $assign:ident $sign:tt] $left:ident $right:ident) => {
        binary_operator!($Op $op $Assign $assign, $left, $right, |left, right| left $sign right);
    };
}

macro_rules! same_types {
    ($operator:tt $($type:ident)*) => { $(binary!($operator $type $type);)* };
}

macro_rules! shifts_of {
    ($operator:tt $left:ident $($right:ident)*) => { $(binary!($operator $left $right);)* };
}

macro_rules! shifts {
    ($operator:tt $($left:ident)*) => { $(for_integers!(shifts_of!($operator $left));)* };
}

for_numbers!(same_types!([Add add AddAssign add_assign +]));
for_numbers!(same_types!([Sub sub SubAssign sub_assign -]));
for_numbers!(same_types!([Mul mul MulAssign mul_assign *]));
for_numbers!(same_types!([Div div DivAssign div_assign /]));
for_numbers!(same_types!([Rem rem RemAssign rem_assign %]));
for_integers!(same_types!([BitAnd bitand BitAndAssign bitand_assign &] bool));
for_integers!(same_types!([BitOr bitor BitOrAssign bitor_assign |] bool));
for_integers!(same_types!([BitXor bitxor BitXorAssign bitxor_assign ^] bool));
for_integers!(shifts!([Shl shl ShlAssign shl_assign <<]));
for_integers!(shifts!([Shr shr ShrAssign shr_assign >>]));

macro_rules! unary {
    ($Op:ident $op:ident $sign:tt $($type:ident)*) => { $(unary_operator!($Op $op, $type, |value| $sign value);)* };
}

unary!(Neg neg - i8 i16 i32 i64 i128 isize f32 f64);
for_integers!(unary!(Not not ! bool));

impl Not for ! {
    type Output = !;
    fn not(self) -> ! {
        self
    }
}
