//! Bytes as ASCII text with escapes.

use crate::ascii;
use crate::fmt::{self, Display, Formatter, Write};
use crate::iter::{Copied, FlatMap};

#[derive(Clone)]
pub struct EscapeAscii<'a> {
    inner: FlatMap<Copied<super::Iter<'a, u8>>, ascii::EscapeDefault, fn(u8) -> ascii::EscapeDefault>,
}

impl [u8] {
    pub fn escape_ascii(&self) -> EscapeAscii<'_> {
        EscapeAscii { inner: self.iter().copied().flat_map(ascii::escape_default as fn(u8) -> _) }
    }
}

mapped_iterator!(reversible [] EscapeAscii<'_> => u8, |byte| byte);
opaque_debug!([] EscapeAscii<'_>);

impl Display for EscapeAscii<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| f.write_char(byte as char))
    }
}
