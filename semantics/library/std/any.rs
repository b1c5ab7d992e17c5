//! Telling types apart at run time.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;

pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId {
        TypeId::of::<T>()
    }
}

macro_rules! downcasts {
    ($($object:ty),*) => {$(
        impl $object {
            pub fn is<T: Any>(&self) -> bool { <$object as Any>::type_id(self) == TypeId::of::<T>() }
            pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
                if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
            }
            pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
                if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
            }
        }
        impl Box<$object> {
            pub fn downcast<T: Any>(self) -> Result<Box<T>, Self> {
                if self.is::<T>() { Ok(unsafe { Box::from_raw(Box::into_raw(self) as *mut T) }) } else { Err(self) }
            }
        }
        impl Debug for $object {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("Any { .. }") }
        }
    )*};
}

downcasts!(dyn Any, dyn Any + Send, dyn Any + Send + Sync);

#[derive(Clone, Copy, Eq)]
pub struct TypeId {
    number: u64,
}

impl TypeId {
    pub const fn of<T: ?Sized + 'static>() -> TypeId {
        TypeId { number: intrinsics::type_id::<T>() }
    }
}

impl PartialEq for TypeId {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl PartialOrd for TypeId {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for TypeId {
    fn cmp(&self, other: &Self) -> Ordering {
        intrinsics::unspecified("the order of type ids");
        Ord::cmp(&self.number, &other.number)
    }
}

opaque_debug!([] TypeId);
opaque_hash! { TypeId, |id| id.number; }

pub fn type_name<T: ?Sized>() -> &'static str {
    intrinsics::type_name::<T>()
}

pub fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str {
    intrinsics::type_name::<T>()
}
