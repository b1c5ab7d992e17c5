//! Checking that bytes are UTF-8.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Utf8Error {
    valid_up_to: usize,
    error_len: Option<u8>,
}

impl Utf8Error {
    pub const fn valid_up_to(&self) -> usize {
        self.valid_up_to
    }
    pub const fn error_len(&self) -> Option<usize> {
        self.error_len.map(usize::from)
    }
}

error_message!([] Utf8Error, |error| &match error.error_len {
    Some(length) => format!("invalid utf-8 sequence of {length} bytes from index {}", error.valid_up_to),
    None => format!("incomplete utf-8 byte sequence from index {}", error.valid_up_to),
});

/// The length of the sequence that starts `bytes`, or else how much of it is right: None if the input ends first.
fn sequence_length(bytes: &[u8]) -> Result<usize, Option<u8>> {
    let (length, mut allowed) = match bytes[0] {
        0xc2..=0xdf => (2, 0x80..=0xbf),
        0xe0 => (3, 0xa0..=0xbf),
        0xed => (3, 0x80..=0x9f),
        0xe1..=0xef => (3, 0x80..=0xbf),
        0xf0 => (4, 0x90..=0xbf),
        0xf1..=0xf3 => (4, 0x80..=0xbf),
        0xf4 => (4, 0x80..=0x8f),
        _ => return Err(Some(1)),
    };
    for index in 1..length {
        let Some(byte) = bytes.get(index) else { return Err(None) };
        if !allowed.contains(byte) {
            return Err(Some(index as u8));
        }
        allowed = 0x80..=0xbf;
    }
    Ok(length)
}

pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
    let (mut valid_up_to, length) = (0, v.len());
    while valid_up_to < length {
        valid_up_to += if v[valid_up_to] < 0x80 {
            1
        } else {
            sequence_length(&v[valid_up_to..]).map_err(|error_len| Utf8Error { valid_up_to, error_len })?
        };
    }
    Ok(unsafe { from_utf8_unchecked(v) })
}

pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
    from_utf8(v)?;
    Ok(unsafe { from_utf8_unchecked_mut(v) })
}

pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str {
    unsafe { &*(v as *const [u8] as *const str) }
}

pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str {
    unsafe { &mut *(v as *mut [u8] as *mut str) }
}

#[derive(Clone, PartialEq, Eq)]
pub struct Utf8Chunk<'a> {
    valid: &'a str,
    invalid: &'a [u8],
}

impl<'a> Utf8Chunk<'a> {
    pub fn valid(&self) -> &'a str {
        self.valid
    }
    pub fn invalid(&self) -> &'a [u8] {
        self.invalid
    }
}

#[derive(Clone)]
pub struct Utf8Chunks<'a> {
    rest: &'a [u8],
}

impl [u8] {
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_> {
        Utf8Chunks { rest: self }
    }
}

impl<'a> Iterator for Utf8Chunks<'a> {
    type Item = Utf8Chunk<'a>;
    fn next(&mut self) -> Option<Utf8Chunk<'a>> {
        self.rest.first()?;
        let error = from_utf8(self.rest).err();
        let valid = self.rest.split_off(..error.map_or(self.rest.len(), |error| error.valid_up_to))?;
        let invalid = self.rest.split_off(..error.and_then(|error| error.error_len()).unwrap_or(self.rest.len()))?;
        Some(Utf8Chunk { valid: unsafe { from_utf8_unchecked(valid) }, invalid })
    }
}

impl crate::iter::FusedIterator for Utf8Chunks<'_> {}
opaque_debug!([] Utf8Chunk<'_>, [] Utf8Chunks<'_>);
