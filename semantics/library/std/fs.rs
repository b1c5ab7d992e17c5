//! The commonest signatures of file handling, so that programs that use them can be checked. Files are not modelled:
//! a run that reaches one is unsupported.

use crate::intrinsics::unsupported;
use crate::io::{Read, Result, Seek, SeekFrom, Write};
use crate::path::Path;

pub struct File(());

impl File {
    pub fn open<P: AsRef<Path>>(_path: P) -> Result<File> {
        unsupported("files")
    }
    pub fn create<P: AsRef<Path>>(_path: P) -> Result<File> {
        unsupported("files")
    }
}

#[derive(Clone)]
pub struct OpenOptions(());
opaque_debug!([] OpenOptions);

macro_rules! switches {
    ($($name:ident)*) => { $(pub fn $name(&mut self, _on: bool) -> &mut Self { self })* };
}

impl OpenOptions {
    pub fn new() -> Self {
        OpenOptions(())
    }
    switches!(read write append truncate create create_new);
    pub fn open<P: AsRef<Path>>(&self, _path: P) -> Result<File> {
        unsupported("files")
    }
}

macro_rules! file_traits {
    ($($type:ty),*) => {$(
        impl Read for $type {
            fn read(&mut self, _buf: &mut [u8]) -> Result<usize> { unsupported("files") }
        }
        impl Write for $type {
            fn write(&mut self, _buf: &[u8]) -> Result<usize> { unsupported("files") }
            fn flush(&mut self) -> Result<()> { unsupported("files") }
        }
        impl Seek for $type {
            fn seek(&mut self, _pos: SeekFrom) -> Result<u64> { unsupported("files") }
        }
    )*};
}

file_traits!(File, &File, crate::sync::Arc<File>);

impl Drop for File {
    fn drop(&mut self) {}
}

opaque_debug!([] File);

pub fn read<P: AsRef<Path>>(_path: P) -> Result<Vec<u8>> {
    unsupported("files")
}

pub fn read_to_string<P: AsRef<Path>>(_path: P) -> Result<String> {
    unsupported("files")
}

pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(_path: P, _contents: C) -> Result<()> {
    unsupported("files")
}

pub fn remove_file<P: AsRef<Path>>(_path: P) -> Result<()> {
    unsupported("files")
}

pub fn create_dir_all<P: AsRef<Path>>(_path: P) -> Result<()> {
    unsupported("files")
}

impl Path {
    pub fn is_file(&self) -> bool {
        unsupported("files")
    }
    pub fn is_dir(&self) -> bool {
        unsupported("files")
    }
    pub fn canonicalize(&self) -> Result<crate::path::PathBuf> {
        unsupported("files")
    }
}
