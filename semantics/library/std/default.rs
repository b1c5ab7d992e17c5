//! Default values.

pub use crate::builtin::Default;

pub trait Default: Sized {
    fn default() -> Self;
}

macro_rules! zero_by_default {
    ($($type:ident)*) => { defaults! { $([] $type = 0 as $type;)* } };
}

for_numbers!(zero_by_default!());

defaults! {
    [] () = ();
    [] bool = false;
    [] char = '\0';
    [] &str = "";
    [] &mut str = unsafe { crate::str::from_utf8_unchecked_mut(&mut []) };
    [T] &[T] = &[];
    [T] &mut [T] = &mut [];
    [T] *const T = 0 as *const T;
    [T] *mut T = 0 as *mut T;
}
