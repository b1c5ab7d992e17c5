//! The commonest signatures of file handling, so that programs that use them can be checked. Files are not modelled:
//! a run that reaches one is unsupported.

/// Methods that take only `&self`, each with its result.
macro_rules! queries {
    ($type:ty: $($name:ident $result:ty),*) => {
        impl $type {
            $(pub fn $name(&self) -> $result { $crate::intrinsics::unsupported("files") })*
        }
    };
}

mod entries;

use crate::intrinsics::unsupported;
use crate::io::{Read, Result, Seek, SeekFrom, Write};
use crate::path::{Path, PathBuf};
pub use entries::{DirEntry, FileType, Metadata, Permissions, ReadDir};

pub struct File(());

impl File {
    pub fn options() -> OpenOptions {
        OpenOptions::new()
    }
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

macro_rules! operations {
    ($($name:ident($($Path:ident),*) $result:ty;)*) => {$(
        pub fn $name<$($Path: AsRef<Path>),*>($(_: $Path),*) -> Result<$result> { unsupported("files") }
    )*};
}

operations! {
    read(P) Vec<u8>; read_to_string(P) String; read_dir(P) ReadDir; read_link(P) PathBuf; canonicalize(P) PathBuf;
    exists(P) bool; metadata(P) Metadata; symlink_metadata(P) Metadata; copy(P, Q) u64; rename(P, Q) ();
    hard_link(P, Q) (); create_dir(P) (); create_dir_all(P) (); remove_file(P) (); remove_dir(P) (); remove_dir_all(P) ();
}

pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(_path: P, _contents: C) -> Result<()> {
    unsupported("files")
}

queries!(File: metadata Result<Metadata>, sync_all Result<()>, sync_data Result<()>, try_clone Result<File>);
queries! {
    Path: is_file bool, is_dir bool, is_symlink bool, try_exists Result<bool>, canonicalize Result<PathBuf>,
    read_link Result<PathBuf>, read_dir Result<ReadDir>, metadata Result<Metadata>, symlink_metadata Result<Metadata>
}
