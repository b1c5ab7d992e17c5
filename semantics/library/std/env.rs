//! The process's surroundings: it has no arguments, and only the variables that it sets itself.
//! A run that looks at its own name or for another variable is marked as unspecified.

use crate::ffi::{OsStr, OsString};
use crate::path::{Path, PathBuf};
use crate::{intrinsics, io, mem, vec};

pub mod consts {
    pub const ARCH: &str = "x86_64";
    pub const FAMILY: &str = "unix";
    pub const OS: &str = "linux";
    pub const DLL_PREFIX: &str = "lib";
    pub const DLL_SUFFIX: &str = ".so";
    pub const DLL_EXTENSION: &str = "so";
    pub const EXE_SUFFIX: &str = "";
    pub const EXE_EXTENSION: &str = "";
}

macro_rules! arguments {
    ($function:ident $Arguments:ident $Text:ident) => {
        pub struct $Arguments {
            has_name: bool,
            /// std's iterator owns its strings.
            _owned: Vec<OsString>,
        }

        pub fn $function() -> $Arguments { $Arguments { has_name: true, _owned: Vec::new() } }

        impl Iterator for $Arguments {
            type Item = $Text;
            fn next(&mut self) -> Option<$Text> { self.nth(0) }
            fn nth(&mut self, n: usize) -> Option<$Text> {
                (mem::take(&mut self.has_name) && n == 0).then(|| {
                    intrinsics::unspecified("the program's name");
                    $Text::from("main")
                })
            }
            fn size_hint(&self) -> (usize, Option<usize>) { (self.has_name as usize, Some(self.has_name as usize)) }
        }
        impl DoubleEndedIterator for $Arguments {
            fn next_back(&mut self) -> Option<$Text> { self.next() }
        }
        impl ExactSizeIterator for $Arguments {}
        impl !Send for $Arguments {}
        impl !Sync for $Arguments {}
        opaque_debug!([] $Arguments);
    };
}

arguments!(args Args String);
arguments!(args_os ArgsOs OsString);

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum VarError {
    NotPresent,
    NotUnicode(OsString),
}

error_message!([] VarError, |error| &match error {
    VarError::NotPresent => String::from("environment variable not found"),
    VarError::NotUnicode(value) => format!("environment variable was not valid unicode: {value:?}"),
});

/// What the program has set, or with None removed.
fn changes() -> &'static mut Vec<(OsString, Option<OsString>)> {
    static mut CHANGES: Vec<(OsString, Option<OsString>)> = Vec::new();
    intrinsics::synchronize(&raw const CHANGES);
    unsafe { &mut CHANGES }
}

fn change(key: &OsStr, value: Option<&OsStr>) {
    if key.is_empty() || key.text.contains(['=', '\0']) || value.is_some_and(|value| value.text.contains('\0')) {
        intrinsics::unsupported("an environment variable that the system may refuse");
    }
    let all = changes();
    all.retain(|(name, _)| name != key);
    all.push((key.to_owned(), value.map(OsStr::to_owned)));
}

#[rustc_deprecated_safe_2024]
pub unsafe fn set_var<K: AsRef<OsStr>, V: AsRef<OsStr>>(key: K, value: V) {
    change(key.as_ref(), Some(value.as_ref()))
}

#[rustc_deprecated_safe_2024]
pub unsafe fn remove_var<K: AsRef<OsStr>>(key: K) {
    change(key.as_ref(), None)
}

pub fn var<K: AsRef<OsStr>>(key: K) -> Result<String, VarError> {
    var_os(key).map(|value| value.text).ok_or(VarError::NotPresent)
}

pub fn var_os<K: AsRef<OsStr>>(key: K) -> Option<OsString> {
    let key = key.as_ref();
    let Some((_, value)) = changes().iter().find(|(name, _)| name == key) else {
        intrinsics::unspecified("an environment variable");
        return None;
    };
    value.clone()
}

macro_rules! variables {
    ($function:ident $Variables:ident $Text:ident |$text:ident| $converted:expr) => {
        pub struct $Variables(vec::IntoIter<($Text, $Text)>);

        pub fn $function() -> $Variables {
            intrinsics::unspecified("an environment variable");
            let convert = |$text: &OsString| $converted;
            let set = changes().iter().filter_map(|(name, value)| Some((convert(name), convert(value.as_ref()?))));
            $Variables(set.collect::<Vec<_>>().into_iter())
        }

        impl Iterator for $Variables {
            type Item = ($Text, $Text);
            fn next(&mut self) -> Option<($Text, $Text)> { self.0.next() }
        }
        impl !Send for $Variables {}
        impl !Sync for $Variables {}
        opaque_debug!([] $Variables);
    };
}

variables!(vars Vars String |name| name.text.clone());
variables!(vars_os VarsOs OsString |name| name.clone());

pub fn current_dir() -> io::Result<PathBuf> {
    intrinsics::unsupported("files")
}

pub fn set_current_dir<P: AsRef<Path>>(_path: P) -> io::Result<()> {
    intrinsics::unsupported("files")
}

pub fn current_exe() -> io::Result<PathBuf> {
    intrinsics::unsupported("files")
}

pub fn temp_dir() -> PathBuf {
    intrinsics::unsupported("files")
}
