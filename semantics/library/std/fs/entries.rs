//! What a folder holds, and what is known of a file.

use crate::ffi::OsString;
use crate::io::Result;
use crate::path::PathBuf;
use crate::time::SystemTime;

pub struct ReadDir(());
pub struct DirEntry(());
#[derive(Clone)]
pub struct Metadata(());
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FileType(());
#[derive(Clone, PartialEq, Eq)]
pub struct Permissions(());

opaque_debug!([] ReadDir, [] DirEntry, [] Metadata, [] FileType, [] Permissions);
empty_destructor!([] ReadDir, [] DirEntry);

impl Iterator for ReadDir {
    type Item = Result<DirEntry>;
    fn next(&mut self) -> Option<Result<DirEntry>> {
        crate::intrinsics::unsupported("files")
    }
}

queries!(DirEntry: path PathBuf, file_name OsString, metadata Result<Metadata>, file_type Result<FileType>);
queries!(FileType: is_dir bool, is_file bool, is_symlink bool);
queries!(Permissions: readonly bool);
queries! {
    Metadata: file_type FileType, is_dir bool, is_file bool, is_symlink bool, len u64, permissions Permissions,
    modified Result<SystemTime>, accessed Result<SystemTime>, created Result<SystemTime>
}
