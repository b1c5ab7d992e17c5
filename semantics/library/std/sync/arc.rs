//! Shared ownership across threads.

use crate::any::Any;

counted_pointers!(Arc, intrinsics::synchronize);

unsafe impl<T: ?Sized + Sync + Send> Send for Arc<T> {}
unsafe impl<T: ?Sized + Sync + Send> Sync for Arc<T> {}
unsafe impl<T: ?Sized + Sync + Send> Send for Weak<T> {}
unsafe impl<T: ?Sized + Sync + Send> Sync for Weak<T> {}

impl Arc<dyn Any + Send + Sync> {
    pub fn downcast<T: Any + Send + Sync>(self) -> Result<Arc<T>, Self> {
        if self.is::<T>() {
            Ok(Arc::from_counted(mem::ManuallyDrop::new(self).pointer.pointer as *const Counted<T>))
        } else {
            Err(self)
        }
    }
}
