//! The trait of errors.

use crate::any::TypeId;
use crate::borrow::Cow;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::sync::Arc;

pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        None
    }
    fn description(&self) -> &str {
        "description() is deprecated; use Display"
    }
    fn cause(&self) -> Option<&dyn Error> {
        self.source()
    }
    #[doc(hidden)]
    fn __type_id(&self) -> TypeId
    where
        Self: 'static,
    {
        TypeId::of::<Self>()
    }
}

impl<T: Error + ?Sized> Error for &T {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        T::source(*self)
    }
}

impl<T: Error> Error for Box<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        T::source(&**self)
    }
}

impl<T: Error + ?Sized> Error for Arc<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        T::source(&**self)
    }
}

impl Error for ! {}

macro_rules! downcasts {
    ($($object:ty),*) => {$(
        impl $object {
            pub fn is<T: Error + 'static>(&self) -> bool { self.__type_id() == TypeId::of::<T>() }
            pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
                if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
            }
            pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
                if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
            }
            pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
                if self.is::<T>() { Ok(unsafe { Box::from_raw(Box::into_raw(self) as *mut T) }) } else { Err(self) }
            }
        }
    )*};
}

downcasts!(dyn Error, dyn Error + Send, dyn Error + Send + Sync);

struct Message(String);

impl Debug for Message {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}

impl Display for Message {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl Error for Message {
    fn description(&self) -> &str {
        &self.0
    }
}

conversions! {
    ['a, E: Error + 'a] |error: E| -> Box<dyn Error + 'a> { Box::new(error) }
    ['a, E: Error + Send + Sync + 'a] |error: E| -> Box<dyn Error + Send + Sync + 'a> { Box::new(error) }
    ['a] |text: String| -> Box<dyn Error + 'a> { Box::new(Message(text)) }
    ['a] |text: String| -> Box<dyn Error + Send + Sync + 'a> { Box::new(Message(text)) }
    ['a] |text: &str| -> Box<dyn Error + 'a> { Box::new(Message(text.to_owned())) }
    ['a] |text: &str| -> Box<dyn Error + Send + Sync + 'a> { Box::new(Message(text.to_owned())) }
    ['a, 'b] |text: Cow<'b, str>| -> Box<dyn Error + 'a> { Box::new(Message(text.into_owned())) }
    ['a, 'b] |text: Cow<'b, str>| -> Box<dyn Error + Send + Sync + 'a> { Box::new(Message(text.into_owned())) }
}
