//! Paths, as Unix reads them.

use crate::borrow::Cow;
use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::str::FromStr;
use crate::{intrinsics, iter};

pub const MAIN_SEPARATOR: char = '/';
pub const MAIN_SEPARATOR_STR: &str = "/";

#[repr(transparent)]
pub struct Path {
    text: str,
}

#[derive(Clone, Default)]
pub struct PathBuf {
    text: String,
}

/// Only Windows has prefixes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PrefixComponent<'a>(&'a OsStr);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Component<'a> {
    Prefix(PrefixComponent<'a>),
    RootDir,
    CurDir,
    ParentDir,
    Normal(&'a OsStr),
}

impl<'a> Component<'a> {
    fn of(text: &'a str) -> Self {
        match text {
            "/" => Component::RootDir,
            "." => Component::CurDir,
            ".." => Component::ParentDir,
            name => Component::Normal(OsStr::of(name)),
        }
    }
    pub fn as_os_str(self) -> &'a OsStr {
        match self {
            Component::Prefix(PrefixComponent(name)) | Component::Normal(name) => name,
            Component::RootDir => OsStr::of("/"),
            Component::CurDir => OsStr::of("."),
            Component::ParentDir => OsStr::of(".."),
        }
    }
}

/// The remaining components are those that lie in `front..back` of `text`.
#[derive(Clone)]
pub struct Components<'a> {
    text: &'a str,
    front: usize,
    back: usize,
}

impl<'a> Components<'a> {
    /// Whether the byte at `index` is a separator, or a `.` that counts for nothing. The first byte always counts.
    fn is_filler(&self, index: usize) -> bool {
        let bytes = self.text.as_bytes();
        index > 0 && matches!(bytes[index - 1..], [_, b'/', ..] | [b'/', b'.'] | [b'/', b'.', b'/', ..])
    }
    fn trim(&mut self) {
        while self.front < self.back && self.is_filler(self.front) {
            self.front += 1;
        }
        while self.front < self.back && self.is_filler(self.back - 1) {
            self.back -= 1;
        }
    }
    fn rest(&self) -> &'a str {
        &self.text[self.front..self.back]
    }
    pub fn as_path(&self) -> &'a Path {
        Path::of(self.rest())
    }
}

impl<'a> Iterator for Components<'a> {
    type Item = Component<'a>;
    fn next(&mut self) -> Option<Component<'a>> {
        let rest = self.rest();
        let name = rest.get(..rest.find('/').unwrap_or(rest.len()).max(1))?;
        self.front += name.len();
        self.trim();
        Some(Component::of(name))
    }
}

impl<'a> DoubleEndedIterator for Components<'a> {
    fn next_back(&mut self) -> Option<Component<'a>> {
        let rest = self.rest();
        let last = rest.len().checked_sub(1)?;
        let name = &rest[rest.rfind('/').map_or(0, |separator| last.min(separator + 1))..];
        self.back -= name.len();
        self.trim();
        Some(Component::of(name))
    }
}

impl iter::FusedIterator for Components<'_> {}

impl PartialEq for Components<'_> {
    fn eq(&self, other: &Self) -> bool {
        Iterator::eq(self.clone(), other.clone())
    }
}

impl Eq for Components<'_> {}

#[derive(Clone)]
pub struct Iter<'a> {
    inner: Components<'a>,
}

impl<'a> Iter<'a> {
    pub fn as_path(&self) -> &'a Path {
        self.inner.as_path()
    }
}

mapped_iterator!(reversible ['a] Iter<'a> => &'a OsStr, |component| component.as_os_str());

#[derive(Clone, Copy)]
pub struct Ancestors<'a> {
    next: Option<&'a Path>,
}

impl<'a> Iterator for Ancestors<'a> {
    type Item = &'a Path;
    fn next(&mut self) -> Option<&'a Path> {
        let path = self.next?;
        self.next = path.parent();
        Some(path)
    }
}

impl iter::FusedIterator for Ancestors<'_> {}

pub struct Display<'a>(&'a Path);

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.text)
    }
}

impl Debug for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.0, f)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct StripPrefixError(());
error_message!([] StripPrefixError, "prefix not found");

impl Path {
    fn of(text: &str) -> &Path {
        unsafe { &*(text as *const str as *const Path) }
    }
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &Path {
        Path::of(&s.as_ref().text)
    }
    pub fn as_os_str(&self) -> &OsStr {
        OsStr::of(&self.text)
    }
    pub fn to_str(&self) -> Option<&str> {
        Some(&self.text)
    }
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        Cow::Borrowed(&self.text)
    }
    pub fn to_path_buf(&self) -> PathBuf {
        PathBuf { text: self.text.to_owned() }
    }
    pub fn display(&self) -> Display<'_> {
        Display(self)
    }
    pub fn has_root(&self) -> bool {
        self.text.starts_with('/')
    }
    pub fn is_absolute(&self) -> bool {
        self.has_root()
    }
    pub fn is_relative(&self) -> bool {
        !self.has_root()
    }
    pub fn components(&self) -> Components<'_> {
        let mut components = Components { text: &self.text, front: 0, back: self.text.len() };
        components.trim();
        components
    }
    pub fn iter(&self) -> Iter<'_> {
        Iter { inner: self.components() }
    }
    pub fn ancestors(&self) -> Ancestors<'_> {
        Ancestors { next: Some(self) }
    }
    pub fn parent(&self) -> Option<&Path> {
        let mut components = self.components();
        (components.next_back()? != Component::RootDir).then(|| components.as_path())
    }
    pub fn file_name(&self) -> Option<&OsStr> {
        if let Component::Normal(name) = self.components().next_back()? { Some(name) } else { None }
    }
    fn stem_and_extension(&self) -> Option<(&str, &str)> {
        self.file_name()?.text.rsplit_once('.').filter(|(stem, _)| !stem.is_empty())
    }
    pub fn file_stem(&self) -> Option<&OsStr> {
        self.stem_and_extension().map(|(stem, _)| OsStr::of(stem)).or(self.file_name())
    }
    pub fn file_prefix(&self) -> Option<&OsStr> {
        let name = &self.file_name()?.text;
        let dot = name.bytes().skip(1).position(|byte| byte == b'.');
        Some(OsStr::of(dot.map_or(name, |dot| &name[..=dot])))
    }
    pub fn extension(&self) -> Option<&OsStr> {
        Some(OsStr::of(self.stem_and_extension()?.1))
    }
    pub fn strip_prefix<P: AsRef<Path>>(&self, base: P) -> Result<&Path, StripPrefixError> {
        let mut own = self.components();
        if base.as_ref().components().all(|component| own.next() == Some(component)) {
            Ok(own.as_path())
        } else {
            Err(StripPrefixError(()))
        }
    }
    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool {
        self.strip_prefix(base).is_ok()
    }
    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool {
        let mut own = self.components();
        child.as_ref().components().rev().all(|component| own.next_back() == Some(component))
    }
    fn changed<R>(&self, change: impl FnOnce(&mut PathBuf) -> R) -> PathBuf {
        let mut path = self.to_path_buf();
        change(&mut path);
        path
    }
    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf {
        self.changed(|own| own.push(path))
    }
    pub fn with_file_name<S: AsRef<OsStr>>(&self, file_name: S) -> PathBuf {
        self.changed(|own| own.set_file_name(file_name))
    }
    pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        self.changed(|own| own.set_extension(extension))
    }
    pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        self.changed(|own| own.add_extension(extension))
    }
    pub fn into_path_buf(self: Box<Path>) -> PathBuf {
        self.to_path_buf()
    }
    pub fn exists(&self) -> bool {
        intrinsics::unsupported("files")
    }
}

impl PathBuf {
    pub const fn new() -> PathBuf {
        PathBuf { text: String::new() }
    }
    pub fn as_path(&self) -> &Path {
        Path::of(&self.text)
    }
    pub fn into_os_string(self) -> OsString {
        OsString { text: self.text }
    }
    pub fn clear(&mut self) {
        self.text.clear()
    }
    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        let added = path.as_ref();
        if added.has_root() {
            self.text.clear()
        } else if !self.text.is_empty() && !self.text.ends_with('/') {
            self.text.push('/')
        }
        self.text.push_str(&added.text)
    }
    pub fn pop(&mut self) -> bool {
        self.parent().map(|parent| parent.text.len()).map(|length| self.text.truncate(length)).is_some()
    }
    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, file_name: S) {
        if self.file_name().is_some() {
            self.pop();
        }
        self.push(file_name.as_ref())
    }
    pub fn into_boxed_path(self) -> Box<Path> {
        Box::from(self)
    }
    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        self.extend_name(self.extension().map_or(0, |old| old.len() + 1), &extension.as_ref().text)
    }
    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        let extension = &extension.as_ref().text;
        if extension.is_empty() { self.file_name().is_some() } else { self.extend_name(0, extension) }
    }
    /// Puts the extension in place of the last `old` bytes of the file's name.
    fn extend_name(&mut self, old: usize, extension: &str) -> bool {
        assert!(!extension.contains('/'), "extension cannot contain path separators: {extension:?}");
        if self.file_name().is_none() {
            return false;
        }
        self.text.truncate(self.components().as_path().text.len() - old);
        if !extension.is_empty() {
            self.text.push('.');
            self.text.push_str(extension);
        }
        true
    }
}

macro_rules! compared_by_components {
    ($($type:ty),*) => {$(
        impl PartialEq for $type {
            fn eq(&self, other: &Self) -> bool { Iterator::eq(self.components(), other.components()) }
        }
        impl Eq for $type {}
        impl PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
        }
        impl Ord for $type {
            fn cmp(&self, other: &Self) -> Ordering { Iterator::cmp(self.components(), other.components()) }
        }
        impl Hash for $type {
            fn hash<H: Hasher>(&self, state: &mut H) {
                crate::rt::unspecified_to::<H>("the bytes that a path hashes");
                self.iter().for_each(|name| name.hash(state))
            }
        }
        iterate_by_reference! { ['a] &'a $type => iter: Iter<'a>, &'a OsStr; }
    )*};
}

compared_by_components!(Path, PathBuf);

impl Debug for Path {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.text, f)
    }
}

impl ToOwned for Path {
    type Owned = PathBuf;
    fn to_owned(&self) -> PathBuf {
        self.to_path_buf()
    }
}

impl FromStr for PathBuf {
    type Err = Infallible;
    fn from_str(s: &str) -> Result<PathBuf, Infallible> {
        Ok(PathBuf::from(s))
    }
}

impl<P: AsRef<Path>> Extend<P> for PathBuf {
    fn extend<I: IntoIterator<Item = P>>(&mut self, iter: I) {
        iter.into_iter().for_each(|path| self.push(path))
    }
}

impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<I: IntoIterator<Item = P>>(iter: I) -> PathBuf {
        Path::of("").changed(|path| path.extend(iter))
    }
}

borrowed_and_owned!(Path, PathBuf, as_path);
owned_text!(PathBuf);

views! { OsStr: |path| path.as_os_str(); Path, PathBuf, Component<'_> }
views! { Path: |rest| rest.as_path(); Components<'_>, Iter<'_> }
views! { OsStr: |rest| rest.as_path().as_os_str(); Components<'_>, Iter<'_> }
views! { Path: |text| Path::new(text); str, String, OsStr, OsString, Cow<'_, OsStr>, Component<'_> }
equal_as_borrowed! { Path:
    Path, str; str, Path; Path, String; String, Path; PathBuf, str; str, PathBuf; PathBuf, String; String, PathBuf;
}

compared_as_borrowed! { Path:
    PathBuf, Path; PathBuf, &'a Path; Cow<'a, Path>, Path; Cow<'a, Path>, &'b Path; Cow<'a, Path>, PathBuf;
    PathBuf, OsStr; PathBuf, &'a OsStr; PathBuf, Cow<'a, OsStr>; PathBuf, OsString;
    Path, OsStr; Path, &'a OsStr; Path, Cow<'a, OsStr>; Path, OsString;
    &'a Path, OsStr; &'a Path, Cow<'b, OsStr>; &'a Path, OsString;
    Cow<'a, Path>, OsStr; Cow<'a, Path>, &'b OsStr; Cow<'a, Path>, OsString;
}

conversions! {
    [] |text: String| -> PathBuf { PathBuf { text } }
    [] |text: OsString| -> PathBuf { PathBuf { text: text.text } }
    [] |path: PathBuf| -> OsString { path.into_os_string() }
    [T: ?Sized + AsRef<OsStr>] |text: &T| -> PathBuf { Path::new(text).to_path_buf() }
}

opaque_debug!([] Components<'_>, [] Iter<'_>, [] Ancestors<'_>);

pub fn is_separator(c: char) -> bool {
    c == MAIN_SEPARATOR
}
