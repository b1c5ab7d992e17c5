//! The process's surroundings: it has no arguments, and no variables.
//! A run that looks for one is marked as unspecified.

use crate::ffi::{OsStr, OsString};
use crate::{intrinsics, vec};

pub struct Args {
    inner: vec::IntoIter<String>,
}

pub fn args() -> Args {
    Args { inner: vec![String::from("main")].into_iter() }
}

impl !Send for Args {}
impl !Sync for Args {}
opaque_debug!([] Args);

impl Iterator for Args {
    type Item = String;
    fn next(&mut self) -> Option<String> {
        self.inner.next()
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }
}

impl DoubleEndedIterator for Args {
    fn next_back(&mut self) -> Option<String> {
        self.inner.next_back()
    }
}

impl ExactSizeIterator for Args {}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum VarError {
    NotPresent,
    NotUnicode(OsString),
}

error_message!([] VarError, |error| &match error {
    VarError::NotPresent => String::from("environment variable not found"),
    VarError::NotUnicode(value) => format!("environment variable was not valid unicode: {value:?}"),
});

pub fn var<K: AsRef<OsStr>>(key: K) -> Result<String, VarError> {
    var_os(key).map(|value| value.text).ok_or(VarError::NotPresent)
}

pub fn var_os<K: AsRef<OsStr>>(_key: K) -> Option<OsString> {
    intrinsics::unspecified("an environment variable");
    None
}
