//! The process's surroundings: it is given no arguments, and its variables are not modelled.

use crate::vec;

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
