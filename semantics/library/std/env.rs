//! The process's surroundings: it is given no arguments, and its variables are not modelled.

use crate::vec;

pub struct Args {
    inner: vec::IntoIter<String>,
}

pub fn args() -> Args {
    Args { inner: vec![String::from("main")].into_iter() }
}

mapped_iterator!(exact reversible [] Args => String, |argument| argument);
impl !Send for Args {}
impl !Sync for Args {}
opaque_debug!([] Args);
