//! What `CStr`, `OsStr` and `Path` share, each with its owned form.

macro_rules! borrowed_and_owned {
    ($Borrowed:ident, $Owned:ident, $view:ident) => {
        impl $crate::ops::Deref for $Owned {
            type Target = $Borrowed;
            fn deref(&self) -> &$Borrowed { self.$view() }
        }
        impl $crate::borrow::Borrow<$Borrowed> for $Owned {
            fn borrow(&self) -> &$Borrowed { self.$view() }
        }
        impl Debug for $Owned {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(self.$view(), f) }
        }
        impl Clone for Box<$Borrowed> {
            fn clone(&self) -> Self { Box::copy_of(&**self) }
        }
        views! { $Borrowed: |text| text; $Borrowed, $Owned }
        conversions! {
            [] |text: Box<$Borrowed>| -> $Owned { $Borrowed::to_owned(&text) }
            [] |text: Cow<'_, $Borrowed>| -> $Owned { text.into_owned() }
            [] |text: Cow<'_, $Borrowed>| -> Box<$Borrowed> { Box::copy_of(&*text) }
            ['a] |text: &'a $Borrowed| -> Cow<'a, $Borrowed> { Cow::Borrowed(text) }
            ['a] |text: &'a $Owned| -> Cow<'a, $Borrowed> { Cow::Borrowed(text.$view()) }
            ['a] |text: $Owned| -> Cow<'a, $Borrowed> { Cow::Owned(text) }
        }
        borrowed_and_owned! {
            @pointers $Borrowed, $Owned: Box<$Borrowed>, $crate::rc::Rc<$Borrowed>, $crate::sync::Arc<$Borrowed>
        }
    };
    (@pointers $Borrowed:ident, $Owned:ident: $($pointer:ty),*) => {
        conversions! {$(
            [] |text: &$Borrowed| -> $pointer { Self::copy_of(text) }
            [] |text: &mut $Borrowed| -> $pointer { Self::copy_of(text) }
            [] |text: $Owned| -> $pointer { Self::copy_of(&*text) }
        )*}
    };
}

/// What the types whose field `text` is a `String` share.
macro_rules! owned_text {
    ($Owned:ident) => {
        impl $crate::ops::DerefMut for $Owned {
            fn deref_mut(&mut self) -> &mut Self::Target {
                unsafe { &mut *(self.text.as_mut_str() as *mut str as *mut Self::Target) }
            }
        }
        impl $Owned {
            pub fn with_capacity(capacity: usize) -> $Owned { $Owned { text: String::with_capacity(capacity) } }
            pub fn capacity(&self) -> usize { self.text.capacity() }
            pub fn reserve(&mut self, additional: usize) { self.text.reserve(additional) }
            pub fn reserve_exact(&mut self, additional: usize) { self.text.reserve_exact(additional) }
            pub fn try_reserve(&mut self, additional: usize) -> Result<(), $crate::collections::TryReserveError> {
                self.text.try_reserve(additional)
            }
            pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), $crate::collections::TryReserveError> {
                self.text.try_reserve_exact(additional)
            }
            pub fn shrink_to_fit(&mut self) { self.text.shrink_to_fit() }
            pub fn shrink_to(&mut self, min_capacity: usize) { self.text.shrink_to(min_capacity) }
        }
    };
}

/// `AsRef<$Target>` for each of the types.
macro_rules! views {
    ($Target:ty: |$value:ident| $view:expr; $($type:ty),*) => {$(
        impl AsRef<$Target> for $type {
            fn as_ref(&self) -> &$Target {
                let $value = self;
                $view
            }
        }
    )*};
}

/// `PartialEq` between types that can both be seen as a `$View`.
macro_rules! equal_as_borrowed {
    ($View:ident: $($left:ty, $right:ty;)*) => {$(
        impl<'a, 'b> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { *AsRef::<$View>::as_ref(self) == *AsRef::<$View>::as_ref(other) }
        }
    )*};
}

macro_rules! ordered_as_borrowed {
    ($View:ident: $($left:ty, $right:ty;)*) => {$(
        impl<'a, 'b> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<$crate::cmp::Ordering> {
                Some(<$View as Ord>::cmp(AsRef::<$View>::as_ref(self), AsRef::<$View>::as_ref(other)))
            }
        }
    )*};
}

/// Equality and order, in both directions.
macro_rules! compared_as_borrowed {
    ($View:ident: $($left:ty, $right:ty;)*) => {
        equal_as_borrowed! { $View: $($left, $right; $right, $left;)* }
        ordered_as_borrowed! { $View: $($left, $right; $right, $left;)* }
    };
}
