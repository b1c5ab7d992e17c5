//! The traits of `String` and `Cow<str>`.

use crate::borrow::{Borrow, BorrowMut, Cow};
use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
use crate::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut};
use crate::slice::SliceIndex;
use crate::str::FromStr;

impl Deref for String {
    type Target = str;
    fn deref(&self) -> &str {
        unsafe { &*(intrinsics::slice_from_parts(self.bytes.start, self.bytes.length) as *mut str) }
    }
}

impl DerefMut for String {
    fn deref_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl<I: SliceIndex<str>> Index<I> for String {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*index.__locate(self) }
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for String {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *index.__locate(self) }
    }
}

impl Clone for String {
    fn clone(&self) -> String {
        str::to_owned(self)
    }
}

impl Default for String {
    fn default() -> String {
        String::new()
    }
}

impl Debug for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_str(), f)
    }
}

impl Display for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) {
        str::hash(self, state)
    }
}

impl Eq for String {}

impl PartialOrd for String {
    fn partial_cmp(&self, other: &String) -> Option<Ordering> {
        Some(<str as Ord>::cmp(self, other))
    }
}

impl Ord for String {
    fn cmp(&self, other: &String) -> Ordering {
        <str as Ord>::cmp(self, other)
    }
}

impl AsRef<str> for String {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsMut<str> for String {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}

impl AsRef<[u8]> for String {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str {
        self
    }
}

impl BorrowMut<str> for String {
    fn borrow_mut(&mut self) -> &mut str {
        self
    }
}

impl FromStr for String {
    type Err = Infallible;
    fn from_str(s: &str) -> Result<String, Infallible> {
        Ok(s.to_owned())
    }
}

impl TryFrom<Vec<u8>> for String {
    type Error = super::FromUtf8Error;
    fn try_from(bytes: Vec<u8>) -> Result<String, Self::Error> {
        String::from_utf8(bytes)
    }
}

impl fmt::Write for String {
    fn write_str(&mut self, s: &str) -> fmt::Result {
        self.bytes.append_copies(unsafe { &*(s as *const str as *const [u8]) });
        Ok(())
    }
}

impl Add<&str> for String {
    type Output = String;
    fn add(mut self, other: &str) -> String {
        self.push_str(other);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, other: &str) {
        self.push_str(other)
    }
}

impl ToOwned for str {
    type Owned = String;
    fn to_owned(&self) -> String {
        let length = intrinsics::slice_length(self as *const str as *const [u8]);
        if length == 0 {
            return String::new();
        }
        let start = intrinsics::allocate::<u8>(length);
        intrinsics::copy(self as *const str as *const u8, start, length);
        String { bytes: Vec::from_parts(start, length, length) }
    }
}

macro_rules! equal_as_text {
    ($($left:ty, $right:ty;)*) => {$(
        impl<'a, 'b> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { intrinsics::compare_bytes(self.as_bytes(), other.as_bytes()) == 0 }
        }
    )*};
}

equal_as_text! {
    String, String; String, str; str, String; String, &'a str; &'a str, String;
    Cow<'a, str>, str; str, Cow<'a, str>; Cow<'a, str>, &'b str; &'b str, Cow<'a, str>;
    Cow<'a, str>, String; String, Cow<'a, str>;
}

macro_rules! built_from {
    ($($type:ty, |$item:ident| $push:ident($piece:expr);)*) => {$(
        impl<'a> Extend<$type> for String {
            fn extend<I: IntoIterator<Item = $type>>(&mut self, iter: I) {
                for $item in iter {
                    self.$push($piece);
                }
            }
        }
        impl<'a> FromIterator<$type> for String {
            fn from_iter<I: IntoIterator<Item = $type>>(iter: I) -> String {
                let mut text = String::new();
                <String as Extend<$type>>::extend(&mut text, iter);
                text
            }
        }
        impl<'a> FromIterator<$type> for Box<str> {
            fn from_iter<I: IntoIterator<Item = $type>>(iter: I) -> Box<str> {
                <String as FromIterator<$type>>::from_iter(iter).into_boxed_str()
            }
        }
    )*};
}

built_from! {
    char, |c| push(c);
    &'a char, |c| push(*c);
    &'a str, |text| push_str(text);
    String, |text| push_str(&text);
    Box<str>, |text| push_str(&text);
    Cow<'a, str>, |text| push_str(&text);
}

macro_rules! cow_built_from {
    ($($type:ty),*) => {$(
        impl<'a> FromIterator<$type> for Cow<'_, str> {
            fn from_iter<I: IntoIterator<Item = $type>>(iter: I) -> Self {
                Cow::Owned(<String as FromIterator<$type>>::from_iter(iter))
            }
        }
    )*};
}

cow_built_from!(char, &'a str, String);

impl<'a> AddAssign<Cow<'a, str>> for Cow<'a, str> {
    fn add_assign(&mut self, other: Cow<'a, str>) {
        if self.is_empty() {
            *self = other
        } else if !other.is_empty() {
            self.to_mut().push_str(&other)
        }
    }
}

impl<'a> AddAssign<&'a str> for Cow<'a, str> {
    fn add_assign(&mut self, other: &'a str) {
        *self += Cow::Borrowed(other)
    }
}

impl<'a> Add<Cow<'a, str>> for Cow<'a, str> {
    type Output = Self;
    fn add(mut self, other: Cow<'a, str>) -> Self {
        self += other;
        self
    }
}

impl<'a> Add<&'a str> for Cow<'a, str> {
    type Output = Self;
    fn add(mut self, other: &'a str) -> Self {
        self += other;
        self
    }
}

conversions! {
    [] |text: &str| -> String { str::to_owned(text) }
    [] |text: &mut str| -> String { str::to_owned(text) }
    [] |text: &String| -> String { str::to_owned(text) }
    [] |text: Box<str>| -> String { text.into_string() }
    [] |text: Cow<'_, str>| -> String { text.into_owned() }
    [] |c: char| -> String { str::to_owned(intrinsics::char_text(c)) }
    ['a] |text: &'a str| -> Cow<'a, str> { Cow::Borrowed(text) }
    ['a] |text: &'a String| -> Cow<'a, str> { Cow::Borrowed(text.as_str()) }
    ['a] |text: String| -> Cow<'a, str> { Cow::Owned(text) }
}
