//! Shared ownership within one thread.

use crate::any::Any;

counted_pointers!(Rc);

impl<T: ?Sized> !Send for Rc<T> {}
impl<T: ?Sized> !Sync for Rc<T> {}
impl<T: ?Sized> !Send for Weak<T> {}
impl<T: ?Sized> !Sync for Weak<T> {}
impl<T: ?Sized> !crate::panic::UnwindSafe for Weak<T> {}
impl<T: ?Sized> !crate::panic::RefUnwindSafe for Weak<T> {}

impl Rc<dyn Any> {
    pub fn downcast<T: Any>(self) -> Result<Rc<T>, Self> {
        if self.is::<T>() {
            Ok(Rc::from_counted(mem::ManuallyDrop::new(self).pointer.pointer as *const Counted<T>))
        } else {
            Err(self)
        }
    }
}
